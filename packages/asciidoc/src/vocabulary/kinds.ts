// Which words each kind of block takes. Any other word gets a warning, so a reader that learns one must enter it here.
import { NUMBERINGS, type Numbering, THEOREM_KINDS, UNLABELLED } from '@crossdeck/ir/internal'
import { STYLE_NAMES } from '@crossdeck/passes/internal'
import { type BLOCK_ATTRIBUTES, type OPTIONS, SLIDE_ATTRIBUTES } from './blocks.js'
import type { STYLES } from './styles.js'

type Style = keyof typeof STYLES
type Option = keyof typeof OPTIONS
type Attribute = keyof typeof BLOCK_ATTRIBUTES | keyof typeof SLIDE_ATTRIBUTES

/** What can stand in the brackets of one kind of block, slide or inline macro. */
export interface Kind {
  /** In the plural, as in "cols is for tables". */
  name: string
  styles: readonly Style[]
  options: readonly Option[]
  attributes: readonly Attribute[]
  /** Where its styles can be written, if `name` does not say so. */
  stylesAreFor?: string
  /** Any other style becomes a class, for the author's stylesheet. */
  takesAnyStyle?: boolean
  /** Styles, `%options` and attributes that Asciidoctor sets itself, or that only another converter reads. */
  tolerates?: readonly string[]
  /** Its reader looks at the words without a name itself. */
  readsUnnamed?: boolean
  /** Its words are all for another program. */
  toleratesAll?: boolean
}

export type Sort = 'styles' | 'options' | 'attributes'

/** What all blocks take. `data-` attributes are open to any kind. */
const ANY_BLOCK: Kind = {
  name: 'blocks',
  styles: [],
  options: ['step'],
  attributes: ['id', 'role', 'step', 'dir', 'lang', 'visibility', 'float', 'align'],
}

const block = (name: string, own: Partial<Kind> = {}): Kind => ({
  name,
  styles: [],
  ...own,
  options: [...(own.options ?? []), ...ANY_BLOCK.options],
  attributes: [...(own.attributes ?? []), ...ANY_BLOCK.attributes],
})

/** Whoever writes `lang` on code means `language`, and is told so. */
function code(name: string, own: Partial<Kind>): Kind {
  const kind = block(name, own)
  return { ...kind, attributes: kind.attributes.filter((attribute) => attribute !== 'lang') }
}

const macro = (name: string, own: Partial<Kind>): Kind => ({
  name,
  styles: [],
  ...own,
  options: [...(own.options ?? []), 'step'],
  attributes: [...(own.attributes ?? []), 'id', 'role', 'step', 'float', 'align'],
})

const PARTS_OF_BOOKS =
  `abstract bibliography glossary preface colophon dedication acknowledgments index synopsis chapter
  sect0 sect1 sect2 sect3 sect4 sect5`.split(/\s+/)
const IN_OPEN_BLOCK = 'paragraphs and -- blocks'
/** A bibliography is always a bulleted list. */
const NO_MARKER = UNLABELLED.filter((marker) => marker !== 'bibliography') as Style[]
const CODE = ['linenums', 'start', 'highlight', 'indent', 'tabsize'] as const
const FRAME = { options: ['collapsible', 'open'], stylesAreFor: IN_OPEN_BLOCK } as const
const SIZE = ['width', 'height'] as const
const LINK = ['link', 'window', 'link_preview'] as const
const PICTURE = {
  options: ['inline', 'interactive', 'lightbox'],
  attributes: ['alt', ...SIZE, ...LINK, 'background', 'format', 'preview', 'imagesdir'],
  tolerates: ['target', 'default-alt'],
} as const
const PLACEMENT = ['side', 'size', 'position', 'repeat', 'opacity', 'transition', 'imagesdir'] as const
const PLAYBACK = ['autoplay', 'loop', 'muted', 'nocontrols'] as const
const DRAWING = {
  attributes: ['alt', ...SIZE],
  stylesAreFor: 'paragraphs, and ----, ...., ++++ and -- blocks',
  // The first two are set when the block is parsed. asciidoctor-diagram and asciidoctor-kroki read the others.
  tolerates: `notation source-file target format theme background size-limit svg-type cachedir imagesoutdir indent
    includedir css puppeteer-config sequenceconfig ganttconfig preprocess debug config layout %inline %interactive %nocache %none`.split(
    /\s+/,
  ),
} as const
const CHART = {
  styles: ['chart'],
  stylesAreFor: 'tables, and ---- and .... blocks',
  options: ['horizontal', 'stacked', 'values', 'step-series'],
  attributes: [
    'type',
    'x',
    'y',
    'series',
    'line',
    'highlight',
    'decimal',
    'axis-x-label',
    'axis-y-label',
    'alt',
    ...SIZE,
  ],
  readsUnnamed: true,
} as const

