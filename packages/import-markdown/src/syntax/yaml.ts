// Front matter and files of settings. JSON is YAML too.
import { parseDocument } from 'yaml'
import type { Project } from '../project.js'
import { below, lineEndsIn, partOf, type Source, unfolded } from './source.js'

export type Values = Record<string, unknown>

export const isMapping = (value: unknown): value is Values =>
  typeof value === 'object' && value !== null && !Array.isArray(value)

export const mappingOf = (value: unknown): Values => (isMapping(value) ? value : {})
export const listOf = (value: unknown): unknown[] => [value ?? []].flat()

export const stringOf = (value: unknown): string | undefined =>
  ['string', 'number', 'boolean'].includes(typeof value) ? String(value).trim() : undefined

export const stringsOf = (value: unknown): string[] => listOf(value).flatMap((each) => stringOf(each) || [])

/** As much as can be read, and the first fault. */
export function tryYaml(text: string): { value: unknown; fault?: { message: string; lines: number } } {
  const document = parseDocument(unfolded(text), { uniqueKeys: false, prettyErrors: false, logLevel: 'error' })
  const [error] = document.errors
  const fault = error && { message: error.message, lines: lineEndsIn(text.slice(0, error.pos[0])) }
  try {
    return { value: document.toJS(), fault }
  } catch (thrown) {
    // An alias without an anchor, as in `title: *Tides*`.
    if (thrown instanceof ReferenceError) return { value: undefined, fault: { message: thrown.message, lines: 0 } }
    throw thrown
  }
}

export function readYaml(source: Source | undefined, project: Project): Values {
  if (!source) return {}
  const { value, fault } = tryYaml(source.text)
  if (fault)
    project.warn(
      `some of these settings cannot be read: ${fault.message}`,
      below(source.position, fault.lines),
      'invalid-value',
    )
  return mappingOf(value)
}

const FRONT_MATTER = /^\s*?^---+[ \t]*\n(?<matter>[\s\S]*?)^(?:---+|\.\.\.)[ \t]*$/dmy

/** A deck may also open with the line that parts its slides, and then a slide is no front matter. */
export function splitFrontMatter(source: Source): { matter?: Source; body: Source } {
  const match = new RegExp(FRONT_MATTER).exec(source.text)
  const range = match?.indices?.groups?.matter
  if (!match || !range) return { body: source }
  const matter = partOf(source, ...range)
  const firstLine = matter.text.split('\n').find((line) => !/^\s*(?:#|$)/.test(line))
  const hasSettings = firstLine === undefined ? !matter.text.trim() : /^\s*["']?[\w$-]+["']?\s*:/.test(firstLine)
  return hasSettings && !/^\s*notes?:/i.test(firstLine ?? '')
    ? { matter, body: partOf(source, match[0].length) }
    : { body: source }
}
