import { readConfig } from '../config.js'
import { setData } from '../dom.js'

const MOTIONS = ['none', 'fade', 'slide', 'zoom']

/** Scales the stage to the window. Returns a function that puts the slide with some index on it. */
export function setUpStage(stage: HTMLElement, slides: HTMLElement[]): (index: number) => void {
  const { width, height, transition = 'fade' } = readConfig()
  const { style } = document.documentElement
  style.setProperty('--stage-width', `${width}px`)
  style.setProperty('--stage-height', `${height}px`)
  const scale = () => style.setProperty('--stage-scale', String(Math.min(innerWidth / width, innerHeight / height)))
  scale()
  addEventListener('resize', scale)
  stage.dataset.stage = ''

  /** A slide comes in from the future and goes out to the past, whichever way the talk is moving. */
  const motionOf = (slide: HTMLElement, side: 'in' | 'out') => {
    const own = slide.dataset.transition?.split(' ').find((word) => word.endsWith(`-${side}`) || !word.includes('-'))
    const name = own?.split('-')[0] ?? transition
    return MOTIONS.includes(name) ? name : 'slide'
  }

  let previous = -1
  return (index) => {
    slides.forEach((slide, at) => {
      // Only the slides that may be moving need to be laid out.
      const isNear = Math.abs(at - index) <= 1 || at === previous
      setData(slide, 'place', !isNear ? undefined : at < index ? 'past' : at > index ? 'future' : 'present')
      if (isNear)
        setData(slide, 'motion', motionOf(slide, at < index || (at === index && previous > index) ? 'out' : 'in'))
    })
    previous = index
  }
}
