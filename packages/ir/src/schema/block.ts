import * as z from 'zod/mini'
import { LIMITS } from '../limits.js'
import {
  cols,
  direction,
  lang,
  mathFields,
  ordinal,
  pictureFields,
  positionSchema,
  sizeFields,
  stepFields,
  token,
} from './common.js'
import { inlines } from './inline.js'

export const blockSchema: z.ZodMiniType<Block> = z.lazy(() =>
  z.discriminatedUnion('type', [
    paragraph,
    heading,
    list,
    descriptionList,
    code,
    table,
    admonition,
    container,
    quote,
    image,
    media,
    math,
    diagram,
    chart,
    agenda,
    thematicBreak,
    raw,
  ]),
)
export const blocks = z.array(blockSchema)

const blockFields = {
  ...stepFields,
  options: z.optional(z.array(token)),
  direction,
  lang,
  title: z.optional(inlines),
  titleDirection: direction,
  /** What stands before the title, such as `Figure 1. `. */
  caption: z.optional(z.string()),
}
const lineNumber = ordinal.check(z.maximum(LIMITS.lineNumber))

const paragraph = z.strictObject({
  type: z.literal('paragraph'),
  ...blockFields,
  /** It stands for the text of a block that was written as one paragraph, such as `NOTE: text`. */
  isImplied: z.optional(z.boolean()),
  inlines,
})
/** Running text. */
export interface Paragraph extends z.infer<typeof paragraph> {}

const heading = z.strictObject({
  type: z.literal('heading'),
  ...blockFields,
  /** From 1 to 6. A slide's own title counts as 2. */
  level: ordinal.check(z.maximum(6)),
  inlines,
})
/** A heading inside a slide. */
export interface Heading extends z.infer<typeof heading> {}

const listItem = z.strictObject({
  type: z.literal('listItem'),
  ...stepFields,
  /** Present in a checklist. */
  checked: z.optional(z.boolean()),
  direction,
  inlines,
  blocks,
})
/** An item's own text, and the blocks attached to it. */
export interface ListItem extends z.infer<typeof listItem> {}

const list = z.strictObject({
  type: z.literal('list'),
  ...blockFields,
  kind: z.enum(['unordered', 'ordered', 'callout']),
  /** The style of the bullets or numbers, such as `square` or `loweralpha`. */
  marker: z.optional(token),
  start: z.optional(z.int()),
  cols,
  items: z.array(listItem),
})
/** Bulleted, numbered or callout items. */
export interface List extends z.infer<typeof list> {}

const term = z.strictObject({ type: z.literal('term'), direction, inlines })
/** What a description describes. */
export interface Term extends z.infer<typeof term> {}

const descriptionItem = z.strictObject({
  type: z.literal('descriptionItem'),
  ...stepFields,
  terms: z.array(term),
  /** That of the description. It does not reach the terms. */
  direction,
  inlines,
  blocks,
})
/** One or more terms, and their description. */
export interface DescriptionItem extends z.infer<typeof descriptionItem> {}

const descriptionList = z.strictObject({
  type: z.literal('descriptionList'),
  ...blockFields,
  kind: z.enum(['stacked', 'horizontal', 'qanda']),
  /** The width of a horizontal list's terms, in percent. */
  termWidth: z.optional(z.number().check(z.minimum(0), z.maximum(100))),
  cols,
  items: z.array(descriptionItem),
})
/** Terms with descriptions, or questions with answers. */
export interface DescriptionList extends z.infer<typeof descriptionList> {}

const focus = z.strictObject({
  /** Inclusive ranges. The block's first line is 1, whatever number it shows. */
  lines: z.array(z.strictObject({ from: lineNumber, to: lineNumber })),
  /** The step that moves the focus here. Absent on the group that the block starts with. */
  step: z.optional(ordinal),
})
/** The lines of a code block that stay lit while the rest is dimmed. */
export type Focus = z.infer<typeof focus>

const code = z.strictObject({
  type: z.literal('code'),
  ...blockFields,
  kind: z.enum(['listing', 'literal']),
  language: z.optional(z.string()),
  /** It is marked as source code, though it names no language. */
  isSource: z.optional(z.boolean()),
  /** Present when lines are numbered. */
  firstLine: z.optional(lineNumber),
  focus: z.optional(z.array(focus)),
  /** Present when the text is a diagram in a language that `diagram` does not cover. It is shown unless it can be drawn. */
  diagram: z.optional(z.strictObject({ language: token, ...sizeFields, alt: z.optional(z.string()) })),
  /** Text with its line ends, callouts, and any markup that the author allowed. */
  inlines,
})
/** Preformatted text. */
export interface Code extends z.infer<typeof code> {}

