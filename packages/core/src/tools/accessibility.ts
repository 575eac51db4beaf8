// What keeps a deck from those who listen to it. Only `check` and editors report this.
import { type Deck, type Diagnostic, type Node, positionOf, type Slide, slidesOf, visit } from '@crossdeck/ir'

function missingAltOf(node: Node): string | undefined {
  if ((node.type === 'image' || node.type === 'inlineImage') && node.alt === undefined)
    return `the picture ${node.source.slice(0, 80)} has no alt text; describe it first in its brackets`
  const drawing = node.type === 'diagram' || node.type === 'chart' ? node : node.type === 'code' && node.diagram
  if (!drawing || drawing.alt !== undefined) return undefined
  const kind = node.type === 'chart' ? 'chart' : 'diagram'
  return `this ${kind} has no alt text; say what it shows with alt="…" in its brackets`
}

function problemsOn(slide: Slide): Diagnostic[] {
  const problems: Diagnostic[] = []
  // A subtitle is a heading too, one level below the title.
  let level = (slide.kind === 'title' ? 1 : 2) + (slide.subtitle ? 1 : 0)
  visit({ ...slide, notes: [] }, (node, ancestors) => {
    const warn = (code: string, message: string) =>
      problems.push({ severity: 'warning', code, message, position: positionOf(node, ancestors) })
    const missingAlt = missingAltOf(node)
    if (missingAlt) warn('missing-alt', missingAlt)
    if (node.type !== 'heading') return
    const skipped = node.level - level - 1
    if (skipped > 0) {
      const message = `this heading skips a level: it is an h${node.level} after an h${level}; write it with ${skipped} "=" fewer`
      warn('skipped-heading', message)
    }
    level = node.level
  })
  return problems
}

/** Pictures, diagrams and charts without alt text, and headings that skip a level. */
export const accessibilityProblems = (deck: Deck): Diagnostic[] => slidesOf(deck).flatMap(problemsOn)
