import type { Page } from '@crossdeck/language-server'

/** What the extension tells the page. */
export type ToPage =
  | { kind: 'show'; id: string }
  | { kind: 'edit'; edit: Extract<Page['content'], { edit: unknown }>['edit'] }
  /** Without a text, the last one is over. */
  | { kind: 'problem'; text?: string }

/** What the page tells the extension. `outdated` says that it could not take an edit. */
export type FromPage = { kind: 'ready' } | { kind: 'outdated' } | { kind: 'source'; id: string }
