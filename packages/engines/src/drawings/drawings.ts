import type { Icons } from '@crossdeck/icons/internal'
import {
  type Code,
  type Deck,
  type Diagram,
  type Position,
  plainText,
  policyOf,
  type RenderContext,
  visit,
} from '@crossdeck/ir'
import type { Drawing } from '../jobs/diagram.js'
import type { Formula, FormulaSource, Numbering } from '../jobs/formula.js'
import type { Problem } from '../jobs/problem.js'
import { type EngineContext, type Workbench, workbenchOf } from '../workbench/workbench.js'
import { Programs } from './diagrams/programs.js'
import { type DiagramTask, taskFor } from './diagrams/tasks.js'
import { compileFormulas, type SetFormula, setFormulaNow, setFormulas } from './math/formulas.js'
import { type MathNode, numberingOf, type Placed, placed, sourceOf } from './math/in-deck.js'

type Context = Pick<RenderContext, 'files' | 'safe' | 'warn'> & Partial<Pick<RenderContext, 'look'>> & EngineContext

const contentOf = (node: MathNode) => JSON.stringify([sourceOf(node, true), node.position])

/** A deck's formulas and diagrams, drawn beforehand so that a backend need not wait. What fails gives a warning. */
export class Drawings {
  readonly #context: Context
  readonly #workbench: Workbench
  readonly #icons: Icons
  #numbering: Numbering = 'none'
  /** The formulas that the audience sees. */
  #shown: FormulaSource[] = []
  /** By node, and by content for the copies that a plug-in's handler makes. */
  readonly #formulas = new Map<MathNode | string, SetFormula>()
  readonly #tasks = new Map<Diagram, DiagramTask>()
  /** By the name of the task's key. */
  readonly #diagrams = new Map<string, Drawing | Problem>()

  private constructor(context: Context, icons: Icons) {
    this.#icons = icons
    this.#context = context
    this.#workbench = workbenchOf(context)
  }

  /**
   * Starts only the engines that have something new to draw. They work side by side. `expectsMore` says that a handler
   * may change a formula or diagram later, for which its engine must be at hand.
   */
  static async of(deck: Deck, context: Context, icons: Icons, expectsMore = true): Promise<Drawings> {
    const drawings = new Drawings(context, icons)
    const formulas: Placed[] = []
    const diagrams: Diagram[] = []
    visit(deck, (node, ancestors) => {
      const formula = placed(node, ancestors)
      if (formula) formulas.push(formula)
      if (node.type === 'diagram') diagrams.push(node)
    })
    const { workers } = drawings.#workbench
    const engines = [...diagrams.map(({ notation }) => workers[notation]), ...formulas.map(() => workers.formula)]
    await Promise.all([
      drawings.#setAll(formulas, deck),
      ...diagrams.map((diagram) => drawings.#draw(diagram)),
      ...(expectsMore ? [...new Set(engines)].map((engine) => engine.load()) : []),
    ])
    return drawings
  }

  /** The audience's formulas are compiled by themselves. Those in notes see them, but not the other way round. */
  async #setAll(formulas: Placed[], deck: Deck): Promise<void> {
    if (formulas.length === 0) return
    this.#numbering = numberingOf(deck, this.#context.warn)
    const all = formulas.map(({ source }) => source)
    this.#shown = all.filter(({ isCounted }) => isCounted)
    const alone = await compileFormulas(this.#shown, this.#numbering, this.#workbench)
    const together =
      this.#shown.length < all.length ? await compileFormulas(all, this.#numbering, this.#workbench) : alone
    const forAudience = alone.values()
    const compiled = together.map((each, index) => (all[index]?.isCounted ? (forAudience.next().value ?? each) : each))
    const results = await setFormulas(compiled, this.#workbench)
    for (const [index, { node, source }] of formulas.entries()) {
      this.#formulas.set(node, results[index] as SetFormula)
      if (source.isCounted || !this.#formulas.has(contentOf(node)))
        this.#formulas.set(contentOf(node), results[index] as SetFormula)
    }
  }

  async #draw(diagram: Diagram): Promise<void> {
    const { workers, store } = this.#workbench
    const { job, key, complete } = this.#taskFor(diagram)
    const result = await store.obtain(key, () => workers[diagram.notation].run(job))
    if (!this.#diagrams.has(key.name)) this.#diagrams.set(key.name, complete(result))
  }

  #taskFor(diagram: Diagram): DiagramTask {
    const task = this.#tasks.get(diagram) ?? taskFor(diagram, this.#context, this.#icons, this.#workbench)
    this.#tasks.set(diagram, task)
    return task
  }

  formula(node: MathNode, position: Position | undefined): Formula | undefined {
    const result =
      this.#formulas.get(node) ??
      this.#formulas.get(contentOf(node)) ??
      setFormulaNow(sourceOf(node, false), this.#shown, this.#numbering, this.#workbench)
    const warn = (message: string) => this.#context.warn('invalid-math', message, node.position ?? position)
    if ('problem' in result) return void warn(`cannot set this formula, so its source is shown: ${result.problem}`)
    for (const warning of result.warnings) warn(warning)
    return result
  }

  diagram(node: Diagram): Drawing | undefined {
    const { workers, store } = this.#workbench
    const { job, key, complete, positionOf } = this.#taskFor(node)
    const result =
      this.#diagrams.get(key.name) ?? complete(store.get(key) ?? store.set(key, workers[node.notation].runNow(job)))
    return this.#reported(result, node.notation, positionOf('problem' in result ? result.line : undefined))
  }

  /** The drawing of a listing in a diagram language that is not built in, if a program on this machine knows it. */
  listing(node: Code): Drawing | undefined {
    if (!node.diagram) return undefined
    const { language } = node.diagram
    const programs = new Programs(this.#workbench)
    const drawn =
      language === 'ditaa' ? programs.ditaa(plainText(node.inlines), policyOf(this.#context.safe)) : { advice: '' }
    if (!('advice' in drawn)) return this.#reported(drawn, language, node.position)
    const problem = `that language is not built in; ${drawn.advice}export an SVG file and use image::, or write it in graphviz, mermaid or plantuml`
    return this.#reported({ problem }, language, node.position)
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
