import { createHash } from 'node:crypto'
import { realpathSync } from 'node:fs'
import path from 'node:path'
import { hostable, pathWithin } from './places.js'

/** Each of the author's files has one place in the site, whichever decks use it. */
export function sharedPlaces(sourceDir: string, outputDir: string): (file: string) => string {
  const root = realpathSync(sourceDir)
  const elsewhere = (file: string) => {
    const folder = path.relative(root, path.dirname(file)).replaceAll(path.sep, '/')
    return path.join('outside', createHash('sha1').update(folder).digest('hex').slice(0, 8), path.basename(file))
  }
  return (file) => path.resolve(outputDir, hostable(pathWithin(root, file) ?? elsewhere(file)))
}
