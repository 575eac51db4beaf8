import { COLOUR_ROLES } from '@crossdeck/ir'
import { wordsIn } from './theme/words.js'

/** The rules for the colour roles that the slides may use. They have no specificity, so an author's own win. */
export function colourRoleStyles(slides: string): string {
  const found = wordsIn(slides, COLOUR_ROLES.keys())
  const used = [...COLOUR_ROLES].filter(([name]) => found.has(name))
  const rule = (role: string, declarations: string) => `:where(section[data-layout] .${role}){${declarations}}`
  const backgrounds = used.map(([name, { background, isBackgroundDark }]) =>
    rule(
      `${name}-background`,
      `background-color:${background};color-scheme:${isBackgroundDark ? 'dark' : 'light'};color:light-dark(#000,#fff)`,
    ),
  )
  const texts = used.map(([name, { onLight, onDark }]) => rule(name, `color:light-dark(${onLight},${onDark})`))
  return [...backgrounds, ...texts].join('')
}
