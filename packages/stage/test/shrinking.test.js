import { expect, test } from 'vitest'
import { largest } from '../src/fit/shrinking.ts'

function search(limit) {
  const tried = []
  const found = largest(0.5, 1, (value) => {
    tried.push(value)
    return value <= limit
  })
  return { found, tried }
}

test('what fits as it is gets measured once', () => {
  expect(search(1)).toEqual({ found: 1, tried: [1] })
})

test('what never fits is left at its smallest', () => {
  expect(search(0.2)).toEqual({ found: 0.5, tried: [1, 0.5] })
})

test.each([0.51, 0.7, 0.99])('what fits at %d is left just below that', (limit) => {
  const { found, tried } = search(limit)
  expect(found).toBeLessThanOrEqual(limit)
  expect(found).toBeGreaterThan(limit - 0.005)
  expect(tried.at(-1)).toBe(found)
})
