import { posix } from '@crossdeck/platform'
import { strToU8, type Zippable, zipSync } from 'fflate'
import { inUtf8, readXml } from './read-xml.js'
import { filesIn, type Refuse, refusePlainly, xmlLimits } from './unpack.js'
import { childrenOf, RELATIONSHIPS, toDocument, type Xml, x } from './xml.js'

const PACKAGE = 'http://schemas.openxmlformats.org/package/2006'
const TYPES = '[Content_Types].xml'
const COMPRESSED_ALREADY = /^(?:image\/(?:png|jpeg|gif)|video\/|audio\/(?:mpeg|mp4))/
/** Any fixed date, so that the same deck gives the same bytes. A zip file holds local time. */
const DATE = new Date(2020, 0, 1)

type Content = Uint8Array | Xml

export interface Relationship {
  id: string
  type: string
  /** A part's path from the package's root, or a URL. */
  target: string
  isExternal?: boolean
}

export const presentationType = (kind: string): string =>
  `application/vnd.openxmlformats-officedocument.presentationml.${kind}+xml`
const relationshipsPath = (part: string) =>
  posix.join(posix.dirname(part), '_rels', `${part && posix.basename(part)}.rels`)

const unescaped = (path: string) => path.replace(/%[2-7][\da-f]/gi, decodeURIComponent)

/** An Office Open XML package: parts, their types, and the relationships between them. The root's path is empty. */
export class Package {
  readonly #parts = new Map<string, { content: Content | (() => Uint8Array); type: string }>()
  readonly #parsed = new Map<string, Xml | undefined>()
  readonly #relationships = new Map<string, Relationship[]>()

  #checkXml: ((depth: number) => void) | undefined

