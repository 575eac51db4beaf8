import type { AbstractNode } from '@asciidoctor/core'
import type { ListItem, Span, TableRow } from '@crossdeck/ir'
import type { Draft, DraftBlock, DraftInline } from '@crossdeck/passes/internal'
import { defined } from '@crossdeck/passes/internal'
import { Lexer, type MarkedToken, type Token, type Tokens } from 'marked'
import { mediaPath } from '../attributes.js'
import { decodeEntities } from '../inline/markers.js'
import { commentsAsNotes } from '../raw-html/comments.js'
import type { State } from '../state.js'

const FORMATS: Record<string, Span['format']> = { strong: 'strong', em: 'emphasis', del: 'deleted' }

/** Lowers Markdown to the same nodes as AsciiDoc, so that it looks alike and needs no HTML. */
export function lowerMarkdown(source: string, node: AbstractNode, state: State): DraftBlock[] {
  const { position } = state
  const text = (value: string): DraftInline => ({ type: 'text', value })

  const inlines = (tokens: Token[] = []): DraftInline[] =>
    (tokens as MarkedToken[]).flatMap((token): DraftInline | DraftInline[] => {
      switch (token.type) {
        case 'strong':
        case 'em':
        case 'del':
          return { type: 'span', format: FORMATS[token.type], inlines: inlines(token.tokens) }
        case 'codespan':
          return { type: 'span', format: 'code', inlines: [text(token.text)] }
        case 'link':
          return defined({
            type: 'link',
            url: token.href,
            tooltip: token.title ?? undefined,
            inlines: inlines(token.tokens),
          })
        case 'image':
          return defined({
            type: 'inlineImage',
            source: mediaPath(token.href, node, state),
            alt: token.text || undefined,
            position,
          })
        case 'br':
          return { type: 'lineBreak' }
        case 'html':
          return { type: 'rawInline', html: commentsAsNotes(token.text) }
        case 'checkbox':
          return []
        case 'text':
          return token.tokens ? inlines(token.tokens) : text(decodeEntities(token.text))
        default:
          return text('text' in token ? token.text : token.raw)
      }
    })

  const item = (token: Tokens.ListItem): Draft<ListItem> => {
    const content = blocks(token.tokens)
    const lead = content[0]?.type === 'paragraph' ? content[0] : undefined
    const checked = token.task ? token.checked : undefined
    return defined({ type: 'listItem', checked, inlines: lead?.inlines ?? [], blocks: content.slice(lead ? 1 : 0) })
  }

  const row = (cells: Tokens.TableCell[]): Draft<TableRow> => ({
    type: 'tableRow',
    cells: cells.map((cell) =>
      defined({
        type: 'tableCell',
        header: cell.header || undefined,
        align: cell.align ?? undefined,
        blocks: [{ type: 'paragraph', inlines: inlines(cell.tokens) }],
      }),
    ),
  })

  const blocks = (tokens: Token[]): DraftBlock[] =>
    (tokens as MarkedToken[]).flatMap((token): DraftBlock | DraftBlock[] => {
      switch (token.type) {
        case 'heading':
          return { type: 'heading', level: Math.min(token.depth + 2, 6), inlines: inlines(token.tokens) }
        case 'code':
          return defined({
            type: 'code',
            kind: 'listing',
            language: token.lang?.match(/\S+/)?.[0],
            inlines: [text(token.text)],
            position,
          })
        case 'blockquote':
          return { type: 'quote', kind: 'quote', blocks: blocks(token.tokens) }
        case 'list': {
          const start = token.start && token.start !== 1 ? token.start : undefined
          return defined({
            type: 'list',
            kind: token.ordered ? 'ordered' : 'unordered',
            start,
            items: token.items.map(item),
          })
        }
        case 'table':
          return {
            type: 'table',
            columns: token.header.map(() => ({})),
            head: [row(token.header)],
            body: token.rows.map(row),
            foot: [],
          }
        case 'hr':
          return { type: 'thematicBreak' }
        case 'html':
          return { type: 'raw', html: commentsAsNotes(token.text), position }
        case 'space':
        case 'def':
        case 'checkbox':
          return []
        default:
          return { type: 'paragraph', inlines: inlines(token.type === 'paragraph' ? token.tokens : [token]) }
      }
    })

  return blocks(new Lexer().lex(source))
}
