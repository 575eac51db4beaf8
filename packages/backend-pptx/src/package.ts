import { parseXml } from '@crossdeck/engines'
import { posix } from '@crossdeck/platform'
import { strFromU8, strToU8, unzipSync, type Zippable, zipSync } from 'fflate'
import { childrenOf, RELATIONSHIPS, toDocument, type Xml, x } from './xml.js'

const PACKAGE = 'http://schemas.openxmlformats.org/package/2006'
const TYPES = '[Content_Types].xml'
const LIMITS = { bytes: 200_000_000, parts: 5000 }
const SMALL_PART = 2000
/** Any fixed date, so that the same deck gives the same bytes. A zip file holds local time. */
const DATE = new Date(2020, 0, 1)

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

/** An Office Open XML package: parts, their types, and the relationships between them. The root's path is empty. */
export class Package {
  readonly #parts = new Map<string, { content: Uint8Array | Xml; type: string }>()
  readonly #relationships = new Map<string, Relationship[]>()

  static read(bytes: Uint8Array): Package {
    const total = { bytes: 0, parts: 0 }
    const files = unzipSync(bytes, {
      filter({ originalSize }) {
        total.bytes += originalSize
        if (++total.parts > LIMITS.parts || total.bytes > LIMITS.bytes)
          throw new RangeError(`unpacked, it exceeds ${LIMITS.bytes / 1e6} MB or ${LIMITS.parts} parts`)
        return true
      },
    })
    const listIn = (file: string, root: string) =>
      files[file] ? childrenOf(parseXml(strFromU8(files[file]), root)).map(({ attributes }) => attributes) : []
    const types = new Map(
      listIn(TYPES, 'Types').map((each) => [(each.PartName ?? `.${each.Extension}`).toLowerCase(), each.ContentType]),
    )
    const result = new Package()
    for (const path of ['', ...Object.keys(files).filter((name) => name !== TYPES && !/\.rels$|\/$/.test(name))]) {
      const type = types.get(`/${path.toLowerCase()}`) ?? types.get(posix.extname(path).toLowerCase())
      if (files[path]) result.put(path, type ?? 'application/octet-stream', files[path])
      const relationships = listIn(relationshipsPath(path), 'Relationships').map(
        ({ Id = '', Type = '', Target = '', TargetMode }) => {
          const isExternal = TargetMode === 'External'
          return {
            id: Id,
            type: Type,
            isExternal,
            target: isExternal ? Target : posix.resolve('/', posix.dirname(path), Target).slice(1),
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
    for (let number = 1; ; number++)
      if (!this.#parts.has(pattern.replace('#', String(number)))) return pattern.replace('#', String(number))
  }

  xml(path: string | undefined, root: string): Xml | undefined {
    const content = this.#parts.get(path ?? '')?.content
    return content instanceof Uint8Array ? parseXml(strFromU8(content), root) : content
  }

  /** Those that lead from a part, to parts of a kind such as `slideLayout`. */
  related = (from: string, kind: string): Relationship[] =>
    (this.#relationships.get(from) ?? []).filter(({ type }) => type.endsWith(`/${kind}`))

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

  /** Takes out the relationships of some kinds, and every part that nothing leads to then. */
  drop(kinds: string[]): void {
    const isKept = ({ type, target, isExternal }: Relationship) =>
      !kinds.includes(posix.basename(type)) && (isExternal || this.#parts.has(target))
    const reached = new Set([''])
    for (const path of reached) {
      const kept = this.#relationships.get(path)?.filter(isKept) ?? []
      this.#relationships.set(path, kept)
      for (const { target, isExternal } of kept) if (!isExternal) reached.add(target)
    }
    for (const table of [this.#parts, this.#relationships])
      for (const path of table.keys()) if (!reached.has(path)) table.delete(path)
  }

  write(): Uint8Array {
    const entry = (content: Uint8Array | Xml, type = 'xml'): Zippable[string] => {
      const bytes = content instanceof Uint8Array ? content : strToU8(toDocument(content))
      // Pictures and films are compressed already, and a small part is not worth the time.
      return [bytes, { level: type.includes('xml') && bytes.length > SMALL_PART ? 6 : 0 }]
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
    for (const [path, { content, type }] of this.#parts) files[path] = entry(content, type)
    return zipSync(files, { mtime: DATE })
  }
}
