// The themes of highlight.js, by their names, in a part for each first letter.
import { readdirSync, readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import path from 'node:path'

const folder = path.join(path.dirname(createRequire(import.meta.url).resolve('highlight.js/package.json')), 'styles')
const files = readdirSync(folder, { recursive: true })
  .filter((file) => file.endsWith('.min.css'))
  .sort()

const parts = {}
for (const file of files) {
  const name = file.replaceAll('\\', '/').replace('.min.css', '')
  const letter = path.basename(name)[0]
  parts[letter] = { ...parts[letter], [name]: readFileSync(path.join(folder, file), 'utf8') }
}

export default parts
