import { CrossdeckError, isUrl, type Position, type RenderContext, type SourceFile } from '@crossdeck/ir'
import { openAsset } from '@crossdeck/ir/internal'
import { posix, toBase64 } from '@crossdeck/platform'
import { lookup } from 'mrmime'
import { type Html, h, html, script, style, trusted } from '../html.js'
import { flattenCss, type Loader } from './css.js'
import type { CssParser } from './css-parser.js'

/** Larger files stay beside the page. */
const LARGEST_EMBEDDED = 10_000_000
/** A page is one string, and V8's end at 536 million characters. The rest is for the slides and scripts. */
const MOST_EMBEDDED = 360_000_000
const PLACEHOLDER = / ([\w-]+)="\0(\d+)\0"|\0(\d+)\0/g
/** The formats of phones, scanners and print shops. */
const NOT_FOR_BROWSERS = /\.(?:hei[cf]|tiff?|dng|eps|ai|pdf|psd|[ew]mf)$/i
const MORE_TYPES: Record<string, string> = { '.ico': 'image/x-icon', '.eot': 'application/vnd.ms-fontobject' }

/** A path as a URL. reveal.js splits backgrounds at a comma, and would escape an escaped `@` or `+` once more. */
export function pathToUrl(file: string): string {
  // A path on another Windows drive or share cannot be relative.
  const [root = ''] = /^(?:[a-z]:\/|\\\\)/i.exec(file) ?? []
  const escaped = file
    .slice(root.length)
    .split(root === '\\\\' ? '\\' : '/')
    .map(encodeURIComponent)
    .join('/')
    .replace(/%(?:24|26|2B|3B|3D|40)/g, decodeURIComponent)
    .replace(/['()]/g, (mark) => `%${mark.charCodeAt(0).toString(16)}`)
  return (root === '\\\\' ? 'file://' : root && `file:///${root}`) + escaped
}

export function dataUrl(name: string, bytes: Uint8Array): string {
  const type = lookup(name) ?? MORE_TYPES[posix.extname(name).toLowerCase()] ?? 'application/octet-stream'
  return `data:${type};base64,${toBase64(bytes)}`
}

function refuseBeyondLimit(bytes: number): void {
  if (bytes <= MOST_EMBEDDED) return
  const message = `the pictures come to more than ${MOST_EMBEDDED / 1e6} MB, which one page cannot hold; build with --assets copy, which keeps them beside it`
  throw new CrossdeckError('limit-exceeded', message)
}

function withoutParser(): never {
  throw new Error('a stylesheet was added by a backend that said it adds none')
}

/** Brings the author's files into the page or beside it, as `--assets` says. A file that is not there gets a warning. */
export class Assets {
  readonly #context: RenderContext
  readonly #parseCss: CssParser
  readonly #shown: (file: SourceFile) => SourceFile
  readonly #embedded: SourceFile[] = []
  readonly #indexes = new Map<string, number>()
  /** The bytes of the files that stand in the page as URLs already. */
  #bytesInUrls = 0

  /** `shown` gives what stands in for a picture, such as a smaller photo. */
  constructor(context: RenderContext, parseCss: CssParser = withoutParser, shown = (file: SourceFile) => file) {
    this.#shown = shown
    this.#context = context
    this.#parseCss = parseCss
  }

  #open(source: string, position: Position | undefined): { file?: SourceFile; suffix: string } {
    const asset = openAsset(source, this.#context.files)
    if (!('problem' in asset)) return asset
    this.#context.warn(asset.code, asset.problem, position)
    return { suffix: '' }
  }

  /** What goes into the page for a file, if anything does. A stand-in always does, as it is on no disk. */
  #inPage(file: SourceFile): SourceFile | undefined {
    const shown = this.#shown(file)
    return shown !== file || (this.#context.assets === 'inline' && file.size <= LARGEST_EMBEDDED) ? shown : undefined
  }

  #dataUrlOf(file: SourceFile): string {
    this.#bytesInUrls += file.size
    refuseBeyondLimit(this.#bytesInUrls)
    return dataUrl(file.path, file.bytes())
  }

  #urlOf(file: SourceFile): string {
    return pathToUrl(this.#context.assets === 'link' ? file.path : this.#context.keep(file))
  }

  /** The text of a file. */
  read(source: string, position?: Position): string | undefined {
    return isUrl(source) ? undefined : this.#open(source, position).file?.text()
  }

  /** The URL of a file that stays a file, such as a film. */
  link(source: string, position?: Position): string {
    if (isUrl(source)) return source
    const { file, suffix } = this.#open(source, position)
    return file ? this.#urlOf(file) + suffix : pathToUrl(source)
  }

  /** The URL of a picture, to be the whole value of an attribute. However often it is used, the page holds it once. */
  embed(source: string, position?: Position): Html | string {
    if (isUrl(source)) return source
    const { file, suffix } = this.#open(source, position)
    if (!file) return pathToUrl(source)
    if (NOT_FOR_BROWSERS.test(file.path))
      this.#context.warn('left-out', `most browsers cannot show ${file.path}; save it as JPEG or PNG`, position)
    const inPage = this.#inPage(file)
    if (!inPage) return this.#urlOf(file) + suffix
    if (suffix.startsWith('#')) return this.#dataUrlOf(inPage) + suffix
    const index = this.#indexes.get(file.identity) ?? this.#embedded.push(inPage) - 1
    this.#indexes.set(file.identity, index)
    return trusted(`\0${index}\0`)
  }

  /** A URL that needs no help from the page's script, for use in a stylesheet or in the page's head. */
  url(source: string, position?: Position): string {
    if (isUrl(source)) return source
    const { file, suffix } = this.#open(source, position)
    if (!file) return pathToUrl(source)
    const inPage = this.#inPage(file)
    return inPage ? this.#dataUrlOf(inPage) + suffix.replace(/^[^#]*/, '') : this.#urlOf(file) + suffix
  }

  /** The elements for some CSS, whose imports and URLs start from `source`. */
  css(text: string, source: string, options: { position?: Position; layer?: string } = {}): Html {
    const { css, remoteImports } = flattenCss(text, source, options.position, this, this.#parseCss)
    return html(remoteImports.map(stylesheetThatNeverBlocks), style(css, options.layer))
  }

  /** The elements for a stylesheet, with all that it imports and refers to. */
  stylesheet(source: string, options: { position?: Position; layer?: string } = {}): Html {
    const linked = (url: string) =>
      options.layer
        ? style(`@import url(${JSON.stringify(url)}) layer(${options.layer});`)
        : h('link', { rel: 'stylesheet', href: url })
    if (isUrl(source) || this.#context.assets === 'link') return linked(this.link(source, options.position))
    const { file } = this.#open(source, options.position)
    if (!file) return html()
    const isMovable = this.#context.assets === 'copy' && this.#keepWithReferences(file)
    return isMovable ? linked(this.#urlOf(file)) : this.css(file.text(), file.path, options)
  }

  /** Keeps a stylesheet and its files, and says whether its references still hold where they go. */
  #keepWithReferences(sheet: SourceFile): boolean {
    let staysInPlace = this.#context.keep(sheet) === sheet.path
    const keep = (source: string, position?: Position) => {
      const { file } = this.#open(source, position)
      if (file && this.#context.keep(file) !== file.path) staysInPlace = false
      return file
    }
    const loader: Loader = {
      read: (source, position) => keep(source, position)?.text(),
      url: (source, position) => keep(source, position)?.path ?? source,
    }
    flattenCss(sheet.text(), sheet.path, undefined, loader, this.#parseCss)
    return staysInPlace
  }

  /** The element for a script. */
  script(source: string, position?: Position): Html {
    if (isUrl(source) || this.#context.assets !== 'inline') return h('script', { src: this.link(source, position) })
    const code = this.read(source, position)
    return code === undefined ? html() : script(code)
  }

  /**
   * Puts the pictures into finished markup. One that is used again is left for the page's script, which looks it up in
   * the returned table. Without `share`, each use gets a copy.
   */
  resolve({ markup }: Html, share: boolean): { content: Html; shared: Record<number, string> } {
    if (this.#embedded.length === 0) return { content: trusted(markup), shared: {} }
    const uses = new Map<string, number>()
    const placeholders = [...markup.matchAll(PLACEHOLDER)]
    for (const [, , index] of placeholders) if (index) uses.set(index, (uses.get(index) ?? 0) + 1)
    const copies = [
      ...(share ? uses.keys() : []),
      ...placeholders.flatMap(([, , index, bare]) => bare ?? (share ? [] : index)),
    ]
    refuseBeyondLimit(
      copies.reduce((sum, index) => sum + (this.#embedded[Number(index)]?.size ?? 0), this.#bytesInUrls),
    )
    const shared: Record<number, string> = {}
    const urlAt = (index: number) => {
      const file = this.#embedded[index]
      return file ? dataUrl(file.path, file.bytes()) : ''
    }
    const filled = ([, name, index, bare]: RegExpExecArray) => {
      if (!name || !index) return urlAt(Number(bare))
      if (!share || uses.get(index) === 1) return ` ${name}="${urlAt(Number(index))}"`
      shared[Number(index)] ??= urlAt(Number(index))
      return ` data-shared-${name}="${index}"`
    }
    // Adding copies nothing until the page is written, where `replace` would copy all the pictures once more.
    let content = ''
    let copiedTo = 0
    for (const match of placeholders) {
      content += markup.slice(copiedTo, match.index) + filled(match)
      copiedTo = match.index + match[0].length
    }
    content += markup.slice(copiedTo)
    return { content: trusted(content), shared }
  }
}

/** A remote import is usually a web font, and a room without a network must not wait for it. */
export const stylesheetThatNeverBlocks = (url: string): Html =>
  h('link', { rel: 'stylesheet', href: url, media: 'print', onload: "this.media='all'" })
