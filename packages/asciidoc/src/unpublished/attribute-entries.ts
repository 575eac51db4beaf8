import type { AbstractNode } from '@asciidoctor/core'

/** A line such as `:name: value` or `:name!:` in the body. */
export interface AttributeEntry {
  name: string
  value: string | null
  negate: boolean
}

/** The entries that stand right above a block. Each copy of Asciidoctor keeps them under a symbol of its own. */
export function entriesAbove({ attributes }: AbstractNode): readonly AttributeEntry[] {
  const key = Object.getOwnPropertySymbols(attributes).find(({ description }) => description === 'attribute_entries')
  return key ? Reflect.get(attributes, key) : []
}
