import { expect, test } from 'vitest'
import { BACKENDS, parse } from '../src/index.ts'

const outside = { ...BACKENDS[0], name: 'mine' }

test.each([
  ['a built-in backend', { backend: 'pptx', backends: BACKENDS }, 1],
  ['a plug-in', { plugins: [{}] }, 0],
  ['an outside backend', { backend: outside }, 0],
  ['an outside backend that the deck may name', { backends: [outside] }, 0],
])('an unknown option with %s', async (_what, options, warnings) => {
  expect((await parse('[%boxed]\nText', options)).diagnostics).toHaveLength(warnings)
})
