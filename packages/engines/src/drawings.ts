import {
  type Code,
  type Deck,
  type Diagram,
  type InlineMath,
  type MathBlock,
  type Node,
  type Position,
  plainText,
  type RenderContext,
  suggest,
  visit,
} from '@crossdeck/ir'
import { type Cache, recall, remember } from './cache.js'
import type { Drawing } from './diagrams/drawing.js'
import { runDitaa } from './diagrams/programs.js'
import { type DiagramTask, taskFor } from './diagrams/tasks.js'
import type { Problem } from './engine.js'
import type { Icons } from './icons/icons.js'
import type { Formula, FormulaSource, Numbering } from './math/formula.js'
import { type SetFormula, setFormulaNow, setFormulas } from './math/formulas.js'

type MathNode = MathBlock | InlineMath
type Context = Pick<RenderContext, 'files' | 'safe' | 'warn' | 'cache'>

const NUMBERINGS = ['ams', 'all', 'none'] as const

const sourceOf = ({ type, notation, formula }: MathNode, isCounted: boolean): FormulaSource => ({
  notation,
  formula,
  isBlock: type === 'math',
  isCounted,
})
const keyOf = ({ type, notation, formula, position }: MathNode) => JSON.stringify([type, notation, formula, position])

/** A deck's formulas and diagrams, drawn beforehand so that a backend need not wait. What fails gives a warning. */
export class Drawings {
  readonly #context: Context
  readonly #cache: Cache
  readonly #icons: Icons
  #numbering: Numbering = 'none'
  #sources: FormulaSource[] = []
  /** By node, and by content for the copies that a plug-in's handler makes. */
  readonly #formulas = new Map<MathNode | string, SetFormula>()

  private constructor(context: Context, icons: Icons) {
    this.#icons = icons
    this.#context = context
    this.#cache = context.cache ?? new Map()
  }

  /** Loads only the engines that the deck needs. They work side by side. */
  static async of(deck: Deck, context: Context, icons: Icons): Promise<Drawings> {
    const drawings = new Drawings(context, icons)
    const formulas: [MathNode, FormulaSource][] = []
    const diagrams: Diagram[] = []
    visit(deck, (node, ancestors) => {
      if (node.type === 'diagram') diagrams.push(node)
      if (node.type === 'math' || node.type === 'inlineMath')
        formulas.push([node, sourceOf(node, isSeen(node, ancestors))])
    })
    await Promise.all([
      drawings.#setAll(formulas, deck),
      ...diagrams.map((diagram) => drawings.#draw(taskFor(diagram, context, icons))),
    ])
    return drawings
  }

  async #setAll(formulas: [MathNode, FormulaSource][], deck: Deck): Promise<void> {
    if (formulas.length === 0) return
    const written = (deck.attributes.eqnums ?? 'none').toLowerCase() || 'ams'
    const numbering = NUMBERINGS.find((each) => each === written)
    if (!numbering)
      this.#context.warn(
        'invalid-value',
        `"${written}" is not a value of :eqnums:; ${suggest(written, NUMBERINGS)}`,
        deck.attributePositions?.eqnums,
      )
    this.#numbering = numbering ?? 'ams'
    this.#sources = formulas.map(([, source]) => source)
    const results = await setFormulas(this.#sources, this.#numbering, this.#cache)
    for (const [index, [node]] of formulas.entries())
      for (const key of [node, keyOf(node)]) this.#formulas.set(key, results[index] as SetFormula)
  }

  async #draw({ engine, job, key, complete }: DiagramTask): Promise<void> {
    await engine.load()
    // While it is being drawn, the cache holds the promise, so that its twin waits for the same one.
    const drawing = recall(this.#cache, key) ?? remember(this.#cache, key, engine.run(job).then(complete))
    remember(this.#cache, key, await drawing)
  }

  formula(node: MathNode, position: Position | undefined): Formula | undefined {
    const result =
      this.#formulas.get(node) ??
      this.#formulas.get(keyOf(node)) ??
      setFormulaNow(sourceOf(node, false), this.#sources, this.#numbering)
    const warn = (message: string) => this.#context.warn('invalid-math', message, node.position ?? position)
    if ('problem' in result) return void warn(`cannot set this formula, so its source is shown: ${result.problem}`)
    for (const warning of result.warnings) warn(`this formula shows "???", as ${warning}`)
    return result
  }

  diagram(node: Diagram): Drawing | undefined {
    const { engine, job, key, complete, positionOf } = taskFor(node, this.#context, this.#icons)
    const result = recall<Drawing | Problem>(this.#cache, key) ?? complete(engine.runNow(job))
    return this.#reported(result, node.notation, positionOf('problem' in result ? result.line : undefined))
  }

  /** The drawing of a listing in a diagram language that is not built in, if a program on this machine knows it. */
  listing(node: Code): Drawing | undefined {
    if (!node.diagram) return undefined
    const { language } = node.diagram
    const [text, { safe }] = [plainText(node.inlines), this.#context]
    const key = JSON.stringify([language, text, safe])
    const drawn =
      language === 'ditaa'
        ? (recall<Drawing | Problem>(this.#cache, key) ?? remember(this.#cache, key, runDitaa(text, safe)))
        : undefined
    const advice = `${language === 'ditaa' && safe !== 'secure' ? 'install the program "ditaa", or ' : ''}export an SVG file and use image::, or write it in graphviz, mermaid or plantuml`
    return this.#reported(drawn ?? { problem: `that language is not built in; ${advice}` }, language, node.position)
  }

  #reported(result: Drawing | Problem, language: string, position: Position | undefined): Drawing | undefined {
    const { warn } = this.#context
    if ('problem' in result)
      return void warn(
        'diagram-failed',
        `cannot draw this ${language} diagram, so its source is shown: ${result.problem}`,
        position,
      )
    for (const warning of result.warnings ?? [])
      warn('diagram-warning', `in this ${language} diagram: ${warning}`, position)
    return result
  }
}

/** Whether the audience sees the node: it is neither in a note nor on a hidden slide. */
function isSeen(node: Node, ancestors: readonly Node[]): boolean {
  const at = ancestors.findIndex(({ type }) => type === 'slide')
  const slide = ancestors[at]
  const outermost = ancestors[at + 1] ?? node
  return slide?.type !== 'slide' || (slide.visibility !== 'hidden' && !slide.notes.some((note) => note === outermost))
}
