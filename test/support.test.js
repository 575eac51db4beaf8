import { expect, test } from 'vitest'
import { run } from './support/cli.js'

test.each([
  ['exit 0', 0],
  ['exit 3', 3],
  ['kill -TERM $$', 'SIGTERM'],
])('a program that ends with `%s` has the code %s', async (script, code) => {
  expect((await run('sh', ['-c', script])).code).toBe(code)
})
