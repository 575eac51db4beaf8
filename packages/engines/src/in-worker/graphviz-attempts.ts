import { instance, type Viz } from '@viz-js/viz'

const ATTEMPTS = 12

/**
 * Runs a job on a new Graphviz, as one remembers: its counters go on. Some graphs give it a memory fault, depending on
 * where things lie in its memory. The same attempt would fail again, so each later one draws a longer chain first.
 */
export async function withGraphviz<Result>(job: (viz: Viz) => Result): Promise<Result> {
  for (let attempt = 0; ; attempt++) {
    const viz = await instance()
    try {
      const chain = Array.from({ length: attempt + 2 }, (_, index) => `n${index}`).join('->')
      if (attempt > 0) viz.render(`digraph{${chain}[label=x]}`, { format: 'svg' })
      return job(viz)
    } catch (error) {
      if (!(error instanceof WebAssembly.RuntimeError) || attempt === ATTEMPTS - 1) throw error
    }
  }
}
