import type { Position, SourceFile } from '@crossdeck/ir'
import type { Work } from '../work.js'
import { type Fields, isRecord, textOf, workOfItem } from './item.js'

type Visit = typeof import('./json-lines.lazy.js').default

interface Listed {
  key: string
  fields: Fields
  locate(): Position
  work?: Work
}

/** The works of some CSL-JSON files. Only those that are asked for are checked. */
export class JsonLibrary {
  /** By key in lower case, as in BibTeX. */
  readonly #items = new Map<string, Listed[]>()

  constructor(
    readonly visit: Visit,
    readonly warn: (message: string, position: Position) => void,
  ) {}

  add(file: SourceFile): void {
    const text = file.text()
    let layout: Layout | undefined
    const at = (pick: (layout: Layout) => number | undefined): Position => {
      layout ??= layoutOf(text, this.visit)
      return { file: file.path, line: pick(layout) ?? 1 }
    }
    const content = parsed(text)
    if (content === undefined) {
      this.warn(
        'cannot read this file as JSON: a comma, a bracket or a quotation mark is missing or too many, in or just above this line',
        at(({ fault }) => fault),
      )
      return
    }
    const items: unknown[] = Array.isArray(content) ? content : [content]
    let hasWarned = false
    for (const [index, fields] of items.entries()) {
      const locate = () => at(({ items: lines }) => lines[index])
      const keys = isRecord(fields)
        ? [...new Set([textOf(fields['citation-key']), textOf(fields.id)])].filter(Boolean)
        : []
      const [key, other] = keys
      if (key && isRecord(fields)) {
        const item = { key, fields, locate }
        for (const name of other ? [key, other] : [key])
          this.#items.set(name.toLowerCase(), [...this.#itemsOf(name).slice(0, 1), item])
      } else if (!hasWarned) {
        hasWarned = true
        this.warn(
          'this cannot be cited, as it has no "id"; CSL-JSON is a list such as [{ "id": "roe2020", "type": "book" }]',
          locate(),
        )
      }
    }
  }

  #itemsOf = (key: string): Listed[] => this.#items.get(key.toLowerCase()) ?? []

  list = (): { key: string; title: string }[] =>
    [...new Set([...this.#items.values()].flat())].map(({ key, fields }) => ({
      key,
      title: textOf(fields.title) ?? '',
    }))

  keys = (): string[] => this.list().map(({ key }) => key)

  locate = (key: string): Position | undefined => this.#itemsOf(key)[0]?.locate()

  find(key: string): Work | undefined {
    const [item, twin] = this.#itemsOf(key).toSorted((a, b) => Number(b.key === key) - Number(a.key === key))
    if (!item || item.work) return item?.work
    if (twin !== item && twin?.key === item.key)
      this.warn(`an earlier item has the id "${key}" too, and that one is cited`, twin.locate())
    item.work = workOfItem(item.key, item.fields, (message) => this.warn(message, item.locate()))
    return item.work
  }
}

function parsed(text: string): unknown {
  try {
    return JSON.parse(text)
  } catch {
    return undefined
  }
}

/** The lines of a file's items and of its first fault. Finding them is slow, and needed for few files. */
interface Layout {
  items: number[]
  fault?: number
}

function layoutOf(text: string, visit: Visit): Layout {
  const layout: Layout = { items: [] }
  const depth = text.trimStart().startsWith('[') ? 1 : 0
  const onValue = (line: number, path: () => unknown[]) => {
    if (path().length === depth) layout.items.push(line + 1)
  }
  try {
    visit(
      text.trimEnd(),
      {
        onObjectBegin: (_offset, _length, line, _column, path) => onValue(line, path),
        onArrayBegin: (_offset, _length, line, _column, path) => onValue(line, path),
        onLiteralValue: (_value, _offset, _length, line, _column, path) => onValue(line, path),
        onError(_code, _offset, _length, line) {
          layout.fault ??= line + 1
        },
      },
      { disallowComments: true },
    )
  } catch (error) {
    // Brackets can be nested deeper than this parser's stack.
    if (!(error instanceof RangeError)) throw error
  }
  return layout
}
