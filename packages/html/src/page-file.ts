import type { OutputFile } from '@crossdeck/ir'
import type { Parts } from '@crossdeck/ir/internal'
import { type Content, h, html } from './html.js'
import type { RenderState } from './renderer.js'
import { isForeignBackend } from './tools.js'

interface Pieces {
  title: string
  /** All of the page but its title and its slides. */
  surroundings: Content
}

/** A finished page. It puts its parts together only for a preview, which asks for them. */
export class PageFile implements OutputFile {
  readonly #state: RenderState
  readonly #pieces: Pieces

  constructor(
    readonly path: string,
    readonly content: string,
    state: RenderState,
    pieces: Pieces,
  ) {
    this.#state = state
    this.#pieces = pieces
  }

  parts(): Parts | undefined {
    const { deck, context, assets, overrides, renderedSlides } = this.#state
    // What they put into the page need not be what our handler made.
    if (isForeignBackend(context) || overrides.some(({ slide }) => slide)) return undefined
    const markupOf = (content: Content) => assets.resolve(html(content), false).content.markup
    const emptySlides = renderedSlides.map(({ attributes }) => h('section', attributes))
    const stepsByStack = deck.slides.map((entry) =>
      entry.type === 'stack' ? entry.slides.map(({ steps }) => steps) : entry.steps,
    )
    return {
      title: markupOf(this.#pieces.title),
      slides: renderedSlides.map(({ content }) => markupOf(content)),
      frame: markupOf([this.#pieces.surroundings, emptySlides, JSON.stringify(stepsByStack)]),
    }
  }
}
