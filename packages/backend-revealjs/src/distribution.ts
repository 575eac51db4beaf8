import { fontFacesFor, type Html, type Renderer, script, style } from '@crossdeck/html'

type Texts = Record<string, string | undefined>
interface Themes {
  themes: Texts
  /** The `@font-face` rules of each face of each web font. */
  fonts: Record<string, string[][] | undefined>
}

/** The files of reveal.js: ours, in the page, or with `--assets link` those in the author's `revealjsdir`. */
export class Distribution {
  readonly #renderer: Renderer
  readonly #linked: string | undefined

  private constructor(
    renderer: Renderer,
    readonly files: Texts,
    readonly fonts: Themes['fonts'],
  ) {
    const folder = renderer.deck.attributes.revealjsdir
    this.#renderer = renderer
    this.#linked = folder && renderer.context.assets === 'link' ? `${folder.replace(/\/$/, '')}/dist/` : undefined
    if (folder && !this.#linked)
      renderer.context.note('reveal.js 6 is in the page; :revealjsdir: counts only with --assets link')
  }

  /** The themes and most plug-ins are large, and few decks need them. */
  static async load(renderer: Renderer, plugins: string[]): Promise<Distribution> {
    const files: Texts = JSON.parse((await import('./resources/reveal.lazy.js')).default)
    if (plugins.some((file) => !files[file]))
      Object.assign(files, JSON.parse((await import('./resources/reveal-plugins.lazy.js')).default))
    if (renderer.context.look !== 'framework') return new Distribution(renderer, files, {})
    const { themes, fonts }: Themes = JSON.parse((await import('./resources/reveal-themes.lazy.js')).default)
    return new Distribution(renderer, { ...files, ...themes }, fonts)
  }

  /** One of reveal.js's themes, with those parts of its web fonts inside that a text needs. */
  theme(name: string, text: string): string {
    return this.read(`theme/${name}.css`).replace(/@import\s*"[^"]*family=([\w+]+)[^"]*";/g, (_rule, family: string) =>
      (this.fonts[family] ?? []).map((rules) => fontFacesFor(rules, text)).join(''),
    )
  }

  get isLinked(): boolean {
    return this.#linked !== undefined
  }

  get #position() {
    return this.#renderer.deck.attributePositions?.revealjsdir
  }

  read(file: string): string {
    return this.files[file] ?? ''
  }

  script(file: string): Html {
    return this.#linked ? this.#renderer.assets.script(this.#linked + file, this.#position) : script(this.read(file))
  }

  stylesheet(file: string, layer?: string): Html {
    const { assets } = this.#renderer
    return this.#linked
      ? assets.stylesheet(this.#linked + file, { position: this.#position, layer })
      : style(this.read(file), layer)
  }
}
