import { type Draw, Highlighter, Icons, loadDiagramEngine, loadMath, type MathTypesetter } from '@crossdeck/engines'
import { type Deck, type Diagram, type RenderContext, visit } from '@crossdeck/ir'

/** The engines that one deck needs. They are loaded first, so that handlers need not wait for anything. */
export interface Tools {
  highlighter: Highlighter
  icons: Icons
  math: MathTypesetter | undefined
  diagrams: Map<Diagram['notation'], Draw>
  diagramCount: number
}

export async function loadTools(deck: Deck, context: RenderContext): Promise<Tools> {
  let hasMath = false
  const notations = new Set<Diagram['notation']>()
  visit(deck, (node) => {
    hasMath ||= node.type === 'math' || node.type === 'inlineMath'
    if (node.type === 'diagram') notations.add(node.notation)
  })
  const diagrams = new Map<Diagram['notation'], Draw>()
  for (const notation of notations) diagrams.set(notation, await loadDiagramEngine(notation, context))
  const math = hasMath ? await loadMath() : undefined
  return { highlighter: new Highlighter(), icons: new Icons(), math, diagrams, diagramCount: 0 }
}
