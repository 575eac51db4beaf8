import type { Place } from './places.js'
import { stepShowing } from './steps.js'

function decodeHash(hash: string): string {
  const name = hash.replace(/^#\/?/, '')
  try {
    return decodeURIComponent(name)
  } catch {
    // A lone `%` is part of the id.
    return name
  }
}

/** The element that a hash names. An id that a framework could not take is in `data-original-id`. */
export function targetOf(hash: string): Element | null {
  const id = decodeHash(hash)
  return id ? (document.querySelector(`[data-original-id="${CSS.escape(id)}"]`) ?? document.getElementById(id)) : null
}

/** Where the element that a hash names can be seen. */
export function placeOf(hash: string, slides: HTMLElement[]): Place | undefined {
  const target = targetOf(hash)
  const slide = target ? slides.findIndex((each) => each.contains(target)) : -1
  return target && slide >= 0 ? { slide, step: stepShowing(target) } : undefined
}

/** Makes links within the deck open their slide, before the framework sees a hash that it would not understand. */
export function followLinks(follow: (hash: string) => boolean): void {
  const onClick = (event: MouseEvent) => {
    const link = (event.target as Element).closest?.('a[href^="#"]')
    const href = link?.getAttribute('href') ?? ''
    // `#/2` is reveal.js's way to count slides.
    if (!link || /^#\/\d/.test(href) || event.ctrlKey || event.metaKey || !follow(href)) return
    event.preventDefault()
    event.stopPropagation()
    ;(link as HTMLElement).blur()
  }
  document.addEventListener('click', onClick, true)
}
