import { expect, test } from 'vitest'
import { blend, contrastOf } from '../src/index.ts'
import { contrast, fromHex, isDark, mixed, readColour, saturated, toHex, withLightness } from '../src/internal.ts'

const grey = (byte) => [byte / 255, byte / 255, byte / 255, 1]

test.each([
  [grey(0), grey(255), 21],
  [grey(255), grey(255), 1],
  [grey(0x76), grey(255), 4.54],
  [[1, 0, 0, 1], grey(255), 4],
  [[0, 0, 1, 1], grey(0), 2.44],
])('%j and %j have a contrast of %d, either way round', (one, other, contrast) => {
  expect(contrastOf(one, other)).toBeCloseTo(contrast, 2)
  expect(contrastOf(other, one)).toBeCloseTo(contrast, 2)
})

test('a colour covers another as far as it is opaque', () => {
  expect(blend([0, 0, 1, 1], [1, 0, 0, 0.25])).toEqual([0.25, 0, 0.75, 1])
  expect(blend([0, 0, 1, 1], [1, 0, 0, 0])).toEqual([0, 0, 1, 1])
})

test.each([
  ['navy', '#000080', 1],
  [' Navy ', '#000080', 1],
  ['#AbC', '#aabbcc', 1],
  ['#ff000080', '#ff0000', 0.5],
  ['#ff000089', '#ff0000', 0.537],
  ['RGB(16, 48, 43)', '#10302b', 1],
  ['rgb(300 0 0 / 12.5%)', '#ff0000', 0.125],
  ['hsl(0.5turn 100% 25%)', '#008080', 1],
  ['hsl(12 150% 50%)', '#ff3300', 1],
  ['transparent', '#000000', 0],
])('"%s" is %s with an alpha of %d', (css, hex, alpha) => {
  expect(readColour(css)).toEqual({ hex, alpha })
})

test.each(['', 'none', '10302b', 'face', '#12', 'constructor', 'rgb(1px 2 3)', 'color(', 'url(#a)', 'var(--a)'])(
  '"%s" is no colour',
  (css) => expect(readColour(css)).toBeUndefined(),
)

test('a contrast takes any spelling', () => {
  expect(contrast('black', 'hsl(0 0% 100%)')).toBe(21)
})

test.each([
  ['#ffffff', 0.5, '#000000', '#808080'],
  ['#1b2030', 0.1, '#ffffff', '#e8e9ea'],
  ['#212121', 0.5, '#202020', '#212121'],
])('%s at %d on %s is %s', (colour, part, other, result) => {
  expect(mixed(colour, part, other)).toBe(result)
})

test('greys turn from dark to light where black is easier to read than white', () => {
  expect([isDark(grey(0x75)), isDark(grey(0x76))]).toEqual([true, false])
})

test('lightness and saturation stay within sRGB, and keep the alpha', () => {
  expect(withLightness(fromHex('#4472c4', 0.5), (old) => old + 1)).toEqual([1, 1, 1, 0.5])
  expect(toHex(saturated(fromHex('#bf4040'), 10))).toBe('#ff0000')
})
