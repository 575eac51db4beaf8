import { Icons, iconNamesIn } from '@crossdeck/icons/internal'
import {
  type Chart,
  type Deck,
  type Diagram,
  type Image,
  isUrl,
  type MathBlock,
  map,
  type Node,
  type RenderContext,
  renumberSteps,
  visit,
} from '@crossdeck/ir'
import { fileIfLocal, partCountOf } from '@crossdeck/ir/internal'
import { isMarkup } from '../pictures/inspect.js'
import { numberParts } from '../svg/marked-parts.js'
import { parseXml } from '../svg/tree.js'
import type { EngineContext } from '../workbench/workbench.js'
import { Drawings } from './drawings.js'

type Stepped = (Diagram | MathBlock | Chart | Image) & { partSteps: number[] }

const isStepped = (node: Node): node is Stepped => 'partSteps' in node && node.partSteps !== undefined

const NO_ROWS = 'this formula has no rows for %step-rows, so it comes at once; put them into \\begin{aligned}'

/** A file that is missing is reported when it is rendered. */
function countMarkedParts({ source, position }: Image, context: Pick<RenderContext, 'files' | 'warn'>): number {
  const warn = (message: string) => context.warn('ignored', message, position)
  const file = fileIfLocal(source, context.files)
  const root = file && isMarkup(file.bytes()) ? parseXml(file.text(), 'svg') : undefined
  if (!root) {
    if (file || isUrl(source)) warn('%step-parts needs an SVG file on the disk, so this picture is shown whole')
    return 0
  }
  const { count, strays } = numberParts(root)
  if (strays[0])
    warn(
      `a <${strays[0].name}> in ${source} cannot be a step there; give the class to a shape, a group or a whole <text>`,
    )
  else if (count === 0) warn(`nothing in ${source} has the class "step", so it is shown whole`)
  return count
}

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
    if (node.type === 'image') return { parts: countMarkedParts(node, context) }
    return node.type === 'math' ? drawings.formula(node, undefined) : drawings.diagram(node)
  }
  const settled = (node: Stepped): Node => {
    const drawn = drawingOf(node)
    const { partSteps, ...whole } = node
    const [first = 1] = partSteps
    const count = drawn?.parts ?? 0
    // These fractions fit between the step and the next, until all are numbered anew.
    if (count > 0) return { ...node, partSteps: Array.from({ length: count }, (_, part) => first + part / count) }
    if (node.type === 'diagram' || node.type === 'image') return whole
    if (drawn) context.warn('ignored', NO_ROWS, node.position)
    return { ...whole, step: { index: first } }
  }
  return map(deck, (node) =>
    isStepped(node) ? settled(node) : node.type === 'slide' ? renumberSteps(node) : undefined,
  )
}