const tableCell = z.strictObject({
  type: z.literal('tableCell'),
  header: z.optional(z.boolean()),
  columnSpan: z.optional(ordinal.check(z.maximum(LIMITS.tableColumns))),
  rowSpan: z.optional(ordinal.check(z.maximum(LIMITS.tableRowSpan))),
  align: z.optional(z.enum(['left', 'center', 'right'])),
  verticalAlign: z.optional(z.enum(['top', 'middle', 'bottom'])),
  backgroundColor: z.optional(z.string()),
  direction,
  blocks,
})
/** A cell. Plain text in it is a paragraph. */
export interface TableCell extends z.infer<typeof tableCell> {}

const tableRow = z.strictObject({
  type: z.literal('tableRow'),
  ...stepFields,
  cells: z.array(tableCell).check(z.maxLength(LIMITS.tableColumns)),
})
/** The cells that start in one row. */
export interface TableRow extends z.infer<typeof tableRow> {}

const table = z.strictObject({
  type: z.literal('table'),
  ...blockFields,
  /** Each width is in percent of the table. Without one, the content decides. */
  columns: z
    .array(z.strictObject({ width: z.optional(z.number().check(z.minimum(0))) }))
    .check(z.maxLength(LIMITS.tableColumns)),
  width: sizeFields.width,
  frame: z.optional(z.enum(['all', 'ends', 'sides', 'none'])),
  grid: z.optional(z.enum(['all', 'rows', 'cols', 'none'])),
  stripes: z.optional(z.enum(['all', 'even', 'odd', 'hover', 'none'])),
  head: z.array(tableRow),
  body: z.array(tableRow),
  foot: z.array(tableRow),
})
/** Rows of cells. */
export interface Table extends z.infer<typeof table> {}

const admonition = z.strictObject({
  type: z.literal('admonition'),
  ...blockFields,
  kind: z.enum(['note', 'tip', 'important', 'caution', 'warning']),
  /** The kind's name in the deck's language. */
  label: z.string(),
  /** A picture of the author's, in place of the usual symbol. */
  picture: z.optional(z.string()),
  blocks,
})
/** A remark that stands out from the text. */
export interface Admonition extends z.infer<typeof admonition> {}

export const THEOREM_KINDS = [
  'theorem',
  'lemma',
  'corollary',
  'proposition',
  'definition',
  'remark',
  'proof',
  'exercise',
  'solution',
] as const

const theorem = z.strictObject({
  kind: z.enum(THEOREM_KINDS),
  number: z.optional(ordinal),
  /** A page break has cut it, and it ends on a later slide. */
  continues: z.optional(z.boolean()),
})

const container = z.strictObject({
  type: z.literal('container'),
  ...blockFields,
  kind: z.enum(['open', 'example', 'sidebar', 'collapsible']),
  /** Present for a theorem, a proof, an exercise or their like. The title is then whole, as in `Theorem 2 (Bolzano)`. */
  theorem: z.optional(theorem),
  cols,
  blocks,
})
/** A group of blocks. */
export interface Container extends z.infer<typeof container> {}

const quote = z.strictObject({
  type: z.literal('quote'),
  ...blockFields,
  /** A verse keeps the line ends in its text. */
  kind: z.enum(['quote', 'verse']),
  blocks,
  attribution: z.optional(inlines),
  citation: z.optional(inlines),
})
/** Somebody else's words. */
export interface Quote extends z.infer<typeof quote> {}

const percentage = z.number().check(z.minimum(0), z.maximum(100))

/**
 * The step of each part that comes into view by itself: of a formula's rows, a chart's series, a pie's slices, or what
 * a diagram or an SVG file marks with the class `step`. Parts beyond the last come with it.
 */
const partSteps = z.optional(z.array(ordinal).check(z.minLength(1)))

const image = z.strictObject({
  type: z.literal('image'),
  ...blockFields,
  ...pictureFields,
  /** Numbered from 1, as the items of a callout list are. Each is in percent of the picture, from its top left corner. */
  marks: z.optional(z.array(z.strictObject({ x: percentage, y: percentage, step: stepFields.step }))),
  partSteps,
})
/** A picture by itself. */
export interface Image extends z.infer<typeof image> {}

