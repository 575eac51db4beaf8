import {
  type Admonition,
  alignmentOf,
  arrangementOf,
  type Block,
  type Container,
  cardsOf,
  columnsOf,
  hasRole,
  type Inline,
  layoutOf,
  type Paragraph,
  type Quote,
  type Slide,
} from '@crossdeck/ir'
import type { Item } from '../model.js'
import { inColumns } from './agenda.js'
import { blockCards, descriptionCards, listCards } from './cards.js'
import { listing } from './code.js'
import { formula } from './formula-block.js'
import { styleOfRoles } from './inlines.js'
import { descriptions, list } from './lists.js'
import { diagram, film, image } from './pictures.js'
import { blocksInHtml } from './raw.js'
import { cuesIn, directed, idsIn, isMirrored, type Setting, styled, warnOfHtml } from './setting.js'
import { table } from './table.js'
import { flowOf, framed, isPlainText, joined, outOfLists, paragraphOf, plain, textItem } from './text.js'

const ADMONITIONS = { note: 'accent5', tip: 'accent3', important: 'accent2', caution: 'accent4', warning: 'accent4' }

const cardsIn = (node: Parameters<typeof cardsOf>[0], { slide, deck, isInNotes }: Setting) =>
  isInNotes ? undefined : cardsOf(node, slide, deck)

/** The blocks of a slide or container, in columns or on cards if it asks for those. */
export function contentOf(node: Slide | Container, setting: Setting): Item[] {
  const cards = cardsIn(node, setting)
  if (cards) return [blockCards(cards, setting)]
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
  const floated = blocks.findIndex(
    (block) => block.type === 'image' && (hasRole(block, 'left') || hasRole(block, 'right')),
  )
  const float = blocks[floated]
  if (!float || floated === blocks.length - 1) return joined(blocks.flatMap((block) => blockItems(block, setting)))
  // Text cannot flow around a picture, so what follows it stands beside it.
  const columns = [
    { share: 0.34, items: blockItems(float, setting) },
    { items: itemsOf(blocks.slice(floated + 1), setting) },
  ]
  return [
    ...itemsOf(blocks.slice(0, floated), setting),
    { kind: 'row', columns: hasRole(float, 'left') !== isMirrored(setting) ? columns : columns.reverse(), cues: [] },
  ]
}

function blockItems(block: Block, setting: Setting): Item[] {
  // Rows and groups without a frame hold text that is indented already.
  const isWhole = (item: Item) =>
    !item.lists && item.kind !== 'row' && (item.kind === 'text' || item.kind === 'group' ? item.frame : true)
  const items = titledItems(block, setting).map((item) => (isWhole(item) ? { ...item, lists: setting.lists } : item))
  const morphId = setting.slide.autoAnimate && block.data?.id
  const main = items.find((item) => !isPlainText(item)) ?? items[0]
  return morphId ? items.map((item) => (item === main ? { ...item, morphId } : item)) : items
}

function titledItems(block: Block, outer: Setting): Item[] {
  const own = {
    position: block.position ?? outer.position,
    cues: block === outer.leadsCard ? outer.cues : cuesIn(block, outer.cues),
    ids: idsIn(block, outer),
    align: alignmentOf(block) ?? outer.align,
    direction: block.direction ?? outer.direction,
  }
  const setting = styled({ ...outer, ...own }, styleOfRoles(block.roles, outer))
  const title =
    block.title && block !== outer.titledElsewhere ? [plain(block.caption ?? ''), ...block.title] : undefined
  const heading = (where: Setting) =>
    title
      ? flowOf(title, styled(directed(where, block.titleDirection), { isBold: true }), { size: 0.87, leads: true })
      : []
  if (block.type === 'admonition') return [admonition(block, heading, setting)]
  if (block.type === 'container' && block.kind !== 'open') {
    const inner = outOfLists(setting)
    const frame =
      block.kind === 'sidebar' ? { fill: setting.scene.colours.panel } : { outline: { name: setting.ink, alpha: 0.25 } }
    return [framed([...heading(inner), ...contentOf(block, inner)], frame, setting)]
  }
  const body = bodyOf(block, setting)
  if (!title || (block.type !== 'image' && block.type !== 'diagram')) return [...heading(setting), ...body]
  return [
    ...body,
    ...flowOf(
      title,
      {
        ...directed(setting, block.titleDirection),
        align: setting.align ?? (setting.lists.length > 0 ? undefined : 'center'),
      },
      { size: 0.7 },
    ),
  ]
}

