// What the server offers beyond the Language Server Protocol.
import type { Edit } from '@crossdeck/core/tools'

/** Asks for the page of the deck that a file is, or is included in. From then on, the file counts as a deck. */
export interface PreviewRequest {
  uri: string
  /** Without it, the deck's own `:backend:` counts. */
  backend?: string
  /** Whether the page may have the deck's scripts and raw HTML. */
  isTrusted: boolean
  /** The version that the editor shows. If only the content of slides has changed since, the answer is an edit. */
  shown?: string
}

/** Where a slide starts, or where it goes on in another file. Lines count from 0. */
export interface SlideStart {
  id: string
  uri: string
  line: number
}

/** A deck's page. */
export interface Page {
  /** The address of the deck's main file. */
  deck: string
  version: string
  content: { html: string } | { edit: Edit }
  starts: SlideStart[]
  /** Films stay files. For the start of each such address in the page, the folder that it stands for. */
  folders: Record<string, string>
}

/** A page, or why there is none. */
export type Preview = Page | { problem: string }

/** The names of the messages. */
export interface Protocol {
  /** A request with a `PreviewRequest`, for a `Preview`. */
  preview: 'crossdeck/preview'
  /** A request with a `uri`, for the addresses of its deck's main file and of all that the deck reads. */
  files: 'crossdeck/files'
  /** A notification with the `uri` of a deck that has been read again. */
  checked: 'crossdeck/checked'
}
