import { prepareSlides, readConfig, startPlayer } from '@crossdeck/stage'
import { isReading, startReading } from '@crossdeck/stage/internal'
import { container, listPlaces, slideAt, slides } from './places.js'

const STATES = ['deck-before', 'deck-previous', 'deck-current', 'deck-next', 'deck-after']
const { extensions } = readConfig<{ extensions: string[] }>().backend

prepareSlides(slides)
if (isReading()) startReading(slides, slideAt)
else play()

function play(): void {
  const places = listPlaces()

  startPlayer({
    stage: container,
    slides,
    keys: { m: 'overview' },
    showArrows: extensions.includes('navigation'),
    showStatus: extensions.includes('status'),
    // A slide's address is its id, and a step's is `slide-N`.
    readHash: (hash) =>
      document.getElementById(hash.slice(1)) ? undefined : places.at(Number(/^#slide-(\d+)$/.exec(hash)?.[1])),
    writeHash: (place) =>
      place.step > 0 ? `#slide-${places.indexOf(place)}` : `#${encodeURIComponent(slides[place.slide]?.id ?? '')}`,
    mark(place) {
      slides.forEach((slide, index) => {
        const state = STATES[Math.min(Math.max(index - place.slide + 2, 0), 4)]
        if (state && !slide.classList.contains(state)) {
          slide.classList.remove(...STATES)
          slide.classList.add(state)
        }
      })
    },
    markOverview: (isOpen) => container.classList.toggle('deck-menu', isOpen),
  })
}
