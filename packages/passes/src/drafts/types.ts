// A draft is a deck as the author wrote it, before the passes have settled what needs a whole slide or the whole deck.
// It has the IR's shape, and types of its own for what is not settled yet. So every deck is a draft too.
import type {
  Background,
  Block,
  Chart,
  Deck,
  DescriptionItem,
  Diagram,
  Focus,
  Footnote,
  Heading,
  Image,
  Inline,
  ListItem,
  MathBlock,
  Media,
  Meta,
  Position,
  Settings,
  Slide,
  Step,
  TableCell,
  TableRow,
  Term,
  ThematicBreak,
  Xref,
} from '@crossdeck/ir'

/** A step that may lack its index. Each is an object of its own, unless its nodes are to change together. */
export interface DraftStep {
  /** The author's number. Steps without one follow the others, as they are written. */
  order?: number
  /** Which item or row this is, when the number was written on a list or table. */
  part?: number
  effect?: Step['effect']
  /** Present once the slide's steps are in order. */
  index?: number
}

export interface DraftFocus extends Focus {
  /** Stands for `step` until the slide's steps are in order. */
  pendingStep?: DraftStep
}

type DraftField<Key, Value> = Value extends undefined
  ? undefined
  : Key extends 'step'
    ? DraftStep
    : Key extends 'focus'
      ? DraftFocus[]
      : Key extends 'title' | 'subtitle' | 'inlines' | 'attribution' | 'citation' | 'contact' | 'footer'
        ? Value extends string
          ? Value
          : DraftInline[]
        : Key extends 'blocks' | 'notes'
          ? DraftBlock[]
          : Key extends 'items' | 'terms' | 'head' | 'body' | 'foot' | 'cells' | 'footnotes' | 'authors'
            ? Value extends (infer Item)[]
              ? Draft<Item>[]
              : never
            : Value

/** A part of the IR whose children and steps are drafts. */
export type Draft<Part> = Part extends unknown ? { [Key in keyof Part]: DraftField<Key, Part[Key]> } : never

/** A footnote where it is cited. One that is reused has a name, and its text stands at the first use. */
export interface PendingFootnote {
  type: 'pendingFootnote'
  name?: string
  inlines?: DraftInline[]
  position?: Position
}

/** `cite:[…]`, `citenp:[…]` or `bibitem:[…]`. */
export interface Citation {
  type: 'citation'
  form: 'cite' | 'citenp' | 'bibitem'
  /** What stands before the works, such as "see". */
  prefix?: string
  works: { key: string; locator?: string }[]
  position?: Position
}

/** `bibliography::[]`. */
export interface BibliographyRequest extends Omit<Draft<ThematicBreak>, 'type'> {
  type: 'bibliographyRequest'
  /** These count unless the header names its own. */
  file?: string
  style?: string
}

/** `:slides-footer:` below the header. */
export interface FooterChange {
  type: 'footerChange'
  footer: DraftInline[]
  /** It stands above its slide's heading or page break, and so is no part of what that slide may hide. */
  isBetweenSlides: boolean
  position: Position
}

/** `<<name>>`, where the name may be an id, a title or a slip. Without inlines, the target gives the text. */
export interface Reference extends Omit<Draft<Xref>, 'type' | 'target'> {
  type: 'reference'
  name: string
  /** The `xrefstyle` that holds where it stands. */
  style?: string
}

/** `<<<`. */
export interface PageBreak {
  type: 'pageBreak'
  /** The notes that were written on the page which it starts. */
  notes: DraftBlock[]
  /** That of the page which it starts, when it is not the slide's. */
  visibility?: Slide['visibility']
  position: Position
}

/** A picture or film that asks to be its slide's background. */
export interface Backdrop {
  type: 'backdrop'
  background: Background
  /** What it is where there is no slide to stand behind, as in a note. */
  visual: Draft<Image | Media>
  position: Position
}

/** `toc::[]`. */
export interface AgendaRequest extends Omit<Draft<ThematicBreak>, 'type'> {
  type: 'agendaRequest'
  levels: number
}

/** What a slide or heading knows of the heading that it comes from. */
export interface Origin {
  /** The section's level, by which the agenda nests it. A discrete heading has none. */
  level?: number
  /** The number or caption that starts its title. */
  prefix?: string
  /** What sets the subtitle off, in the document's title. */
  separator?: string
  /** The rules by which the reader made the id from a title that may hold a note. */
  idRules?: Record<string, string | undefined>
  /** The id that the reader knows it by, when that id gave a note away and was taken off. */
  formerId?: string
}

/** A drawing whose parts come one by one. For most, only an engine can count them, so one step stands for them all. */
export type DraftDrawing = Draft<MathBlock | Diagram | Chart | Image> & { pendingParts?: DraftStep }

export interface DraftHeading extends Draft<Heading> {
  origin?: Origin
}

export interface DraftSlide extends Omit<Draft<Slide>, 'id'> {
  id?: string
  origin?: Origin
  /** It holds what stands under no heading, and is a slide only if some of that can be seen. */
  isPreamble?: boolean
}

export interface DraftStack {
  type: 'stack'
  slides: DraftSlide[]
}

export interface DraftDeck extends Omit<Deck, 'meta' | 'settings' | 'slides'> {
  meta: Draft<Meta>
  settings: Draft<Settings>
  slides: (DraftSlide | DraftStack)[]
}

export type DraftInline = Draft<Inline> | PendingFootnote | Citation | Reference
export type DraftBlock =
  | Draft<Exclude<Block, Heading | MathBlock | Diagram | Chart>>
  | DraftHeading
  | DraftDrawing
  | PageBreak
  | Backdrop
  | AgendaRequest
  | BibliographyRequest
  | FooterChange
export type DraftNode =
  | DraftDeck
  | DraftStack
  | DraftSlide
  | DraftBlock
  | DraftInline
  | Draft<Footnote | ListItem | DescriptionItem | Term | TableRow | TableCell>
