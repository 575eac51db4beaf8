import type { Chart, RenderContext } from '@crossdeck/ir'
import type { ChartJob, ChartSpace, DrawnChart } from '../jobs/chart.js'
import { isProblem, type Problem } from '../jobs/problem.js'
import { keyOf } from '../workbench/store.js'
import { type EngineContext, type Workbench, workbenchOf } from '../workbench/workbench.js'

type Context = Pick<RenderContext, 'warn'> & EngineContext

/** A deck's charts, drawn beforehand so that a backend need not wait. What fails gives a warning. */
export class Charts {
  readonly #workbench: Workbench
  /** By the name of their key. */
  readonly #drawn = new Map<string, DrawnChart | Problem>()

  constructor(
    readonly context: Context,
    readonly language: string | undefined,
  ) {
    this.#workbench = workbenchOf(context)
  }

  /** `expectsMore` says that a handler may change a chart later, for which the engine must be at hand. */
  async prepare(spaces: Iterable<readonly [Chart, ChartSpace]>, expectsMore: boolean): Promise<void> {
    const { workers, store } = this.#workbench
    if (expectsMore) await workers.chart.load()
    for (const [chart, space] of spaces) {
      const { job, key } = this.#taskFor(chart, space)
      this.#drawn.set(key.name, await store.obtain(key, () => workers.chart.run(job)))
    }
  }

  /** Neither its place in the source nor its steps change how a chart is drawn. */
  #taskFor(
    { position: _position, step: _step, partSteps: _partSteps, title: _title, ...chart }: Chart,
    space: ChartSpace,
  ) {
    const job: ChartJob = { chart, ...space, language: this.language }
    return { job, key: keyOf('chart', this.#workbench.workers.chart.script.version, job) }
  }

  #resultFor(chart: Chart, space: ChartSpace): DrawnChart | Problem {
    const { workers, store } = this.#workbench
    const { job, key } = this.#taskFor(chart, space)
    return this.#drawn.get(key.name) ?? store.get(key) ?? store.set(key, workers.chart.runNow(job))
  }

  /** Gives nothing, and no warning, if anything would be left out. */
  drawnWhole(chart: Chart, space: ChartSpace): DrawnChart | undefined {
    const result = this.#resultFor(chart, space)
    return isProblem(result) || result.warnings.length > 0 ? undefined : result
  }

  drawn(chart: Chart, space: ChartSpace): DrawnChart | undefined {
    const result = this.#resultFor(chart, space)
    const warn = (message: string) => this.context.warn('doubtful-chart', message, chart.position)
    if (isProblem(result))
      return void warn(`cannot draw this chart, so its numbers are shown as a table: ${result.problem}`)
    for (const warning of result.warnings) warn(`in this chart, ${warning}`)
    return result
  }
}
