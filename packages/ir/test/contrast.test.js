import { expect, test } from 'vitest'
import { blend, contrastOf } from '../src/contrast.ts'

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
