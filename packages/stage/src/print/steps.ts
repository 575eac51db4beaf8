import { all } from '../dom.js'
import { type Box, type Piece, piecesOf } from '../fit/pieces.js'
import { pagesAtSteps } from '../fit/turns.js'
import { countSteps, lastStepOf, PASSING, stepShowing } from '../steps.js'

/** What an author lays on top of other things. */
const LAYERS = `${PASSING}, .r-stack > :is(.content, .slide-content) > *, .paragraph.r-stack > p > *, .r-stack > .fragment`

const areaOf = ({ left, top, right, bottom }: Box) => Math.max(right - left, 0) * Math.max(bottom - top, 0)
const covers = (a: Piece, b: Piece) =>
  areaOf({
    left: Math.max(a.left, b.left),
    top: Math.max(a.top, b.top),
    right: Math.min(a.right, b.right),
    bottom: Math.min(a.bottom, b.bottom),
  }) >
  Math.min(areaOf(a), areaOf(b)) * 0.3

/** For each layer that something later lies on, the last step at which it can be seen by itself. */
function coveredLayers(slide: HTMLElement): Map<HTMLElement, number> {
  const layers = all(slide, LAYERS)
  const pieces = layers.map((layer) => piecesOf(layer, slide))
  const others = layers.length > 0 ? [...piecesOf(slide), ...pieces.flat()] : []
  return new Map(
    layers.flatMap((layer, index) => {
      const above = others
        .filter(({ element }) => !layer.contains(element) && stepShowing(element) > stepShowing(layer))
        .filter((other) => pieces[index]?.some((piece) => covers(piece, other)))
      const next = Math.min(...above.map(({ element }) => stepShowing(element)))
      return above.length > 0 ? [[layer, layer.matches(PASSING) ? lastStepOf(layer) : next - 1] as const] : []
    }),
  )
}

/** The steps that get a page: all of them, or else as few as show everything. */
export function stepsToPrint(slide: HTMLElement, showsAll: boolean): number[] {
  const steps = Array.from({ length: countSteps(slide) + 1 }, (_, step) => step)
  if (showsAll) return steps
  const pageAt = pagesAtSteps(slide) ?? steps.map(() => 0)
  const covered = [...coveredLayers(slide).values()]
  return steps.filter((step) => pageAt.lastIndexOf(pageAt[step] ?? 0) === step || covered.includes(step))
}

/** Has the steps that would pass stay, unless something later takes their place. */
export function keepPassing(slide: HTMLElement): void {
  const covered = coveredLayers(slide)
  for (const step of all(slide, PASSING))
    if (!covered.has(step)) step.classList.remove('fade-in-then-out', 'current-visible')
}
