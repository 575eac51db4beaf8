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
export function targetOf(hash: string): HTMLElement | null {
  const id = decodeHash(hash)
  return id
    ? (document.querySelector<HTMLElement>(`[data-original-id="${CSS.escape(id)}"]`) ?? document.getElementById(id))
    : null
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
