// The fonts of a portable theme, as a page holds and names them.
import parts from 'parts:../resources/fonts.build.mjs'
import { BRAND_ATTRIBUTES } from '@crossdeck/ir'
import { type Font, isGenericFamily, type Theme } from '@crossdeck/theme'
import { codePointsIn, subsetsFor } from '../fonts.js'
import type { RenderState } from '../renderer.js'
import { rule } from './rule.js'

/** A family's `@font-face` rules: for each face, one for each subset. */
type Faces = Record<string, string[]>
/** Those of our own fonts that a deck may need, by family. */
export type OwnFonts = ReadonlyMap<string, Faces>

type FontsInPage = Pick<RenderState, 'assets' | 'deck' | 'needs'> & { tools: { theme: Theme; fonts: OwnFonts } }
type Use = keyof Theme['fonts']
const USES: Use[] = ['text', 'heading', 'code']
const ATTRIBUTES = {
  text: BRAND_ATTRIBUTES.font,
  heading: BRAND_ATTRIBUTES.headingFont,
  code: BRAND_ATTRIBUTES.codeFont,
}

/** For Latin text, only the first family of each font. */
export async function loadOwnFonts({ fonts }: Theme, hasOtherAlphabets: boolean): Promise<OwnFonts> {
  const families = USES.flatMap((use) => {
    const own = fonts[use].families.filter((family) => family in parts)
    return hasOtherAlphabets ? own : own.slice(0, 1)
  })
  const load = async (family: string): Promise<[string, Faces]> => {
    const latin = (await parts[family]?.<Faces>()) ?? {}
    const other = hasOtherAlphabets ? await parts[`${family}/other`]?.<Faces>() : undefined
    const faces = Object.entries(latin).map(([face, rules]) => [face, [...(other?.[face] ?? []), ...rules]])
    return [family, Object.fromEntries(faces)]
  }
  return new Map(await Promise.all([...new Set(families)].map(load)))
}

/** The author's files get a family of the page's own, so that two uses of one font can have different faces. */
const familyOfFiles = (use: Use) => `crossdeck ${use}`

/** The value for `font-family`. */
export function familiesOf({ fonts }: Theme, use: Use): string {
  const families = [...(fonts[use].files?.length ? [familyOfFiles(use)] : []), ...fonts[use].families]
  return families.map((family) => (isGenericFamily(family) ? family : JSON.stringify(family))).join()
}

function facesOfFiles({ files = [] }: Font, use: Use, { assets, deck }: FontsInPage): string[] {
  // A font for headings that comes in one weight is meant as it is, and not to be made bolder by the browser.
  const isOneWeight = use === 'heading' && new Set(files.flatMap(({ weights }) => weights)).size === 1
  return files.map(({ source, weights, isItalic }) =>
    rule('@font-face', {
      'font-family': JSON.stringify(familyOfFiles(use)),
      'font-weight': isOneWeight ? '1 1000' : weights.join(' '),
      'font-style': isItalic ? 'italic' : undefined,
      'font-display': 'block',
      src: `url("${assets.url(source, deck.attributePositions?.[ATTRIBUTES[use]])}")`,
    }),
  )
}

/** A later family is there only for the letters that the earlier ones lack. */
function facesOfFamilies(font: Font, own: OwnFonts, letters: ReadonlySet<number>, hasItalics: boolean): string[] {
  let needed = letters
  return font.families.flatMap((family) => {
    const faces = Object.entries(own.get(family) ?? {}).filter(([face]) => hasItalics || !face.endsWith('italic'))
    const subsets = faces.map(([, rules]) => subsetsFor(rules, needed))
    needed = subsets[0]?.rest ?? needed
    return subsets.map(({ css }) => css)
  })
}

/** The `@font-face` rules that a page needs for this text, with the fonts inside them. */
export function fontFaces(state: FontsInPage, text: string): string {
  const { theme, fonts: own } = state.tools
  const letters = codePointsIn(text)
  const hasItalics = state.needs.has('italics')
  const isUsed = {
    text: true,
    heading: theme.fonts.heading !== theme.fonts.text,
    code: state.needs.has('codeFont'),
  }
  const uses = USES.filter((use) => isUsed[use])
  const ours = new Set(uses.flatMap((use) => facesOfFamilies(theme.fonts[use], own, letters, hasItalics)))
  return [
    ours.size > 0 ? '/*! Fonts by their project authors, under the SIL Open Font License 1.1 */' : '',
    ...ours,
    ...uses.flatMap((use) => facesOfFiles(theme.fonts[use], use, state)),
  ].join('')
}
