import { expect, test } from 'vitest'
import { build, parseDeck } from '../src/index.ts'
import { cellsOfChart, numberWriter, paintOfPoint, valueAxesOf } from '../src/internal.ts'

const cod = { name: 'Cod', values: [900, 1000] }
const hake = { name: 'Hake', values: [3, null] }
const chart = (fields) => ({ type: 'chart', kind: 'bar', labels: ['Jan', 'Feb'], series: [cod], ...fields })

test.each([
  [{ series: [{ values: [1] }] }, /1 values, and the chart has 2 labels/],
  [{ kind: 'scatter' }, /needs "x"/],
  [{ kind: 'pie', series: [cod, hake] }, /one series/],
  [{ kind: 'pie', series: [{ values: [1, -1] }] }, /below zero/],
  [{ kind: 'line', isHorizontal: true }, /"isHorizontal" is not for/],
  [{ series: [{ ...cod, isLine: true }] }, /needs upright bars/],
  [{ highlight: 'Mar' }, /neither a series nor a label/],
  [{ series: Array(2501).fill(cod) }, /more than 5000 points/],
])('a chart whose fields do not go together is refused (%#)', (fields, message) =>
  expect(() => parseDeck(build.deck([build.slide('A', [chart(fields)])]))).toThrow(message),
)

test.each([
  ['en', '$', '−$1,234.5'],
  ['de', '€', '−1.234,5 €'],
  ['en', 'CHF', '−CHF 1,234.5'],
  ['fr', '%', '−1 234,5 %'],
  ['pt_BR', 'kg', '−1.234,5 kg'],
  ['no language!', undefined, '−1,234.5'],
])('in %s, a number in %s is %s', (language, unit, text) =>
  expect(numberWriter({ values: [1234.5], unit }, language)(-1234.5).replace(/\s/g, ' ')).toBe(text),
)

test('bars and areas start at zero, and a line that stays far from it does not', () =>
  expect(['bar', 'area', 'line'].map((kind) => valueAxesOf(chart({ kind }))[0].includesZero)).toEqual([
    true,
    true,
    false,
  ]))

test('only a line in another unit than the bars has an axis of its own', () => {
  const axesWith = (unit) => valueAxesOf(chart({ series: [cod, { ...hake, isLine: true, unit }] })).length
  expect([axesWith(undefined), axesWith('%')]).toEqual([1, 2])
})

test('a highlight has the accent, and the rest is grey', () => {
  const colours = (fields, places) => places.map((place) => paintOfPoint(chart(fields), ...place).colour)
  expect(
    colours({ highlight: 'Feb' }, [
      [0, 0],
      [0, 1],
    ]),
  ).toEqual(['ink', 0])
  expect(
    colours({ series: [cod, hake], highlight: 'Hake' }, [
      [0, 0],
      [1, 0],
    ]),
  ).toEqual(['ink', 0])
})

test("a chart's cells leave a gap empty, and do not group years", () =>
  expect(
    cellsOfChart(
      chart({ kind: 'scatter', labels: ['', ''], x: { name: 'Year', values: [2025, 2026] }, series: [cod, hake] }),
      'en',
    ),
  ).toEqual([
    ['Year', 'Cod', 'Hake'],
    ['2025', '900', '3'],
    ['2026', '1,000', ''],
  ]))