const media = z.strictObject({
  type: z.literal('media'),
  ...blockFields,
  ...sizeFields,
  kind: z.enum(['video', 'audio', 'youtube', 'vimeo']),
  /** A path or URL, or the video's id at its host. */
  source: z.string(),
  poster: z.optional(z.string()),
  /** The language of a host's player. */
  language: z.optional(z.string()),
  /** In seconds. */
  start: z.optional(z.number().check(z.minimum(0))),
  end: z.optional(z.number().check(z.minimum(0))),
})
/** Video or audio. The options `autoplay`, `loop`, `muted` and `nocontrols` say how it plays. */
export interface Media extends z.infer<typeof media> {}

const math = z.strictObject({ type: z.literal('math'), ...blockFields, ...mathFields, partSteps })
/** A formula by itself. */
export interface MathBlock extends z.infer<typeof math> {}

const diagram = z.strictObject({
  type: z.literal('diagram'),
  ...blockFields,
  ...sizeFields,
  notation: z.enum(['graphviz', 'mermaid', 'plantuml']),
  alt: z.optional(z.string()),
  /** Graphviz's layout engine, such as `neato`. */
  layout: z.optional(z.string()),
  text: z.string(),
  partSteps,
  /** PlantUML's configuration, whose lines come before the diagram's own. */
  config: z.optional(z.strictObject({ file: z.string(), text: z.string() })),
  /** Where the text was written: from its line `from` on, it follows the lines from `position` on. */
  origins: z.optional(z.array(z.strictObject({ from: ordinal, position: positionSchema }))),
})
/** A drawing, described as text. */
export interface Diagram extends z.infer<typeof diagram> {}

const chartSeries = z.strictObject({
  name: z.optional(z.string()),
  /** One for each of the chart's labels. `null` is a gap. */
  values: z.array(z.nullable(z.number())),
  /** Such as `€`, `%` or `kg`. Twelve percent is the value 12. */
  unit: z.optional(z.string()),
  /** It is drawn as a line over the chart's bars. */
  isLine: z.optional(z.boolean()),
})
/** The numbers of one column of a chart's data. */
export type ChartSeries = z.infer<typeof chartSeries>

export const CHART_KINDS = ['bar', 'line', 'spline', 'step', 'area', 'pie', 'doughnut', 'scatter'] as const

const chart = z.strictObject({
  type: z.literal('chart'),
  ...blockFields,
  ...sizeFields,
  kind: z.enum(CHART_KINDS),
  alt: z.optional(z.string()),
  /** What the labels are, such as `Month`. */
  labelsName: z.optional(z.string()),
  /** In a scatter chart they name the points, and may be empty. */
  labels: z.array(z.string()).check(z.minLength(1)),
  /** A pie or doughnut has one. */
  series: z.array(chartSeries).check(z.minLength(1)),
  /** Where the points of a scatter chart lie from left to right. Only that kind has it. */
  x: z.optional(chartSeries),
  /** Of the axis with the labels or `x`, and of that with the values. */
  xTitle: z.optional(z.string()),
  yTitle: z.optional(z.string()),
  /** For bars. */
  isHorizontal: z.optional(z.boolean()),
  /** For bars, lines and areas. */
  isStacked: z.optional(z.boolean()),
  showsValues: z.optional(z.boolean()),
  /** The name of a series, or else a label. All the rest is muted. */
  highlight: z.optional(z.string()),
  partSteps,
})
/** Numbers, drawn. */
export interface Chart extends z.infer<typeof chart> {}

const agenda = z.strictObject({ type: z.literal('agenda'), ...blockFields, blocks })
/** The deck's contents, as nested lists of cross-references. */
export interface Agenda extends z.infer<typeof agenda> {}

const thematicBreak = z.strictObject({ type: z.literal('thematicBreak'), ...blockFields })
/** A horizontal rule. */
export interface ThematicBreak extends z.infer<typeof thematicBreak> {}

const raw = z.strictObject({ type: z.literal('raw'), ...blockFields, html: z.string() })
/** Markup from a passthrough block. */
export interface Raw extends z.infer<typeof raw> {}

/** Anything that can stand on a slide by itself. */
export type Block =
  | Paragraph
  | Heading
  | List
  | DescriptionList
  | Code
  | Table
  | Admonition
  | Container
  | Quote
  | Image
  | Media
  | MathBlock
  | Diagram
  | Chart
  | Agenda
  | ThematicBreak
  | Raw
