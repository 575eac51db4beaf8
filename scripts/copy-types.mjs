// The workspace packages are not dependencies of the root, so their declarations come along, with relative imports.
import fs from 'node:fs'
import path from 'node:path'
import { workspaceSources } from './workspace-sources.mjs'

const TYPES = 'dist/types'
const SPECIFIER = /(?<=(?:from |import[ (])['"])[^'"]+/g
const SOURCES = workspaceSources()

/** For an entry such as `@crossdeck/ir/internal`, its place among the copies. */
function declarationOf(entry) {
  const [name, , ...inSource] = path.relative('packages', SOURCES.get(entry)).split(path.sep)
  return path.posix.join(name, ...inSource).replace(/\.ts$/, '.js')
}

/** Copies the declarations that a manifest's `exports` name, and all that those import. */
export function copyTypes(exports) {
  const targets = new Set(Object.values(exports).flatMap(({ types }) => (types ? path.normalize(types) : [])))
  for (const target of targets) {
    const [name, ...inPackage] = path.relative(TYPES, target).split(path.sep)
    const folder = path.dirname(target)
    const toTypes = path.relative(folder, TYPES).replaceAll(path.sep, '/')
    const text = fs
      .readFileSync(path.join('packages', name, 'dist', ...inPackage), 'utf8')
      .replace(SPECIFIER, (given) => {
        const specifier = SOURCES.has(given) ? `${toTypes}/${declarationOf(given)}` : given
        if (specifier.startsWith('.')) targets.add(path.join(folder, specifier.replace(/\.js$/, '.d.ts')))
        return specifier
      })
    fs.mkdirSync(folder, { recursive: true })
    fs.writeFileSync(target, text)
  }
}
