import type { MathBlock } from '@crossdeck/ir'
import { readMath } from '../math/read.js'
import type { Item } from '../model.js'
import { listing } from './code.js'
import { filesOf } from './drawn-parts.js'
import { fromTheLeft } from './formula-runs.js'
import { spellMath } from './math-text.js'
import { pictureItem } from './pictures.js'
import type { Setting } from './setting.js'
import { simpleFormula } from './simple-formula.js'
import { paragraphOf, plain, textItem } from './text.js'

const FORMULA_SIZE = 36

export function formula(node: MathBlock, setting: Setting): Item {
  const set = setting.drawings.formula(node, setting.position)
  if (!set) return listing({ inlines: [plain(node.formula)] }, setting)
  if (setting.isInNotes || !(set.width > 0 && set.height > 0)) {
    const runs = simpleFormula(set.mathml, setting.style) ?? [{ ...setting.style, text: spellMath(set.mathml) }]
    return textItem([paragraphOf(fromTheLeft(runs, setting.style, setting), setting)])
  }
  const size = { width: set.width * FORMULA_SIZE, height: set.height * FORMULA_SIZE }
  const svg = set.svg.replaceAll('currentColor', setting.scene.colours.hexOf(setting.style.colour?.name ?? setting.ink))
  // Office Math cannot draw a line between rows, so such a formula is only a picture.
  const mathml = readMath(set.mathml).hasRowLines ? undefined : set.mathml
  return pictureItem(
    {
      ...filesOf({ svg, ...size, parts: set.parts }, node, setting),
      alt: node.alt ?? spellMath(set.mathml),
      description: node.alt,
      zoom: 1,
      mathml,
    },
    setting,
  )
}
