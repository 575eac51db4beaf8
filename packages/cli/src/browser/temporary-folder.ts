import { mkdtempSync, rmSync } from 'node:fs'
import os from 'node:os'
import path from 'node:path'

let root: string | undefined

/** A new folder that goes when the process ends, by Ctrl-C too. */
export function temporaryFolder(): string {
  if (!root) {
    const folder = mkdtempSync(path.join(os.tmpdir(), 'crossdeck-'))
    process.once('exit', () => rmSync(folder, { recursive: true, force: true, maxRetries: 3 }))
    root = folder
  }
  return mkdtempSync(root + path.sep)
}
