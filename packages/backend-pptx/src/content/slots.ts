// A slide's content, with what the layout has a place of its own for taken out.
import type { Block } from '@crossdeck/ir'
import type { Content, Item, RowItem, Slot } from '../model.js'
import { twoColumnsOf } from '../scene/purpose.js'
import { columnsIn, headingsIn } from '../template/bodies.js'
import { contentOf, itemsOf } from './blocks.js'
import { image } from './pictures.js'
import { cuesIn, directed, isMirrored, type Setting, styled, styleOfLang } from './setting.js'
import { flowOf, joined, plain } from './text.js'

type Body = Pick<Content, 'items' | 'slots'>

/** The titles of two columns go into the headings of a comparison. */
function compared(columns: Block[], setting: Setting): Body | undefined {
  const headings = headingsIn(setting.scene.layout)
  if (!headings || columns.some(({ title }) => !title)) return undefined
  if (isMirrored(setting)) headings.reverse()
  const slots = columns.flatMap((block, index): Slot[] => {
    const own = { ...directed(setting, block.titleDirection), cues: cuesIn(block, setting.cues) }
    const place = headings[index]
    return place ? [{ place, items: flowOf(block.title ?? [], styled(own, styleOfLang(block))) }] : []
  })
  const untitled = columns.map((block) => ({ items: itemsOf([block], { ...setting, titledElsewhere: block }) }))
  return { slots, items: [{ kind: 'row', columns: untitled, cues: [] }] }
}

/** The slide's pictures fill the layout's places for pictures. Their titles stay with the text. */
function withPictures(setting: Setting): Body | undefined {
  const { slide, scene } = setting
  const pictures = slide.blocks.filter((block) => block.type === 'image').slice(0, scene.layout.pictures.length)
  if (pictures.length === 0) return undefined
  const slots = pictures.flatMap((block, index): Slot[] => {
    const place = scene.layout.pictures[index]
    const item = image(block, {
      ...setting,
      cues: cuesIn(block, setting.cues),
      position: block.position ?? setting.position,
    })
    return place ? [{ place, items: [item] }] : []
  })
  const blocks = slide.blocks.flatMap((block): Block[] => {
    if (!pictures.some((each) => each === block)) return [block]
    return block.title
      ? [{ type: 'paragraph', lang: block.lang, inlines: [plain(block.caption ?? ''), ...block.title] }]
      : []
  })
  return { slots, items: contentOf({ ...slide, blocks }, setting) }
}

/** Two columns of equal width keep to the layout's own. */
function inLayoutsColumns(items: Item[], { scene }: Setting): Item[] {
  const [row] = items
  const boxes = columnsIn(scene.layout)?.map(({ box }) => box)
  if (!boxes || items.length > 1 || row?.kind !== 'row' || row.columns.length !== 2) return items
  const isEven = row.columns.every(({ share = 0.5 }) => share === 0.5)
  return isEven ? [{ ...row, boxes } satisfies RowItem] : items
}

/** On someone else's template, a picture at the side has half of the content's room, so that it covers no logo. */
function besideSidePicture(items: Item[], setting: Setting): Item[] {
  const { picture } = setting.scene.backdrop
  if (setting.template.isOwn || !picture?.side) return items
  const { file, alt, covers, focus } = picture
  const columns = [
    { items: [{ kind: 'picture', file, alt, zoom: 20, covers, focus, cues: [] } satisfies Item] },
    { items },
  ]
  return [
    { kind: 'row', columns: (picture.side === 'left') !== isMirrored(setting) ? columns : columns.reverse(), cues: [] },
  ]
}

export function bodyOf(setting: Setting): Body {
  const { asContent: file } = setting.scene.backdrop
  const alt = setting.slide.background?.alt ?? ''
  if (file) return { slots: [], items: [{ kind: 'picture', file, alt, zoom: 20, cues: [] }] }
  const columns = twoColumnsOf(setting.slide)
  const { slots, items } = (columns && compared(columns, setting)) ??
    withPictures(setting) ?? { slots: [], items: contentOf(setting.slide, setting) }
  return { slots, items: besideSidePicture(inLayoutsColumns(joined(items), setting), setting) }
}
