import { announceMoves } from './announcer/index.js'
import { isPreview, readConfig } from './config.js'
import type { Driver, Talk } from './contract.js'
import { act } from './controls/actions.js'
import { all, setData } from './dom.js'
import { takeEdits } from './edits.js'
import { fit } from './fit/index.js'
import { pagesAtSteps, stepOnPage, turnTo } from './fit/turns.js'
import { rememberPlace, returnOnBack } from './history.js'
import { followLinks, targetOf } from './links.js'
import { fontsLoaded, picturesLoaded, printedMediaLoaded } from './loading.js'
import { keepToClips } from './media/clips.js'
import { notesOf } from './notes.js'
import type { Place } from './places.js'
import { notePointer } from './pointer.js'
import { layOutPages } from './print/index.js'
import { offerReading } from './reading/offer.js'
import { keepPageOverReload } from './reload.js'
import { sampleOthers } from './samples.js'
import { countSteps, keepLasting, showFocus, showStep } from './steps.js'
import { adoptTone, tellOfBackground } from './tone.js'

/** The next slide is fitted once the transition to this one is over. */
const SETTLED_MS = 700

/** Adds what all backends share to a running framework: fitting, links, code focus, printing and `window.crossdeck`. */
export function publish(driver: Driver): Talk {
  const { portable, loop } = readConfig()
  const listeners: ((place: Place) => void)[] = []
  let fitted = new WeakSet<HTMLElement>()
  let last: Place | undefined
  /** What the latest link led to. A font that loads later may move it to another page. */
  let linked: HTMLElement | null = null

  let settling: ReturnType<typeof setTimeout> | undefined
  const root = document.documentElement

  const showState = (slide: HTMLElement, step: number, behavior: ScrollBehavior) => {
    keepLasting(slide, step)
    showFocus(slide, behavior)
    turnTo(slide, step)
  }
  const fitOne = (slide: HTMLElement) => {
    fitted.add(slide)
    const place = driver.place()
    const turns = pagesAtSteps(slide)
    const target = linked && slide.contains(linked) && stepOnPage(linked, slide) === place.step && linked
    const spare = driver.spare?.() ?? { x: 0, y: 0 }
    // reveal.js's own pages for `?print-pdf` are one for each slide.
    const result = fit(slide, { ...driver.size(), spare, portable, mayPage: !root.matches('.reveal-print') })
    adoptTone(slide, driver.size())
    tellOfBackground(slide, driver.size())
    const order = driver.slides().indexOf(slide) - place.slide
    const current = target ? stepOnPage(target, slide) : place.step
    const step = order > 0 ? 0 : Math.min(order < 0 ? Infinity : current, countSteps(slide))
    // Turns of the page are steps, and have just been made anew.
    if (turns || result.pages) showStep(slide, step)
    if (order === 0 && last && (step !== place.step || turns?.join() !== pagesAtSteps(slide)?.join()))
      driver.go({ ...place, step })
    showState(slide, step, 'instant')
    if (order === 0) setData(root, 'tone', slide.dataset.tone)
    dispatchEvent(new Event('crossdeck:fit'))
    return result
  }
  const nearby = () => [0, 1, -1].flatMap((offset) => driver.slides()[driver.place().slide + offset] ?? [])
  const prepareNearby = () => {
    if ('printing' in root.dataset) return
    talk.prepare(nearby()[0])
    clearTimeout(settling)
    settling = setTimeout(() => 'printing' in root.dataset || nearby().forEach(talk.prepare), SETTLED_MS)
  }
  const fitAgain = () => {
    fitted = new WeakSet()
    prepareNearby()
  }
  const move = (direction: 1 | -1) => {
    const { slide, step } = driver.place()
    const slides = driver.slides()
    if (step + direction >= 0 && step + direction <= countSteps(slides[slide]))
      return driver.go({ slide, step: step + direction })
    const neighbour = loop ? (slide + direction + slides.length) % slides.length : slide + direction
    if (slides[neighbour]) talk.go({ slide: neighbour, step: direction > 0 ? 0 : Infinity })
  }
  const loaded = async () => {
    await fontsLoaded()
    await picturesLoaded()
  }

  const talk: Talk = {
    ...driver,
    go({ slide, step }) {
      const slides = driver.slides()
      const clamp = (value: number, most: number) => Math.max(0, Math.min(Math.trunc(value) || 0, most))
      const index = clamp(slide, slides.length - 1)
      talk.prepare(slides[index])
      if (slides[index]) driver.go({ slide: index, step: clamp(step, countSteps(slides[index])) })
    },
    next: () => move(1),
    previous: () => move(-1),
    act: (action) => act(talk, action),
    locate(hash) {
      linked = targetOf(hash)
      const slide = driver.slides().findIndex((each) => each.contains(linked))
      const holder = driver.slides()[slide]
      // That may give it pages.
      talk.prepare(holder)
      return linked && holder ? { slide, step: stepOnPage(linked, holder) } : undefined
    },
    follow(hash) {
      const place = talk.locate(hash)
      if (place && !driver.keepsHistory) rememberPlace(driver.place())
      if (place) talk.go(place)
      return place !== undefined
    },
    isBlank: () => root.hasAttribute('data-blank'),
    setBlank(isBlank) {
      if (isBlank === talk.isBlank()) return
      root.toggleAttribute('data-blank', isBlank)
      dispatchEvent(new Event('crossdeck:blanked'))
    },
    notes: (slide) => notesOf(driver.slides()[slide]),
    onChange: (listener) => void listeners.push(listener),
    prepare(slide) {
      if (!slide) return
      if (!fitted.has(slide)) fitOne(slide)
      for (const media of all<HTMLMediaElement>(slide, ':is(video, audio)[preload="none"]:not(.notes *)'))
        media.preload = 'auto'
    },
    changed() {
      const place = driver.place()
      const slide = driver.slides()[place.slide]
      if (!slide || (last?.slide === place.slide && last.step === place.step)) return
      prepareNearby()
      showState(slide, place.step, last?.slide === place.slide ? 'smooth' : 'instant')
      setData(root, 'tone', slide.dataset.tone)
      last = place
      for (const listener of listeners) listener(place)
    },
    async measure() {
      await loaded()
      return driver.slides().map((slide) => ({ id: slide.dataset.originalId ?? slide.id, ...fitOne(slide) }))
    },
    async print(options = {}) {
      await loaded()
      const { undo: _undo, ...size } = layOutPages(driver.slides(), driver.size(), options, driver.printedFrame)
      await printedMediaLoaded()
      return size
    },
  }

  followLinks(talk.follow)
  returnOnBack(talk.go)
  takeEdits(talk, fitAgain)
  sampleOthers(driver.slides(), fitAgain)
  // The first slide waits only for its own fonts. The others are there before a later slide needs them.
  setTimeout(fontsLoaded, SETTLED_MS)
  document.fonts.addEventListener('loadingdone', fitAgain)
  if (!portable) addEventListener('resize', () => requestAnimationFrame(fitAgain))
  for (const type of ['load', 'error', 'loadedmetadata', 'toggle']) {
    const refit = ({ target }: Event) => {
      const slide = (target as Element).closest?.<HTMLElement>('section[data-layout]')
      if (slide && fitted.delete(slide) && nearby().includes(slide)) prepareNearby()
    }
    document.addEventListener(type, refit, true)
  }
  // The browser scrolls to show all of what has the focus, which may reach into the next page.
  addEventListener('focusin', ({ target }) => {
    const slide = (target as Element).closest?.('[data-paged]:not(.reveal-scroll *)')?.closest('section')
    if (slide) requestAnimationFrame(() => turnTo(slide, driver.place().step))
  })
  addEventListener('beforeprint', () => {
    // reveal.js lays out pages of its own for `?print-pdf`.
    if (root.matches('[data-printing], .reveal-print')) return
    addEventListener('afterprint', layOutPages(driver.slides(), driver.size(), {}, driver.printedFrame).undo, {
      once: true,
    })
  })
  offerReading(talk)
  if (!isPreview()) announceMoves(talk)
  notePointer()
  keepToClips()
  window.crossdeck = talk
  queueMicrotask(() => {
    if (!isPreview()) keepPageOverReload(talk)
    dispatchEvent(new Event('crossdeck:ready'))
  })
  return talk
}
