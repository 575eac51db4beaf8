import { create } from '../dom.js'
import { breakIntoPages, showPage } from '../fit/pages.js'
import { openCollapsed } from './copies.js'

/** The height of the notes below a slide, as a part of the slide's. */
export const NOTES_SHARE = 0.45
const PADDING = 28

/** Puts notes below a slide's pages. What has no room there continues on pages of its own, after the last. */
export function addNotes(pages: HTMLElement[], notes: string, room: number, onEach = false): void {
  const put = (page: HTMLElement, height: number) => {
    const text = create('div', { 'data-paged': '', style: `--page-height:${height - 2 * PADDING}px` })
    text.innerHTML = notes
    openCollapsed(text)
    page.append(create('div', { class: 'print-notes', style: `height:${height}px;padding-block:${PADDING}px` }, text))
    return text
  }
  let last = pages.at(-1) as HTMLElement
  const full = last.offsetHeight
  const text = put(last, room)
  const [start, ...rest] = breakIntoPages(text, full - 2 * PADDING, room - 2 * PADDING)
  if (!start) return
  showPage(text, start)
  for (const page of pages.slice(0, -1)) {
    if (onEach) showPage(put(page, room), start)
  }
  for (const part of rest) {
    const next = last.cloneNode() as HTMLElement
    last.after(next)
    showPage(put(next, full), part)
    last = next
  }
}
