import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { expect, test } from 'vitest'
import { inspectFont, textWidth } from '../src/internal.ts'

const fileOf = (name) => readFileSync(createRequire(import.meta.url).resolve(`@fontsource/arimo/files/${name}`))

test.each([
  ['Tide', { family: 'arial' }, 194.5],
  ['Tide', { family: 'arial', isBold: true }, 205.6],
  ['Tide', { isMonospace: true }, 240],
  ['潮汐', {}, 200],
  ['\u200d', {}, 0],
])('"%s" in %j at a size of 100 is %d wide', (text, font, width) => {
  expect(textWidth(text, { size: 100, ...font })).toBeCloseTo(width, 1)
})

test("a font's file gives its family, weight and slant", async () => {
  expect(await inspectFont(fileOf('arimo-latin-700-italic.woff2'))).toEqual({
    family: 'Arimo',
    weights: [700, 700],
    isItalic: true,
  })
})

test('a file that is cut short is no font', async () => {
  expect(await inspectFont(fileOf('arimo-latin-400-normal.woff2').subarray(0, 100))).toBeUndefined()
})
