import type { InlineMath } from '@crossdeck/ir'
import type { Run, RunStyle } from '../model.js'
import { spellMath } from './math-text.js'
import type { Setting } from './setting.js'

/** A formula within a line. */
export function formulaRuns(node: InlineMath, style: RunStyle, setting: Setting): Run[] {
  const formula = setting.drawings.formula(node, setting.position)
  return [
    formula
      ? { ...style, text: spellMath(formula.mathml), math: formula }
      : { ...style, isMonospace: true, text: node.formula },
  ]
}
