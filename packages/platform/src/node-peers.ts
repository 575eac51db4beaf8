import { createRequire } from 'node:module'
import { unlessRefused } from './node-refusals.js'

/**
 * An optional peer dependency, if it is installed where crossdeck is. A deck's own folder is not searched, as a deck must
 * not be able to make crossdeck load code.
 */
export function loadPeer(name: string): unknown {
  const require = createRequire(import.meta.url)
  const file = unlessRefused(() => require.resolve(name))
  return file && require(file)
}
