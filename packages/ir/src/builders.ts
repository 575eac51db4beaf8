import type { Block, Code, Image, List, ListItem, Paragraph, Table, TableRow } from './schema/block.js'
import { type Deck, IR_VERSION } from './schema/deck.js'
import type { Inline, Link, Span, Text } from './schema/inline.js'
import type { Slide, Stack } from './schema/slide.js'
import { renumberSteps } from './steps.js'
import { parseDeck } from './validate/parse-deck.js'

/** Text for a builder: a string, an inline, or several of them. */
export type Phrase = string | Inline | (string | Inline)[]

type Extra<Node> = Partial<Omit<Node, 'type'>>

/** A slide before `deck` has given it an id. */
export type SlideDraft = Omit<Slide, 'id'> & { id?: string }

/** A stack of such slides. */
export type StackDraft = Omit<Stack, 'slides'> & { slides: SlideDraft[] }

const phrase = (content: Phrase): Inline[] =>
  [content].flat().map((part) => (typeof part === 'string' ? text(part) : part))

/** Plain text. */
export const text = (value: string): Text => ({ type: 'text', value })

/** Text with a format, roles or a step. */
export const span = (content: Phrase, extra: Extra<Span> = {}): Span => ({
  type: 'span',
  inlines: phrase(content),
  ...extra,
})

/** A link that leaves the deck. */
export const link = (url: string, content: Phrase = url): Link => ({ type: 'link', url, inlines: phrase(content) })

/** Running text. */
export const paragraph = (content: Phrase, extra: Extra<Paragraph> = {}): Paragraph => ({
  type: 'paragraph',
  inlines: phrase(content),
  ...extra,
})

/** A list item, for when it needs a step or blocks of its own. */
export const item = (content: Phrase, extra: Extra<ListItem> = {}): ListItem => ({
  type: 'listItem',
  inlines: phrase(content),
  blocks: [],
  ...extra,
})

const isItem = (entry: Phrase | ListItem): entry is ListItem =>
  typeof entry === 'object' && 'type' in entry && entry.type === 'listItem'

/** A list, with bullets unless `kind` says otherwise. */
export const list = (items: (Phrase | ListItem)[], extra: Extra<List> = {}): List => ({
  type: 'list',
  kind: 'unordered',
  items: items.map((entry) => (isItem(entry) ? entry : item(entry))),
  ...extra,
})

/** A listing, highlighted when `language` is given. */
export const code = (source: string, extra: Extra<Code> = {}): Code => ({
  type: 'code',
  kind: 'listing',
  inlines: [text(source)],
  ...extra,
})

/** A picture, from a URL or a path relative to the base folder. */
export const image = (source: string, alt: string, extra: Extra<Image> = {}): Image => ({
  type: 'image',
  source,
  alt,
  ...extra,
})

/** A table with one header row. */
export function table(head: Phrase[], body: Phrase[][], extra: Extra<Table> = {}): Table {
  const row = (cells: Phrase[], header: boolean): TableRow => ({
    type: 'tableRow',
    cells: cells.map((cell) => ({ type: 'tableCell', header, blocks: [paragraph(cell)] })),
  })
  const rows = body.map((cells) => row(cells, false))
  return { type: 'table', columns: head.map(() => ({})), head: [row(head, true)], body: rows, foot: [], ...extra }
}

/** A slide. Its step indexes only need to be in the right order. */
export const slide = (title: Phrase | undefined, blocks: Block[] = [], extra: Extra<Slide> = {}): SlideDraft => ({
  type: 'slide',
  kind: 'content',
  ...(title !== undefined && { title: phrase(title) }),
  steps: 0,
  blocks,
  notes: [],
  footnotes: [],
  ...extra,
})

/** Slides below one another. */
export const stack = (slides: SlideDraft[]): StackDraft => ({ type: 'stack', slides })

/** A valid deck: gives the slides their ids, counts their steps, and checks the result. */
export function deck(slides: (SlideDraft | StackDraft)[], extra: Extra<Omit<Deck, 'slides'>> = {}): Deck {
  let count = 0
  const finish = (draft: SlideDraft): Slide => {
    count += 1
    return renumberSteps({ ...draft, id: draft.id ?? `_slide_${count}` })
  }
  return parseDeck({
    type: 'deck',
    version: IR_VERSION,
    meta: { authors: [] },
    settings: {},
    attributes: {},
    stylesheets: [],
    scripts: [],
    insertions: [],
    ...extra,
    slides: slides.map((entry) =>
      entry.type === 'stack' ? { ...entry, slides: entry.slides.map(finish) } : finish(entry),
    ),
  })
}
