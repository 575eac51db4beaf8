import type { DraftDeck, DraftInline, DraftNode } from '../drafts/types.js'
import { rewrite, rewriteChildren, someNode } from '../drafts/walk.js'
import { ESCAPE, type Piece, type TerminalStyle, terminalReader } from '../terminal/escapes.js'

const hasEscape = (node: DraftNode) => node.type === 'text' && node.value.includes(ESCAPE)

/**
 * Turns the escape sequences in code blocks into styled spans, and takes them out of any other text. Anser is loaded only
 * for a deck that has one.
 */
export async function readTerminalColours(draft: DraftDeck): Promise<DraftDeck> {
  if (!someNode(draft, hasEscape)) return draft
  const Anser = (await import('../terminal/anser.lazy.js')).default
  return rewriteChildren(draft, (node) => {
    if (node.type === 'text') return hasEscape(node) ? plain(terminalReader(Anser)(node.value)) : node
    if (node.type !== 'code' || !someNode(node, hasEscape)) return undefined
    return { ...node, inlines: withoutLastLineIfEmpty(coloured(node.inlines, terminalReader(Anser))) }
  })
}

const plain = (pieces: Piece[]): DraftInline => ({ type: 'text', value: pieces.map(({ text }) => text).join('') })
const styled = (node: DraftInline, terminal: TerminalStyle | undefined): DraftInline =>
  terminal ? { type: 'span', terminal, inlines: [node] } : node

function coloured(inlines: DraftInline[], read: (text: string) => Piece[]): DraftInline[] {
  return inlines.flatMap((node) => {
    if (node.type === 'text')
      return read(node.value).map(({ text, style }) => styled({ type: 'text', value: text }, style))
    // The author's own markup stays in one piece, and has the style with which it starts.
    const styles: (TerminalStyle | undefined)[] = []
    const cleaned = rewrite([node], (inner) => {
      if (inner.type !== 'text') return undefined
      const pieces = read(inner.value)
      if (pieces[0]) styles.push(pieces[0].style)
      return plain(pieces)
    })
    return cleaned.map((each) => styled(each, styles[0]))
  })
}

/** Output often ends with a line that only resets the colours. */
function withoutLastLineIfEmpty(inlines: DraftInline[]): DraftInline[] {
  const last = inlines.at(-1)
  if (last?.type === 'text') return inlines.with(-1, { type: 'text', value: last.value.replace(/\n$/, '') })
  return last?.type === 'span' ? inlines.with(-1, { ...last, inlines: withoutLastLineIfEmpty(last.inlines) }) : inlines
}
