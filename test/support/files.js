import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { fileURLToPath } from 'node:url'
import { onTestFinished } from 'vitest'

export const ROOT = fileURLToPath(new URL('../..', import.meta.url))
export const EXAMPLE_TALK = path.join(ROOT, 'examples/talk/talk.adoc')

/** A PNG of one teal pixel: rgb(0, 128, 128). */
export const PICTURE = Buffer.from(
  'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAIAAACQd1PeAAAADElEQVQI12NgaGgAAAGEAQGHrD98AAAAAElFTkSuQmCC',
  'base64',
)

/** A new folder with these files, which goes when the test ends. */
export function folderWith(files = {}) {
  // The native one also spells out a short name of Windows, such as RUNNER~1.
  const folder = realpathSync.native(mkdtempSync(path.join(os.tmpdir(), 'deck-test-')))
  onTestFinished(() => rmSync(folder, { recursive: true, force: true, maxRetries: 5 }))
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(path.dirname(path.join(folder, name)), { recursive: true })
    writeFileSync(path.join(folder, name), content)
  }
  return folder
}
