import type { RevealApi } from 'reveal.js'

/**
 * In an `application`, a screen reader cannot browse. And reveal.js's live region reads all of a slide at once, with
 * later steps and closed answers, so the one that all backends share speaks in its place.
 */
export function openToScreenReaders(reveal: RevealApi): void {
  const deck = reveal.getRevealElement()
  deck?.removeAttribute('role')
  deck?.querySelector(':scope > .aria-status')?.remove()
}
