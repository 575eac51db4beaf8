import { readColour } from '@crossdeck/engines'
import {
  type Admonition,
  alignmentOf,
  type Block,
  type Container,
  columnsOf,
  type DescriptionList,
  hasOption,
  hasRole,
  type Inline,
  type List,
  type Quote,
  type Slide,
  type Table,
} from '@crossdeck/ir'
import type { Cell, Item, Paragraph, RunStyle } from '../model.js'
import { listing } from './code.js'
import { calloutSign, styleOfRoles } from './inlines.js'
import { diagram, film, formula, image } from './pictures.js'
import { textInHtml } from './raw.js'
import { cuesIn, type Setting, warn } from './setting.js'
import { flowOf, framed, isPlainText, joined, onPaper, paragraphOf, textItem, tint } from './text.js'

const NUMBERINGS: Record<string, string> = {
  loweralpha: 'alphaLcPeriod',
  upperalpha: 'alphaUcPeriod',
  lowerroman: 'romanLcPeriod',
  upperroman: 'romanUcPeriod',
}
const ADMONITIONS = { note: 'accent5', tip: 'accent3', important: 'accent2', caution: 'accent4', warning: 'accent4' }

const styled = (setting: Setting, style: RunStyle): Setting => ({ ...setting, style: { ...setting.style, ...style } })
const plain = (value: string): Inline => ({ type: 'text', value })

/** The blocks of a slide or container, in columns if it asks for those. */
export function contentOf(node: Slide | Container, setting: Setting): Item[] {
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
    { kind: 'row', columns: hasRole(float, 'left') ? columns : columns.reverse(), cues: [] },
  ]
}

function blockItems(block: Block, outer: Setting): Item[] {
  const own = {
    position: block.position ?? outer.position,
    cues: cuesIn(block, outer.cues),
    align: alignmentOf(block) ?? outer.align,
  }
  const setting = styled({ ...outer, ...own }, styleOfRoles(block.roles, outer))
  const title = block.title && [plain(block.caption ?? ''), ...block.title]
  const heading = (where: Setting) =>
    title ? flowOf(title, styled(where, { isBold: true }), { size: 0.87, leads: true }) : []
  if (block.type === 'admonition') return [admonition(block, heading, setting)]
  if (block.type === 'container' && block.kind !== 'open') {
    const inner = block.kind === 'sidebar' ? onPaper(setting) : { ...setting, depth: 0 }
    const frame = block.kind === 'sidebar' ? { fill: tint(setting) } : { outline: { name: setting.ink, alpha: 0.25 } }
    return [framed([...heading(inner), ...contentOf(block, inner)], frame, setting)]
  }
  const body = bodyOf(block, setting)
  if (!title || (block.type !== 'image' && block.type !== 'diagram')) return [...heading(setting), ...body]
  return [...body, ...flowOf(title, { ...setting, depth: 0, align: setting.align ?? 'center' }, { size: 0.7 })]
}

