import script from 'embed:./browser/missing-characters.ts'
import { type Deck, type Diagnostic, type Position, positionOf, slidesOf, visit } from '@crossdeck/ir'
import type { Page } from 'playwright-core'

/** What keeps a PDF from conforming to PDF/UA. */
export interface Obstacle {
  kind: 'glyph' | 'picture' | 'language'
  /** The index of the slide that has it. */
  slide?: number
}

const PROBLEMS: Record<Obstacle['kind'], [problem: string, remedy: string]> = {
  glyph: ['a character on this slide is in no font', 'install a font that has it, or write another'],
  picture: ['a picture on this slide has no alt text', 'give it one, or in HTML alt="" if it is decoration'],
  language: ['the deck names no valid language', 'set one, as in ":lang: en"'],
}

const warningOf = (problem: string, remedy: string, position: Position | undefined): Diagnostic => ({
  severity: 'warning',
  code: 'not-pdf-ua',
  message: `${problem}, so the PDF does not conform to PDF/UA; ${remedy}`,
  position,
})

/** Where each character beyond ASCII is first used. */
function charactersIn(root: Parameters<typeof visit>[0]): Map<string, Position | undefined> {
  const characters = new Map<string, Position | undefined>()
  visit(root, (node, ancestors) => {
    const text = node.type === 'text' ? node.value : 'html' in node ? node.html : 'text' in node ? node.text : ''
    for (const [character] of String(text).matchAll(/[^\p{ASCII}\p{White_Space}\p{Cf}\p{M}]/gu))
      if (!characters.has(character)) characters.set(character, positionOf(node, ancestors))
  })
  return characters
}

/** The PDF knows only that a glyph is missing. The browser can tell which. */
async function warningsOfCharacters(page: Page, root: Parameters<typeof visit>[0]): Promise<Diagnostic[]> {
  const characters = charactersIn(root)
  const missing = await page.evaluate<string[]>(`${script};missingAmong(${JSON.stringify([...characters.keys()])})`)
  const [first] = missing
  if (!first) return []
  const code = first.codePointAt(0)?.toString(16).toUpperCase().padStart(4, '0')
  const others = missing.length > 1 ? ` and ${missing.length - 1} more of this slide's characters` : ''
  return [warningOf(`no font has "${first}" (U+${code})${others}`, PROBLEMS.glyph[1], characters.get(first))]
}

/** One warning for each kind of obstacle on each slide. */
export async function warningsOf(obstacles: Obstacle[], deck: Deck, page: Page): Promise<Diagnostic[]> {
  const warnings: Diagnostic[] = []
  for (const { kind, slide: index } of new Map(
    obstacles.map((each) => [`${each.kind} ${each.slide}`, each]),
  ).values()) {
    const slide = index === undefined ? undefined : slidesOf(deck)[index]
    const exact = kind === 'glyph' ? await warningsOfCharacters(page, slide ?? deck) : []
    const [problem, remedy] = PROBLEMS[kind]
    const general = warningOf(
      slide ? problem : problem.replace('on this slide', 'in the notes'),
      remedy,
      slide?.position,
    )
    warnings.push(exact[0] ?? general)
  }
  return warnings
}
