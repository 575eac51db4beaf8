import { CrossdeckError } from '@crossdeck/ir'

/** Attributes in any form that Asciidoctor takes: an object, a list of `name=value`, or those with spaces between. */
export type GivenAttributes =
  Readonly<Record<string, string | number | boolean | null | undefined>> | readonly string[] | string

/** As names and texts. `true` sets an attribute, `null` unsets it, and `false` unsets it unless the document sets it. */
export function normalizeAttributes(given: GivenAttributes | null = {}): Record<string, string> {
  if (typeof given === 'string')
    return normalizeAttributes(given.split(/(?<!\\)\s+/).map((entry) => entry.replace(/\\(\s)/g, '$1')))
  if (typeof given !== 'object')
    throw new CrossdeckError('invalid-option', 'attributes must be an object, an array or a string')
  const entries = Array.isArray(given)
    ? given.filter(Boolean).map((entry) => /^([^=]*)=?(.*)$/s.exec(entry)?.slice(1) ?? [])
    : Object.entries(given ?? {})
  return Object.fromEntries(
    entries.flatMap(([name, value]) => {
      if (value === null || value === false) return [[`${name}!`, value === false ? '@' : '']]
      return value === undefined ? [] : [[name, value === true ? '' : String(value)]]
    }),
  )
}
