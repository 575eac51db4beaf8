import { type Cache, recall, remember } from '../cache.js'
import { Engine, type Problem } from '../engine.js'
import type { Compiled, Formula, FormulaSource, MathJob, Numbering } from './formula.js'

export type SetFormula = (Formula & { warnings: string[] }) | Problem

const mathjax = new Engine<MathJob, Compiled[] | (Formula | Problem)[]>(() => import('./mathjax.lazy.js'))

/** A job that fails as a whole fails for each of its formulas. */
const resultAt = <Result>(results: unknown, index: number): Result | Problem =>
  Array.isArray(results) ? results[index] : (results as Problem)

/** Sets a deck's formulas, in reading order. One whose MathML is in the cache is not set again. */
export async function setFormulas(sources: FormulaSource[], numbering: Numbering, cache: Cache): Promise<SetFormula[]> {
  await mathjax.load()
  const job = { compile: sources, numbering }
  const key = JSON.stringify(job)
  const results = recall(cache, key) ?? remember(cache, key, await mathjax.run(job))
  const compiled = sources.map((_source, index) => resultAt<Compiled>(results, index))

  const known = new Map(
    compiled.flatMap((each) =>
      'mathml' in each ? [[each.mathml, recall<Formula | Problem>(cache, each.mathml)]] : [],
    ),
  )
  const unknown = [...known.keys()].filter((mathml) => !known.get(mathml))
  const set = unknown.length > 0 ? await mathjax.run({ set: unknown }) : []
  for (const [index, mathml] of unknown.entries())
    known.set(mathml, remember(cache, mathml, resultAt<Formula>(set, index)))
  return compiled.map((each) =>
    'mathml' in each ? { warnings: each.warnings, ...(known.get(each.mathml) as Formula | Problem) } : each,
  )
}

/** Sets one more formula at once, with the macros and labels of the deck's others. */
export function setFormulaNow(source: FormulaSource, others: FormulaSource[], numbering: Numbering): SetFormula {
  const compiled = resultAt<Compiled>(mathjax.runNow({ compile: [...others, source], numbering }), others.length)
  if ('problem' in compiled) return compiled
  return { warnings: compiled.warnings, ...resultAt<Formula>(mathjax.runNow({ set: [compiled.mathml] }), 0) }
}
