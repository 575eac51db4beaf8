// A URL cannot say which page of an overfull slide is shown, as the pages are counted after it has been read.
import type { Talk } from './contract.js'
import { pagesAtSteps } from './fit/turns.js'
import { store, stored } from './storage.js'

const PAGE = 'page'

const wasReloaded = () =>
  performance.getEntriesByType('navigation').some((entry) => (entry as PerformanceNavigationTiming).type === 'reload')

/** Goes to a step. If fonts or pictures that come later give the slide more pages, it goes on, unless the talk has moved. */
function reach(talk: Talk, slide: number, step: number): void {
  talk.go({ slide, step })
  const reached = talk.place().step
  if (reached >= step) return
  const isStillThere = () => talk.place().slide === slide && talk.place().step === reached
  addEventListener('crossdeck:fit', () => queueMicrotask(() => isStillThere() && reach(talk, slide, step)), {
    once: true,
  })
}

/** Returns to the page that a reload has left. Call it once the framework has read the URL. */
export function keepPageOverReload(talk: Talk): void {
  addEventListener('pagehide', () => {
    const { slide, step } = talk.place()
    const shown = talk.slides()[slide]
    store(PAGE, JSON.stringify(shown?.id && pagesAtSteps(shown) ? { id: shown.id, step } : {}))
  })
  if (!wasReloaded()) return
  const { id, step = 0 }: { id?: string; step?: number } = JSON.parse(stored(PAGE) ?? '{}')
  const slide = talk.slides().findIndex((each) => each.id === id)
  if (slide >= 0) reach(talk, slide, step)
}
