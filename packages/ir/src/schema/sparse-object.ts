import * as z from 'zod/mini'

const isPlain = (value: unknown): value is object =>
  typeof value === 'object' && value !== null && Object.getPrototypeOf(value) === Object.prototype

/**
 * `z.strictObject`, for a node with many optional fields. zod runs the schema of every field, even an absent one. So each
 * node is handed to a narrower schema, without the optional fields that it lacks, which gives the same result sooner.
 */
export function sparseObject<Shape extends z.core.$ZodShape>(shape: Shape) {
  const whole = z.strictObject(shape)
  const fields = Object.entries(shape)
  const optional = fields.filter(([, field]) => field instanceof z.ZodMiniOptional)
  // Each has a power of two, so that their sum tells which ones a node has.
  const flags = new Map(optional.map(([name], index) => [name, 2 ** index]))
  const narrower = new Map<number, z.ZodMiniObject>()

  function schemaFor(node: object): z.ZodMiniObject {
    let sum = 0
    for (const name in node) sum += flags.get(name) ?? 0
    let schema = narrower.get(sum)
    if (!schema) {
      schema = z.strictObject(Object.fromEntries(fields.filter(([name]) => !flags.has(name) || name in node)))
      narrower.set(sum, schema)
    }
    return schema
  }

  // This is inside zod, whose version is therefore pinned.
  const runWhole = whole._zod.run
  whole._zod.run = (payload, context) =>
    isPlain(payload.value) ? schemaFor(payload.value)._zod.run(payload, context) : runWhole(payload, context)
  return whole
}
