import { describe, expect, test } from 'vitest'
import { altOf, labelOf, lengthOf, numbersOf, openAsset, progressAt, textOfLabel, toneOf } from '../src/internal.ts'

describe('slide numbers', () => {
  const slides = [{ visibility: 'uncounted' }, {}, { visibility: 'hidden' }, {}, { visibility: 'uncounted' }]

  test('skip hidden and uncounted slides', () => {
    expect(numbersOf(slides)).toEqual([undefined, 1, undefined, 2, undefined])
  })

  test.each([
    [0, '– / 2'],
    [3, '2 / 2'],
  ])('at index %d the talk is at %s', (index, expected) => expect(progressAt(slides, index)).toBe(expected))
})

test.each([
  [{}, '1 2 3'],
  [{ start: 9, marker: 'decimal' }, '09 10 11'],
  [{ options: ['reversed'] }, '3 2 1'],
  [{ options: ['reversed'], start: 1, marker: 'lowerroman' }, 'i 0 -1'],
  [{ start: 26, marker: 'upperalpha' }, 'Z AA AB'],
  [{ start: 1993, marker: 'upperroman' }, 'MCMXCIII MCMXCIV MCMXCV'],
  [{ start: 23, marker: 'lowergreek' }, 'ψ ω αα'],
  [{ marker: 'constructor' }, '1 2 3'],
  [{ kind: 'callout', start: 5 }, '1 2 3'],
  [{ marker: 'unstyled' }, ''],
  [{ kind: 'unordered', items: [{ checked: true }, {}, { checked: false }] }, '✓ □'],
])('a list with %j has the labels "%s"', (fields, expected) => {
  const list = { type: 'list', kind: 'ordered', items: [{}, {}, {}], ...fields }
  expect(list.items.flatMap((_item, index) => textOfLabel(labelOf(list, index)) ?? []).join(' ')).toBe(expected)
})

test.each([
  ['200', 200, 'px'],
  [' 1.5in ', 144, 'px'],
  ['30PT', 40, 'px'],
  ['50vh', 360, 'px'],
  ['50vw', 480, 'px'],
  ['2rem', 32, 'px'],
  ['.5em', 0.5, 'em'],
  ['4ex', 2, 'em'],
  ['40%', 40, '%'],
])('on a slide of 4:3, the length "%s" is %d %s', (written, amount, unit) => {
  expect(lengthOf(written, { settings: { aspect: 4 / 3 } })).toEqual({ amount: expect.closeTo(amount), unit })
})

test.each(['auto', 'big', '3 apples', '-4', '1.2.3', 'calc(1px + 2em)', '', undefined])(
  '%j is no length',
  (written) => {
    expect(lengthOf(written, { settings: {} })).toBeUndefined()
  },
)

test.each([
  ['my pic.png', { file: { path: 'my pic.png' }, suffix: '' }],
  ['my%20pic.png?v=2#top', { file: { path: 'my pic.png' }, suffix: '?v=2#top' }],
  ['50%25.png', { file: { path: '50%25.png' }, suffix: '' }],
  ['100%.png#top', { file: { path: '100%.png' }, suffix: '#top' }],
  ['no%20pic.png', { code: 'missing-file', problem: 'no%20pic.png' }],
])('the asset %s is %j', (source, expected) => {
  const names = ['my pic.png', '50%25.png', '50%.png', '100%.png']
  const open = (path) => (names.includes(path) ? { path } : { code: 'missing-file', problem: path })
  expect(openAsset(source, { open })).toEqual(expected)
})

test.each([
  [{ source: 'img/high_tide-2.v1.png' }, 'high tide 2.v1'],
  [{ source: 'my%20pic.png' }, 'my pic'],
  [{ source: 'a.png', alt: '' }, ''],
  [{ source: 'data:image/png;base64,AA/A' }, ''],
])('the picture %j shows "%s"', (picture, expected) => expect(altOf(picture)).toBe(expected))

test.each([
  [0, 'dark', false],
  [5, 'dark', false],
  [20, 'dark', true],
  [80, 'light', true],
  [100, 'light', false],
])('a black background that is %d%% white is %s, and needs a scrim: %s', (white, scheme, needsScrim) => {
  const colours = Array.from({ length: 100 }, (_, index) => (index < white ? [1, 1, 1, 1] : [0, 0, 0, 1]))
  expect(toneOf(colours)).toEqual({ scheme, needsScrim })
})
