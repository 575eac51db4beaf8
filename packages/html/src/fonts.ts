import { disk, path } from '@crossdeck/platform'
import { dataUrl } from './assets/assets.js'

export const codePointsIn = (text: string): Set<number> =>
  new Set([' ', ...(text.match(/[^\0-\x7f]/gu) ?? [])].map((character) => character.codePointAt(0) ?? 0))

/** Those of a face's rules that cover some of the code points, and the code points that none covers. */
export function subsetsFor(rules: readonly string[], points: ReadonlySet<number>): { css: string; rest: Set<number> } {
  const rest = new Set(points)
  const kept: string[] = []
  // Subsets overlap, and the browser tries the last one first.
  for (const rule of rules.toReversed()) {
    const written = rule.slice(rule.lastIndexOf('unicode-range')).matchAll(/U\+([0-9a-f]+)(?:-([0-9a-f]+))?/gi)
    const ranges = [...written].map(([, from = '', to = from]) => [from, to].map((hex) => Number.parseInt(hex, 16)))
    const covered = [...rest].filter((point) => ranges.some(([from = 0, to = 0]) => from <= point && point <= to))
    if (ranges.length > 0 && covered.length === 0) continue
    for (const point of covered) rest.delete(point)
    kept.unshift(rule)
  }
  return { css: kept.join(''), rest }
}

/** Of a font's `@font-face` rules, one for each subset such as Cyrillic or Greek, those that `text` needs. */
export const fontFacesFor = (rules: readonly string[], text: string): string =>
  subsetsFor(rules, codePointsIn(text)).css

/** The `@font-face` rules of a Fontsource stylesheet on the disk that `text` needs, with the font inside them. */
export function embedFont(stylesheet: string, text: string): string {
  const rules = new TextDecoder().decode(disk.read(stylesheet)).match(/@font-face\s*\{[^}]*\}/g) ?? []
  const usable = rules.filter((rule) => rule.includes('.woff2') && !/-(?:math|symbols)-/.test(rule))
  return fontFacesFor(usable, text)
    .replace(/\s+/g, ' ')
    .replaceAll('font-display: swap', 'font-display: block')
    .replace(
      /src:[^;]*?url\((.*?\.woff2)\)[^;]*;/g,
      (_all, file: string) => `src:url(${dataUrl(file, disk.read(path.join(path.dirname(stylesheet), file)))});`,
    )
}
