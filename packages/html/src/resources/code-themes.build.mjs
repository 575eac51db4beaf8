// The themes of highlight.js, by their names.
import { readdirSync, readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import path from 'node:path'

const folder = path.join(path.dirname(createRequire(import.meta.url).resolve('highlight.js/package.json')), 'styles')
const files = readdirSync(folder, { recursive: true })
  .filter((file) => file.endsWith('.min.css'))
  .sort()

export default Object.fromEntries(
  files.map((file) => [
    file.replaceAll('\\', '/').replace('.min.css', ''),
    readFileSync(path.join(folder, file), 'utf8'),
  ]),
)
