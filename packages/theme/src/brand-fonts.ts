import { inspectFont } from '@crossdeck/fonts/internal'
import { BRAND_ATTRIBUTES, type Deck, isUrl, type RenderContext } from '@crossdeck/ir'
import type { Design, Font, FontFile } from './definition.js'
import { FONTS, MONOSPACE, SANS } from './themes/fonts.js'

/** CSS's generic families, with what stands for each in PowerPoint. */
const GENERIC = new Map([
  ['serif', 'Times New Roman'],
  ['ui-serif', 'Times New Roman'],
  ['sans-serif', 'Arial'],
  ['ui-sans-serif', 'Arial'],
  ['system-ui', 'Arial'],
  ['monospace', 'Courier New'],
  ['ui-monospace', 'Courier New'],
  ['cursive', 'Comic Sans MS'],
])

/** Whether a family is one of CSS's keywords, which stand without quotes. */
export const isGenericFamily = (family: string): boolean => GENERIC.has(family)

const isName = (family: string) => /^[\p{L}\p{N}][\p{L}\p{M}\p{N} ._&+'!-]*$/u.test(family)

/** Our own fonts are in the page under their exact names. */
const respelled = (family: string) =>
  [...GENERIC.keys(), ...Object.values(FONTS).flatMap(({ families }) => families)].find(
    (known) => known.toLowerCase() === family.toLowerCase(),
  ) ?? family

type Complain = (code: string, problem: string) => undefined

async function readFile(source: string, context: RenderContext, complain: Complain): Promise<FontFile | undefined> {
  if (isUrl(source)) return complain('invalid-value', `takes no address; save ${source} beside the deck`)
  const file = context.files.open(source)
  if ('problem' in file) return complain(file.code, `has no font: ${file.problem}`)
  const facts = await inspectFont(file.bytes())
  return facts
    ? { ...facts, source }
    : complain('invalid-value', `takes a WOFF2, WOFF, TrueType or OpenType font, and ${source} is none`)
}

async function readFont(
  part: 'font' | 'headingFont' | 'codeFont',
  deck: Deck,
  context: RenderContext,
): Promise<Font | undefined> {
  const written = deck.settings.brand?.[part]
  if (!written) return undefined
  const name = BRAND_ATTRIBUTES[part]
  const complain: Complain = (code, problem) => {
    context.warn(code, `:${name}: ${problem}`, deck.attributePositions?.[name])
    return undefined
  }
  if (written.files.length + written.families.length === 0)
    return complain('invalid-value', 'takes the name of a font, or a font file')
  const files: FontFile[] = []
  for (const source of written.files) {
    const file = await readFile(source, context, complain)
    if (file) files.push(file)
  }
  for (const family of written.families.filter((each) => !isName(each)))
    complain('invalid-value', `takes the name of a font, or a font file, not "${family}"`)
  const families = written.families.filter(isName).map(respelled)
  const first = files[0]?.family ?? families[0]
  if (first === undefined) return undefined
  const fallback = families.some(isGenericFamily) ? [] : part === 'codeFont' ? MONOSPACE : SANS
  return { families: [...families, ...fallback], files, office: GENERIC.get(first) ?? first }
}

/** The theme's fonts under the deck's brand. Headings follow the text's, unless they have their own. */
export async function readBrandFonts(
  deck: Deck,
  own: Design['fonts'],
  context: RenderContext,
): Promise<Design['fonts']> {
  const text = await readFont('font', deck, context)
  const heading = await readFont('headingFont', deck, context)
  const code = await readFont('codeFont', deck, context)
  return { text: text ?? own.text, heading: heading ?? text ?? own.heading, code: code ?? own.code }
}
