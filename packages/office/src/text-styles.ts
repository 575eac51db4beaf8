// How text is set, from the styles that it inherits. Lengths are in pixels.
import type { Alignment } from '@crossdeck/ir'
import { fraction } from './colours.js'
import { fillIn } from './fills.js'
import { inherited, type Lineage } from './placeholders.js'
import { at, childrenOf, EMU_PER_PIXEL, isSet, type Xml } from './xml.js'

/** PowerPoint's own, in hundredths of a point, where a template says nothing. */
const USUAL_SIZE = 1800
const ALIGNMENTS: Record<string, Alignment> = { ctr: 'center', r: 'right', just: 'justify' }
/** The parts of a bullet, in the order of the schema. Of each, the nearest style's holds. */
const BULLET_PARTS = [/^a:buClr/, /^a:buSz/, /^a:buFont/, /^a:bu(?:None|Char|AutoNum|Blip)$/]

/** Some templates have a space for a bullet, so that their first level is plain text. */
const isSeen = (mark: Xml | undefined) =>
  mark?.name === 'a:buChar' ? /[^\s\p{Cf}]/u.test(mark.attributes.char ?? '') : /AutoNum|Blip/.test(mark?.name ?? '')

/** What some lists of styles say of one level, which counts from 0. */
export const stylesAt = (level: number, lists: Lineage): Xml[] =>
  lists.flatMap((list) => at(list, `a:lvl${level + 1}pPr`) ?? [])

export interface ParagraphStyle {
  margin: number
  /** How far the first line starts before the others. */
  hang: number
  /** A factor on the usual distance of lines. */
  spacing: number
  before: number
  after: number
  /** The elements that describe it, of which the last is the mark itself. */
  bullet?: Xml[]
  align?: Alignment
}

/** From elements such as `a:pPr`, for text of some size. */
export function paragraphStyleOf(styles: Lineage, size: number): ParagraphStyle {
  const space = (name: string, usual: number) => {
    const [given] = childrenOf(inherited(styles, (each) => at(each, name)))
    if (!given) return usual
    return given.name === 'a:spcPts' ? Number(given.attributes.val) / 75 : fraction(given.attributes.val) * size * 1.2
  }
  const length = (name: string) => Number(inherited(styles, (each) => each.attributes[name]) ?? 0) / EMU_PER_PIXEL
  const bullet = BULLET_PARTS.flatMap(
    (part) => inherited(styles, (each) => childrenOf(each).find(({ name }) => part.test(name))) ?? [],
  )
  return {
    margin: length('marL'),
    hang: -length('indent'),
    spacing: space('a:lnSpc', size * 1.2) / (size * 1.2),
    before: space('a:spcBef', 0),
    after: space('a:spcAft', 0),
    bullet: isSeen(bullet.at(-1)) ? bullet : undefined,
    align: ALIGNMENTS[inherited(styles, (each) => each.attributes.algn) ?? ''],
  }
}

export interface RunStyle {
  size: number
  isBold: boolean
  isItalic: boolean
  isUnderlined: boolean
  isStruck: boolean
  isCapitals: boolean
  shift?: 'up' | 'down'
  /** The space between letters. */
  tracking: number
  /** A name, or one of the theme's two, such as `+mn-lt`. */
  font: string
  fill?: Xml
}

/** From elements such as `a:rPr`. */
export function runStyleOf(styles: Lineage): RunStyle {
  const said = (name: string) => inherited(styles, (each) => each.attributes[name])
  const baseline = fraction(said('baseline'))
  return {
    size: (Number(said('sz')) || USUAL_SIZE) / 75,
    isBold: isSet(said('b')),
    isItalic: isSet(said('i')),
    isUnderlined: (said('u') ?? 'none') !== 'none',
    isStruck: (said('strike') ?? 'noStrike') !== 'noStrike',
    isCapitals: /^(?:all|small)$/.test(said('cap') ?? ''),
    shift: baseline > 0 ? 'up' : baseline < 0 ? 'down' : undefined,
    tracking: Number(said('spc') ?? 0) / 75,
    font: inherited(styles, (each) => at(each, 'a:latin')?.attributes.typeface) ?? '+mn-lt',
    fill: inherited(styles, fillIn),
  }
}

/** A font's own name. `fonts` is the theme's scheme. */
export const faceOf = (font: string, fonts: Xml | undefined): string =>
  font.startsWith('+')
    ? (at(fonts, font.startsWith('+mj') ? 'a:majorFont' : 'a:minorFont', 'a:latin')?.attributes.typeface ?? '')
    : font
