// Most saves change one slide. Putting that into the open page takes half the time of a reload, and does not flicker.
import type { PageSettings } from '../messages.js'

/** A page as the server sent it, before any script changed it. */
interface Sent {
  version: string
  title: string
  /** The content of each slide. */
  slides: DocumentFragment[]
  /** All the rest. */
  frame: Document
}

async function fetchPage(): Promise<Sent | undefined> {
  const text = await fetch(location.pathname).then(
    (response) => response.text(),
    () => '',
  )
  const frame = new DOMParser().parseFromString(text, 'text/html')
  const settings = frame.getElementById('crossdeck-live')
  if (!settings) return undefined
  const { version }: PageSettings = JSON.parse(settings.textContent)
  const { title } = frame
  settings.remove()
  frame.title = ''
  const slides = [...frame.querySelectorAll('section[data-layout]')].map((slide) => {
    const content = frame.createDocumentFragment()
    content.append(...slide.childNodes)
    return content
  })
  return { version, title, slides, frame }
}

/** Returns a function that brings the page up to date and gives its new version, or nothing if only a reload can. */
export function followEdits(version: string): () => Promise<string | undefined> {
  let shown = fetchPage().then((page) => (page?.version === version ? page : undefined))
  const update = async (before: Sent | undefined) => {
    const after = before && (await fetchPage())
    if (!after?.frame.isEqualNode(before?.frame ?? null)) return undefined
    const changed = [...after.slides.entries()].filter(
      ([index, each]) => !each.isEqualNode(before?.slides[index] ?? null),
    )
    // The deck's own script cancels this event when it has taken the slides over.
    const event = new CustomEvent('crossdeck:edit', { detail: new Map(changed), cancelable: true })
    if (dispatchEvent(event)) return undefined
    document.title = after.title
    return after
  }
  return async () => {
    shown = shown.then(update)
    return (await shown)?.version
  }
}
