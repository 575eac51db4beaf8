import type { Deck } from './schema/deck.js'

/** Every length in pixels is on a slide that is this high. */
export const SLIDE_HEIGHT = 720

export const slideWidthOf = ({ settings }: Pick<Deck, 'settings'>): number =>
  Math.round(SLIDE_HEIGHT * (settings.aspect ?? 16 / 9))

/** An em is the size of the text around it. A percentage is of the width that is there, or of the slide's height. */
export interface Length {
  amount: number
  unit: 'px' | 'em' | '%'
}

const INCH = 96

/** What an author's width or height means. A window's units are the slide's, as a slide looks alike in any window. */
export function lengthOf(written: string | undefined, deck: Pick<Deck, 'settings'>): Length | undefined {
  const [, number, name = ''] = /^\s*(\d*\.?\d+)\s*([a-z%]*)\s*$/i.exec(written ?? '') ?? []
  const amount = Number(number)
  const unit = name.toLowerCase()
  if (number === undefined) return undefined
  if (unit === '%' || unit === 'em') return { amount, unit }
  if (unit === 'ex' || unit === 'ch') return { amount: amount / 2, unit: 'em' }
  const [vw, vh] = [slideWidthOf(deck) / 100, SLIDE_HEIGHT / 100]
  const ofPaper = { in: INCH, cm: INCH / 2.54, mm: INCH / 25.4, pt: INCH / 72, pc: INCH / 6 }
  const ofWindow = { vw, vh, vmin: Math.min(vw, vh), vmax: Math.max(vw, vh) }
  const pixels = new Map(Object.entries({ '': 1, px: 1, rem: 16, ...ofPaper, ...ofWindow })).get(unit)
  return pixels === undefined ? undefined : { amount: amount * pixels, unit: 'px' }
}

/** A length in pixels, where the text is `em` high and 100% is `whole`. */
export const pixelsOf = ({ amount, unit }: Length, { em, whole }: { em: number; whole: number }): number =>
  amount * { px: 1, em, '%': whole / 100 }[unit]
