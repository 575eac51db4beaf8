// The signs and numbers before paragraphs.
import { NUMBERINGS } from '@crossdeck/ir/internal'
import { colourElementIn, colourOf, fraction, type Palette, type Xml } from '@crossdeck/office/internal'
import { withSymbols } from '../text/fonts.js'
import { numberingOf } from '../text/lists.js'
import { isBlank, type Paragraph, type Run } from '../text/read.js'

function numberIn(scheme: string, number: number): string {
  if (scheme.startsWith('circle') && number <= 20) return String.fromCodePoint(0x245f + number)
  const spelt = NUMBERINGS[numberingOf(scheme)].spell(number)
  if (scheme.endsWith('ParenBoth')) return `(${spelt})`
  return spelt + (scheme.endsWith('ParenR') ? ')' : scheme.endsWith('Plain') ? '' : '.')
}

/** A sign of a font of signs that we do not know would show as a letter. */
function signOf(mark: Xml, font = ''): string {
  const written = mark.attributes.char ?? '•'
  const sign = withSymbols(written, font)
  return sign === written && /dings/i.test(font) && /^[!-\u00ff]$/.test(sign) ? '•' : sign
}

/** For each paragraph that has one, its bullet, in the letters of its first run. */
export function bulletsOf(paragraphs: Paragraph[], palette: Palette): Map<Paragraph, Run> {
  const bullets = new Map<Paragraph, Run>()
  const counts: ({ scheme: string; number: number } | undefined)[] = []
  for (const paragraph of paragraphs) {
    const { bullet = [], level, runs } = paragraph
    const [mark, first] = [bullet.at(-1), runs[0]]
    if (!first || isBlank(paragraph)) continue
    const part = (name: string) => bullet.find((each) => each.name === name)
    const { type, startAt } = mark?.attributes ?? {}
    const [scheme, before] = [`${type} ${startAt}`, counts[level]]
    const number = before?.scheme === scheme ? before.number + 1 : Math.max(Math.trunc(Number(startAt)) || 1, 1)
    counts.length = level
    counts.push({ scheme, number })
    if (!mark) continue
    const colour = colourElementIn(part('a:buClr'))
    bullets.set(paragraph, {
      ...first,
      // Fonts for code lack many signs.
      ...(!type && first.isMonospace && { font: 'Arial', isMonospace: false }),
      text: type ? numberIn(type, number) : signOf(mark, part('a:buFont')?.attributes.typeface),
      size: first.size * fraction(part('a:buSzPct')?.attributes.val, 1),
      colour: colour ? colourOf(colour, palette) : first.colour,
      isUnderlined: false,
      isStruck: false,
      isCapitals: false,
      shift: undefined,
      highlight: undefined,
      link: undefined,
    })
  }
  return bullets
}
