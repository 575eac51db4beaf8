import { startLanguageServer } from '@crossdeck/language-server'
import { drawingsIn } from '../inputs.js'
import { UsageError } from '../usage.js'
import type { Run } from './index.js'

export const run: Run = async (files, _flags, _terminal, cacheFolder) => {
  if (files.length > 0)
    throw new UsageError('"crossdeck lsp" takes no file; an editor starts it, and tells it which are open')
  await startLanguageServer({ cacheDir: drawingsIn(cacheFolder) })
}
