import { type Admonition, alignmentOf, type Block, type Container, columnsOf, hasRole, type Slide } from '@crossdeck/ir'
import { canFloat, TEXT_SIZES, tableOfChart } from '@crossdeck/ir/internal'
import { clickOf } from '../folded.js'
import type { Item } from '../model.js'
import { admonition } from './admonition.js'
import { inColumns } from './agenda.js'
import { chart, showsAsTable } from './chart.js'
import { listing } from './code.js'
import { formula } from './formula-block.js'
import { gridIn } from './grids.js'
import { paragraph } from './headlines.js'
import { descriptions, list } from './lists.js'
import { diagram, film, image } from './pictures.js'
import { quote } from './quote.js'
import { blocksInHtml } from './raw.js'
import { styleOfRoles } from './roles.js'
import { cuesIn, directed, idsIn, isMirrored, type Setting, styled, styleOfLang, warnOfHtml } from './setting.js'
import { table } from './table.js'
import { flowOf, framed, isPlainText, joined, outOfLists, plain } from './text.js'
import { theorem } from './theorem.js'

/** The blocks of a slide or container, in columns or in a grid if it asks for that. */
export function contentOf(node: Slide | Container, outer: Setting): Item[] {
  const index = node.type === 'container' ? clickOf(node, outer.slide) : undefined
  const setting = index ? { ...outer, cues: [...outer.cues, { index, until: index + 1 }] } : outer
  const grid = gridIn(node, setting)
  if (grid) return grid
  if (hasRole(node, 'r-stack'))
    return [
      {
        kind: 'group',
        isPile: true,
        cues: [],
        items: node.blocks.map((block) => ({ kind: 'group', cues: [], items: itemsOf([block], setting) })),
      },
    ]
  const arranged = columnsOf(node)
  if (!arranged) return itemsOf(node.blocks, setting)
  const rows = arranged.rows.flatMap((row): Item[] => {
    const columns = row.map(({ block, share }) => ({ share, items: itemsOf([block], setting) }))
    return row.length === 1
      ? (columns[0]?.items ?? [])
      : [{ kind: 'row', columns, isCentred: arranged.verticalAlign === 'middle', cues: [] }]
  })
  return joined(rows)
}

export function itemsOf(blocks: readonly Block[], setting: Setting): Item[] {
  const floated = blocks.findIndex((block) => canFloat(block) && (hasRole(block, 'left') || hasRole(block, 'right')))
  const float = blocks[floated]
  if (!float || floated === blocks.length - 1) return joined(blocks.flatMap((block) => blockItems(block, setting)))
  // Text cannot flow around a picture, so what follows it stands beside it.
  const columns = [
    { share: float.type === 'table' || float.type === 'chart' ? 0.5 : 0.34, items: blockItems(float, setting) },
    { items: itemsOf(blocks.slice(floated + 1), setting) },
  ]
  return [
    ...itemsOf(blocks.slice(0, floated), setting),
    { kind: 'row', columns: hasRole(float, 'left') !== isMirrored(setting) ? columns : columns.reverse(), cues: [] },
  ]
}

function blockItems(block: Block, setting: Setting): Item[] {
  if (block.type === 'chart' && showsAsTable(block, setting))
    return blockItems(tableOfChart(block, setting.deck.meta.language), setting)
  // Rows and groups without a frame hold text that is indented already.
  const isWhole = (item: Item) =>
    !item.lists && item.kind !== 'row' && (item.kind === 'text' || item.kind === 'group' ? item.frame : true)
  const items = titledItems(block, setting).map((item) => (isWhole(item) ? { ...item, lists: setting.lists } : item))
  const morphId = setting.slide.autoAnimate && block.data?.id
  const main = items.find((item) => !isPlainText(item)) ?? items[0]
  return morphId ? items.map((item) => (item === main ? { ...item, morphId } : item)) : items
}

/** The role is also written on a phrase that is all of its paragraph. */
function asksToFillWidth(block: Block): boolean {
  const [only, other] = block.type === 'paragraph' || block.type === 'heading' ? block.inlines : []
  return hasRole(block, 'r-fit-text') || (only !== undefined && !other && hasRole(only, 'r-fit-text'))
}

function titledItems(block: Block, outer: Setting): Item[] {
  const own = {
    position: block.position ?? outer.position,
    cues: cuesIn(block, outer.cues),
    ids: idsIn(block, outer),
    align: alignmentOf(block) ?? outer.align,
    direction: block.direction ?? outer.direction,
    fillsWidth: outer.fillsWidth || asksToFillWidth(block),
  }
  const setting = styled({ ...outer, ...own }, { ...styleOfRoles(block.roles, outer), ...styleOfLang(block) })
  const title =
    block.title && block !== outer.titledElsewhere ? [plain(block.caption ?? ''), ...block.title] : undefined
  const heading = (where: Setting) =>
    title
      ? flowOf(title, styled(directed(where, block.titleDirection), { isBold: true }), {
          size: TEXT_SIZES.title,
          leads: true,
        })
      : []
  if (block.type === 'admonition') return [admonition(block, heading, setting)]
  if (block.type === 'container' && block.theorem) return theorem(block, block.theorem, setting)
  if (block.type === 'container' && block.kind !== 'open') {
    const inner = outOfLists(setting)
    const frame =
      block.kind === 'sidebar' ? { fill: setting.scene.colours.panel } : { outline: { name: setting.ink, alpha: 0.25 } }
    return [framed([...heading(inner), ...contentOf(block, inner)], frame, setting)]
  }
  const body = bodyOf(block, setting)
  if (!title || !['image', 'diagram', 'chart'].includes(block.type)) return [...heading(setting), ...body]
  return [
    ...body,
    ...flowOf(
      title,
      {
        ...directed(setting, block.titleDirection),
        align: setting.align ?? (setting.lists.length > 0 ? undefined : 'center'),
      },
      { size: TEXT_SIZES.caption },
    ),
  ]
}

function bodyOf(block: Exclude<Block, Admonition>, setting: Setting): Item[] {
  switch (block.type) {
    case 'paragraph':
      return paragraph(block, setting)
    case 'heading':
      return flowOf(block.inlines, styled(setting, { isBold: true }), {
        size: block.level < 3 ? TEXT_SIZES.heading : block.level === 3 ? TEXT_SIZES.subheading : 1,
        leads: true,
      })
    case 'list':
      return gridIn(block, setting) ?? list(block, setting)
    case 'descriptionList':
      return gridIn(block, setting) ?? descriptions(block, setting)
    case 'code': {
      const drawing = setting.drawings.listing(block)
      return [drawing && block.diagram ? diagram(drawing, block.diagram, setting) : listing(block, setting)]
    }
    case 'diagram': {
      const drawing = setting.drawings.diagram(block)
      return [drawing ? diagram(drawing, block, setting, block) : listing({ inlines: [plain(block.text)] }, setting)]
    }
    case 'chart':
      return chart(block, setting)
    case 'table':
      return table(block, setting)
    case 'container':
      return contentOf(block, setting)
    case 'quote':
      return [quote(block, setting)]
    case 'image':
      return [image(block, setting)]
    case 'media':
      return [film(block, setting)]
    case 'math':
      return [formula(block, setting)]
    case 'agenda':
      return inColumns(block, itemsOf(block.blocks, setting), setting)
    case 'thematicBreak':
      return [{ kind: 'group', items: [], frame: { fill: { name: setting.ink, alpha: 0.25 } }, cues: setting.cues }]
    case 'raw':
      return itemsOf(blocksInHtml(block.html, warnOfHtml(setting)), setting)
  }
}
