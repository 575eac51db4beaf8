// What stands in square brackets, and the values of header attributes.
import { numericReference } from './inline/pieces.js'
import { inOneLine } from './inline/tidy.js'

type Value = string | number | undefined

export interface Attributes {
  style?: string
  id?: string
  roles?: readonly (string | false | undefined)[]
  options?: readonly (string | false | undefined)[]
  /** Those after the style. */
  unnamed?: readonly (Value | { phrase: string })[]
  named?: Readonly<Record<string, Value>>
}

const REFERENCE = /(\\?)\{([\p{L}\p{M}\p{N}_][\p{L}\p{M}\p{N}_-]*|(?:set|counter2?):.*?)(\\?)\}/gu

/** AsciiDoc puts attributes into almost any text, and takes away the backslashes that would stop it. */
export const withoutReferences = (text: string): string =>
  text.replace(REFERENCE, (_whole, before: string, name: string, after: string) =>
    after ? `${before && '{backslash}'}{${name}{backslash}}` : `${before && '{backslash}'}\\{${name}}`,
  )

/** In brackets, entities are decoded. After a list, any line with `:: ` in it would be a term. */
const asText = (text: string) =>
  withoutReferences(inOneLine(text).replace(/&(?=#?\w+;)/g, '&amp;')).replace(/(?:::|;;)(?=\s)/g, '$&{empty}')

/** What stands between a block macro's colons and its brackets. */
export const target = (path: string): string => asText(path).replace(/\[|^\s|\s$/g, numericReference)

function value(written: string | number, isNamed: boolean): string {
  const text = asText(String(written))
  const needsQuotes = /^$|^["'\s]|\s$|[,=]|^None$/.test(text) || (isNamed && /[\s<>^]/.test(text))
  return needsQuotes ? `"${text.replace(/\\(?="|$)/g, numericReference).replaceAll('"', '\\"')}"` : text
}

/** In single quotes a value is AsciiDoc. */
const asMarkup = (phrase: string) => `'${phrase.replaceAll("'", "\\'")}'`

const present = (words: Attributes['roles'] = []) => [...new Set(words.flatMap((word) => word || []))]
const isShort = (word: string) => /^[\p{L}\p{M}\p{N}_-]+$/u.test(word)

/** What stands between the brackets. */
export function attributeList({ style = '', id, roles, options, unnamed = [], named = {} }: Attributes): string {
  const long: Record<string, Value> = {}
  const shorthand = (sign: string, words: string[], name: string, separator: string) => {
    if (words.every(isShort)) return words.map((word) => sign + word).join('')
    long[name] = words.join(separator)
    return ''
  }
  const first =
    style +
    shorthand('#', present([id]), 'id', '') +
    shorthand('.', present(roles), 'role', ' ') +
    shorthand('%', present(options), 'opts', ',')
  const given = unnamed.slice(0, unnamed.findLastIndex((each) => each !== undefined) + 1)
  return [
    ...(first ? [first] : []),
    ...given.map((each) =>
      typeof each === 'object' ? asMarkup(each.phrase) : each === undefined ? '' : value(each, false),
    ),
    ...Object.entries({ ...long, ...named }).flatMap(([name, each]) =>
      each === undefined ? [] : `${name}=${value(each, true)}`,
    ),
  ].join(',')
}

/** The line above a block or heading, or none. */
export function attributeLine(attributes: Attributes): string[] {
  const list = attributeList(attributes)
  return list ? [`[${list}]`] : []
}

/** Plain text as the value of a header attribute. It must not end as a line does that goes on. */
export const entryValue = (text: string): string =>
  withoutReferences(inOneLine(text))
    .trim()
    .replace(/\\$/, '{backslash}')
    .replace(/(?:\s\+|^pass:.*\])$/, '$&{empty}')

/** `source` is escaped already. */
export const entry = (name: string, source = ''): string => `:${name}:${source && ` ${source}`}`
