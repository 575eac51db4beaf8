// What the library uses of the entry `internal`, in a browser.
export { detect as detectEncoding } from 'chardet'

/** A browser has no packages to look among. */
export const loadPeer = (_name: string): unknown => undefined
