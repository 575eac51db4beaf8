import { inspectPicture, makePortable, rasterize, shownWidthOf, takeTurn } from '@crossdeck/engines/internal/pictures'
import { isUrl, type Position, type RenderContext, type SourceFile } from '@crossdeck/ir'
import { openAsset } from '@crossdeck/ir/internal'
import type { Size } from '@crossdeck/office/internal'
import { fromBase64, posix } from '@crossdeck/platform'
import { lookup } from 'mrmime'
import type { MediaFile } from './model.js'
import { isWebpPhoto } from './webp.js'

const NATIVE = ['png', 'jpg', 'gif', 'bmp']
/** The longer side of a PNG that stands in for another format, at least and at most. */
const FALLBACK = { least: 160, most: 1600 }
const MOST_LETTERS_NAMED = 20
const EMPTY_SVG = '<svg xmlns="http://www.w3.org/2000/svg" width="1" height="1"/>'

function lostLettersMessage(letters: string[]): string {
  const more = letters.length - MOST_LETTERS_NAMED
  const named = letters.slice(0, MOST_LETTERS_NAMED).join(' ') + (more > 0 ? ` and ${more} more` : '')
  return `the PNG of this picture lacks the letters ${named}, so only programs that draw its SVG show them`
}

/** The pictures and films of a presentation, each of them once. */
export class MediaStore {
  readonly files = new Map<string, { type: string; bytes: Uint8Array }>()
  readonly #known = new Map<string, MediaFile>()
  readonly #pending: (() => Promise<void>)[] = []

  /** `shown` gives what stands in for a picture, such as a smaller photo. */
  constructor(
    readonly context: RenderContext,
    readonly shown = (file: SourceFile) => file,
  ) {}

  #add(extension: string, bytes: Uint8Array, type = lookup(extension) ?? 'application/octet-stream'): string {
    const path = `ppt/media/deck${this.files.size + 1}.${extension}`
    this.files.set(path, { type, bytes })
    return path
  }

  /** Promises a picture as pixels. `svgPath` is where it is also stored as an SVG, which may be made plain then. */
  #addAsPixels(type: 'png' | 'jpg', bytes: Uint8Array, size: Size, position?: Position, svgPath?: string): string {
    const path = this.#add(type, new Uint8Array())
    const longer = Math.max(size.width, size.height)
    const wanted = Math.min(Math.max(longer * 2.5, FALLBACK.least), FALLBACK.most)
    const width = type === 'jpg' ? shownWidthOf(size) : Math.ceil((wanted * size.width) / longer)
    const warn = (message: string) => this.context.warn('left-out', message, position)
    this.#pending.push(async () => {
      const { svg, pixels, leftOut } = await makePortable(bytes, { type, width }, this.context)
      if (svg && svgPath) this.files.set(svgPath, { type: 'image/svg+xml', bytes: svg })
      if ('problem' in leftOut) warn(`this picture may lack its labels or colours: ${leftOut.problem}`)
      else if (leftOut.length > 0)
        warn(`only a browser can draw the <${leftOut.join('>, <')}> in this picture's labels; save it as PNG`)
      if ('problem' in pixels) {
        warn(`this picture cannot be made a PNG, so some programs will show nothing: ${pixels.problem}`)
        const empty = await rasterize(new TextEncoder().encode(EMPTY_SVG), 1, this.context)
        if (empty instanceof Uint8Array) this.files.set(path, { type: 'image/png', bytes: empty })
        return
      }
      this.files.set(path, { type: type === 'jpg' ? 'image/jpeg' : 'image/png', bytes: pixels.bytes })
      if (pixels.lostLetters.length > 0) warn(lostLettersMessage(pixels.lostLetters))
    })
    return path
  }

  #addSvg(bytes: Uint8Array, size: Size, position?: Position): { path: string; fallback: string } {
    const path = this.#add('svg', bytes)
    return { path, fallback: this.#addAsPixels('png', bytes, size, position, path) }
  }

  open(source: string, position: Position | undefined): SourceFile | undefined {
    const embedded = /^data:([^;,]*)[^,]*;base64,([\w+/=]*)$/.exec(source)
    if (embedded) {
      const bytes = () => fromBase64(embedded[2] ?? '')
      return {
        path: `data.${embedded[1]?.split('/')[1]}`,
        identity: source,
        size: source.length,
        bytes,
        text: () => '',
      }
    }
    const asset = isUrl(source)
      ? {
          code: 'left-out',
          problem: `${source.slice(0, 80)} is not a local file, so there is only a link to it; save a copy beside the deck`,
        }
      : openAsset(source, this.context.files)
    return 'problem' in asset ? void this.context.warn(asset.code, asset.problem, position) : this.shown(asset.file)
  }

  /** One of the author's pictures. If it cannot be had, a warning says why. */
  picture(source: string, position: Position | undefined): MediaFile | undefined {
    return this.#picture(source, position, true)
  }

  /** The same where no shape can turn it, as in a slide's background. A turned photo is drawn anew, as a JPEG. */
  uprightPicture(source: string, position: Position | undefined): MediaFile | undefined {
    return this.#picture(source, position, false)
  }

  #picture(source: string, position: Position | undefined, mayTurn: boolean): MediaFile | undefined {
    const file = this.open(source, position)
    if (!file) return undefined
    const keys = { upright: file.identity, turned: `turned:${file.identity}` }
    const known = (mayTurn ? this.#known.get(keys.turned) : undefined) ?? this.#known.get(keys.upright)
    if (known) return known
    const bytes = file.bytes()
    const picture = inspectPicture(bytes)
    if (!picture || ![...NATIVE, 'svg', 'webp'].includes(picture.type))
      return void this.context.warn(
        'left-out',
        `PowerPoint cannot show ${file.path}; save it as PNG, JPEG, GIF or SVG`,
        position,
      )
    const { type, width, height, isTurned } = picture
    const turned = mayTurn && isTurned && type === 'jpg' ? takeTurn(bytes) : undefined
    const store = () => {
      if (type === 'svg') return this.#addSvg(bytes, picture, position)
      if (turned) return { path: this.#add(type, turned.bytes), turn: turned.turn }
      if (NATIVE.includes(type) && !isTurned) return { path: this.#add(type, bytes) }
      const isPhoto = type === 'jpg' || (type === 'webp' && isWebpPhoto(bytes))
      return { path: this.#addAsPixels(isPhoto ? 'jpg' : 'png', bytes, picture, position) }
    }
    const stored = { ...store(), width, height }
    this.#known.set(turned ? keys.turned : keys.upright, stored)
    return stored
  }

  /** A diagram, formula or icon. */
  drawing(svg: string, size: { width: number; height: number }, position?: Position): MediaFile {
    const bytes = new TextEncoder().encode(svg)
    const file = this.#known.get(svg) ?? {
      ...this.#addSvg(bytes, size, position),
      width: size.width,
      height: size.height,
    }
    this.#known.set(svg, file)
    return file
  }

  film(source: string, position: Position | undefined): string | undefined {
    const file = this.open(source, position)
    if (!file) return undefined
    const extension = posix.extname(file.path).slice(1).toLowerCase().replace(/\W/g, '') || 'bin'
    const film = this.#known.get(file.identity) ?? { path: this.#add(extension, file.bytes()), width: 0, height: 0 }
    this.#known.set(file.identity, film)
    return film.path
  }

  /** Draws the pixels that have been promised, and makes the SVGs plain. */
  async finish(): Promise<void> {
    for (const draw of this.#pending.splice(0)) await draw()
  }
}
