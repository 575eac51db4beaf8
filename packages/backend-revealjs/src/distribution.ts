import themeParts from 'parts:./resources/reveal-themes.build.mjs'
import { fontFacesFor, type Html, type Renderer, script, style } from '@crossdeck/html'

type Texts = Record<string, string | undefined>
/** The `@font-face` rules of each face of a web font. */
type Font = string[][]

const FONT_IMPORT = /@import\s*"[^"]*family=([\w+]+)[^"]*";/g
const HELD_FONT = /held-font-\d+/g

const loadTheme = async (name: string) => (await themeParts[`theme/${name}.css`]?.<string>()) ?? ''

/** The files of reveal.js: ours, in the page, or with `--assets link` those in the author's `revealjsdir`. */
export class Distribution {
  readonly #renderer: Renderer
  readonly #linked: string | undefined

  private constructor(
    renderer: Renderer,
    readonly files: Texts,
  ) {
    const folder = renderer.deck.attributes.revealjsdir
    this.#renderer = renderer
    this.#linked = folder && renderer.context.assets === 'link' ? `${folder.replace(/\/$/, '')}/dist/` : undefined
    if (folder && !this.#linked)
      renderer.context.note('reveal.js 6 is in the page; :revealjsdir: counts only with --assets link')
  }

  /** Most plug-ins are large, and few decks need them. */
  static async load(renderer: Renderer, plugins: string[]): Promise<Distribution> {
    const files: Texts = JSON.parse((await import('./resources/reveal.lazy.js')).default)
    if (plugins.some((file) => !files[file]))
      Object.assign(files, JSON.parse((await import('./resources/reveal-plugins.lazy.js')).default))
    return new Distribution(renderer, files)
  }

  /** Whether a theme needs web fonts, which a linked copy would not have offline. */
  async importsFonts(name: string): Promise<boolean> {
    return (await loadTheme(name)).includes('@import')
  }

  /** One of reveal.js's themes, with those parts of its web fonts inside that a text needs. */
  async theme(name: string, text: string): Promise<string> {
    const css = await loadTheme(name)
    const faces = new Map<string, string>()
    for (const [, family = ''] of css.matchAll(FONT_IMPORT)) {
      const font = (await themeParts[family]?.<Font>()) ?? []
      faces.set(family, font.map((rules) => fontFacesFor(rules, text)).join(''))
    }
    for (const [font] of css.matchAll(HELD_FONT)) faces.set(font, (await themeParts[font]?.<string>()) ?? '')
    return css
      .replace(HELD_FONT, (font) => faces.get(font) ?? '')
      .replace(FONT_IMPORT, (_rule, family: string) => faces.get(family) ?? '')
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
