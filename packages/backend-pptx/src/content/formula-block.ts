import type { MathBlock } from '@crossdeck/ir'
import type { Item } from '../model.js'
import { listing } from './code.js'
import { spellMath } from './math-text.js'
import { asText, pictureItem } from './pictures.js'
import type { Setting } from './setting.js'
import { plain } from './text.js'

const FORMULA_SIZE = 36

export function formula(node: MathBlock, setting: Setting): Item {
  const set = setting.drawings.formula(node, setting.position)
  if (!set) return listing({ inlines: [plain(node.formula)] }, setting)
  if (setting.isInNotes || !(set.width > 0 && set.height > 0)) return asText(spellMath(set.mathml), setting)
  const size = { width: set.width * FORMULA_SIZE, height: set.height * FORMULA_SIZE }
  const svg = set.svg.replaceAll('currentColor', setting.scene.colours.hexOf(setting.ink))
  return pictureItem(
    { file: setting.media.drawing(svg, size), alt: spellMath(set.mathml), zoom: 1, mathml: set.mathml },
    setting,
  )
}
