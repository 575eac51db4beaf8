import { CrossdeckError, nearest } from '@crossdeck/ir'
import type { Report } from './report.js'

/** Warns of each option that a function does not take. */
export function checkOptionNames(options: object, known: string[], report: Report): void {
  if (typeof options !== 'object' || options === null)
    throw new CrossdeckError('invalid-option', 'the options must be an object')
  for (const name of Object.keys(options).filter((each) => !known.includes(each))) {
    const guess = nearest(name.replaceAll('_', ''), known)
    report.warn(
      'unknown-option',
      `there is no option "${name}", so it is ignored${guess ? `; did you mean "${guess}"?` : ''}`,
    )
  }
}
