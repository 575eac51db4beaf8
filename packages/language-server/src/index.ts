export type { Page, Preview, PreviewRequest, Protocol } from './protocol.js'

import { IS_READER } from './reader/jobs.js'

/** How the server runs. */
export interface ServerOptions {
  /** A folder in which what is drawn is kept. */
  cacheDir?: string
}

/**
 * Serves one editor on standard input and output. Decks are read in a second process, for which the running program is
 * started again with the same arguments. So it must call this function whenever it has those.
 */
export async function startLanguageServer(options: ServerOptions = {}): Promise<void> {
  if (process.env[IS_READER]) (await import('./reader/process.js')).answerJobs(options.cacheDir)
  else (await import('./server.js')).serve()
}
