// Which Node runs the CLI: the tests' own, or under `npm run test:windows` Windows's.
import { fileURLToPath } from 'node:url'

/** The variable has Wine's path, as a test may change the PATH. */
export const UNDER_WINE = Boolean(process.env.UNDER_WINE)
export const ON_WINDOWS = UNDER_WINE || process.platform === 'win32'

/** Goes before the arguments of `process.execPath`. */
export const ON_TESTED_NODE = UNDER_WINE ? [fileURLToPath(new URL('wine/node.js', import.meta.url))] : []

/** A path as the CLI spells it. Wine has the root of Linux as the drive Z. */
export const asSeen = (file) =>
  (UNDER_WINE ? file.replace(/^\//, 'Z:/') : file).replaceAll('/', ON_WINDOWS ? '\\' : '/')
