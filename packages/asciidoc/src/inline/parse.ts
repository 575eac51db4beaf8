import type { Inline, Position } from '@crossdeck/ir'
import type { State } from '../state.js'
import { decodeEntities, findMarkers, MARK, type Marker, withoutMarkers } from './markers.js'

// Asciidoctor has escaped the author's `<`, so a tag that is still there came from a passthrough.
const RAW_HTML = /<!--[\s\S]*?-->|<(script|style)\b[\s\S]*?<\/\1\s*>|<\/?[a-z](?:"[^"]*"|'[^']*'|[^<>"'])*>/gi
/** What a later warning may be about, and so needs a line of its own. */
const POSITIONED: ReadonlySet<Inline['type']> = new Set(['xref', 'inlineImage', 'icon', 'inlineMath'])

interface Open {
  marker: number
  node: Inline
  children: Inline[]
}

/** Turns converted text back into inlines. `tagsAreText` is for text that Asciidoctor has not escaped. */
export function parseInlines(
  converted: string | null | undefined,
  state: State,
  { tagsAreText = false } = {},
): Inline[] {
  const root: Inline[] = []
  if (!converted) return root
  if (!/[<&]/.test(converted) && !converted.includes(MARK)) return [{ type: 'text', value: converted }]
  const open: Open[] = []
  const target = () => open.at(-1)?.children ?? root
  const start = (marker: number, node: Inline) => {
    target().push(node)
    open.push({ marker, node, children: 'inlines' in node ? node.inlines : [] })
  }

  let at = 0
  let linesDown = 0
  // All are found first, because a footnote's text is parsed in between with the same pattern.
  for (const match of findMarkers(converted)) {
    const text = converted.slice(at, match.index)
    appendText(target(), text, tagsAreText, state)
    if (text.includes('\n')) linesDown += text.split('\n').length - 1
    at = match.index + match[0].length

    const index = Number(match[2])
    const marker = state.markers[index]
    const depth = open.findLastIndex((each) => each.marker === index)
    if (!match[1] && marker) start(index, instantiate(marker, below(state.position, linesDown), state))
    // In `*a _b* c_` the ends cross, so what is still open goes on in a node of its own.
    else if (depth >= 0)
      for (const inner of open.splice(depth).slice(1)) start(inner.marker, continuationOf(inner.node))
  }
  appendText(target(), converted.slice(at), tagsAreText, state)
  return root
}

const below = ({ file, line }: Position, lines: number): Position => (line ? { file, line: line + lines } : { file })

/** A marker can be used many times, as when it is part of an attribute's value. */
function instantiate({ node: template, footnote }: Marker, position: Position, state: State): Inline {
  const node = 'inlines' in template ? { ...template, inlines: [] } : { ...template }
  state.nodeTypes.add(node.type)
  if (POSITIONED.has(node.type) || 'preview' in node) Object.assign(node, { position })
  if (node.type === 'footnoteRef' && footnote) {
    const inlines = footnote.text === undefined ? undefined : parseInlines(footnote.text, state)
    state.citations.set(node, { name: footnote.name, inlines, position })
  }
  return node
}

const continuationOf = (node: Inline): Inline =>
  'inlines' in node ? { ...node, inlines: [] } : { type: 'span', inlines: [] }

function appendText(siblings: Inline[], converted: string, tagsAreText: boolean, state: State): void {
  if (!converted) return
  const add = (escaped: string) => {
    const last = siblings.at(-1)
    const value = decodeEntities(last?.type === 'lineBreak' ? escaped.replace(/^\n/, '') : escaped)
    if (last?.type === 'text') last.value += value
    else if (value) siblings.push({ type: 'text', value })
  }
  const text = withoutMarkers(converted)
  let at = 0
  for (const match of tagsAreText || !text.includes('<') ? [] : text.matchAll(RAW_HTML)) {
    add(text.slice(at, match.index))
    state.nodeTypes.add('rawInline')
    siblings.push({ type: 'rawInline', html: match[0] })
    at = match.index + match[0].length
  }
  add(text.slice(at))
}
