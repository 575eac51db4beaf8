import { nearest } from '@crossdeck/ir'
import type { ChartRequest } from './request.js'

const MOST_LISTED = 12

const folded = (name: string) => name.normalize('NFC').replace(/\s+/g, ' ').trim().toLowerCase()

const find = (name: string, names: readonly string[]) =>
  names.find((each) => each === name) ?? names.find((each) => each && folded(each) === folded(name))

/** Those of `names` that the author asks for with one attribute. Any other gets a message. */
export function namesIn(
  attribute: 'x' | 'y' | 'line' | 'highlight',
  names: readonly string[],
  request: ChartRequest,
): string[] {
  const written = request[attribute]
  if (!written) return []
  const takesSeveral = (attribute === 'y' || attribute === 'line') && find(written, names) === undefined
  const wanted = takesSeveral
    ? written
        .split(',')
        .map((name) => name.trim())
        .filter(Boolean)
    : [written]
  const found = wanted.flatMap((name) => {
    const match = find(name, names)
    if (match !== undefined) return match
    const what = attribute === 'highlight' ? 'series or label' : request.series === 'rows' ? 'row' : 'column'
    request.warn(
      'invalid-value',
      `${attribute}= names "${name}", and the chart has no such ${what}; ${adviceOn(name, names)}`,
    )
    return []
  })
  return [...new Set(found)]
}

function adviceOn(name: string, names: readonly string[]): string {
  const known = [...new Set(names.filter(Boolean))]
  const meant = nearest(name, known)
  if (meant) return `did you mean "${meant}"?`
  if (known.length === 0) return 'name them in the first row'
  const listed = known.slice(0, MOST_LISTED).map((each) => `"${each}"`)
  return `there are ${listed.join(', ')}${known.length > MOST_LISTED ? ' and more' : ''}`
}
