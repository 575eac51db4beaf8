// How a placeholder sets its text at each level.
import type { Alignment } from '@crossdeck/ir'
import type { Level } from '../model.js'
import { at, childrenOf, EMU_PER_PIXEL, isSet, type Xml } from '../xml.js'
import { fraction } from './colours.js'
import { fillIn, mainColourIn } from './paints.js'

/** PowerPoint's own, in hundredths of a point, where a template says nothing. */
const USUAL_SIZE = 1800
const ALIGNMENTS: Record<string, Alignment> = { ctr: 'center', r: 'right', just: 'justify' }
/** The parts of a bullet, in the order of the schema. Of each, the nearest style's holds. */
const BULLET_PARTS = [/^a:buClr/, /^a:buSz/, /^a:buFont/, /^a:bu(?:None|Char|AutoNum|Blip)$/]

/**
 * Text is measured in Arial. A font that some machines lack gets more room, for itself or for what stands in for it.
 */
function widthOf(font: string): number {
  if (/^(?:Arial|Liberation Sans) Narrow/.test(font)) return 0.85
  return /^(?:Arial|Helvetica|Liberation S(?:ans|erif)|Times(?: New Roman)?|Palatino.*)$/.test(font) ? 1 : 1.14
}

/** Some templates have a space for a bullet, so that their first level is plain text. */
const isSeen = (mark: Xml | undefined) =>
  mark?.name === 'a:buChar' ? /[^\s\p{Cf}]/u.test(mark.attributes.char ?? '') : /AutoNum|Blip/.test(mark?.name ?? '')

/** `styles` are the lists that it inherits from, the nearest first. `fonts` is the theme's scheme. */
export function levelsOf(styles: (Xml | undefined)[], fonts: Xml | undefined): Level[] {
  return Array.from({ length: 9 }, (_, index) => {
    const chain = styles.flatMap((style) => at(style, `a:lvl${index + 1}pPr`) ?? [])
    const first = <Value>(read: (each: Xml) => Value | undefined) =>
      chain.map(read).find((value) => value !== undefined)
    const ofRuns = (name: string) => first((each) => at(each, 'a:defRPr')?.attributes[name])
    const size = (Number(ofRuns('sz')) || USUAL_SIZE) / 75
    const space = (name: string, usual: number) => {
      const [given] = childrenOf(first((each) => at(each, name)))
      if (!given) return usual
      return given.name === 'a:spcPts' ? Number(given.attributes.val) / 75 : fraction(given.attributes.val) * size * 1.2
    }
    const length = (name: string) => Number(first((each) => each.attributes[name]) ?? 0) / EMU_PER_PIXEL
    const bullet = BULLET_PARTS.flatMap(
      (part) => first((each) => childrenOf(each).find(({ name }) => part.test(name))) ?? [],
    )
    const font = first((each) => at(each, 'a:defRPr', 'a:latin')?.attributes.typeface) ?? '+mn-lt'
    const ofTheme = at(fonts, font.startsWith('+mj') ? 'a:majorFont' : 'a:minorFont', 'a:latin')?.attributes.typeface
    const fill = first((each) => fillIn(at(each, 'a:defRPr')))
    return {
      size,
      margin: length('marL'),
      hang: -length('indent'),
      spacing: space('a:lnSpc', size * 1.2) / (size * 1.2),
      before: space('a:spcBef', 0),
      after: space('a:spcAft', 0),
      bullet: isSeen(bullet.at(-1)) ? bullet : undefined,
      align: ALIGNMENTS[first((each) => each.attributes.algn) ?? ''],
      isBold: isSet(ofRuns('b')),
      isCapitals: /^(?:all|small)$/.test(ofRuns('cap') ?? ''),
      font,
      fontWidth:
        widthOf(font.startsWith('+') ? (ofTheme ?? '') : font) +
        Math.max(Number(ofRuns('spc') ?? 0) / 75 / size / 0.5, 0),
      colour: mainColourIn(fill),
      isGradient: fill?.name === 'a:gradFill',
    }
  })
}

/** For text that has no placeholder to follow. */
export const plainLevels = (size: number, like?: Level): Level[] =>
  Array(9).fill({
    font: '+mn-lt',
    fontWidth: 1.14,
    ...(like && { font: like.font, fontWidth: like.fontWidth, colour: like.colour }),
    size,
    margin: 0,
    hang: 0,
    spacing: 1,
    before: 0,
    after: 0,
  })
