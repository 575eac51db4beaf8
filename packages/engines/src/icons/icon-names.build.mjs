// The names that Font Awesome 4 to 6 had for today's icons, as `name` or `set/name`.
// The package keeps them in 5 MB of metadata and in a script, so they are picked out when crossdeck is built.
import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'

const read = (file) =>
  readFileSync(createRequire(import.meta.url).resolve(`@fortawesome/fontawesome-free/${file}`), 'utf8')
const SETS = { far: 'regular/', fab: 'brands/' }

const names = {}
for (const [name, icon] of Object.entries(JSON.parse(read('metadata/icon-families.json')))) {
  for (const alias of icon.aliases?.names ?? []) names[alias] = name
}
for (const [shim] of read('js/v4-shims.min.js').matchAll(/\["[\w-]+",(?:null|"fa\w"),(?:null|"[\w-]+")\]/g)) {
  const [alias, set, renamed] = JSON.parse(shim)
  const name = renamed ?? alias
  names[alias] ??= (SETS[set] ?? '') + (names[name] ?? name)
}

export default names
