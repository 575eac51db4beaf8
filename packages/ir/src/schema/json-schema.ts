import * as z from 'zod/mini'
import { blockSchema } from './block.js'
import { positionSchema, stepSchema } from './common.js'
import { deckSchema } from './deck.js'
import { inlineSchema } from './inline.js'
import { slideSchema } from './slide.js'

/** The deck's shape as JSON Schema, for tools in other languages. */
export function deckJsonSchema(): Record<string, unknown> {
  const metadata = z.registry<{ id: string }>()
  const named = {
    Slide: slideSchema,
    Block: blockSchema,
    Inline: inlineSchema,
    Position: positionSchema,
    Step: stepSchema,
  }
  for (const [id, schema] of Object.entries(named)) metadata.add(schema, { id })
  return { title: 'crossdeck deck', ...z.toJSONSchema(deckSchema, { metadata }) }
}
