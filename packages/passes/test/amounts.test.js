import { expect, test } from 'vitest'
import { amountIn } from '../src/charts/amounts.ts'

test.each([
  ['412', 412, 412],
  ['1.234,50 €', undefined, 1234.5, '€'],
  ['1,234.50', 1234.5, undefined],
  ['$1,200', 1200, 1.2, '$'],
  ['0,125', undefined, 0.125],
  ['.5', 0.5, undefined],
  ['12%', 12, 12, '%'],
  ['12,5 %', undefined, 12.5, '%'],
  ['%12', 12, 12, '%'],
  ['($300)', -300, -300, '$'],
  ['$(300)', -300, -300, '$'],
  ['-$300', -300, -300, '$'],
  ['$-300', -300, -300, '$'],
  ['−7', -7, -7],
  ['7-', -7, -7],
  ['-0', 0, 0],
  ['1\u202f234\u202f567,8', undefined, 1234567.8],
  ['CHF 1’234.5', 1234.5, undefined, 'CHF'],
  ['₹12,34,567', 1234567, undefined, '₹'],
  ['1.2E+06', 1200000, undefined],
  ['$1.1M', 1100000, undefined, '$'],
  ['3 kg', 3, 3, 'kg'],
  ['3km', 3, 3, 'km'],
])('%j is %s with a decimal point, and %s with a comma', (text, point, comma, unit = undefined) =>
  expect(amountIn(text)).toEqual({ values: { point, comma }, unit }),
)

test.each([
  'n/a',
  '-',
  '#DIV/0!',
  'Q1',
  'Jan 24',
  '2026-01-05',
  '1.2.2026',
  '3/4',
  '10:30',
  '4 to 5',
  '--3',
  '1e999',
  '0x10',
  'Infinity',
])('%j is no number', (text) => expect(amountIn(text)).toBeUndefined())
