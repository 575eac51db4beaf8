import { cssUrl } from '../backgrounds.js'
import { isAudience, isPreview, readConfig } from '../config.js'
import type { Driver, Talk } from '../contract.js'
import { actionFor } from '../controls/keys.js'
import { create, setData } from '../dom.js'
import { restartPictures } from '../media/moving-pictures.js'
import { playMedia } from '../media/playing.js'
import { offerSpeakerView } from '../speaker/offer.js'
import { statesOf } from '../states.js'
import { showStep } from '../steps.js'
import { publish } from '../talk.js'
import { advanceByItself } from './autoslide.js'
import { showBackdrops } from './backdrops.js'
import { showProgress } from './progress.js'
import { setUpStage } from './stage.js'

/** What `present` adds to the talk. */
export interface Presentation extends Talk {
  /** Where the player's controls go: outside the stage, so that they are not scaled. */
  controls: HTMLElement
  /** Tells the page that the framework shows all slides at once, or no longer does. */
  setOverview(isOpen: boolean): void
}

/**
 * For a framework that only moves between slides, adds the rest: steps, backgrounds, media, the speaker view, and
 * under a portable theme the stage and its transitions. Call `changed` on the result after each move.
 */
export function present(stage: HTMLElement, driver: Omit<Driver, 'size'>): Presentation {
  const { portable, width, height } = readConfig()
  const root = document.documentElement
  const controls = root.appendChild(create('div', { class: 'player-controls' }))
  const placeOnStage = portable ? setUpStage(stage, driver.slides()) : undefined
  const size = () =>
    portable
      ? { width, height }
      : {
          width: stage.clientWidth || width,
          height: (stage === document.body ? stage.clientHeight : innerHeight) || height,
        }
  const talk = publish({ ...driver, size })
  let shown: HTMLElement | undefined

  const keepOthersOutOfReach = () => {
    for (const slide of driver.slides()) {
      const isOut = slide !== shown && !root.hasAttribute('data-overview')
      if (slide.inert !== isOut) slide.inert = isOut
    }
  }
  const changed = () => {
    const place = driver.place()
    const slide = driver.slides()[place.slide]
    if (!slide) return
    showStep(slide, place.step)
    if (slide !== shown) {
      root.classList.remove(...statesOf(shown))
      root.classList.add(...statesOf(slide))
      shown = slide
      placeOnStage?.(place.slide)
      keepOthersOutOfReach()
    }
    talk.changed()
  }

  showBackdrops(talk)
  if (portable) showProgress(talk, controls)
  if (!isPreview()) {
    playMedia(talk)
    restartPictures(talk, () => root.querySelector('.backdrops > :last-child > div'))
    if (!isAudience()) advanceByItself(talk)
  }
  offerSpeakerView(talk)
  // A backend that listens to no other key of ours still gets these two.
  addEventListener('keydown', (event) => {
    const action = actionFor(event, { s: 'speakerView', a: 'autoslide' }, false)
    if (!action) return
    event.preventDefault()
    talk.act(action)
  })

  return {
    ...talk,
    controls,
    changed,
    setOverview(isOpen) {
      if (isOpen) for (const slide of driver.slides()) showThumbnail(slide, slide === shown, talk)
      setData(root, 'overview', isOpen ? '' : undefined)
      keepOthersOutOfReach()
      if (isOpen) shown?.scrollIntoView({ block: 'center' })
      else stage.scrollTop = 0
    },
  }
}

function showThumbnail(slide: HTMLElement, isCurrent: boolean, talk: Talk): void {
  talk.prepare(slide)
  if (!isCurrent) showStep(slide, Number.POSITIVE_INFINITY)
  const { backgroundImage, backgroundGradient, backgroundColor = 'var(--slide-background)' } = slide.dataset
  const picture = backgroundImage && `${cssUrl(backgroundImage)} center / cover`
  const layers = [!slide.dataset.backgroundSide && picture, backgroundGradient, backgroundColor]
  slide.style.setProperty('--thumbnail', layers.filter(Boolean).join(','))
  if (slide.dataset.backgroundSide) slide.style.setProperty('--thumbnail-picture', picture ?? '')
}
