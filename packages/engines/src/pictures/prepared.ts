import { CrossdeckError, type Deck, isUrl, type RenderContext, type SourceFile } from '@crossdeck/ir'
import { fileIfLocal, logoFilesIn, openAsset } from '@crossdeck/ir/internal'
import { posix, toBase64 } from '@crossdeck/platform'
import { lookup } from 'mrmime'
import { isProblem } from '../jobs/problem.js'
import { inspectPicture } from './inspect.js'
import { scaledPhoto } from './photos.js'
import { outlineOf } from './pictures.js'
import { linksIn, type SvgLink, withLinks } from './svg-links.js'
import { type PictureUse, pictureUsesIn } from './uses.js'

/** What the pictures are for. */
interface Output {
  embedsPhotos: boolean
  isPage: boolean
}

const LARGEST_SVG = 100_000_000

const withBytes = (file: SourceFile, bytes: Uint8Array): SourceFile => ({
  ...file,
  size: bytes.length,
  bytes: () => bytes,
  text: () => new TextDecoder().decode(bytes),
})

/**
 * A deck's pictures as an output holds them. A large photo is scaled down. An SVG has the pictures that it links inside
 * it, because neither a browser nor PowerPoint loads a file for a picture.
 */
export class Pictures {
  readonly #context: RenderContext
  readonly #scalesPhotos: boolean
  /** By the identity of the author's file. */
  readonly #prepared = new Map<string, SourceFile | undefined>()
  readonly #outlines = new Map<string, string[]>()
  #photoCount = 0

  private constructor(context: RenderContext, scalesPhotos: boolean) {
    this.#context = context
    this.#scalesPhotos = scalesPhotos
  }

  static async of(deck: Deck, context: RenderContext, { embedsPhotos, isPage }: Output): Promise<Pictures> {
    const pictures = new Pictures(context, embedsPhotos && deck.settings.pictures !== 'original')
    const uses = pictureUsesIn(deck).sort((a, b) => Number(b.needsItsSize ?? 0) - Number(a.needsItsSize ?? 0))
    // One at a time, so that only one original is in memory.
    for (const use of uses) {
      const file = fileIfLocal(use.source, context.files)
      if (file) await pictures.#prepare(file, { ...use, isDocument: isPage && use.isDocument })
    }
    for (const source of new Set(logoFilesIn(deck).map((logo) => logo.source))) {
      const file = fileIfLocal(source, context.files)
      if (file) pictures.#outlines.set(source, await outlineOf(pictures.shown(file), context))
    }
    const count = pictures.#photoCount
    if (count > 0) context.note(`${count} large ${count === 1 ? 'photo' : 'photos'} scaled down`)
    return pictures
  }

  /** What stands in for one of the author's files, or else that file. */
  shown = (file: SourceFile): SourceFile => this.#prepared.get(file.identity) ?? file

  /** The colours at the edges of one of the deck's logos. */
  outlineOf = (source: string): string[] => this.#outlines.get(source) ?? []

  async #prepare(file: SourceFile, use: PictureUse): Promise<SourceFile> {
    if (this.#prepared.has(file.identity)) return this.shown(file)
    // Set at once, as an SVG may link itself.
    this.#prepared.set(file.identity, undefined)
    const bytes = await (/\.svg$/i.test(file.path) ? this.#selfContained(file, use) : this.#scaled(file, use))
    if (bytes) this.#prepared.set(file.identity, withBytes(file, bytes))
    return this.shown(file)
  }

  async #scaled(file: SourceFile, { needsItsSize, position }: PictureUse): Promise<Uint8Array | undefined> {
    const scaled = this.#scalesPhotos && !needsItsSize ? await scaledPhoto(file, this.#context) : undefined
    if (scaled && isProblem(scaled))
      return void this.#context.inform?.('not-scaled', `${file.path} keeps its size: ${scaled.problem}`, position)
    if (scaled) this.#photoCount++
    return scaled
  }

  async #selfContained(file: SourceFile, use: PictureUse): Promise<Uint8Array | undefined> {
    if (linksIn(new TextDecoder().decode(file.bytes())).length === 0) return undefined
    const svg = file.text()
    const urls = new Map<SvgLink, string>()
    let size = 0
    for (const link of linksIn(svg)) {
      const linked = this.#openLinked(link.source, file, use)
      if (!linked) continue
      const shown = await this.#prepare(linked, { ...use, isDocument: false })
      size += shown.size
      if (size > LARGEST_SVG) {
        const message = `the pictures that ${file.path} links come to more than ${LARGEST_SVG / 1e6} MB; link smaller ones`
        throw new CrossdeckError('limit-exceeded', message, { position: use.position })
      }
      const bytes = shown.bytes()
      const type = inspectPicture(bytes)?.type
      if (type) urls.set(link, `data:${lookup(type)};base64,${toBase64(bytes)}`)
      else this.#context.warn('left-out', `${file.path} links ${linked.path}, which is no picture`, use.position)
    }
    return urls.size > 0 ? withLinks(svg, urls) : undefined
  }

  #openLinked(source: string, svg: SourceFile, { position, isDocument }: PictureUse): SourceFile | undefined {
    const { files, warn } = this.#context
    if (isUrl(source)) {
      const message = `${svg.path} links ${source.slice(0, 80)}, which a picture cannot load; save a copy beside it, and link that`
      return isDocument ? undefined : void warn('left-out', message, position)
    }
    const asset = openAsset(source.startsWith('/') ? source : posix.join(posix.dirname(svg.path), source), files)
    return 'file' in asset ? asset.file : void warn(asset.code, asset.problem, position)
  }
}
