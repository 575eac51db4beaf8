// What outlasts a reload. Some browsers have no storage for a page from a disk, or in a frame, and then nothing does.

const keyOf = (name: string) => `crossdeck-${name} ${location.pathname}`

export function stored(name: string): string | undefined {
  try {
    return sessionStorage.getItem(keyOf(name)) ?? undefined
  } catch {
    return undefined
  }
}

export function store(name: string, value: string): void {
  try {
    sessionStorage.setItem(keyOf(name), value)
  } catch {
    // The talk goes on without.
  }
}
