import type { PageWords } from '@crossdeck/ir/internal'

/** What the page tells its script. */
export interface PageConfig<Own = unknown> {
  /** False under a framework's own look. */
  portable: boolean
  width: number
  height: number
  transition?: string
  progress?: boolean
  autoslide?: number
  loop?: boolean
  /** Whether it has a reading view. */
  reading?: boolean
  /** The pictures that are used more than once, as data URLs. */
  shared: Record<number, string>
  /** A few pixels of each background picture, as bytes in base64. */
  samples?: { aspect: number; columns: number; pixels: string }[]
  /** The words of the player and the speaker view, in the deck's language. */
  words?: PageWords
  /** What the backend gave `renderPage` as `config`. */
  backend: Own
}

let config: PageConfig | undefined

/** The page's settings. */
export function readConfig<Own = unknown>(): PageConfig<Own> {
  config ??= JSON.parse(document.getElementById('crossdeck-config')?.textContent ?? '{}')
  return config as PageConfig<Own>
}

/** The words that a script may show. Every page of `renderPage` has them. */
export const readWords = (): PageWords => readConfig().words ?? ({} as PageWords)

/** Whether this page is a thumbnail in a speaker view, which must stay still and silent. */
export const isPreview = (): boolean => new URLSearchParams(location.search).has('preview')

/** Whether this page follows a shared talk. It then neither moves on nor starts a sound by itself. */
export const isAudience = (): boolean =>
  document.querySelector('meta[name="crossdeck-shared"][content="audience"]') !== null
