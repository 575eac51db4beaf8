import { readdirSync, readFileSync } from 'node:fs'
import path from 'node:path'
import { ROOT } from './files.js'

export const PACKAGE_FOLDERS = readdirSync(path.join(ROOT, 'packages')).map((name) => path.join(ROOT, 'packages', name))
export const manifestIn = (folder) => JSON.parse(readFileSync(path.join(folder, 'package.json'), 'utf8'))

/** The names of the values and types that each built entry point exports. Those named `internal` promise nothing. */
export async function publicExports() {
  const exported = {}
  for (const folder of [ROOT, ...PACKAGE_FOLDERS]) {
    const { name, exports } = manifestIn(folder)
    const entries = Object.entries(exports).filter(([entry, { types }]) => types && !entry.startsWith('./internal'))
    for (const [entry, { types, default: file }] of entries) {
      const declarations = readFileSync(path.join(folder, types), 'utf8')
      const typeNames = declarations.match(/(?<=export type \{)[^}]*|(?<=^export \{[^}]*\btype )\w+/gm) ?? []
      exported[path.posix.join(name, entry)] = {
        values: Object.keys(await import(path.join(folder, file)))
          .sort()
          .join(' '),
        types: (typeNames.join().match(/\w+/g) ?? []).sort().join(' '),
      }
    }
  }
  return exported
}
