import type { Position } from '@crossdeck/ir'
import type { DraftInline } from '@crossdeck/passes/internal'
import { below } from '@crossdeck/passes/internal'
import { findMarkup } from '../raw-html/split-tags.js'
import type { State } from '../state.js'
import { decodeEntities, findMarkers, MARK, type Marker, withoutMarkers } from './markers.js'

/** What a later warning may be about, and so needs a line of its own. */
const POSITIONED: ReadonlySet<DraftInline['type']> = new Set([
  'reference',
  'citation',
  'inlineImage',
  'icon',
  'inlineMath',
])

interface Open {
  marker: number
  node: DraftInline
  children: DraftInline[]
}

/** Turns converted text back into inlines. `tagsAreText` is for text that Asciidoctor has not escaped. */
export function parseInlines(
  converted: string | null | undefined,
  state: State,
  { tagsAreText = false } = {},
): DraftInline[] {
  const root: DraftInline[] = []
  if (!converted) return root
  if (!/[<&]/.test(converted) && !converted.includes(MARK)) return [{ type: 'text', value: converted }]
  const open: Open[] = []
  const target = () => open.at(-1)?.children ?? root
  const start = (marker: number, node: DraftInline) => {
    target().push(node)
    open.push({ marker, node, children: 'inlines' in node && node.type !== 'pendingFootnote' ? node.inlines : [] })
  }

  let at = 0
  let linesDown = 0
  // All are found first, because a footnote's text is parsed in between with the same pattern.
  for (const match of findMarkers(converted)) {
    const text = converted.slice(at, match.index)
    appendText(target(), text, tagsAreText)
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
  appendText(target(), converted.slice(at), tagsAreText)
  return root
}

/** A marker can be used many times, as when it is part of an attribute's value. */
function instantiate(marker: Marker, position: Position, state: State): DraftInline {
  const { node: template, footnoteText, check } = marker
  marker.check = undefined
  check?.(position)
  if (template.type === 'pendingFootnote')
    return { ...template, position, ...(footnoteText !== undefined && { inlines: parseInlines(footnoteText, state) }) }
  const node = 'inlines' in template ? { ...template, inlines: [] } : { ...template }
  if (POSITIONED.has(node.type) || 'preview' in node || 'deck' in node) Object.assign(node, { position })
  if ('step' in node) node.step = { ...node.step }
  return node
}

const continuationOf = (node: DraftInline): DraftInline =>
  'inlines' in node && node.type !== 'pendingFootnote' ? { ...node, inlines: [] } : { type: 'span', inlines: [] }

function appendText(siblings: DraftInline[], converted: string, tagsAreText: boolean): void {
  if (!converted) return
  const add = (escaped: string) => {
    const last = siblings.at(-1)
    const value = decodeEntities(last?.type === 'lineBreak' ? escaped.replace(/^\n/, '') : escaped)
    if (last?.type === 'text') last.value += value
    else if (value) siblings.push({ type: 'text', value })
  }
  const text = withoutMarkers(converted)
  let at = 0
  // Asciidoctor has escaped the author's `<`, so a tag that is still there came from a passthrough.
  for (const { start, end } of tagsAreText || !text.includes('<') ? [] : findMarkup(text)) {
    add(text.slice(at, start))
    siblings.push({ type: 'rawInline', html: text.slice(start, end) })
    at = end
  }
  add(text.slice(at))
}
