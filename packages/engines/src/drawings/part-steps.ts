import { Icons, iconNamesIn } from '@crossdeck/icons/internal'
import {
  type Chart,
  type Deck,
  type Diagram,
  type MathBlock,
  map,
  type Node,
  type RenderContext,
  renumberSteps,
  visit,
} from '@crossdeck/ir'
import { partCountOf } from '@crossdeck/ir/internal'
import type { EngineContext } from '../workbench/workbench.js'
import { Drawings } from './drawings.js'

type Stepped = (Diagram | MathBlock | Chart) & { partSteps: number[] }

const isStepped = (node: Node): node is Stepped => 'partSteps' in node && node.partSteps !== undefined

const NO_ROWS = 'this formula has no rows for %step-rows, so it comes at once; put them into \\begin{aligned}'

/**
 * Lowering gives all the parts of a drawing one step. This has the engines count them, and gives each its own.
 * What cannot be drawn is reported when it is rendered.
 */
export async function settlePartSteps(
  deck: Deck,
  context: Pick<RenderContext, 'files' | 'safe' | 'warn'> & EngineContext,
): Promise<Deck> {
  const stepped = new Set<Stepped['type']>()
  visit(deck, (node) => isStepped(node) && stepped.add(node.type))
  if (stepped.size === 0) return deck
  // A formula may use the macros of any other.
  const isNeeded = (node: Node) => (node.type === 'diagram' ? isStepped(node) : stepped.has('math'))
  const needed = map(deck, (node) =>
    /^(?:diagram|math|inlineMath)$/.test(node.type) && !isNeeded(node) ? [] : undefined,
  )
  const icons = await Icons.load(iconNamesIn(needed))
  const drawings = await Drawings.of(needed, { ...context, warn: () => undefined }, icons, false)

  const drawingOf = (node: Stepped) => {
    if (node.type === 'chart') return { parts: partCountOf(node) }
    return node.type === 'math' ? drawings.formula(node, undefined) : drawings.diagram(node)
  }
  const settled = (node: Stepped): Node => {
    const drawn = drawingOf(node)
    const { partSteps, ...whole } = node
    const [first = 1] = partSteps
    const count = drawn?.parts ?? 0
    // These fractions fit between the step and the next, until all are numbered anew.
    if (count > 0) return { ...node, partSteps: Array.from({ length: count }, (_, part) => first + part / count) }
    if (node.type === 'diagram') return whole
    if (drawn) context.warn('ignored', NO_ROWS, node.position)
    return { ...whole, step: { index: first } }
  }
  return map(deck, (node) =>
    isStepped(node) ? settled(node) : node.type === 'slide' ? renumberSteps(node) : undefined,
  )
}
