// pandoc's attributes, as in `{#id .class key="value"}`. Slidev has them too.
import type { MarkdownIt, StateCore, StateInline } from 'markdown-it'
import { type Attributes, LABELLED } from '../tree.js'
import { setAttributes } from './rules.js'

const WORD =
  /^[\s,]*(?:#(?<id>[^\s{},]+)|\.(?<role>[^\s{},]+)|-(?=[\s}])|(?<key>[\w:@-]+)\s*=\s*(?:"(?<double>(?:\\.|[^"\\])*)"|'(?<single>[^']*)'|(?<bare>[^\s{},]*))|(?<flag>v-[\w.-]+)|=(?<raw>\w+))/

/** Those that a text starts with, and how long they are. */
export function attributesAt(text: string): { attributes: Attributes; length: number } | undefined {
  if (!text.startsWith('{')) return undefined
  const attributes: Attributes = { [LABELLED]: '' }
  let length = 1
  for (let word = WORD.exec(text.slice(length)); word; word = WORD.exec(text.slice(length))) {
    const { id, role, key, double, single, bare, flag, raw } = word.groups ?? {}
    if (id) attributes.id = id
    if (raw) attributes['data-raw'] = raw
    if (role) attributes.class = [attributes.class, role].filter(Boolean).join(' ')
    if (key ?? flag)
      attributes[(key ?? flag ?? '').toLowerCase()] = double?.replace(/\\(["\\])/g, '$1') ?? single ?? bare ?? ''
    length += word[0].length
  }
  const end = /^\s*\}/.exec(text.slice(length))
  return end ? { attributes, length: length + end[0].length } : undefined
}

/** A text without the attributes at its end. Those directly after a link, a picture or code are that one's. */
export function splitOffAttributes(text: string): { text: string; attributes: Attributes } {
  for (const { index } of text.matchAll(/(?<![)\]`\\])\{/g)) {
    const found = attributesAt(text.slice(index))
    if (found && !text.slice(index + found.length).trim())
      return { text: text.slice(0, index).trimEnd(), attributes: found.attributes }
  }
  return { text, attributes: {} }
}

/** `[text]{.class}` */
function bracketedSpan(state: StateInline, isSilent: boolean): boolean {
  if (state.src[state.pos] !== '[') return false
  const end = state.md.helpers.parseLinkLabel(state, state.pos)
  const found = end < 0 ? undefined : attributesAt(state.src.slice(end + 1, state.posMax))
  // A link's text is searched in silence for links, and a span that is found would be taken for one.
  if (!found || isSilent) return false
  const { posMax } = state
  setAttributes(state.push('span_open', 'span', 1), found.attributes)
  Object.assign(state, { pos: state.pos + 1, posMax: end })
  state.md.inline.tokenize(state)
  state.push('span_close', 'span', -1)
  Object.assign(state, { pos: end + 1 + found.length, posMax })
  return true
}

/** `![](a.png){width=50%}`, and likewise after a link, code or a formula. */
function afterInline(state: StateInline, isSilent: boolean): boolean {
  const last = state.tokens.at(-1)
  if (isSilent || !last || state.src[state.pos] !== '{') return false
  const isAdjacent = last.tag === '#math' ? !state.pending.trim() : !state.pending
  const owner =
    last.nesting < 0 ? state.tokens.findLast(({ nesting, level }) => nesting > 0 && level === last.level) : last
  const found = isAdjacent && attributesAt(state.src.slice(state.pos, state.posMax))
  if (!found || !owner || !['img', 'a', 'code', '#math', 'strong', 'em'].includes(owner.tag)) return false
  setAttributes(owner, found.attributes)
  state.pos += found.length
  return true
}

function afterHeadings({ tokens }: StateCore): void {
  for (const [index, heading] of tokens.entries()) {
    const inline = tokens[index + 1]
    if (heading.type !== 'heading_open' || !inline) continue
    const { text, attributes } = splitOffAttributes(inline.content)
    inline.content = text
    setAttributes(heading, attributes)
  }
}

export function attributes(parser: MarkdownIt): void {
  parser.inline.ruler.before('link', 'bracketed_span', bracketedSpan)
  parser.inline.ruler.push('attributes', afterInline)
  parser.core.ruler.before('inline', 'heading_attributes', afterHeadings)
}
