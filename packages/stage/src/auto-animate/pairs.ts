import { isShown } from '../steps.js'
import { codeKey, contentKey, idKey, PICTURE } from './content.js'

/** For elements of the slide that comes, in their order, what each was on the slide that goes. */
export type Pairs = Map<Element, Element>

const LEFT_ALONE = '.notes, .slide-footer, .slide-more, .reader-text, [data-markers], [hidden], script, style'

const childrenOf = (element: Element): Element[] =>
  element.matches(PICTURE) ? [] : [...element.children].filter((each) => !each.matches(LEFT_ALONE) && isShown(each))

const allIn = (element: Element): Element[] => childrenOf(element).flatMap((child) => [child, ...allIn(child)])

/** Finds what two slides share: by `data-id`, then by content within each pair, then by content anywhere. */
export function findPairs(fromSlide: Element, toSlide: Element): Pairs {
  const pairs: Pairs = new Map()
  const taken = new Set<Element>()
  const add = (to: Element, from: Element) => {
    pairs.set(to, from)
    taken.add(from)
  }
  const pairBy = (keyOf: typeof idKey, fromRoot: Element, toRoot: Element, then?: typeof pairInside) => {
    const candidates = allIn(fromRoot).map((element) => ({ element, key: keyOf(element) }))
    for (const to of allIn(toRoot)) {
      const key = !pairs.has(to) && keyOf(to)
      const from = key && candidates.find((each) => each.key === key && !taken.has(each.element))?.element
      if (!from) continue
      add(to, from)
      then?.(from, to)
    }
  }
  const pairInside = (from: Element, to: Element): void =>
    to.matches('pre') ? pairBy(codeKey, from, to) : pairBy(contentKey, from, to, pairInside)

  pairBy(idKey, fromSlide, toSlide)
  for (const [to, from] of [...pairs].reverse()) {
    pairInside(from, to)
    // A picture's `data-id` is on the block around it.
    const before = pictureOf(from)
    const after = pictureOf(to)
    if (before && after && !taken.has(before) && !pairs.has(after)) add(after, before)
  }
  pairInside(fromSlide, toSlide)

  const order = allIn(toSlide)
  return new Map([...pairs].sort(([a], [b]) => order.indexOf(a) - order.indexOf(b)))
}

function pictureOf(block: Element): Element | undefined {
  return block.matches('.imageblock') ? allIn(block).find((each) => each.matches(PICTURE)) : undefined
}

const isUnchanged = (from: Element, to: Element) =>
  from.textContent === to.textContent && allIn(from).length === allIn(to).length

/** The outermost elements that are new. A pair with no other pair inside is there whole from the start. */
export function findUnmatched(root: Element, pairs: Pairs): Element[] {
  return childrenOf(root).flatMap((child) => {
    const from = pairs.get(child)
    if (from && isUnchanged(from, child)) return []
    const holdsPairs = allIn(child).some((each) => pairs.has(each))
    if (holdsPairs || (from && child.matches('pre, pre > code'))) return findUnmatched(child, pairs)
    return from ? [] : [child]
  })
}

/** Whether the move between two slides is animated. `later` is the one that stands later in the talk. */
export const areJoined = (earlier: Element, later: Element): boolean =>
  [earlier, later].every((slide) => slide.hasAttribute('data-auto-animate')) &&
  earlier.getAttribute('data-auto-animate-id') === later.getAttribute('data-auto-animate-id') &&
  !later.hasAttribute('data-auto-animate-restart')
