// Where the workspace's packages have their TypeScript, for the tools that do without their built files.
import fs from 'node:fs'
import path from 'node:path'
import { fileURLToPath } from 'node:url'

const PACKAGES = fileURLToPath(new URL('../packages', import.meta.url))
const CONDITIONS = ['node', 'import', 'default']

/** The file that Node picks from an entry of `exports`. */
function fileForNode(target) {
  if (!target || typeof target === 'string') return target
  return fileForNode(target[Object.keys(target).find((condition) => CONDITIONS.includes(condition))])
}

function sourcesOf(manifest) {
  const { name, exports = {} } = JSON.parse(fs.readFileSync(manifest, 'utf8'))
  return Object.entries(exports).flatMap(([entry, target]) => {
    const stem = /^\.\/dist\/(.+)\.js$/.exec(fileForNode(target) ?? '')?.[1]
    return stem ? [[path.posix.join(name, entry), path.join(path.dirname(manifest), 'src', `${stem}.ts`)]] : []
  })
}

/** A map from each specifier, such as `@crossdeck/html/browser`, to its source file. */
export function workspaceSources(folder = PACKAGES) {
  const manifests = fs.readdirSync(folder).map((name) => path.join(folder, name, 'package.json'))
  return new Map(manifests.filter((manifest) => fs.existsSync(manifest)).flatMap(sourcesOf))
}