function bodyOf(block: Exclude<Block, Admonition>, setting: Setting): Item[] {
  switch (block.type) {
    case 'paragraph':
      return paragraph(block, setting)
    case 'heading':
      return flowOf(block.inlines, styled(setting, { isBold: true }), {
        size: block.level < 3 ? 1.4 : block.level === 3 ? 1.13 : 1,
        leads: true,
      })
    case 'list': {
      const cards = cardsIn(block, setting)
      return cards ? [listCards(block, cards, setting)] : list(block, setting)
    }
    case 'descriptionList': {
      const cards = cardsIn(block, setting)
      return cards ? [descriptionCards(block, cards, setting)] : descriptions(block, setting)
    }
    case 'code': {
      const drawing = setting.drawings.listing(block)
      return [drawing && block.diagram ? diagram(drawing, block.diagram, setting) : listing(block, setting)]
    }
    case 'diagram': {
      const drawing = setting.drawings.diagram(block)
      return [drawing ? diagram(drawing, block, setting, block) : listing({ inlines: [plain(block.text)] }, setting)]
    }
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

/** On a statement without a title, the first paragraph is the sentence. */
function paragraph(node: Paragraph, setting: Setting): Item[] {
  const { slide, template } = setting
  const isSentence = slide.blocks[0] === node && layoutOf(slide) === 'untitled' && arrangementOf(slide) === 'statement'
  if (!isSentence && !hasRole(node, 'statement')) return flowOf(node.inlines, setting)
  return flowOf(node.inlines, styled(setting, { isBold: true }), {
    size: isSentence ? template.theme.titles.statement.size * 0.8 : 1.7,
  })
}

function admonition(node: Admonition, heading: (where: Setting) => Item[], outer: Setting): Item {
  const setting = styled({ ...outOfLists(outer), align: undefined }, { size: 0.87 })
  const colour = { name: ADMONITIONS[node.kind] }
  const items = joined([...heading(setting), ...itemsOf(node.blocks, setting)])
  const label = { ...setting.style, text: `${node.label}  `, isBold: true, colour }
  const first = items[0] && isPlainText(items[0]) ? items[0].paragraphs[0] : undefined
  if (first && !first.bullet) first.runs.unshift(label)
  else items.unshift(textItem([paragraphOf([label], setting)]))
  const { colours } = outer.scene
  const bar = colours.legible(colour)
  return framed(items, { fill: colours.panel.name === outer.ink ? { ...bar, alpha: 0.1 } : colours.panel, bar }, outer)
}

function quote(node: Quote, outer: Setting): Item {
  const setting = outOfLists(outer)
  const asLines = (inlines: Inline[]): Inline[] =>
    inlines.flatMap((each) =>
      each.type === 'text'
        ? each.value
            .split('\n')
            .flatMap((line, index) => (index ? [{ type: 'lineBreak' as const }, plain(line)] : plain(line)))
        : each,
    )
  const blocks = node.blocks.map((block) =>
    node.kind === 'verse' && block.type === 'paragraph' ? { ...block, inlines: asLines(block.inlines) } : block,
  )
  const source = [node.attribution, node.citation].flatMap((part, index) =>
    part ? [plain(index && node.attribution ? ', ' : '\u2014 '), ...part] : [],
  )
  return framed(
    [...itemsOf(blocks, styled(setting, { size: 1.15 })), ...flowOf(source, setting, { size: 0.75 })],
    { bar: setting.scene.colours.legible({ name: setting.accent }) },
    outer,
  )
}
