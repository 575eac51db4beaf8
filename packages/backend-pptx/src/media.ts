import { inspectPicture, rasterize } from '@crossdeck/engines'
import { isUrl, type Position, type RenderContext, type SourceFile } from '@crossdeck/ir'
import { fromBase64, posix } from '@crossdeck/platform'
import { lookup } from 'mrmime'
import type { MediaFile } from './model.js'

const NATIVE = ['png', 'jpg', 'gif', 'bmp']
/** The longer side of a PNG that stands in for another format, at least and at most. */
const FALLBACK = { least: 160, most: 1600 }
const EMPTY_SVG = '<svg xmlns="http://www.w3.org/2000/svg" width="1" height="1"/>'

/** The pictures and films of a presentation, each of them once. */
export class MediaStore {
  readonly files = new Map<string, { type: string; bytes: Uint8Array }>()
  readonly #known = new Map<string, MediaFile>()
  readonly #pending: (() => Promise<void>)[] = []

  constructor(readonly context: RenderContext) {}

  #add(extension: string, bytes: Uint8Array, type = lookup(extension) ?? 'application/octet-stream'): string {
    const path = `ppt/media/deck${this.files.size + 1}.${extension}`
    this.files.set(path, { type, bytes })
    return path
  }

  #addAsPng(bytes: Uint8Array, { width, height }: { width: number; height: number }, position?: Position): string {
    const path = this.#add('png', new Uint8Array())
    const longer = Math.max(width, height)
    const across = Math.ceil((Math.min(Math.max(longer * 2.5, FALLBACK.least), FALLBACK.most) * width) / longer)
    this.#pending.push(async () => {
      let png = await rasterize(bytes, across, this.context)
      if (!(png instanceof Uint8Array)) {
        this.context.warn(
          'left-out',
          `this picture cannot be made a PNG, so some programs will show nothing: ${png.problem}`,
          position,
        )
        png = await rasterize(new TextEncoder().encode(EMPTY_SVG), 1, this.context)
      }
      if (png instanceof Uint8Array) this.files.set(path, { type: 'image/png', bytes: png })
    })
    return path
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
    const file = isUrl(source)
      ? {
          code: 'left-out',
          problem: `${source.slice(0, 80)} is not a local file, so there is only a link to it; save a copy beside the deck`,
        }
      : this.context.files.open(source)
    return 'problem' in file ? void this.context.warn(file.code, file.problem, position) : file
  }

  /** One of the author's pictures. If it cannot be had, a warning says why. */
  picture(source: string, position: Position | undefined): MediaFile | undefined {
    const file = this.open(source, position)
    if (!file || this.#known.has(file.identity)) return file && this.#known.get(file.identity)
    const bytes = file.bytes()
    const picture = inspectPicture(bytes)
    if (!picture || ![...NATIVE, 'svg', 'webp'].includes(picture.type))
      return void this.context.warn(
        'left-out',
        `PowerPoint cannot show ${file.path}; save it as PNG, JPEG, GIF or SVG`,
        position,
      )
    const { type, width, height, isTurned } = picture
    const asPng = () => this.#addAsPng(bytes, picture, position)
    // Programs differ on whether a photo's own note on how to turn it counts.
    const stored =
      type === 'svg'
        ? { path: this.#add(type, bytes), fallback: asPng() }
        : { path: NATIVE.includes(type) && !isTurned ? this.#add(type, bytes) : asPng() }
    this.#known.set(file.identity, { ...stored, width, height })
    return this.#known.get(file.identity)
  }

  /** A diagram, formula or icon. */
  drawing(svg: string, size: { width: number; height: number }, position?: Position): MediaFile {
    const bytes = new TextEncoder().encode(svg)
    const file = this.#known.get(svg) ?? {
      path: this.#add('svg', bytes),
      fallback: this.#addAsPng(bytes, size, position),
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

  /** Draws the PNGs that have been promised. */
  async finish(): Promise<void> {
    for (const draw of this.#pending.splice(0)) await draw()
  }
}