  /** A part is unpacked when it is first asked for. So what `refuse` gives can be thrown by a later call too. */
  static read(bytes: Uint8Array, refuse: Refuse = refusePlainly): Package {
    const files = filesIn(bytes, refuse)
    const result = new Package()
    result.#checkXml = xmlLimits(refuse)
    const listIn = (file: string, root: string) => {
      const content = files.get(file)?.()
      return childrenOf(content && readXml(inUtf8(content), root, result.#checkXml)).map(({ attributes }) => attributes)
    }
    const types = new Map(
      listIn(TYPES, 'Types').map((each) => [(each.PartName ?? `.${each.Extension}`).toLowerCase(), each.ContentType]),
    )
    // The names of parts know no letter case, and a target may be escaped or have backslashes.
    const names = new Map([...files.keys()].map((name) => [unescaped(name).toLowerCase(), name]))
    const partAt = (from: string, target: string) => {
      const path = posix.resolve('/', posix.dirname(from), target.replaceAll('\\', '/')).slice(1)
      return names.get(unescaped(path).toLowerCase()) ?? path
    }
    for (const path of ['', ...[...files.keys()].filter((name) => name !== TYPES && !/\.rels$|\/$/.test(name))]) {
      const type = types.get(`/${path.toLowerCase()}`) ?? types.get(posix.extname(path).toLowerCase())
      const unpack = files.get(path)
      const content = type?.endsWith('xml') && unpack ? () => inUtf8(unpack()) : unpack
      if (content) result.#parts.set(path, { content, type: type ?? 'application/octet-stream' })
      const relationships = listIn(relationshipsPath(path), 'Relationships').map(
        ({ Id = '', Type = '', Target = '', TargetMode }) => {
          const isExternal = TargetMode === 'External'
          return {
            id: Id,
            type: Type,
            isExternal,
            target: isExternal ? Target : partAt(path, Target),
          }
        },
      )
      result.#relationships.set(path, relationships)
    }
    return result
  }

  put(path: string, type: string, content: Uint8Array | Xml): void {
    this.#parts.set(path, { content, type })
  }

  /** A path that no part has yet. `#` in the pattern stands for a number. */
  freePath(pattern: string): string {
    // The names of parts know no letter case.
    const taken = new Set([...this.#parts.keys()].map((path) => path.toLowerCase()))
    for (let number = 1; ; number++) {
      const path = pattern.replace('#', String(number))
      if (!taken.has(path.toLowerCase())) return path
    }
  }

  /** Writes a part that has been changed. */
  replace(path: string, content: Xml): void {
    this.put(path, this.#parts.get(path)?.type ?? 'application/xml', content)
  }

  #contentOf(path: string): Content | undefined {
    const part = this.#parts.get(path)
    if (!part) return undefined
    if (typeof part.content === 'function') part.content = part.content()
    return part.content
  }

  bytes(path: string): Uint8Array | undefined {
    const content = this.#contentOf(path)
    return content instanceof Uint8Array ? content : undefined
  }

  /** It is the same tree each time. A change to it is written only after `replace`. */
  xml(path: string, root: string): Xml | undefined {
    const content = this.#contentOf(path)
    if (!(content instanceof Uint8Array)) return content
    if (!this.#parsed.has(path)) this.#parsed.set(path, readXml(content, root, this.#checkXml))
    return this.#parsed.get(path)
  }

  /** Those that lead from a part, to parts of a kind such as `slideLayout`, or of any. */
  related = (from: string, kind?: string): Relationship[] =>
    (this.#relationships.get(from) ?? []).filter(({ type }) => !kind || type.endsWith(`/${kind}`))

  /** Returns the relationship's id. A kind without a slash is one of Office's usual ones. */
  relate(from: string, kind: string, target: string, isExternal = false): string {
    const type = kind.includes('/') ? kind : `${RELATIONSHIPS}/${kind}`
    const own = this.#relationships.get(from) ?? []
    const known = own.find((each) => each.type === type && each.target === target)
    if (known) return known.id
    const ids = new Set(own.map(({ id }) => id))
    let number = own.length + 1
    while (ids.has(`rId${number}`)) number++
    this.#relationships.set(from, [...own, { id: `rId${number}`, type, target, isExternal }])
    return `rId${number}`
  }

  /** Keeps those of a part's relationships that pass, and that lead somewhere. */
  keep(from: string, passes: (kind: string, id: string) => boolean): void {
    const isKept = ({ id, type, target, isExternal }: Relationship) =>
      passes(posix.basename(type), id) && (isExternal ? target !== '' : this.#parts.has(target))
    this.#relationships.set(from, this.related(from).filter(isKept))
  }

  /** Takes out every part that nothing leads to. */
  dropUnreached(): void {
    const reached = new Set([''])
    for (const path of reached) {
      this.keep(path, () => true)
      for (const { target, isExternal } of this.related(path)) if (!isExternal) reached.add(target)
    }
    for (const table of [this.#parts, this.#relationships])
      for (const path of table.keys()) if (!reached.has(path)) table.delete(path)
  }

  write(): Uint8Array {
    const entry = (content: Uint8Array | Xml, type = 'application/xml'): Zippable[string] => {
      const bytes = content instanceof Uint8Array ? content : strToU8(toDocument(content))
      return [bytes, { level: COMPRESSED_ALREADY.test(type) ? 0 : 6 }]
    }
    const types = [
      x('Default', { Extension: 'rels', ContentType: 'application/vnd.openxmlformats-package.relationships+xml' }),
      x('Default', { Extension: 'xml', ContentType: 'application/xml' }),
      ...[...this.#parts].map(([path, { type }]) => x('Override', { PartName: `/${path}`, ContentType: type })),
    ]
    const files: Zippable = { [TYPES]: entry(x('Types', { xmlns: `${PACKAGE}/content-types` }, types)) }
    for (const [from, own] of this.#relationships) {
      const list = own.map(({ id, type, target, isExternal }) =>
        x('Relationship', {
          Id: id,
          Type: type,
          Target: isExternal ? target : posix.relative(`/${posix.dirname(from)}`, `/${target}`),
          TargetMode: isExternal ? 'External' : undefined,
        }),
      )
      if (list.length > 0)
        files[relationshipsPath(from)] = entry(x('Relationships', { xmlns: `${PACKAGE}/relationships` }, list))
    }
    for (const [path, { content, type }] of this.#parts)
      files[path] = entry(typeof content === 'function' ? content() : content, type)
    return zipSync(files, { mtime: DATE })
  }
}
