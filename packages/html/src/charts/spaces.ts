// How much space a slide leaves to each of its charts. A chart is drawn before any browser has laid the slide out, so
// this is an estimate, and the page's script scales the chart down where it was too hopeful.
import type { ChartSpace } from '@crossdeck/engines/internal/drawings'
import { textWidth } from '@crossdeck/fonts/internal'
import {
  arrangementOf,
  type Block,
  type Chart,
  type Container,
  columnsOf,
  type Deck,
  hasRole,
  plainText,
  type Slide,
  visit,
} from '@crossdeck/ir'
import {
  type Grid,
  gridOf,
  lengthOf,
  pixelsOf,
  ROLE_SIZES,
  SLIDE_HEIGHT,
  slideWidthOf,
  TEXT_SIZES,
} from '@crossdeck/ir/internal'
import type { Theme } from '@crossdeck/theme'

export type Box = Pick<ChartSpace, 'width' | 'height'>

/** As the stylesheets have them, in pixels. */
const MARGINS = { across: 160, down: 114 }
const GAPS = { column: 40, part: 28 }
/** In the text's size. */
const EMS = { belowTitle: 0.7, belowBlock: 0.75, belowItem: 0.5, aroundBox: 1, indent: 1.3 }
/** With less, the text beside a chart gives way instead. */
const LEAST: Box = { width: 260, height: 230 }
/** A chart looks odd when it is much higher than wide. */
const STEEPEST = 1.1
/** What the frameworks' own themes have, near enough. */
const OF_FRAMEWORKS = { width: 900, height: 520 }

const chartsIn = (block: Block): Chart[] => {
  const charts: Chart[] = []
  visit(block, (node) => void (node.type === 'chart' && charts.push(node)))
  return charts
}

const isFloating = (block: Block) => hasRole(block, 'left') || hasRole(block, 'right')

/** Whether it shares the height that the text leaves. */
function isElastic(block: Block): boolean {
  let found = false
  visit(block, (node) => {
    found ||= /^(?:chart|image|diagram|media)$/.test(node.type)
  })
  return found
}

/** Shares out one slide. */
export class SlideSpaces {
  readonly boxes = new Map<Chart, Box>()
  readonly #em: number

  constructor(
    readonly slide: Slide,
    readonly deck: Deck,
    readonly theme: Theme,
    readonly isPortable: boolean,
  ) {
    this.#em = theme.text.size
    this.#inContainer(slide, isPortable ? this.#contentBox() : OF_FRAMEWORKS)
  }

  #contentBox(): Box {
    const { slide, theme } = this
    const width = slideWidthOf(this.deck) / (slide.background?.side ? 2 : 1) - MARGINS.across
    const footnotes = slide.footnotes.map((each) => this.#textHeight(plainText(each), width, TEXT_SIZES.footnote))
    const height = SLIDE_HEIGHT - MARGINS.down - footnotes.reduce((sum, each) => sum + each, footnotes[0] ?? 0)
    const arrangement = arrangementOf(slide)
    if (arrangement !== 'content') return { width, height: arrangement === 'untitled' ? height : height / 2 }
    const { size, leading, tracking } = theme.titles.content
    const title = plainText(slide.title ?? [])
    const length = (textWidth(title, { size: 1, isBold: true }) + title.length * tracking) * size * this.#em
    const below = EMS.belowTitle + (theme.titleRule ? 0.3 : 0)
    return { width, height: height - (Math.ceil(length / width) * leading + below) * size * this.#em }
  }

  #textHeight(text: string, width: number, scale: number): number {
    const size = this.#em * scale
    const lines = text.split('\n').reduce((sum, line) => sum + Math.ceil(textWidth(line, { size }) / width), 0)
    return lines * size * this.theme.text.leading
  }

  #heightOf(block: Block, width: number): number {
    const scale = block.roles?.map((role) => ROLE_SIZES.get(role)).findLast(Boolean) ?? 1
    const em = this.#em * scale
    const rowsOf = (count: number, size: number, padding: number) =>
      count * (this.theme.text.leading + padding) * size * em
    if (block.type === 'table')
      return rowsOf(block.head.length + block.body.length + block.foot.length, TEXT_SIZES.table, 0.9)
    if (block.type === 'code') return rowsOf(plainText(block).split('\n').length + 1, TEXT_SIZES.code, 0.1)
    const grid = this.#gridOf(block)
    if (grid) {
      const inner = width / grid.columns - 2 * EMS.aroundBox * em
      const heights = grid.parts.map(({ nodes }) => this.#textHeight(plainText(nodes), inner, scale))
      return Math.ceil(heights.length / grid.columns) * (Math.max(...heights) + 2 * EMS.aroundBox * em)
    }
    if ('items' in block) {
      const text = this.#textHeight(plainText(block), width - EMS.indent * em, scale)
      return text + (block.items.length - 1) * EMS.belowItem * em
    }
    return this.#textHeight(plainText(block), width, scale) + (block.type === 'paragraph' ? 0 : EMS.aroundBox * em)
  }

