import { COLOUR_ROLES } from '@crossdeck/ir'
import type { Needs } from '../needs.js'
import { rule } from './rule.js'

/** The rules for the colour roles that the slides use. They have no specificity, so an author's own win. */
export function colourRoleRules({ hasClass }: Needs): string {
  const ruleFor: typeof rule = (role, properties) =>
    hasClass(role) ? rule(`:where(section[data-layout] .${role})`, properties) : ''
  const backgrounds = [...COLOUR_ROLES].map(([name, { background, isBackgroundDark }]) =>
    ruleFor(`${name}-background`, {
      'background-color': background,
      'color-scheme': isBackgroundDark ? 'dark' : 'light',
      color: 'light-dark(#000,#fff)',
      '--slide-heading': 'light-dark(#000,#fff)',
    }),
  )
  const texts = [...COLOUR_ROLES].map(([name, { onLight, onDark }]) => {
    const color = `light-dark(${onLight},${onDark})`
    return ruleFor(name, { color, '--slide-heading': color })
  })
  return [...backgrounds, ...texts].join('')
}
