import { expect, test } from 'vitest'
import { legibleOn } from '../src/template/legible.ts'

test.each([
  ['#ffffff', '#003366', undefined],
  ['#ffffff', '#4a90d9', -0.25],
  ['#ffffff', '#ffcc00', -0.5],
  ['#000000', '#ffcc00', undefined],
  ['#000000', '#003366', 0.5],
])('on %s, text in the accent %s gets the brightness %s', (paper, accent, brightness) => {
  const legible = legibleOn({ hexOf: (name) => (name === 'bg1' ? paper : accent) })
  expect(legible({ name: 'accent1' })).toEqual({ name: 'accent1', brightness })
  expect(legible({ name: 'tx1' })).toEqual({ name: 'tx1' })
})
