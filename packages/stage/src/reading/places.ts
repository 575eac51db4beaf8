// Where a reader is: at the slide that has been scrolled to, or at the one that a shared talk has reached.
import { all } from '../dom.js'
import type { Place } from '../places.js'
import { showFocus, showStep } from '../steps.js'

export type ReadHash = (hash: string) => HTMLElement | undefined

export interface Reader {
  place(): Place
  /** `target` is what a link leads to on that slide. */
  go(place: Place, target?: HTMLElement | null): void
  onChange(listener: () => void): void
}

/** Browsers refuse a page that changes its address too often. */
const REST_MS = 150

const showInAddress = ({ id }: HTMLElement) => history.replaceState(history.state, '', `#${encodeURIComponent(id)}`)

export function trackScrolling(slides: HTMLElement[]): Reader {
  let current = 0
  let changed = () => {}
  /** What was gone to. It stays in view while pictures and fonts arrive, until the reader moves. */
  let aim: HTMLElement | undefined
  let resting: ReturnType<typeof setTimeout> | undefined

  const arrive = (index: number) => {
    if (index === current) return
    current = index
    changed()
  }
  const noteScrolling = () => {
    const line = Math.min(innerHeight / 5, scrollY)
    const index = Math.max(
      slides.findLastIndex((slide) => slide.getBoundingClientRect().top <= line),
      0,
    )
    const slide = slides[index]
    const { top = Infinity, bottom = 0 } = aim?.getBoundingClientRect() ?? {}
    // The last slides of a page can never be at its top.
    const isAtEnd = scrollY + innerHeight >= document.documentElement.scrollHeight - 2
    if (!slide || (bottom > 0 && top < (isAtEnd ? innerHeight : line + 1))) return
    aim = undefined
    if (index !== current) showInAddress(slide)
    arrive(index)
  }
  for (const slide of slides) showStep(slide, Number.POSITIVE_INFINITY)
  // The address has the place, also over a reload and a change of view.
  history.scrollRestoration = 'manual'
  addEventListener('scroll', () => {
    clearTimeout(resting)
    resting = setTimeout(noteScrolling, REST_MS)
  })
  const keepAim = new ResizeObserver(() => aim?.scrollIntoView())
  keepAim.observe(document.body)
  for (const type of ['pointerdown', 'wheel', 'keydown']) addEventListener(type, () => keepAim.disconnect())

  return {
    place: () => ({ slide: current, step: 0 }),
    go({ slide }, target) {
      aim = target ?? slides[slide]
      if (aim && !target) showInAddress(aim)
      aim?.scrollIntoView()
      arrive(slide)
    },
    onChange(listener) {
      changed = listener
    },
  }
}

/** Shows one slide, with the steps so far. `onShown` is called when that is another. */
export function followTalk(slides: HTMLElement[], onShown: () => void): Reader {
  let current: Place = { slide: 0, step: 0 }
  let changed = () => {}
  const show = ({ slide, step }: Place) => {
    for (const [index, each] of slides.entries()) each.hidden = index !== slide
    if (!slides[slide]) return
    showStep(slides[slide], step)
    showFocus(slides[slide], 'instant')
  }
  document.documentElement.dataset.following = ''
  show(current)

  return {
    place: () => current,
    go(place) {
      const left = place.slide === current.slide ? undefined : slides[current.slide]
      current = place
      show(place)
      if (left) {
        for (const media of all<HTMLMediaElement>(left, 'video, audio')) media.pause()
        onShown()
        scrollTo(0, 0)
      }
      slides[place.slide]?.querySelector('.current-fragment')?.scrollIntoView({ block: 'nearest' })
      changed()
    },
    onChange(listener) {
      changed = listener
    },
  }
}
