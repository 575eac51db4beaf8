// Packs the extension for VS Code, with the built CLI and the packages that it loads by name.
import { execSync } from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import { fileURLToPath } from 'node:url'
import { build } from 'esbuild'
import { NOT_BUNDLED } from './build-cli.mjs'
import { esbuildEmbed } from './embed.mjs'
import { findInstalled, licencesOf, manifestOf } from './licences.mjs'

const VSCE = '@vscode/vsce@3.9.2'
const SOURCE = 'editors/vscode'
const STAGE = 'out/vscode'
const CLI_FILES = [
  'package.json',
  'LICENSE',
  'bin',
  'dist/cli.cjs',
  'dist/import.cjs',
  'dist/native-import.cjs',
  'dist/lazy',
  'dist/LICENSES.txt',
]
const LOADED_BY_NAME = [...NOT_BUNDLED, 'iconv-lite', 'import-meta-resolve']

/** Copies packages with all that they depend on into one folder, which pnpm's links could not be. */
function copyPackages(names, from, target, copied = new Map()) {
  for (const name of names) {
    const folder = findInstalled(name, from)
    if (copied.get(name) === folder) continue
    if (copied.has(name)) throw new Error(`two versions of ${name} are needed`)
    copied.set(name, folder)
    fs.cpSync(folder, path.join(target, name), {
      recursive: true,
      filter: (file) => !/node_modules$|\.d\.ts$/.test(file),
    })
    copyPackages(Object.keys(manifestOf(folder).dependencies ?? {}), folder, target, copied)
  }
}

process.chdir(fileURLToPath(new URL('..', import.meta.url)))
fs.rmSync(STAGE, { recursive: true, force: true })
await build({
  entryPoints: [`${SOURCE}/src/extension.ts`],
  outfile: `${STAGE}/dist/extension.cjs`,
  bundle: true,
  minify: true,
  platform: 'node',
  target: 'node20',
  external: ['vscode'],
  plugins: [esbuildEmbed],
})
for (const file of CLI_FILES) fs.cpSync(file, path.join(STAGE, 'crossdeck', file), { recursive: true })
copyPackages(LOADED_BY_NAME, process.cwd(), path.join(STAGE, 'crossdeck/node_modules'))
fs.copyFileSync(`${SOURCE}/README.md`, `${STAGE}/README.md`)
fs.copyFileSync('LICENSE', `${STAGE}/LICENSE`)
fs.writeFileSync(`${STAGE}/dist/LICENSES.txt`, licencesOf([SOURCE]))

const { devDependencies: _bundled, type: _ofSource, ...manifest } = manifestOf(SOURCE)
fs.writeFileSync(`${STAGE}/package.json`, JSON.stringify({ ...manifest, name: 'crossdeck', files: ['**'] }, null, 2))
const target = path.resolve(`crossdeck-${manifest.version}.vsix`)
const flags = `--no-dependencies --allow-missing-repository --out ${JSON.stringify(target)}`
execSync(`npx --yes --ignore-scripts ${VSCE} package ${flags}`, { cwd: STAGE, stdio: ['ignore', 'ignore', 'inherit'] })
console.log(`Packed ${path.basename(target)}. Install it with:\n\n  code --install-extension ${path.basename(target)}`)