/** The kinds of block. `blocks/kind.ts` says which one a node is, and `blocks/blocks.ts` must have a reader for each. */
export const BLOCK_KINDS = {
  paragraph: block('paragraphs', { styles: ['normal'], options: ['hardbreaks'], attributes: ['position'] }),
  bulletedList: block('bulleted lists', {
    styles: ['square', 'circle', 'disc', 'bibliography', ...NO_MARKER],
    takesAnyStyle: true,
    options: ['interactive'],
    tolerates: ['%checklist'],
  }),
  numberedList: block('numbered lists', {
    styles: [...(Object.keys(NUMBERINGS) as Numbering[]), ...NO_MARKER],
    takesAnyStyle: true,
    options: ['reversed'],
    attributes: ['start'],
  }),
  calloutList: block('numbered lists', { styles: ['arabic'] }),
  descriptionList: block('description lists', {
    styles: ['horizontal', 'qanda'],
    attributes: ['labelwidth'],
    tolerates: ['glossary', 'ordered', 'unordered'],
  }),
  source: code('source blocks', {
    styles: ['source'],
    stylesAreFor: 'paragraphs, and ----, .... and -- blocks',
    options: ['linenums', 'nowrap'],
    attributes: ['language', ...CODE],
  }),
  listing: code('listings', {
    styles: ['listing', 'literal'],
    stylesAreFor: 'paragraphs, and ----, .... and -- blocks',
    options: ['linenums', 'nowrap'],
    attributes: ['syntax', ...CODE],
  }),
  table: block('tables', {
    options: ['header', 'noheader', 'footer', 'autowidth', 'step-rows'],
    attributes: ['cols', 'width', 'frame', 'grid', 'stripes', 'format', 'separator'],
  }),
  admonition: block('admonitions', {
    styles: ['NOTE', 'TIP', 'IMPORTANT', 'WARNING', 'CAUTION'],
    stylesAreFor: 'paragraphs, and ==== and -- blocks',
    attributes: ['icon'],
    tolerates: ['name', 'textlabel'],
  }),
  example: block('examples', { ...FRAME, styles: ['example'] }),
  sidebar: block('sidebars', { ...FRAME, styles: ['sidebar'] }),
  open: block('open blocks', { ...FRAME, styles: ['open', 'abstract', 'partintro'] }),
  quote: block('quotes', {
    styles: ['quote', 'verse'],
    stylesAreFor: 'paragraphs, and ____ and -- blocks',
    attributes: ['attribution', 'citetitle'],
    tolerates: ['indent', 'tabsize'],
  }),
  image: block('pictures', {
    ...PICTURE,
    options: [...PICTURE.options, 'step-parts'],
    attributes: [...PICTURE.attributes, 'marks'],
  }),
  backgroundImage: block('backgrounds', { attributes: [...PLACEMENT, 'alt'], tolerates: ['target'] }),
  backgroundVideo: block('backgrounds', {
    options: ['loop', 'muted'],
    attributes: [...PLACEMENT, 'alt', 'start', 'end'],
    tolerates: ['target', 'poster', '%autoplay', '%nocontrols'],
  }),
  video: block('films', {
    options: PLAYBACK,
    attributes: ['poster', 'start', 'end', ...SIZE, 'imagesdir'],
    tolerates: ['target', 'preload'],
  }),
  audio: block('audio', {
    options: PLAYBACK,
    attributes: ['poster', 'start', 'end', ...SIZE, 'imagesdir'],
    tolerates: ['target'],
  }),
  youtube: block('YouTube films', {
    options: [...PLAYBACK, 'nofullscreen', 'related', 'modest'],
    attributes: ['start', 'end', ...SIZE, 'list', 'playlist'],
    tolerates: ['target', 'poster'],
  }),
  vimeo: block('Vimeo films', {
    options: [...PLAYBACK, 'nofullscreen'],
    attributes: ['start', ...SIZE, 'hash'],
    tolerates: ['target', 'poster'],
  }),
  formula: block('formulas', {
    styles: ['stem', 'latexmath', 'asciimath'],
    stylesAreFor: '++++ blocks',
    options: ['step-rows'],
    attributes: ['alt'],
  }),
  passthrough: block('passthroughs', { styles: ['pass'], stylesAreFor: IN_OPEN_BLOCK }),
  graphviz: block('Graphviz diagrams', {
    ...DRAWING,
    styles: ['graphviz', 'dot'],
    attributes: [...DRAWING.attributes, 'layout'],
  }),
  plantuml: block('PlantUML diagrams', {
    ...DRAWING,
    styles: ['plantuml', 'salt'],
    attributes: [...DRAWING.attributes, 'config'],
  }),
  mermaid: block('diagrams', { ...DRAWING, styles: ['mermaid'] }),
  /** One in a language that is shown as its source. */
  otherDiagram: block('diagrams', { attributes: DRAWING.attributes, toleratesAll: true }),
  // `engine` chose asciidoctor-chart's script.
  chart: block('charts', {
    ...CHART,
    attributes: [...CHART.attributes, 'separator'],
    tolerates: ['notation', 'source-file', 'engine'],
  }),
  chartTable: block('charts', {
    ...CHART,
    tolerates: 'cols format separator %header %noheader %footer %autowidth'.split(' '),
  }),
  markdown: block('Markdown', { styles: ['markdown'], tolerates: ['notation', 'source-file'] }),
  qrcode: block('diagrams', {
    ...DRAWING,
    styles: ['qrcode'],
    tolerates: ['notation', 'source-file', 'target', 'format'],
  }),
  agenda: block('toc::[]', { attributes: ['levels'] }),
  bibliography: block('bibliography::[]', {
    attributes: ['bibtex-style'],
    tolerates: ['bibtex-file', 'locale', ...STYLE_NAMES],
  }),
  heading: block('headings', { styles: ['discrete', 'float'] }),
  /** One that is too deep to be a slide. */
  section: block('sections', { styles: ['appendix'], options: ['notitle', 'conceal'], tolerates: PARTS_OF_BOOKS }),
  preamble: block('preambles'),
  thematicBreak: block('rules'),
  pageBreak: { name: 'page breaks', styles: [], options: [], attributes: ['visibility'], tolerates: ['id', 'role'] },
} satisfies Record<string, Kind>

