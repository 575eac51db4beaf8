import { readConfig } from './config.js'
import { all, setData } from './dom.js'
import { type Fit, fit } from './fit.js'
import { followLinks } from './links.js'
import { fontsLoaded, picturesLoaded, printedMediaLoaded } from './loading.js'
import { notePointer } from './pointer.js'
import { layOutPages, notesOf, type PageSize, type PrintOptions } from './print.js'
import { countSteps, showFocus } from './steps.js'
import { adoptTone } from './tone.js'

/** A moment in the talk: a slide's index in reading order, and how many of its steps have been taken. */
export interface Place {
  slide: number
  step: number
}

/** How to steer one framework. */
export interface Driver {
  slides(): HTMLElement[]
  place(): Place
  /** The place is in range. */
  go(place: Place): void
  /** The size that a slide is laid out at. */
  size(): PageSize
}

/** The page's own interface, the same on every backend. It is `window.crossdeck`. */
export interface Talk extends Driver {
  next(): void
  previous(): void
  /** A slide's notes, as HTML. */
  notes(slide: number): string
  onChange(listener: (place: Place) => void): void
  /** Fits every slide, once fonts and pictures are there, and says how each came out. */
  measure(): Promise<(Fit & { id: string })[]>
  /** Lays the slides out as pages, and resolves when all that they show has loaded. */
  print(options?: PrintOptions): Promise<PageSize>
  /** For the backend: makes a slide ready to be seen. */
  prepare(slide: HTMLElement | undefined): void
  /** For the backend: to be called whenever the place has changed. */
  changed(): void
}

declare global {
  interface Window {
    crossdeck?: Talk
  }
}

/** Adds what all backends share to a running framework: fitting, links, code focus, printing and `window.crossdeck`. */
export function publish(driver: Driver): Talk {
  const { portable, loop } = readConfig()
  const listeners: ((place: Place) => void)[] = []
  let fitted = new WeakSet<HTMLElement>()
  let last: Place | undefined

  const fitOne = (slide: HTMLElement) => {
    fitted.add(slide)
    const result = fit(slide, driver.size().height, portable)
    showFocus(slide, 'instant')
    dispatchEvent(new Event('crossdeck:fit'))
    return result
  }
  const nearby = () => [0, 1, -1].flatMap((offset) => driver.slides()[driver.place().slide + offset] ?? [])
  const fitAgain = () => {
    fitted = new WeakSet()
    if ('printing' in document.documentElement.dataset) return
    for (const slide of nearby()) talk.prepare(slide)
  }
  const move = (direction: 1 | -1) => {
    const { slide, step } = driver.place()
    const slides = driver.slides()
    if (step + direction >= 0 && step + direction <= countSteps(slides[slide]))
      return driver.go({ slide, step: step + direction })
    const neighbour = loop ? (slide + direction + slides.length) % slides.length : slide + direction
    if (slides[neighbour]) driver.go({ slide: neighbour, step: direction > 0 ? 0 : countSteps(slides[neighbour]) })
  }
  const loaded = async () => {
    await fontsLoaded()
    driver.slides().forEach(adoptTone)
    await picturesLoaded()
  }

  const talk: Talk = {
    ...driver,
    go({ slide, step }) {
      const slides = driver.slides()
      const clamp = (value: number, most: number) => Math.max(0, Math.min(Math.trunc(value) || 0, most))
      const index = clamp(slide, slides.length - 1)
      if (slides[index]) driver.go({ slide: index, step: clamp(step, countSteps(slides[index])) })
    },
    next: () => move(1),
    previous: () => move(-1),
    notes: (slide) => notesOf(driver.slides()[slide]),
    onChange: (listener) => void listeners.push(listener),
    prepare(slide) {
      if (!slide) return
      adoptTone(slide)
      if (!fitted.has(slide)) fitOne(slide)
      for (const media of all<HTMLMediaElement>(slide, ':is(video, audio)[preload="none"]:not(.notes *)'))
        media.preload = 'auto'
    },
    changed() {
      const place = driver.place()
      const slide = driver.slides()[place.slide]
      if (!slide || (last?.slide === place.slide && last.step === place.step)) return
      nearby().forEach(talk.prepare)
      showFocus(slide, last?.slide === place.slide ? 'smooth' : 'instant')
      setData(document.documentElement, 'tone', slide.dataset.tone)
      last = place
      for (const listener of listeners) listener(place)
    },
    async measure() {
      await loaded()
      return driver.slides().map((slide) => ({ id: slide.dataset.originalId ?? slide.id, ...fitOne(slide) }))
    },
    async print(options = {}) {
      await talk.measure()
      const { undo: _undo, ...size } = layOutPages(driver.slides(), driver.size(), options)
      await printedMediaLoaded()
      return size
    },
  }

  followLinks(driver.slides, talk.go)
  fontsLoaded().then(fitAgain)
  document.fonts.addEventListener('loadingdone', fitAgain)
  if (!portable) addEventListener('resize', () => requestAnimationFrame(fitAgain))
  for (const type of ['load', 'error', 'loadedmetadata', 'toggle']) {
    const refit = ({ target }: Event) => {
      const slide = (target as Element).closest?.<HTMLElement>('section[data-layout]')
      if (slide && fitted.delete(slide) && nearby().includes(slide)) talk.prepare(slide)
    }
    document.addEventListener(type, refit, true)
  }
  addEventListener('beforeprint', () => {
    // reveal.js lays out pages of its own for `?print-pdf`.
    if (document.documentElement.matches('[data-printing], .reveal-print')) return
    driver.slides().forEach(talk.prepare)
    addEventListener('afterprint', layOutPages(driver.slides(), driver.size(), {}).undo, { once: true })
  })
  notePointer()
  window.crossdeck = talk
  queueMicrotask(() => dispatchEvent(new Event('crossdeck:ready')))
  return talk
}
