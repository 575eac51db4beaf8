// Font Awesome's outlines by `set/name`, and the names that versions 4 to 6 had for them, as `name` or `set/name`.
// The package is 42 MB, so they are picked out when crossdeck is built.
import { readdirSync, readFileSync } from 'node:fs'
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

const svgs = createRequire(import.meta.url)
  .resolve('@fortawesome/fontawesome-free/package.json')
  .replace(/package.json$/, 'svgs')
const shapes = {}
let credit
for (const set of ['solid', 'brands', 'regular']) {
  for (const file of readdirSync(`${svgs}/${set}`).sort()) {
    const [, viewBox, comment, paths] = /viewBox="([^"]*)">(<!--.*?-->)(.*)<\/svg>/s.exec(read(`svgs/${set}/${file}`))
    shapes[`${set}/${file.replace('.svg', '')}`] = { viewBox, paths }
    credit = comment
  }
}

export default { credit, shapes, olderNames: names }