export type BlockKind = keyof typeof BLOCK_KINDS

export const SLIDE: Kind = {
  name: 'slides',
  styles: ['appendix'],
  options: ['notitle', 'conceal', 'nofit', 'nofooter', 'auto-animate', 'auto-animate-restart', 'loop', 'muted'],
  attributes: ['id', 'role', 'dir', 'lang', 'pptx-layout', ...(Object.keys(SLIDE_ATTRIBUTES) as Attribute[])],
  // The first are other spellings of what is listed.
  tolerates: [
    'loop',
    'muted',
    '%background-video-loop',
    '%background-video-muted',
    '%background-interactive',
    ...PARTS_OF_BOOKS,
  ],
}

/** One whose layout is a grid, and whose parts can come one by one. */
const GRID_SLIDE: Kind = { ...SLIDE, options: [...SLIDE.options, 'step'] }

const { bulletedList, numberedList, calloutList, descriptionList, open, example, sidebar } = BLOCK_KINDS
const GRID_BLOCKS: readonly Kind[] = [bulletedList, numberedList, calloutList, descriptionList, open, example, sidebar]

export const canBeGrid = (kind: Kind): boolean => kind === SLIDE || GRID_BLOCKS.includes(kind)

/** A kind as it is with a role that makes a grid. */
export function asGrid(kind: Kind): Kind {
  if (!canBeGrid(kind)) return kind
  return { ...(kind === SLIDE ? GRID_SLIDE : kind), attributes: [...kind.attributes, 'cols'] }
}

/** A style that any block can have. */
const THEOREM: Kind = block('theorems and exercises', {
  styles: THEOREM_KINDS,
  stylesAreFor: 'paragraphs, and ==== and -- blocks',
  options: ['unnumbered', ...FRAME.options],
})

export const withTheoremWords = (kind: Kind): Kind => ({
  ...kind,
  options: [...new Set([...kind.options, ...THEOREM.options])],
})

export const MACRO_KINDS = {
  inlineImage: macro('pictures', { ...PICTURE, attributes: [...PICTURE.attributes, 'title'] }),
  icon: macro('icons', {
    attributes: ['size', 'rotate', 'flip', 'set', 'title', 'alt', ...SIZE, ...LINK],
    tolerates: ['default-alt'],
  }),
  link: macro('links', { attributes: ['window', 'preview', 'title'] }),
  xref: macro('cross-references', {
    attributes: ['xrefstyle', 'window', 'preview', 'title'],
    tolerates: ['path', 'fragment', 'refid'],
  }),
} satisfies Record<string, Kind>

/** Every kind, by a name of its own. */
export const KINDS: Readonly<Record<string, Kind>> = {
  ...BLOCK_KINDS,
  theorem: THEOREM,
  slide: SLIDE,
  gridSlide: GRID_SLIDE,
  ...MACRO_KINDS,
}

export const takes = (kind: Kind, sort: Sort, word: string): boolean => (kind[sort] as readonly string[]).includes(word)

/** Where a word belongs, as in "tables and formulas". It is empty for a word that no kind takes. */
export function homesOf(sort: Sort, word: string): string {
  if (takes(ANY_BLOCK, sort, word)) return takes(SLIDE, sort, word) ? 'slides and blocks' : 'blocks'
  const kinds = Object.values(KINDS).filter((kind) => takes(kind, sort, word))
  const names = new Set(kinds.map((kind) => (sort === 'styles' && kind.stylesAreFor) || kind.name))
  // "diagrams" says "Graphviz diagrams" too.
  return listed([...names].filter((name) => !names.has(name.split(' ')[1] ?? '')))
}

export const listed = (words: string[]): string =>
  words.length > 1 ? `${words.slice(0, -1).join(', ')} and ${words.at(-1)}` : words.join('')
