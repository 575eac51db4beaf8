import type { Compiled, Formula, FormulaSource, Numbering } from '../../jobs/formula.js'
import type { Problem } from '../../jobs/problem.js'
import { keyOf } from '../../workbench/store.js'
import type { Workbench } from '../../workbench/workbench.js'

export type SetFormula = Formula | Problem

/** A job that fails as a whole fails for each of its formulas. */
const resultAt = <Result>(results: unknown, index: number): Result | Problem =>
  Array.isArray(results) ? results[index] : (results as Problem)

const withWarnings = (set: SetFormula, warnings: string[]): SetFormula =>
  'problem' in set ? set : { ...set, warnings: [...warnings, ...set.warnings] }

/** The MathML of formulas that share their macros, labels and numbers, in reading order. */
export async function compileFormulas(
  sources: FormulaSource[],
  numbering: Numbering,
  { workers, store }: Workbench,
): Promise<Compiled[]> {
  if (sources.length === 0) return []
  const job = { compile: sources, numbering }
  const key = keyOf('compiled', workers.formula.script.version, job)
  const results = await store.obtain(key, () => workers.formula.run(job) as Promise<Compiled[] | Problem>)
  return sources.map((_source, index) => resultAt<Compiled>(results, index))
}

/** Sets those that are not stored, in one job. */
export async function setFormulas(compiled: Compiled[], { workers, store }: Workbench): Promise<SetFormula[]> {
  const keyFor = (mathml: string) => keyOf('formula', workers.formula.script.version, mathml)
  const distinct = new Set(compiled.flatMap((each) => ('mathml' in each ? each.mathml : [])))
  const known = new Map([...distinct].map((mathml) => [mathml, store.get(keyFor(mathml))]))
  const unknown = [...distinct].filter((mathml) => !known.get(mathml))
  const set = unknown.length > 0 ? await workers.formula.run({ set: unknown }) : []
  for (const [index, mathml] of unknown.entries())
    known.set(mathml, store.set(keyFor(mathml), resultAt<Formula>(set, index)))
  return compiled.map((each) =>
    'mathml' in each ? withWarnings(known.get(each.mathml) as SetFormula, each.warnings) : each,
  )
}

/** Sets one more formula at once, with the macros and labels of the deck's others. */
export function setFormulaNow(
  source: FormulaSource,
  others: FormulaSource[],
  numbering: Numbering,
  { workers }: Workbench,
): SetFormula {
  const compiled = resultAt<Compiled>(
    workers.formula.runNow({ compile: [...others, source], numbering }),
    others.length,
  )
  if ('problem' in compiled) return compiled
  return withWarnings(resultAt<Formula>(workers.formula.runNow({ set: [compiled.mathml] }), 0), compiled.warnings)
}
