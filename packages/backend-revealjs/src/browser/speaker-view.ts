import type { Talk } from '@crossdeck/html/browser'
import type { RevealApi } from 'reveal.js'

const LOADING_MS = 5000

/**
 * reveal.js's speaker view opens at the slide's start, and reports that as a move, which would take back the steps that
 * the audience has seen. That one report is dropped, and the view is told where the talk is.
 */
export function keepStepForSpeakerView(reveal: RevealApi, talk: Talk): void {
  let suspectUntil = 0
  talk.onChange(() => {
    suspectUntil = 0
  })
  const onMessage = (event: MessageEvent) => {
    const text = typeof event.data === 'string' ? event.data : ''
    if (text.includes('"type":"connected"') && talk.place().step > 0) suspectUntil = Date.now() + LOADING_MS
    if (Date.now() > suspectUntil || !/"method":"setState".*"indexf":-1/.test(text)) return
    event.stopImmediatePropagation()
    suspectUntil = 0
    // The notes plug-in sends the state again on this event.
    reveal.getRevealElement()?.dispatchEvent(new Event('resumed'))
  }
  addEventListener('message', onMessage, true)
}
