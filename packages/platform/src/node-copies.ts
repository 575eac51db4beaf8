import fs from 'node:fs'
import { createRequire } from 'node:module'
import path from 'node:path'
import type { Platform } from './contract.js'

/** The folder of a package as a file would find it. */
function folderOf(name: string, from: string): string | undefined {
  const folders = createRequire(from).resolve.paths(name) ?? []
  const found = folders
    .map((folder) => path.join(folder, name))
    .find((folder) => fs.existsSync(path.join(folder, 'package.json')))
  return found && fs.realpathSync(found)
}

function buildsIn(folder: string): unknown[] {
  const manifest = path.join(folder, 'package.json')
  const require = createRequire(manifest)
  const entries = require(manifest).exports?.['.'] ?? {}
  // Node can `require` an ES module from 20.19 on, and gives the same one that `import` does.
  const kinds = Reflect.get(process.features, 'require_module') ? ['require', 'import'] : ['require']
  return kinds.flatMap((kind) => (entries[kind]?.default ? require(path.join(folder, entries[kind].default)) : []))
}

export const loadedCopiesOf: Platform['loadedCopiesOf'] = (name, wrapper) => {
  const script = process.argv[1] && fs.existsSync(process.argv[1]) ? [fs.realpathSync(process.argv[1])] : []
  const users = [...script, path.resolve('package.json')]
  const wrappers = users
    .flatMap((file) => folderOf(wrapper, file) ?? [])
    .map((folder) => path.join(folder, 'package.json'))
  return [...new Set([...users, ...wrappers].flatMap((file) => folderOf(name, file) ?? []))].flatMap(buildsIn)
}
