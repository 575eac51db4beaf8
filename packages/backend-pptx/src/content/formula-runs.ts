import type { InlineMath } from '@crossdeck/ir'
import { readMath } from '../math/read.js'
import type { Run, RunStyle } from '../model.js'
import { spellMath } from './math-text.js'
import { type Setting, warn } from './setting.js'
import { simpleFormula } from './simple-formula.js'

const LEFT_TO_RIGHT_MARK = '\u200e'

/** Text that runs from the right would turn the signs and numbers at a formula's ends around. */
export function fromTheLeft(runs: Run[], style: RunStyle, setting: Setting): Run[] {
  const mark = { ...style, text: LEFT_TO_RIGHT_MARK }
  return (setting.direction ?? setting.deck.meta.direction) === 'rtl' ? [mark, ...runs, mark] : runs
}

/** A simple formula as runs, of which the first remembers it for an import. */
function spelt(mathml: string, style: RunStyle): Run[] | undefined {
  const runs = simpleFormula(mathml, style)
  const spells = { mathml, text: runs?.map(({ text }) => text).join('') ?? '' }
  return runs?.map((run, index) => (index === 0 ? { ...run, spells } : run))
}

/** A formula within a line. */
export function formulaRuns(node: InlineMath, style: RunStyle, setting: Setting): Run[] {
  const formula = setting.drawings.formula(node, setting.position)
  if (!formula) return [{ ...style, isMonospace: true, text: node.formula }]
  if (readMath(formula.mathml).hasRowLines)
    warn(setting, 'a formula within a line has no lines between its rows in PowerPoint; as a block it keeps them')
  const runs = spelt(formula.mathml, style) ?? [{ ...style, text: spellMath(formula.mathml), math: formula }]
  return fromTheLeft(runs, style, setting)
}
