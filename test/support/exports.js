import { readdirSync, readFileSync } from 'node:fs'
import path from 'node:path'
import { ROOT } from './files.js'

export const PACKAGE_FOLDERS = readdirSync(path.join(ROOT, 'packages')).map((name) => path.join(ROOT, 'packages', name))
export const manifestIn = (folder) => JSON.parse(readFileSync(path.join(folder, 'package.json'), 'utf8'))

/** The names of the values and types that each built entry point exports. */
export async function publicExports() {
  const exported = {}
  for (const folder of [ROOT, ...PACKAGE_FOLDERS]) {
    const { name, exports } = manifestIn(folder)
    for (const [entry, { types, default: file }] of Object.entries(exports).filter(([, target]) => target.types)) {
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
