import {
  alignmentOf,
  type Block,
  type Deck,
  type Node,
  type NodeOf,
  type Position,
  type RenderContext,
  type Slide,
  slidesOf,
} from '@crossdeck/ir'
import { numbersOf } from '@crossdeck/ir/internal'
import { Assets } from './assets/assets.js'
import { CLASSIC_HANDLERS } from './handlers/classic/index.js'
import { DEFAULT_HANDLERS } from './handlers/index.js'
import { type Attributes, type Content, type Html, html, serialize, trusted } from './html.js'
import { Needs } from './needs.js'
import { isForeignBackend, loadTools, type Tools } from './tools.js'

/** The node types that have a handler. The deck and its stacks are the backend's affair. */
export type HandledType = Exclude<Node['type'], 'deck' | 'stack'>

/** Renders one type of node. `next` gives what would be rendered without this handler, for this node or a changed one. */
export type Handler<Type extends HandledType> = (
  node: NodeOf<Type>,
  renderer: Renderer,
  next: (node?: NodeOf<Type>) => Html,
) => Content

/** Handlers by node type, as a plug-in gives them. */
export type Handlers = { readonly [Type in HandledType]?: Handler<Type> }

/** How a framework spells a slide. */
export interface SlideMarkup {
  /** A class that every slide has. */
  slideClass?: string
  /** Wraps a slide's notes in an element with the class `notes`, which the page hides. */
  notes(content: Html): Html
  /** The `codeTheme` that `renderPage` will get under the framework's own look, so that no other need be loaded. */
  codeTheme?: string
  /** Gives blocks the elements and base styles that they have in the pages of asciidoctor-reveal.js, in place of ours. */
  isClassic?: boolean
  /** False if the backend calls neither `assets.stylesheet` nor `assets.css` for this deck, which may spare loading a parser. */
  addsStylesheets?: boolean
}

/** Turns the nodes of one deck into HTML. */
export interface Renderer {
  readonly deck: Deck
  readonly context: RenderContext
  readonly assets: Assets
  render(nodes: Node | readonly Node[] | undefined): Html
  /** The attributes for a node's id, roles, data and step, after the given classes. */
  attributes(node: Node, ...classes: (string | false | undefined)[]): Attributes
}

/** What our own handlers keep between them. */
export class RenderState implements Renderer {
  readonly assets: Assets
  readonly needs: Needs
  /** What our handler has put into each slide, for a preview that renews only that. */
  readonly renderedSlides: { attributes: Attributes; content: Html }[] = []
  /** By the slides' ids. */
  readonly slideNumbers: ReadonlyMap<string | undefined, number | undefined>
  /** The slide that is being rendered, if our own layouts apply to it. */
  arrangedSlide: Slide | undefined
  /** How many `div` elements the current slide's raw HTML has left open. */
  openRawDivs = 0
  isInNotes = false
  isInteractiveList = false
  /** The cells in the head of the table that is being rendered in classic markup. */
  headCells: ReadonlySet<Node> = new Set()
  /** The position of the block being rendered, for inlines that have none. */
  position: Position | undefined

  constructor(
    readonly deck: Deck,
    readonly context: RenderContext,
    readonly markup: SlideMarkup,
    readonly tools: Tools,
    readonly overrides: RenderContext['handlers'],
  ) {
    this.assets = new Assets(context, tools.parseCss, tools.pictures.shown)
    this.needs = new Needs(overrides.length > 0 || isForeignBackend(context))
    const slides = slidesOf(deck)
    this.slideNumbers = new Map(numbersOf(slides).map((number, index) => [slides[index]?.id, number]))
  }

  render(nodes: Node | readonly Node[] | undefined): Html {
    if (nodes && 'type' in nodes) return trusted(this.#markupOf(nodes))
    // Joining makes one string. Adding would keep all the small pieces in memory until the page is written.
    return trusted(nodes?.map(this.#markupOf).join('') ?? '')
  }

  readonly #markupOf = (node: Node): string => serialize(this.#handle(node, 0))

  #handle(node: Node, from: number): Content {
    if (node.type === 'deck' || node.type === 'stack') return this.render(node.slides)
    if ('position' in node && node.position) this.position = node.position
    const { overrides } = this
    for (let index = from; index < overrides.length; index++) {
      const override = overrides[index]?.[node.type] as Handler<HandledType> | undefined
      if (override) return override(node, this, (changed = node) => html(this.#handle(changed, index + 1)))
    }
    const handler = (this.markup.isClassic && CLASSIC_HANDLERS[node.type]) || DEFAULT_HANDLERS[node.type]
    return (handler as (node: Node, state: RenderState) => Content)(node, this)
  }

  attributes(node: Node, ...classes: (string | false | undefined)[]): Attributes {
    const step = 'step' in node ? node.step : undefined
    if ('roles' in node && node.roles) {
      this.needs.addClasses(node.roles)
      const alignment = !this.markup.isClassic && alignmentOf(node as Block)
      classes.push(...node.roles, alignment && !node.roles.includes(`text-${alignment}`) && `text-${alignment}`)
    }
    // Steps are spelled as reveal.js's fragments on every backend, so that an author's rules for them carry over.
    if (step) classes.push('fragment', step.effect)
    const attributes: Record<string, Attributes[string]> = {
      id: 'id' in node && node.id !== undefined ? this.idInPage(node.id) : undefined,
      class: classes,
      dir: 'direction' in node ? this.dir(node.direction) : undefined,
      lang: 'lang' in node ? node.lang : undefined,
      'data-fragment-index': step && step.index - 1,
    }
    if ('data' in node) for (const name in node.data) attributes[`data-${name}`] ??= node.data[name]
    return attributes
  }

  /** The value for a `dir` attribute. */
  dir(direction: Slide['direction']): string | undefined {
    if (direction) this.needs.add('directions')
    return direction
  }

  /** An id of the author's, unless the page needs it for itself. */
  idInPage(id: string): string {
    if (this.tools.svgs.policy.allowsId(id, 'node')) return id
    this.warn('reserved-id', `the page has the id "${id}" itself, so yours is "${id}_" there; choose another`)
    return `${id}_`
  }

  warn(code: string, message: string): void {
    this.context.warn(code, message, this.position)
  }
}

/** Loads what this deck needs, such as grammars and diagram engines, and returns a renderer for it. */
export async function createRenderer(deck: Deck, context: RenderContext, markup: SlideMarkup): Promise<Renderer> {
  const overrides = context.htmlHandlers?.((result) => html(result as Content)) ?? context.handlers ?? []
  return new RenderState(deck, context, markup, await loadTools(deck, context, overrides.length > 0, markup), overrides)
}
