import type { Uses } from './evidence.js'
import type { SlideLayout } from './layouts.js'
import { type Evidence, type Purpose, type Sign, signsOf } from './scores.js'

/** The layout for a kind of slide, and why, as the rest of a sentence. */
export interface Choice {
  layout: SlideLayout
  reason: string
}
export type Choices = Record<Purpose, Choice>

/** What serves where no layout suits. Content comes first, as the others are compared with it. */
const INSTEAD: Record<Purpose, Purpose> = {
  content: 'content',
  cover: 'content',
  section: 'cover',
  columns: 'content',
  comparison: 'columns',
  titleOnly: 'content',
  blank: 'titleOnly',
}
/** Below these points, without those for its master, a layout is made for something else. */
const LEAST_FOR_CONTENT = 1

const sum = (signs: Sign[]) => signs.reduce((total, [points]) => total + points, 0)

/** The first master is often an unbranded one that the program started with. */
function mainMasterOf(layouts: readonly SlideLayout[], uses: Map<string, Uses>): string | undefined {
  const weightOf = (masterPath: string) => {
    const own = layouts.filter((layout) => layout.masterPath === masterPath)
    const slides = own.reduce((count, { path }) => count + (uses.get(path)?.slides ?? 0), 0)
    const decorated = own.filter((layout) => layout.ground.layers.length > 0 || layout.ground.background?.isPicture)
    return slides + (decorated.length >= own.length / 2 ? 1.5 : 0)
  }
  const masters = [...new Set(layouts.map(({ masterPath }) => masterPath))]
  return masters.toSorted((a, b) => weightOf(b) - weightOf(a))[0]
}

/** Whether a layout is made for ordinary slides, whatever its master. */
export function suitsContent(layout: SlideLayout): boolean {
  const signs = signsOf(layout, 'content', { uses: undefined, isOfMainMaster: false, chosen: {} })
  return signs !== undefined && sum(signs) >= LEAST_FOR_CONTENT
}

/** Of equals, the earlier wins. */
function bestFor(
  purpose: Purpose,
  layouts: readonly SlideLayout[],
  evidenceOf: (layout: SlideLayout) => Evidence,
): Choice | undefined {
  const suitable = purpose === 'content' ? layouts.filter(suitsContent) : []
  const [best] = (suitable.length > 0 ? suitable : layouts)
    .flatMap((layout) => {
      const signs = signsOf(layout, purpose, evidenceOf(layout))
      return signs ? { layout, signs } : []
    })
    .sort((a, b) => sum(b.signs) - sum(a.signs))
  if (!best) return undefined
  const reasons = best.signs
    .filter(([points, reason]) => points > 0 && !reason.includes('master'))
    .map(([, reason]) => reason)
  return { layout: best.layout, reason: reasons.length > 0 ? `it ${reasons.join(', ')}` : 'it comes nearest' }
}

/** The best layout for each kind of slide. Nothing, if none has a title and a body. */
export function chooseLayouts(layouts: readonly SlideLayout[], uses: Map<string, Uses>): Choices | undefined {
  const main = mainMasterOf(layouts, uses)
  const choices: Partial<Choices> = {}
  const chosen: Evidence['chosen'] = {}
  const evidenceOf = ({ path, masterPath }: SlideLayout) => ({
    uses: uses.get(path),
    isOfMainMaster: masterPath === main,
    chosen,
  })
  for (const [purpose, instead] of Object.entries(INSTEAD) as [Purpose, Purpose][]) {
    const fallback = choices[instead] && {
      ...choices[instead],
      reason: 'the template has no layout of its own for that',
    }
    const choice = bestFor(purpose, layouts, evidenceOf) ?? fallback
    if (!choice) return undefined
    choices[purpose] = choice
    chosen[purpose] = choice.layout
  }
  return choices as Choices
}
