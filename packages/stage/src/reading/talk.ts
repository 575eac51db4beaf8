import type { Talk } from '../contract.js'
import { act } from '../controls/actions.js'
import { targetOf } from '../links.js'
import type { Place } from '../places.js'
import type { Reader, ReadHash } from './places.js'

const notHere = (what: string) => () =>
  Promise.reject(new Error(`the reading view cannot ${what} slides; open the page with ?slides`))

/** Gives the reading view the interface of any page, by which `serve` and an author's script steer it. */
export function publishReading(slides: HTMLElement[], reader: Reader, readHash: ReadHash): Talk {
  const root = document.documentElement
  const listeners: ((place: Place) => void)[] = []
  const targetAt = (hash: string) => readHash(hash) ?? targetOf(hash)
  const talk: Talk = {
    slides: () => slides,
    place: reader.place,
    size: () => ({ width: root.clientWidth, height: innerHeight }),
    go: ({ slide, step }) => reader.go({ slide: Math.max(Math.min(slide, slides.length - 1), 0), step }),
    next: () => talk.go({ slide: reader.place().slide + 1, step: 0 }),
    previous: () => talk.go({ slide: reader.place().slide - 1, step: 0 }),
    act: (action) => act(talk, action),
    locate(hash) {
      const target = targetAt(hash)
      const slide = slides.findIndex((each) => each.contains(target))
      return slide < 0 ? undefined : { slide, step: 0 }
    },
    follow(hash) {
      const place = talk.locate(hash)
      if (place) reader.go(place, targetAt(hash))
      return place !== undefined
    },
    isBlank: () => root.hasAttribute('data-blank'),
    setBlank: (isBlank) => void root.toggleAttribute('data-blank', isBlank),
    notes: () => '',
    onChange: (listener) => void listeners.push(listener),
    changed() {
      for (const listener of listeners) listener(reader.place())
    },
    // Every slide is laid out from the start.
    prepare: () => undefined,
    measure: notHere('measure'),
    print: notHere('print'),
  }
  reader.onChange(talk.changed)
  addEventListener('hashchange', () => talk.follow(location.hash))
  window.crossdeck = talk
  queueMicrotask(() => dispatchEvent(new Event('crossdeck:ready')))
  return talk
}
