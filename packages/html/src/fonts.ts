import { disk, path } from '@crossdeck/platform'
import { dataUrl } from './assets/assets.js'

/**
 * The `@font-face` rules of a Fontsource stylesheet, with the font inside them.
 * Of its subsets, such as Cyrillic or Greek, only those that `text` needs are kept.
 */
export function embedFont(stylesheet: string, text: string): string {
  const needed = new Set([' ', ...(text.match(/[^\0-\x7f]/gu) ?? [])].map((character) => character.codePointAt(0) ?? 0))
  const rules = new TextDecoder().decode(disk.read(stylesheet)).match(/@font-face\s*\{[^}]*\}/g) ?? []
  const kept: string[] = []
  // Subsets overlap, and the browser tries the last one first.
  for (const rule of rules.toReversed()) {
    const ranges = [...rule.matchAll(/U\+([0-9a-f]+)(?:-([0-9a-f]+))?/gi)].map(([, from = '', to = from]) =>
      [from, to].map((hex) => Number.parseInt(hex, 16)),
    )
    const covered = [...needed].filter((point) => ranges.some(([from = 0, to = 0]) => from <= point && point <= to))
    const file = /url\((.*?\.woff2)\)/.exec(rule)?.[1]
    if (!file || (ranges.length > 0 && covered.length === 0) || /-(?:math|symbols)-/.test(file)) continue
    for (const point of covered) needed.delete(point)
    const url = dataUrl(file, disk.read(path.join(path.dirname(stylesheet), file)))
    kept.unshift(
      rule
        .replace(/\s+/g, ' ')
        .replace(/src:[^;]*;/, `src:url(${url});`)
        .replace('font-display: swap', 'font-display: block'),
    )
  }
  return kept.join('')
}
