import type { Meta, Settings } from '@crossdeck/ir'
import type { Project } from '../project.js'
import type { Source } from '../syntax/source.js'
import type { Values } from '../syntax/yaml.js'
import type { Element, Node } from '../tree.js'

/** A slide as a tree. Its first heading becomes its title. */
export interface OldSlide {
  /** Its classes become roles, and its attributes are those of reveal.js, such as `data-background-color`. */
  section: Element
  /** It stands below the slide before it. */
  isBelow?: boolean
  /** Without this, the first slide is the title slide if it looks like one. */
  isCover?: boolean
  footer?: Node[]
  /** What a link calls it, if not its number from 1. */
  address?: string
}

export interface OldDeck {
  slides: OldSlide[]
  meta: Meta
  settings: Settings
  attributes?: Record<string, string>
  /** The author's own, apart from the `style` elements. */
  stylesheets: Source[]
  /** Whether a `style` element holds only for its slide. */
  areStylesScoped?: boolean
  /** How many of our pixels one of its pixels is. */
  pixel?: number
}

/** A file, as far as it is read before its dialect is known. */
export interface Opened {
  /** All of it, with each comment on one line. */
  source: Source
  matter?: Source
  /** What can be read of the front matter. */
  values: Values
  body: Source
}

/** One kind of Markdown for slides. */
export interface Dialect {
  /** As its makers spell it. */
  title: string
  /** Whether the file, or one beside it, says that it is of this dialect. */
  isNamedBy(file: Opened, project: Project): boolean
  /** What hardly any other dialect has. */
  signs: RegExp
  read(file: Opened, project: Project): OldDeck
}
