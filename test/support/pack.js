import { readFileSync } from 'node:fs'
import path from 'node:path'
import { expect } from 'vitest'
import { run } from './cli.js'
import { folderWith, ROOT } from './files.js'

/** Packs what has been built, as for a release, and gives the tarball of a manifest. Without flags, only the root. */
export async function pack(...flags) {
  // pnpm writes real ranges for `workspace:`. It packs a bundled dependency only if told that the layout is hoisted.
  const pnpm = /pnpm@[\d.]+/.exec(readFileSync(path.join(ROOT, 'scripts/install.mjs'), 'utf8'))[0]
  const settings = ['--config.ignore-scripts=true', '--config.node-linker=hoisted']
  const folder = folderWith()
  const args = ['--yes', pnpm, ...flags, ...settings, 'pack', '--pack-destination', folder]
  expect(await run('npx', args, { cwd: ROOT })).toMatchObject({ code: 0 })
  return ({ name, version }) => path.join(folder, `${name.replace('@', '').replace('/', '-')}-${version}.tgz`)
}
