import { existsSync } from 'node:fs'
import { createRequire } from 'node:module'
import path from 'node:path'

/** The path of a file in a dependency of the module at `importer`, whether or not the package exports it. */
export function packageFile(importer: string, name: string, file: string): string {
  const folders = createRequire(importer).resolve.paths(name) ?? []
  const folder = folders.find((each) => existsSync(path.join(each, name, 'package.json')))
  if (!folder) throw new Error(`the package ${name} is missing; install crossdeck again`)
  return path.join(folder, name, file)
}
