import { progressAt } from '@crossdeck/ir/internal'
import { readWords } from '../config.js'
import { create } from '../dom.js'
import type { Presentation } from '../presenter/present.js'

/** As "3 / 20". */
export const statusOf = (slides: HTMLElement[], index: number): string =>
  progressAt(
    slides.map(({ dataset }) => dataset),
    index,
  )

/** Adds buttons to go back and on, with the slide's number between them if asked. */
export function addArrows(talk: Presentation, { always = false, status = false, isMirrored = false }): void {
  const words = readWords()
  const moves = [
    { label: words.previous, move: talk.previous },
    { label: words.next, move: talk.next },
  ]
  const buttons = (isMirrored ? moves.toReversed() : moves).map(({ label, move }, index) => {
    const button = create('button', { type: 'button', 'aria-label': label }, index === 0 ? '‹' : '›')
    button.addEventListener('click', (event) => {
      move()
      // After a click with the pointer, Space and Enter should steer the talk again.
      if (event.detail > 0) button.blur()
    })
    return button
  })
  const count = create('span', { class: 'player-status' })
  const parts = status ? [count, ...buttons] : buttons
  talk.controls.append(
    create(
      'nav',
      { class: 'player-arrows', 'aria-label': words.slides, ...(always && { 'data-always': '' }) },
      ...parts,
    ),
  )

  if (status) {
    talk.onChange(({ slide }) => {
      count.textContent = statusOf(talk.slides(), slide)
    })
  }
}
