// The names that Font Awesome 4 to 6 had for today's icons, as `name` or `set/name`.
// The package keeps them in 5 MB of metadata, so they are picked out when crossdeck is built.
import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { parse } from 'yaml'

const read = (file) =>
  readFileSync(createRequire(import.meta.url).resolve(`@fortawesome/fontawesome-free/metadata/${file}`), 'utf8')
const SETS = { far: 'regular/', fab: 'brands/' }

const names = {}
for (const [name, icon] of Object.entries(JSON.parse(read('icon-families.json')))) {
  for (const alias of icon.aliases?.names ?? []) names[alias] = name
}
for (const [alias, shim] of Object.entries(parse(read('shims.yml')))) {
  const name = shim.name ?? alias
  names[alias] ??= (SETS[shim.prefix] ?? '') + (names[name] ?? name)
}

export default names
