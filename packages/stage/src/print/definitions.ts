import { all } from '../dom.js'

/** What a drawing refers to by id, and is drawn as it is where it stands. What a `use` shows is not. */
const DEFINITIONS = 'svg :is(marker, pattern, mask, clipPath, filter, linearGradient, radialGradient)[id]'

const isShown = (definition: Element) =>
  getComputedStyle(definition).visibility === 'visible' && (definition.closest('svg')?.getClientRects().length ?? 0) > 0

/**
 * The pages of one slide have the same ids, and an id finds the first. If a step hides that one, arrowheads are missing on
 * all pages. So hidden definitions give their id up. New ids would not do, as any stylesheet may name the old ones.
 */
export function referToShownDefinitions(pages: HTMLElement[]): void {
  const definitions = pages.flatMap((page) => all(page, DEFINITIONS))
  const shown = new Set(definitions.filter(isShown))
  const shownIds = new Set([...shown].map(({ id }) => id))
  for (const each of definitions) if (!shown.has(each) && shownIds.has(each.id)) each.removeAttribute('id')
}
