// What outlasts a reload. Some browsers have no storage for a page from a disk, or in a frame, and then nothing does.

type Kind = 'sessionStorage' | 'localStorage'

const keyOf = (name: string) => `crossdeck-${name} ${location.pathname}`

export function stored(name: string, kind: Kind = 'sessionStorage'): string | undefined {
  try {
    return window[kind].getItem(keyOf(name)) ?? undefined
  } catch {
    return undefined
  }
}

export function store(name: string, value: string, kind: Kind = 'sessionStorage'): void {
  try {
    window[kind].setItem(keyOf(name), value)
  } catch {
    // The talk goes on without.
  }
}