  #gridOf(node: Slide | Block): Grid | undefined {
    const isHolder = node.type === 'slide' || node.type === 'container' || 'items' in node
    return this.isPortable && isHolder ? gridOf(node, this.slide, this.deck) : undefined
  }

  #inContainer(node: Slide | Container, box: Box): void {
    const grid = this.#gridOf(node)
    if (grid) this.#inGrid(grid, box)
    else this.#inRows(columnsOf(node)?.rows ?? node.blocks.map((block) => [{ block }]), box)
  }

  #inGrid({ parts, columns }: Grid, { width, height }: Box): void {
    const share = (length: number, count: number) => (length + GAPS.part) / count - GAPS.part - 1.6 * this.#em
    const box = { width: share(width, columns), height: share(height, Math.ceil(parts.length / columns)) }
    for (const { heading, body } of parts) {
      const rows = body.map((block) => [{ block }])
      this.#inRows(rows, { ...box, height: box.height - heading.length * 1.5 * this.#em })
    }
  }

  /** Rows of text take the height that they need, and the other rows share the rest. */
  #inRows(rows: { block: Block; share?: number }[][], { width, height }: Box): void {
    const widthIn = (row: (typeof rows)[number], share: number | undefined) => {
      const free = row.reduce((rest, each) => rest - (each.share ?? 0), 1)
      return (share ?? free / row.filter((each) => !each.share).length) * (width + GAPS.column) - GAPS.column
    }
    const elastic = rows.filter((row) => row.some(({ block }) => isElastic(block)))
    const firstFloat = rows.findIndex(([first]) => first && isFloating(first.block))
    const above = firstFloat < 0 ? rows : rows.slice(0, firstFloat + 1)
    const taken = above
      .filter((row) => !elastic.includes(row))
      .map((row) => Math.max(...row.map(({ block, share }) => this.#heightOf(block, widthIn(row, share)))))
      .reduce((sum, each) => sum + each, (above.length - 1) * EMS.belowBlock * this.#em)
    const each = (height - taken) / Math.max(above.filter((row) => elastic.includes(row)).length, 1)
    for (const row of elastic)
      for (const { block, share } of row) this.#inBlock(block, { width: widthIn(row, share), height: each })
  }

  #inBlock(block: Block, { width, height }: Box): void {
    if (block.type === 'chart') return void this.boxes.set(block, this.#boxOf(block, { width, height }))
    const isBare = block.type === 'container' && block.kind === 'open'
    const padding = isBare ? 0 : 2 * EMS.aroundBox * this.#em
    const inner = { width: width - padding, height: height - padding - (block.title ? 1.6 * this.#em : 0) }
    const grid = this.#gridOf(block)
    if (block.type === 'container') this.#inContainer(block, inner)
    else if (grid) this.#inGrid(grid, { width, height })
    else {
      // In a list, a table or the like.
      const charts = chartsIn(block)
      const across = block.type === 'table' ? block.columns.length : 1
      const left = inner.height - (across > 1 ? 0 : this.#heightOf(block, width))
      const box = { width: inner.width / across, height: left / Math.ceil(charts.length / across) }
      for (const chart of charts) this.boxes.set(chart, this.#boxOf(chart, box))
    }
  }

  #boxOf(chart: Chart, space: Box): Box {
    const given = (written: string | undefined, whole: number) => {
      const length = lengthOf(written, this.deck)
      return length && pixelsOf(length, { em: this.#em, whole })
    }
    const usual = Math.max(isFloating(chart) ? space.width / 2 : space.width, LEAST.width)
    const width = Math.min(given(chart.width, space.width) ?? usual, Math.max(space.width, LEAST.width))
    const caption = (chart.caption ?? '') + plainText(chart.title ?? [])
    const left = space.height - (caption ? this.#textHeight(caption, width, TEXT_SIZES.caption) + 0.42 * this.#em : 0)
    const most = Math.max(left, LEAST.height)
    const height = Math.min(given(chart.height, SLIDE_HEIGHT) ?? width * STEEPEST, most)
    return { width: Math.floor(width), height: Math.floor(height) }
  }
}
