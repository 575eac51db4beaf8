// What stands at the foot of every slide, and so belongs into the header.
import type { Settings } from '@crossdeck/ir'
import { bottomOf } from '@crossdeck/office/internal'
import type { Shape } from './shapes.js'
import type { State } from './state.js'
import { commonest } from './text/accents.js'
import { headingOf, inOneLine } from './text/inlines.js'
import { wordsOf } from './text/read.js'

const runsIn = ({ text }: Shape) => inOneLine(text?.paragraphs)
const textOf = (shape: Shape) => wordsOf({ runs: runsIn(shape) }).trim()

const showsNumber = (shape: Shape) =>
  runsIn(shape).some(({ field }) => field === 'slidenum') &&
  (shape.placeholder === 'number' || textOf(shape).length < 16)

/** Finds the footers and numbers of all slides. `isFurniture` then tells them from content. */
export function readFooter(slides: { shapes: Shape[]; state: State }[]): {
  settings: Settings
  isFurniture(shape: Shape): boolean
} {
  const all = slides.flatMap(({ shapes, state }) =>
    shapes.filter(({ text }) => text).map((shape) => ({ shape, state })),
  )
  const isLow = ({ shape, state }: (typeof all)[number]) =>
    bottomOf(shape.box) > state.sheet.area.height * 0.9 && shape.box.height < state.sheet.area.height * 0.12
  // People also copy a text box from slide to slide.
  const low = all.filter((each) => !each.shape.placeholder && isLow(each))
  const isOften = (text: string) =>
    low.filter(({ shape }) => textOf(shape) === text).length > Math.max(2, slides.length / 2)
  const footers = [
    ...all.filter(({ shape }) => shape.placeholder === 'footer'),
    ...low.filter(({ shape }) => isOften(textOf(shape))),
  ]
  const usual = commonest(footers.map(({ shape }) => [textOf(shape), 1]))
  const footer = footers.find(({ shape }) => textOf(shape) === usual)
  const taken = new Set(footers.filter(({ shape }) => textOf(shape) === usual).map(({ shape }) => shape))
  return {
    settings: {
      footer: footer && headingOf(footer.shape.text?.paragraphs ?? [], footer.state),
      slideNumbers: all.some(({ shape }) => showsNumber(shape)) || undefined,
    },
    isFurniture: (shape) =>
      taken.has(shape) || showsNumber(shape) || shape.placeholder === 'date' || shape.placeholder === 'number',
  }
}
