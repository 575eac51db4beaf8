import cellColoursCss from 'embed:../styles/base/cell-colours.css'
import { COLOUR_ROLES, type Scheme } from '@crossdeck/ir'
import { CELL_TEXT, tintsOf } from '@crossdeck/ir/internal'
import type { Needs } from '../needs.js'
import { rule } from './rule.js'

const inScheme = ({ light, dark }: Record<Scheme, string>) => `light-dark(${light},${dark})`

/** A status cell has its role as a class, so an author's own rule for that role still wins. */
export function cellColourRules({ hasClass }: Needs): string {
  const statuses = [...COLOUR_ROLES]
    .filter(([name]) => hasClass(`${name}-background`))
    .map(([name, colour]) =>
      rule(`:where(td,th).${name}-background`, {
        'background-color': inScheme(tintsOf(colour)),
        'color-scheme': 'inherit',
      }),
    )
  return rule(':root', { '--cell-text': inScheme(CELL_TEXT) }) + cellColoursCss + statuses.join('')
}
