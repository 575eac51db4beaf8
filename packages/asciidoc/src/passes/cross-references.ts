import { type Deck, type Inline, map, nearest, plainText, type Slide, slidesOf, visit, type Xref } from '@crossdeck/ir'
import { attribute } from '../attributes.js'
import { asLabel } from '../inline/label.js'
import { parseInlines } from '../inline/parse.js'
import type { Document, State } from '../state.js'

interface Target {
  id: string
  slide: Slide
  /** Only the browser can find an id in raw HTML. */
  isRaw?: boolean
}

const RAW_ID = /\sid=["']?([^\s"'>]+)/g

/** Checks where each cross-reference leads, and labels those without text. A broken one becomes plain text. */
export async function resolveCrossReferences(deck: Deck, state: State, document: Document): Promise<Deck> {
  if (!state.nodeTypes.has('xref')) return deck
  const unlabelled = new Set<string>()
  visit(deck, (node) => node.type === 'xref' && node.inlines.length === 0 && unlabelled.add(node.target))

  const targets = findTargets(deck)
  const labels = new Map<string, Inline[]>()
  for (const name of unlabelled) {
    const target = targets.get(name)
    if (target) labels.set(name, await labelFor(target, deck, state, document))
  }

  return map(deck, (node) => {
    if (node.type !== 'xref') return undefined
    const target = targets.get(node.target)
    const isReachable = target !== undefined && target.slide.visibility !== 'hidden'
    const own = node.inlines.length > 0 ? node.inlines : undefined
    if (!isReachable) return unlink(node, own, target, targets, state)
    const inlines = own ?? labels.get(node.target) ?? []
    const { target: _target, ...fields } = node
    return target.isRaw
      ? { ...fields, type: 'link', url: `#${target.id}`, inlines }
      : { ...node, target: target.id, inlines }
  })
}

function unlink(
  node: Xref,
  own: Inline[] | undefined,
  target: Target | undefined,
  targets: Map<string, Target>,
  state: State,
): Inline {
  const guess = target ? undefined : nearest(node.target, targets.keys())
  const advice = guess ? `did you mean <<${guess}>>?` : `give a slide or block that id with [#${node.target}]`
  const message = target
    ? `<<${node.target}>> leads to a hidden slide, so it is plain text`
    : `nothing has the id "${node.target}"; ${advice}`
  state.warn('broken-reference', message, node.position)
  const { target: name, ...fields } = node
  return { ...fields, type: 'span', inlines: own ?? [{ type: 'text', value: `[${name}]` }] }
}

/** By id, and then by a slide's title. The empty name is the deck's start. */
function findTargets(deck: Deck): Map<string, Target> {
  const targets = new Map<string, Target>()
  const add = (name: string, target: Target) => targets.has(name) || targets.set(name, target)
  const slides = slidesOf(deck, { hidden: true })
  for (const slide of slides) {
    visit(slide, (node) => {
      if ('id' in node && node.id) targets.set(node.id, { id: node.id, slide })
      if ('html' in node) for (const [, id = ''] of node.html.matchAll(RAW_ID)) add(id, { id, slide, isRaw: true })
    })
  }
  for (const slide of slides) {
    add('', { id: slide.id, slide })
    if (slide.title) add(plainText(slide.title), { id: slide.id, slide })
  }
  return targets
}

/** The target's own label or title, or else the title or number of its slide. */
async function labelFor({ id, slide }: Target, deck: Deck, state: State, document: Document): Promise<Inline[]> {
  const refs: Record<string, { type?: string; xreftext(style?: string): Promise<string | null> | string | null }> =
    document.catalog.refs
  const known = Object.hasOwn(refs, id) ? refs[id] : undefined
  const own = asLabel(parseInlines(await known?.xreftext(attribute(document, 'xrefstyle')), state))
  if (!/^[!\\\s]*$/.test(plainText(own))) return own
  if (known?.type === 'bibref') return [{ type: 'text', value: `[${id}]` }]
  const title = asLabel(slide.title ?? [])
  return plainText(title) ? title : [{ type: 'text', value: `slide ${slidesOf(deck).indexOf(slide) + 1}` }]
}
