import { isForElsewhere } from '../controls/focus.js'

/** By how much of the notes' height each key scrolls them. */
const ARROWS: Record<string, number> = { ArrowUp: -0.25, ArrowDown: 0.25 }
const PAGES: Record<string, number> = { PageUp: -0.85, PageDown: 0.85, Home: -Infinity, End: Infinity }

/** Lets keys scroll notes that are too long: with Shift, or while the notes have the focus. */
export function scrollByKeys(notes: HTMLElement): void {
  // A clicker sends Page Down, and must still steer the talk after a click on the notes.
  let wasClicked = false
  notes.addEventListener('pointerdown', () => {
    wasClicked = true
  })
  addEventListener('keydown', (event) => {
    const { key, shiftKey } = event
    if (key === 'Tab') wasClicked = false
    const hasFocus = notes.contains(document.activeElement)
    const part = ARROWS[key] ?? (shiftKey || !wasClicked ? PAGES[key] : undefined)
    if (!part || !(hasFocus || shiftKey) || isForElsewhere(event)) return
    if (!shiftKey && notes.scrollHeight <= notes.clientHeight) return
    event.preventDefault()
    notes.scrollTop += Math.sign(part) * Math.min(Math.abs(part) * notes.clientHeight, notes.scrollHeight)
  })
}