function bodyOf(block: Exclude<Block, Admonition>, setting: Setting): Item[] {
  switch (block.type) {
    case 'paragraph':
      return flowOf(block.inlines, setting)
    case 'heading':
      return flowOf(block.inlines, styled(setting, { isBold: true }), {
        size: block.level < 3 ? 1.4 : block.level === 3 ? 1.13 : 1,
        leads: true,
      })
    case 'list':
      return list(block, setting)
    case 'descriptionList':
      return descriptions(block, setting)
    case 'code': {
      const drawing = setting.drawings.listing(block)
      return [drawing && block.diagram ? diagram(drawing, block.diagram, setting) : listing(block, setting)]
    }
    case 'diagram': {
      const drawing = setting.drawings.diagram(block)
      return [drawing ? diagram(drawing, block, setting) : listing({ inlines: [plain(block.text)] }, setting)]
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
      return itemsOf(block.blocks, setting)
    case 'thematicBreak':
      return [{ kind: 'group', items: [], frame: { fill: { name: setting.ink, alpha: 0.25 } }, cues: setting.cues }]
    case 'raw':
      warn(setting, 'PowerPoint cannot hold HTML, so only its text is kept')
      return textInHtml(block.html)
        .split('\n')
        .flatMap((line) => flowOf([plain(line)], setting))
  }
}

function list(node: List, outer: Setting): Item[] {
  const bulletAt = (index: number, checked: boolean | undefined): Paragraph['bullet'] => {
    // Arial has no boxes, and Unicode's ticked one may come out as an emoji.
    if (checked !== undefined) return { character: checked ? '\u00fe' : '\u00a8', font: 'Wingdings' }
    if (/^(?:none|no-bullet|unstyled|unnumbered|bibliography)$/.test(node.marker ?? '')) return undefined
    if (node.kind === 'callout') return { character: index < 20 ? calloutSign(index + 1) : '\u2022' }
    if (node.kind === 'unordered') return 'usual'
    const first = node.start ?? (hasOption(node, 'reversed') ? node.items.length : 1)
    return {
      numbering: NUMBERINGS[node.marker ?? ''] ?? 'arabicPeriod',
      start: first + (hasOption(node, 'reversed') ? -index : index),
    }
  }
  return node.items.flatMap((item, index) => {
    const setting = {
      ...outer,
      depth: outer.depth + 1,
      cues: cuesIn(item, outer.cues),
      position: item.position ?? outer.position,
    }
    const own = {
      bullet: bulletAt(index, item.checked),
      gap: outer.depth > 0 ? 0.2 : 0.5,
      size: node.kind === 'callout' ? 0.8 : undefined,
    }
    return [
      ...flowOf(item.inlines, styled(setting, styleOfRoles(item.roles, setting)), own),
      ...itemsOf(item.blocks, setting),
    ]
  })
}

function descriptions(node: DescriptionList, outer: Setting): Item[] {
  return node.items.flatMap((item, index): Item[] => {
    const setting = { ...outer, cues: cuesIn(item, outer.cues) }
    const bullet = node.kind === 'qanda' ? { numbering: 'arabicPeriod', start: index + 1 } : undefined
    const terms = item.terms.flatMap(({ inlines }) =>
      flowOf(inlines, styled(setting, { isBold: true, colour: { name: setting.accent } }), {
        bullet,
        gap: 0.5,
        leads: true,
      }),
    )
    const inner = node.kind === 'horizontal' ? setting : { ...setting, depth: setting.depth + 1 }
    const text = [...flowOf(item.inlines, inner), ...itemsOf(item.blocks, inner)]
    if (node.kind !== 'horizontal') return [...terms, ...text]
    return [
      {
        kind: 'row',
        columns: [{ share: (node.termWidth ?? 25) / 100, items: joined(terms) }, { items: joined(text) }],
        cues: [],
      },
    ]
  })
}

function admonition(node: Admonition, heading: (where: Setting) => Item[], outer: Setting): Item {
  const setting = styled({ ...onPaper(outer), align: undefined }, { size: 0.87 })
  const colour = { name: ADMONITIONS[node.kind] }
  const items = joined([...heading(setting), ...itemsOf(node.blocks, setting)])
  const label = { ...setting.style, text: `${node.label}  `, isBold: true, colour }
  const first = items[0] && isPlainText(items[0]) ? items[0].paragraphs[0] : undefined
  if (first && !first.bullet) first.runs.unshift(label)
  else items.unshift(textItem([paragraphOf([label], setting)]))
  return framed(items, { fill: outer.isToned ? tint(outer) : { ...colour, alpha: 0.1 }, bar: colour }, outer)
}

function quote(node: Quote, outer: Setting): Item {
  const setting = { ...outer, depth: 0 }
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
    { bar: { name: setting.accent } },
    outer,
  )
}

function table(node: Table, outer: Setting): Item[] {
  const all = [...node.head, ...node.body, ...node.foot]
  if (all.some(({ step }) => step)) warn(outer, 'PowerPoint cannot animate the rows of a table, so they show at once')
  const rows: (Cell | undefined)[][] = all.map(() => [])
  const taken = new Set<string>()
  for (const [y, row] of all.entries()) {
    const inBody = y - node.head.length
    const isStriped = inBody >= 0 && (node.stripes === 'all' || node.stripes === (inBody % 2 ? 'even' : 'odd'))
    let x = 0
    for (const {
      blocks,
      header,
      align,
      verticalAlign = 'top',
      columnSpan = 1,
      rowSpan = 1,
      backgroundColor,
    } of row.cells) {
      while (taken.has(`${x} ${y}`)) x++
      const down = Math.min(rowSpan, all.length - y)
      for (let spot = 0; spot < down * columnSpan; spot++)
        taken.add(`${x + (spot % columnSpan)} ${y + Math.floor(spot / columnSpan)}`)
      const setting = styled(
        { ...outer, depth: 0, align },
        { size: 0.83, isBold: header || inBody >= node.body.length },
      )
      const behind = readColour(backgroundColor ?? '')
      const fill = behind ? { name: behind.hex } : isStriped ? { name: outer.ink, alpha: 0.06 } : undefined
      Object.assign(rows[y] ?? [], {
        [x]: { items: itemsOf(blocks, setting), columnSpan, rowSpan: down, anchor: verticalAlign, fill },
      })
      x += columnSpan
    }
  }
  const columns = Math.max(node.columns.length, ...rows.map((row) => row.length - 1 + (row.at(-1)?.columnSpan ?? 0)))
  if (all.length === 0 || columns < 1) return []
  const shares =
    node.columns.length === columns && node.columns.every(({ width }) => width)
      ? node.columns.map(({ width = 0 }) => width)
      : undefined
  const { grid = 'rows', frame = 'none' } = node
  const lines = {
    rows: /all|rows/.test(grid),
    columns: /all|cols/.test(grid),
    ends: /all|ends/.test(frame),
    sides: /all|sides/.test(frame),
  }
  const whole = rows.map((row) => Array.from({ length: columns }, (_, x) => row[x]))
  return [
    {
      kind: 'table',
      rows: whole,
      columns,
      shares,
      width: Number.parseFloat(node.width ?? '') / 100 || undefined,
      headRows: node.head.length,
      lines,
      cues: outer.cues,
    },
  ]
}
