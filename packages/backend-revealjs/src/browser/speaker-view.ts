import type { RevealApi } from 'reveal.js'

/** The view holds a report back for up to half a second, so one can still come after it has loaded. */
const LATE_REPORT_MS = 1000

/**
 * reveal.js's speaker view opens at the slide's start, and reports that as a move, which would take back the steps that
 * the audience has seen. Such reports are dropped, and the view is told where the talk is.
 * Call this before reveal.js starts, as a window's listeners run in the order in which they were added.
 */
export function keepStepForSpeakerView(reveal: RevealApi): void {
  let view: MessageEventSource | null = null
  let loadedAt: number | undefined
  const onMessage = (event: MessageEvent) => {
    const text = typeof event.data === 'string' ? event.data : ''
    // A new view asks for this before it loads its slides.
    if (text.includes('"methodName":"getSlidesAttributes"')) [view, loadedAt] = [event.source, undefined]
    if (!view || event.source !== view) return
    if (text.includes('"type":"connected"')) loadedAt = Date.now()
    if (!text.includes('"method":"setState"')) return
    const takesStepsBack = text.includes('"indexf":-1') && (reveal.getIndices().f ?? -1) >= 0
    if (loadedAt !== undefined && !(takesStepsBack && Date.now() < loadedAt + LATE_REPORT_MS)) return
    event.stopImmediatePropagation()
    // The notes plug-in sends the state again on this event.
    reveal.getRevealElement()?.dispatchEvent(new Event('resumed'))
  }
  addEventListener('message', onMessage)
}
