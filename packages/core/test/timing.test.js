import { expect, test } from 'vitest'
import { parse } from '../src/index.ts'

const read = (timing) => parse(`[timing="${timing}"]\n== One`)

test.each([
  ['90', 90],
  ['0.5', 0.5],
  ['45s', 45],
  ['2m', 120],
  ['1.5 min', 90],
  ['1m30s', 90],
  ['1h 5m', 3900],
  ['1:30', 90],
  ['75:00', 4500],
  ['1:02:03', 3723],
])('timing=%s is %d seconds', async (timing, seconds) => {
  const { deck, diagnostics } = await read(timing)
  expect([deck.slides[0].timing, diagnostics]).toEqual([seconds, []])
})

test.each(['soon', '-5', '1:75', '1:3', '1h30', '500ms'])('timing=%s gets a warning', async (timing) => {
  const { deck, diagnostics } = await read(timing)
  expect(deck.slides[0].timing).toBeUndefined()
  expect(diagnostics).toMatchObject([{ code: 'invalid-value', message: expect.stringContaining('1:30 or 2m') }])
})
