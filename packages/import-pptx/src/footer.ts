// What stands at the foot of the slides, and so is set by attributes.
import { type Inline, plainText } from '@crossdeck/ir'
import { bottomOf } from '@crossdeck/office/internal'
import type { Shape } from './shapes.js'
import { isHiddenSlide } from './sheet.js'
import type { State } from './state.js'
import { headingOf, inOneLine } from './text/inlines.js'
import { wordsOf } from './text/read.js'

interface Opened {
  shapes: Shape[]
  state: State
}

export interface Feet {
  /** That of the first slide. */
  footer: Inline[] | undefined
  /** For each slide, where that is another: its own, or else the last one before it. */
  ownFooters: (Inline[] | undefined)[]
  hasNumbers: boolean
  /** Whether a shape is a footer, a number or a date, and so no content. */
  isFoot(shape: Shape): boolean
}

const textOf = ({ text }: Shape) => wordsOf({ runs: inOneLine(text?.paragraphs) }).trim()

const showsNumber = (shape: Shape) =>
  inOneLine(shape.text?.paragraphs).some(({ field }) => field === 'slidenum') &&
  (shape.placeholder === 'number' || textOf(shape).length < 16)

const lowTextsOn = ({ shapes, state: { sheet } }: Opened) =>
  shapes.filter(
    ({ text, box }) => text && bottomOf(box) > sheet.area.height * 0.9 && box.height < sheet.area.height * 0.12,
  )

export function readFeet(slides: Opened[]): Feet {
  // People also copy a text box from slide to slide.
  const low = slides.flatMap(lowTextsOn).map(textOf)
  const isCopied = (shape: Shape) =>
    low.filter((text) => text === textOf(shape)).length > Math.max(2, slides.length / 2)
  const owns = slides.map(
    (slide) =>
      slide.shapes.find(({ placeholder, text }) => placeholder === 'footer' && text) ??
      lowTextsOn(slide).find((shape) => !shape.placeholder && isCopied(shape)),
  )
  let last: Inline[] | undefined
  const footers = slides.map(({ state }, index) => {
    const paragraphs = owns[index]?.text?.paragraphs
    // What only a hidden slide says must not reach the slides after it.
    if (paragraphs && !isHiddenSlide(state.sheet)) last = headingOf(paragraphs, state)
    return last
  })
  const [footer] = footers
  return {
    footer,
    ownFooters: footers.map((each) => (plainText(each ?? []) === plainText(footer ?? []) ? undefined : each)),
    hasNumbers: slides.some(({ shapes }) => shapes.some(showsNumber)),
    isFoot: (shape) =>
      owns.includes(shape) || showsNumber(shape) || shape.placeholder === 'date' || shape.placeholder === 'number',
  }
}
