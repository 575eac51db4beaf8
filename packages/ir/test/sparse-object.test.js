import { expect, test } from 'vitest'
import * as z from 'zod/mini'
import { sparseObject } from '../src/schema/sparse-object.ts'

const shape = {
  type: z.literal('a'),
  id: z.optional(z.string()),
  size: z.number(),
  roles: z.optional(z.array(z.string())),
}
const sparse = sparseObject(shape)
const strict = z.strictObject(shape)

class WithGetter {
  type = 'a'
  size = 1
  get id() {
    return 'x'
  }
}

const outcome = (schema, value) => {
  const { data, error } = schema.safeParse(value)
  return error?.issues ?? Object.entries(data)
}

test.each([
  ['no optional field', { type: 'a', size: 1 }],
  ['one', { type: 'a', size: 1, id: 'x' }],
  ['the other', { type: 'a', size: 1, roles: ['r'] }],
  ['fields out of order', { roles: [], size: 1, id: 'x', type: 'a' }],
  ['a field that is undefined', { type: 'a', size: 1, id: undefined }],
  ['a wrong optional field', { type: 'a', size: 1, id: 3 }],
  ['a missing field', { type: 'a', id: 'x' }],
  ['an unknown field', { type: 'a', size: 1, role: 'r' }],
  ['a getter of its class', new WithGetter()],
  ['no object', null],
  ['a list', []],
])('a value with %s comes out as from a strict object', (_name, value) => {
  expect(outcome(sparse, value)).toEqual(outcome(strict, value))
})

test('the schema of an absent field is not run', () => {
  const id = z.optional(z.string())
  const seen = []
  const { run } = id._zod
  id._zod.run = (payload, context) => {
    seen.push(payload.value)
    return run(payload, context)
  }
  z.array(sparseObject({ id })).parse([{}, { id: 'x' }, {}])
  expect(seen).toEqual(['x'])
})

test('a program can extend it, and describe it as JSON Schema', () => {
  const node = { type: 'a', size: 1, more: true }
  expect(z.extend(sparse, { more: z.boolean() }).parse(node)).toEqual(node)
  expect(z.toJSONSchema(sparse)).toEqual(z.toJSONSchema(strict))
})
