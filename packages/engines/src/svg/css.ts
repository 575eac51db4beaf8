import type { CssNode } from 'css-tree'
// These parts of css-tree come without its large tables of properties.
import generate from 'css-tree/generator'
import parse from 'css-tree/parser'

export interface Declaration {
  property: string
  value: string
  isImportant: boolean
}

/** The declarations in a parsed block or `style` attribute. */
export function declarationsIn(block: CssNode): Declaration[] {
  const nodes = 'children' in block && block.children ? [...block.children] : []
  return nodes.flatMap((node) =>
    node.type === 'Declaration'
      ? {
          property: node.property.toLowerCase(),
          value: generate(node.value).trim(),
          isImportant: Boolean(node.important),
        }
      : [],
  )
}

export const parseStyle = (style: string): Declaration[] =>
  declarationsIn(parse(style, { context: 'declarationList', parseValue: false }))

export const serializeStyle = (declarations: Iterable<readonly [property: string, value: string]>): string =>
  [...declarations].map(([property, value]) => `${property}:${value}`).join(';')
