import type { Edit } from '../messages.js'

function parsed(markup: string): DocumentFragment {
  const template = document.createElement('template')
  template.innerHTML = markup
  return template.content
}

/** Offers an edit to the deck's own script, and says whether the page now shows it. */
export function applyEdit({ title, slides }: Edit): boolean {
  const detail = new Map(slides.map(([index, markup]) => [index, parsed(markup)]))
  const event = new CustomEvent('crossdeck:edit', { detail, cancelable: true })
  dispatchEvent(event)
  if (event.defaultPrevented) document.title = parsed(title).textContent
  return event.defaultPrevented
}
