import type { Image } from '@crossdeck/ir'
import { type Html, h } from '../html.js'
import type { RenderState } from '../renderer.js'
import { callout } from './inlines.js'
import { stepAttributes } from './parts.js'

/** The element that stands before a picture, and that the page's script lays exactly over it. */
export function pictureMarks({ marks = [] }: Image, state: RenderState): Html | undefined {
  if (marks.length === 0 || state.isInNotes) return undefined
  state.needs.add('pictureMarks')
  const elements = marks.map(({ x, y, step }, index) =>
    h(
      'span',
      { ...stepAttributes({ step }, state, 'picture-mark'), style: `left:${x}%;top:${y}%` },
      callout({ type: 'callout', number: index + 1 }, state),
    ),
  )
  return h('span', { class: 'picture-marks' }, elements)
}
