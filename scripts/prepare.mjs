// npm prepares a clone of a git URL twice: when it installs there, and when it packs. The second time has nothing to do.
import fs from 'node:fs'

const STAMP = 'node_modules/.crossdeck-prepared'
// npm sets this only in its own temporary clone, where no source changes.
const isInClone = process.env._PACOTE_NO_PREPARE_ !== undefined

await import('./undo-global-link.mjs')
if (!fs.existsSync(STAMP)) {
  await import('./install.mjs')
  await import('./build.mjs')
  if (isInClone) fs.writeFileSync(STAMP, '')
}
