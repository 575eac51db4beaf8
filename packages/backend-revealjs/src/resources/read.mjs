import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import path from 'node:path'

export const DIST = path.dirname(createRequire(import.meta.url).resolve('reveal.js'))

/** The texts of some of reveal.js's files, by their paths in its `dist`. */
export const read = (files) =>
  Object.fromEntries(files.map((file) => [file, readFileSync(path.join(DIST, file), 'utf8')]))
