import { prepareSlides, startPlayer } from '@crossdeck/stage'
import { isReading, startReading } from '@crossdeck/stage/internal'
import { cursorOf, readCursor, slideAt, slides } from './cursor.js'
import { answerShells } from './protocol.js'

prepareSlides(slides)
document.body.classList.add('loaded')

if (isReading()) startReading(slides, slideAt)
else play()

function play(): void {
  const player = startPlayer({
    stage: document.body,
    slides,
    keys: { j: 'next', k: 'previous', p: 'media' },
    readHash: readCursor,
    writeHash: (place) => `#${cursorOf(place)}`,
    // No `mark`: DZSlides' own is `aria-selected`, which assistive technology does not allow on a section.
    markOverview: (isOpen) => document.documentElement.classList.toggle('view', isOpen),
  })
  answerShells(player)
}
