// The licences of the packages that the build may take code, fonts or pictures from: all that the workspace's packages
// depend on, at any depth. Some engines come prebuilt with their own dependencies inside, so a list of the files that
// esbuild read would be too short.
import fs from 'node:fs'
import path from 'node:path'

const LICENCE_FILE = /^(?:licen[cs]e|copying|notice|ofl)/i
const manifestOf = (folder) => JSON.parse(fs.readFileSync(path.join(folder, 'package.json'), 'utf8'))

function findInstalled(name, from) {
  const folder = path.join(from, 'node_modules', name)
  if (fs.existsSync(folder)) return fs.realpathSync(folder)
  if (path.dirname(from) === from) throw new Error(`${name} is not installed`)
  return findInstalled(name, path.dirname(from))
}

function usedBy(workspaceFolders) {
  const own = workspaceFolders.map((folder) => fs.realpathSync(folder))
  const folders = new Set(own)
  for (const folder of folders) {
    const { dependencies, devDependencies } = manifestOf(folder)
    const names = Object.keys({ ...dependencies, ...(own.includes(folder) && devDependencies) })
    for (const name of names.filter((each) => !each.startsWith('@types/'))) folders.add(findInstalled(name, folder))
  }
  return [...folders].filter((folder) => !own.includes(folder))
}

function entryFor(folder) {
  const { name, version, license = 'see below' } = manifestOf(folder)
  const texts = fs
    .readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isFile() && LICENCE_FILE.test(entry.name))
    .map((entry) => fs.readFileSync(path.join(folder, entry.name), 'utf8').trim())
  const body = texts.length > 0 ? texts : ['The package names its licence, and has no file with its text.']
  return [`${name} ${version} (${license})`, ...body].join('\n\n')
}

export function licencesOf(workspaceFolders) {
  const entries = [...new Set(usedBy(workspaceFolders).map(entryFor))].sort()
  return `${['crossdeck uses or contains parts of these packages.', ...entries].join(`\n\n${'='.repeat(80)}\n`)}\n`
}
