import { expect, test } from 'vitest'
import { datesIn } from '../src/dates.ts'

test.each([
  ['2026-12-25', ['2026-12-25']],
  ['from (25-Dec-2026), to 1/Jan/27', ['25-Dec-2026', '1/Jan/27']],
  ['2026-12-25T10:00:00+01:00', ['2026-12-25T10:00:00+01:00']],
  ['10–20 or 555-0100, ISO-8601', ['10–20', '555-0100', 'ISO-8601']],
  ['截止2026-12-25之前', ['2026-12-25']],
  ['a well-known -5 - 6', []],
  ['123e4567-e89b-12d3-a456-426614174000 https://example.com/2026-12-25/notes', []],
])('%j has the dates %j', (text, dates) => {
  expect(datesIn(text).map(({ start, end }) => text.slice(start, end))).toEqual(dates)
})
