import type { Theme } from '@crossdeck/theme'
import { chartColoursOf, textOn } from '@crossdeck/theme/internal'
import { rule } from './rule.js'

/** The colours of the series, and of text on them. Each follows the scheme of the slide. */
export function chartRules(theme: Theme): string {
  const dark = chartColoursOf(theme, 'dark')
  const variables = chartColoursOf(theme, 'light').flatMap((light, index) => {
    const both = [light, dark[index] ?? light]
    return [
      [`--chart-${index > 0 ? index + 1 : 'accent'}`, `light-dark(${both})`],
      [`--chart-on-${index + 1}`, `light-dark(${both.map(textOn)})`],
    ]
  })
  return rule(':where(svg.chart)', Object.fromEntries(variables))
}
