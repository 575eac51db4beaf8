// What the styles build their entries from. Whatever is built around a missing part is missing too.
import { type Inline, plainText } from '@crossdeck/ir'

export type Part = string | Inline[] | undefined | false

const inlinesOf = (part: Part): Inline[] =>
  typeof part === 'string' ? (part ? [{ type: 'text', value: part }] : []) : part || []

export function join(separator: string, ...parts: Part[]): Inline[] {
  const present = parts.map(inlinesOf).filter(({ length }) => length > 0)
  const result: Inline[] = []
  for (const node of present.flatMap((part, index) => (index > 0 ? [...inlinesOf(separator), ...part] : part))) {
    const last = result.at(-1)
    if (node.type === 'text' && last?.type === 'text')
      result[result.length - 1] = { type: 'text', value: last.value + node.value }
    else result.push(node)
  }
  return result
}

export const around = (before: string, part: Part, after = ''): Inline[] =>
  inlinesOf(part).length > 0 ? join('', before, part, after) : []

export const italic = (part: Part): Inline[] =>
  inlinesOf(part).length > 0 ? [{ type: 'span', format: 'emphasis', inlines: inlinesOf(part) }] : []

/** A library comes from elsewhere, so an address such as `javascript:` or `data:` stays text. */
export function linked(url: string, text = url): Inline[] {
  if (!url) return []
  if (!/^(?:https?|s?ftps?|mailto):|^[^:]*(?:[/?#]|$)/i.test(url)) return inlinesOf(text)
  return [{ type: 'link', url: url.replace(/^www\./i, 'https://$&'), inlines: inlinesOf(text) }]
}

/** A question mark stands for any other mark, and a full stop for another. */
export function ended(part: Part, mark: '.' | ','): Inline[] {
  const hasEnd = (mark === '.' ? /[.?!]\u201d?$/ : /[?!]$/).test(plainText(inlinesOf(part)))
  return around('', part, hasEnd ? '' : mark)
}

export const sentences = (...parts: Part[]): Inline[] => join(' ', ...parts.map((part) => ended(part, '.')))

/** Puts a part in the place of a phrase's one `{name}`. */
export function within(phrase: string, part: Part): Inline[] {
  const [before = '', after] = phrase.split(/\{\w+\}/)
  return around(before, part, after)
}
