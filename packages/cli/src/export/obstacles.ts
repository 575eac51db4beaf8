import script from 'embed:./browser/missing-characters.ts'
import { type Deck, type Diagnostic, type Position, positionOf, type Slide, slidesOf, visit } from '@crossdeck/ir'
import type { Page } from 'playwright-core'
import { counted } from '../output.js'

/** What keeps a PDF from conforming to PDF/UA. */
export interface Obstacle {
  kind: 'glyph' | 'picture' | 'language'
  /** The index of the slide that has it. */
  slide?: number
}

const warningOf = (problem: string, remedy: string, position?: Position): Diagnostic => ({
  severity: 'warning',
  code: 'not-pdf-ua',
  message: `${problem}, so the PDF does not conform to PDF/UA; ${remedy}`,
  position,
})

/** Where each character beyond ASCII is first used. */
function charactersIn(slides: Slide[]): Map<string, Position | undefined> {
  const characters = new Map<string, Position | undefined>()
  for (const slide of slides)
    visit(slide, (node, ancestors) => {
      const text = node.type === 'text' ? node.value : 'html' in node ? node.html : 'text' in node ? node.text : ''
      for (const [character] of String(text).matchAll(/[^\p{ASCII}\p{White_Space}\p{Cf}\p{M}]/gu))
        if (!characters.has(character)) characters.set(character, positionOf(node, ancestors))
    })
  return characters
}

/** One for the whole deck, as one font mends it. The PDF knows only that a glyph is missing, and the browser which. */
async function warningOfGlyphs(slides: Slide[], page: Page): Promise<Diagnostic> {
  const characters = charactersIn(slides)
  const [first, ...others] = await page.evaluate<string[]>(
    `${script};missingAmong(${JSON.stringify([...characters.keys()])})`,
  )
  if (!first) {
    const problem = 'a character is in no font, or its font does not say which character it is'
    return warningOf(problem, 'install or choose another font', slides[0]?.position)
  }
  const code = first.codePointAt(0)?.toString(16).toUpperCase().padStart(4, '0')
  const more = others.length > 0 ? ` or ${counted(others.length, 'other character')}` : ''
  const remedy = `install a font that has ${more ? 'them' : 'it'}`
  return warningOf(`no font has "${first}" (U+${code})${more}`, remedy, characters.get(first))
}

export async function warningsOf(obstacles: Obstacle[], deck: Deck, page: Page): Promise<Diagnostic[]> {
  const slides = slidesOf(deck)
  const slidesWith = (wanted: Obstacle['kind']) => [
    ...new Set(obstacles.filter(({ kind }) => kind === wanted).map(({ slide }) => slides[slide ?? -1])),
  ]
  const warnings = slidesWith('picture').map((slide) =>
    warningOf(
      `a picture ${slide ? 'on this slide' : 'in the notes'} has no alt text`,
      'give it one, or in HTML alt="" if it is decoration',
      slide?.position,
    ),
  )
  if (obstacles.some(({ kind }) => kind === 'language'))
    warnings.push(warningOf('the deck names no valid language', 'set one, as in ":lang: en"'))
  // The notes of a handout may be those of any slide.
  const withGlyphs = slidesWith('glyph').flatMap((slide) => slide ?? slides)
  if (withGlyphs.length > 0) warnings.push(await warningOfGlyphs(withGlyphs, page))
  return warnings
}
