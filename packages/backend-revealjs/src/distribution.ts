import { type Html, packageFile, type Renderer, script, style } from '@crossdeck/html'
import { disk } from '@crossdeck/platform'

/** The files of reveal.js: ours, in the page, or with `--assets link` those in the author's `revealjsdir`. */
export class Distribution {
  readonly #renderer: Renderer
  readonly #linked: string | undefined

  constructor(renderer: Renderer) {
    const folder = renderer.deck.attributes.revealjsdir
    this.#renderer = renderer
    this.#linked = folder && renderer.context.assets === 'link' ? `${folder.replace(/\/$/, '')}/dist/` : undefined
    if (folder && !this.#linked)
      renderer.context.note('reveal.js 6 is in the page; :revealjsdir: counts only with --assets link')
  }

  get isLinked(): boolean {
    return this.#linked !== undefined
  }

  get #position() {
    return this.#renderer.deck.attributePositions?.revealjsdir
  }

  read(file: string): string {
    return new TextDecoder().decode(disk.read(packageFile(import.meta.url, 'reveal.js', `dist/${file}`)))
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
