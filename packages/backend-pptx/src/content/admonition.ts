import type { Admonition } from '@crossdeck/ir'
import { TEXT_SIZES } from '@crossdeck/ir/internal'
import type { Item, Run } from '../model.js'
import { itemsOf } from './blocks.js'
import { pictureItem } from './pictures.js'
import { codeAccent } from './roles.js'
import { type Setting, styled } from './setting.js'
import { framed, isPlainText, joined, outOfLists, paragraphOf, textItem } from './text.js'

const ADMONITIONS = { note: 'accent5', tip: 'accent3', important: 'accent2', caution: 'accent4', warning: 'accent4' }

function afterLabel(label: Run, items: Item[], setting: Setting): Item[] {
  const [first, ...others] = items
  const [opening, ...later] = first && isPlainText(first) ? first.paragraphs : []
  if (!opening || opening.bullet) return [textItem([paragraphOf([label], setting)]), ...items]
  return [textItem([{ ...opening, runs: [label, ...opening.runs] }, ...later]), ...others]
}

/** The author's own picture takes the label's place. */
function besidePicture({ picture, label }: Admonition, items: Item[], setting: Setting): Item[] | undefined {
  const file = picture && !setting.isInNotes ? setting.media.picture(picture, setting.position) : undefined
  if (!file) return undefined
  const sign = pictureItem(
    { file, alt: label, height: { amount: 2 * TEXT_SIZES.admonition, unit: 'em' }, zoom: 1 },
    setting,
  )
  return [{ kind: 'row', columns: [{ share: 0.11, items: [sign] }, { items }], isCentred: true, cues: [] }]
}

export function admonition(node: Admonition, heading: (where: Setting) => Item[], outer: Setting): Item {
  const setting = styled({ ...outOfLists(outer), align: undefined }, { size: TEXT_SIZES.admonition })
  const colour = codeAccent({ name: ADMONITIONS[node.kind] }, outer)
  const items = joined([...heading(setting), ...itemsOf(node.blocks, setting)])
  const label = { ...setting.style, text: `${node.label}  `, isBold: true, colour }
  const marked = besidePicture(node, items, setting) ?? afterLabel(label, items, setting)
  const { colours } = outer.scene
  const bar = colours.legible(colour)
  return framed(marked, { fill: colours.panel.name === outer.ink ? { ...bar, alpha: 0.1 } : colours.panel, bar }, outer)
}
