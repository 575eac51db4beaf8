import type { Inline as InlineNode } from '@asciidoctor/core'
import { isUrl, type Link } from '@crossdeck/ir'
import { defined } from '@crossdeck/passes/internal'
import { attribute, sourcePath } from '../attributes.js'
import type { State } from '../state.js'

/** Where a cross-reference to another AsciiDoc file leads. An author who steers such addresses is left to it. */
export function otherDeckOf(node: InlineNode, state: State): Link['deck'] {
  const [stem = ''] = attribute(node, 'refid')?.split('#') ?? []
  const isSteered = node.document.hasAttribute('relfileprefix') || node.document.hasAttribute('relfilesuffix')
  // Asciidoctor has taken the extension off an AsciiDoc file's name, and off no other.
  if (isSteered || isUrl(stem) || attribute(node, 'path') === stem) return undefined
  const file = sourcePath(`${stem}.adoc`, undefined, state)
  return defined({ file, id: attribute(node, 'fragment'), takesTitle: !node.text || undefined })
}
