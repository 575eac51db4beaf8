// How a placeholder sets its text at each level.
import {
  at,
  faceOf,
  type Lineage,
  mainColourIn,
  paragraphStyleOf,
  runStyleOf,
  stylesAt,
  type Xml,
} from '@crossdeck/office/internal'
import type { Level } from '../model.js'

/**
 * Text is measured in Arial. A font that some machines lack gets more room, for itself or for what stands in for it.
 */
function widthOf(font: string): number {
  if (/^(?:Arial|Liberation Sans) Narrow/.test(font)) return 0.85
  return /^(?:Arial|Helvetica|Liberation S(?:ans|erif)|Times(?: New Roman)?|Palatino.*)$/.test(font) ? 1 : 1.14
}

/** `styles` are the lists that it inherits from, the nearest first. `fonts` is the theme's scheme. */
export function levelsOf(styles: Lineage, fonts: Xml | undefined): Level[] {
  return Array.from({ length: 9 }, (_, index) => {
    const chain = stylesAt(index, styles)
    const runs = chain.map((each) => at(each, 'a:defRPr'))
    const { font, fill, size, isBold, isCapitals, tracking } = runStyleOf(runs)
    return {
      ...paragraphStyleOf(chain, size),
      size,
      isBold,
      isCapitals,
      font,
      fontWidth: widthOf(faceOf(font, fonts)) + Math.max(tracking / size / 0.5, 0),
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
