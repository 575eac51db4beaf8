import { parseHTML } from 'linkedom'
import { onTestFinished, vi } from 'vitest'

/** Puts a page in place of the browser's, until the test ends. It has a tree and events, but no layout. */
export function pageWith(body = '') {
  const { document } = parseHTML(`<html><body>${body}</body></html>`)
  const events = new EventTarget()
  vi.stubGlobal('document', document)
  vi.stubGlobal('addEventListener', events.addEventListener.bind(events))
  onTestFinished(() => vi.unstubAllGlobals())
  const fire = (type, details = {}) => {
    const properties = Object.entries(details).map(([name, value]) => [name, { value }])
    events.dispatchEvent(Object.defineProperties(new Event(type), Object.fromEntries(properties)))
  }
  return { document, fire }
}

export function stopTheClock() {
  vi.useFakeTimers()
  onTestFinished(() => vi.useRealTimers())
}
