import type { Deck } from '@crossdeck/ir'
import { lengthOf, SLIDE_HEIGHT, slideWidthOf } from '@crossdeck/ir/internal'
import type { Renderer } from './renderer.js'

/** The size of a slide under a portable theme, in CSS pixels. */
export const slideSize = (deck: Deck): { width: number; height: number } => ({
  width: slideWidthOf(deck),
  height: SLIDE_HEIGHT,
})

/** An author's length in CSS. Under a framework's own look, a unit means what it did there. */
export function cssLength(written: string | undefined, { deck, context }: Renderer): string | undefined {
  const length = lengthOf(written, deck)
  const isAsWritten = context.look === 'framework' && /[a-z]/i.test(written ?? '')
  return length && !isAsWritten ? `${Number(length.amount.toFixed(3))}${length.unit}` : written
}

/** A percentage is of the slide, as the box around a picture has no height of its own. */
export function cssHeight(written: string | undefined, renderer: Renderer): string | undefined {
  const length = lengthOf(written, renderer.deck)
  return length?.unit === '%'
    ? `calc(var(--slide-height,${SLIDE_HEIGHT}px)*${length.amount / 100})`
    : cssLength(written, renderer)
}
