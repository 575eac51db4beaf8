import type { AbstractNode } from '@asciidoctor/core'
import type { Image } from '@crossdeck/ir'
import { allSlides, type DraftSlide, type DraftStack, markedPicturesOn } from '@crossdeck/passes/internal'
import { attribute } from '../attributes.js'
import type { State } from '../state.js'
import { MESSAGES } from '../unpublished/loaded.js'

const ADVICE = 'write marks="80,10;15,60", in quotes: percent from the left and from the top, with ; between marks'
const PERCENTAGE = /^([+-]?(?:\d+\.?\d*|\.\d+))\s*%?$/

const within = (percent: number) => Math.min(Math.max(percent, 0), 100)

/** Reads `marks="80,10;15,60"`. A mark with a wrong place stays, so that those after it keep their numbers. */
export function readMarks(node: AbstractNode, state: State): Image['marks'] {
  const written = attribute(node, 'marks')
  if (written === undefined) return undefined
  const places = written
    .split(';')
    .map((place) => place.trim())
    .filter(Boolean)
  if (places.length === 0) return void state.warn('invalid-value', `marks names no place; ${ADVICE}`)
  return places.map((place, index) => {
    const numbers = place.split(',').map((part) => Number(PERCENTAGE.exec(part.trim())?.[1]))
    const [x = 0, y = 0] = numbers
    const mark = `mark ${index + 1}, "${place.slice(0, 40)}",`
    if (numbers.length !== 2 || numbers.some(Number.isNaN)) {
      state.warn('invalid-value', `${mark} is no place, so it stands in the top left corner; ${ADVICE}`)
      return { x: 0, y: 0 }
    }
    if (within(x) !== x || within(y) !== y)
      state.warn(
        'invalid-value',
        `${mark} is outside the picture, so it stands at the edge; give percent, from 0 to 100`,
      )
    return { x: within(x), y: within(y) }
  })
}

/** Asciidoctor looks for a list's callouts only in code, and has complained of each item that explains a mark. */
export function forgiveListsOfMarks(slides: (DraftSlide | DraftStack)[], { diagnostics }: State): void {
  const complaints = diagnostics.filter(({ message }) => MESSAGES.missingCallout.test(message))
  if (complaints.length === 0) return
  const items = allSlides({ slides })
    .flatMap(markedPicturesOn)
    .flatMap(({ list }) => list.items)
  for (const complaint of complaints) {
    const { file, line } = complaint.position ?? {}
    if (items.some(({ position }) => position?.file === file && position?.line === line))
      diagnostics.splice(diagnostics.indexOf(complaint), 1)
  }
}
