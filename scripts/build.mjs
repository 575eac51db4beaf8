// Builds each workspace package, and then the root package that users install: the library, its types and the CLI.
import { spawnSync } from 'node:child_process'
import fs from 'node:fs'
import { createRequire } from 'node:module'
import path from 'node:path'
import { fileURLToPath } from 'node:url'
import { build } from 'esbuild'
import { buildCli, buildImportCommand } from './build-cli.mjs'
import { copyTypes } from './copy-types.mjs'
import { esbuildEmbed } from './embed.mjs'
import { esbuildLazy } from './lazy.mjs'
import { licencesOf } from './licences.mjs'
import { esbuildParts } from './parts.mjs'
import { workspaceSources } from './workspace-sources.mjs'

process.chdir(fileURLToPath(new URL('..', import.meta.url)))
const readJson = (file) => JSON.parse(fs.readFileSync(file, 'utf8'))
const packages = readJson('tsconfig.json').references.map((reference) => reference.path)
const dependencies = Object.keys(readJson('package.json').dependencies)
const common = {
  bundle: true,
  platform: 'node',
  target: 'node20',
  format: 'esm',
  splitting: true,
  logLevel: 'warning',
  logOverride: { 'ignored-bare-import': 'silent' },
}

async function buildPackages() {
  for (const folder of [...packages, '.']) fs.rmSync(path.join(folder, 'dist'), { recursive: true, force: true })
  const tsc = path.join(path.dirname(createRequire(import.meta.url).resolve('typescript/package.json')), 'bin/tsc')
  const { status } = spawnSync(process.execPath, [tsc, '--build', '--force'], { stdio: ['ignore', 2, 2] })
  if (status !== 0) process.exit(1)
  for (const folder of packages) {
    const manifest = readJson(`${folder}/package.json`)
    const files = Object.values(manifest.exports).flatMap(Object.values)
    const entryPoints = files
      .filter((file) => file.endsWith('.js'))
      .map((file) => path.join(folder, file.replace('dist', 'src').replace(/js$/, 'ts')))
    const output = { outbase: `${folder}/src`, outdir: `${folder}/dist` }
    // Apart, so that the browser's entry shares no chunk with Node's.
    const isForBrowsers = (entry) => entry.includes('browser')
    for (const group of [entryPoints.filter(isForBrowsers), entryPoints.filter((entry) => !isForBrowsers(entry))]) {
      await build({
        ...common,
        ...output,
        entryPoints: group,
        external: Object.keys(manifest.dependencies ?? {}),
        plugins: [esbuildLazy, esbuildEmbed, esbuildParts],
      })
    }
  }
}

function buildLibrary() {
  const entryPoints = {
    index: 'packages/core/src/index.ts',
    asciidoctor: 'packages/core/src/asciidoctor.ts',
    ir: 'packages/ir/src/index.ts',
    html: 'packages/html/src/index.ts',
    'html-browser': 'packages/html/src/browser/index.ts',
    platform: 'packages/platform/src/index.ts',
    'platform-browser': 'packages/platform/src/browser.ts',
    'platform-internal': 'packages/platform/src/internal.ts',
    'platform-internal-browser': 'packages/platform/src/internal-browser.ts',
  }
  // The manifest's `imports` chooses the platform when the package is loaded or bundled.
  const alias = {
    ...Object.fromEntries(workspaceSources()),
    '@crossdeck/platform': '#platform',
    '@crossdeck/platform/internal': '#platform/internal',
    '@asciidoctor/core': '#asciidoctor',
  }
  return build({
    ...common,
    entryPoints,
    outdir: 'dist',
    alias,
    external: [...dependencies.filter((name) => name !== '@asciidoctor/core'), '#platform*', '#asciidoctor'],
    plugins: [esbuildLazy, esbuildEmbed, esbuildParts],
  })
}

/** Asciidoctor's build for browsers still imports parts of Node, for calls that we never make. Bundlers refuse those. */
function buildAsciidoctorForBrowsers() {
  const withoutNode = {
    name: 'without-node',
    setup({ onResolve, onLoad }) {
      onResolve({ filter: /^node:/ }, (request) => ({ path: request.path, namespace: 'node' }))
      onLoad({ filter: /./, namespace: 'node' }, (request) => ({
        contents: `throw new Error('a browser has no ${request.path}')`,
      }))
    },
  }
  const stdin = { contents: "export * from '@asciidoctor/core'", resolveDir: '.' }
  return build({
    stdin,
    outfile: 'dist/asciidoctor-in-browser.js',
    bundle: true,
    format: 'esm',
    plugins: [withoutNode],
  })
}

await buildPackages()
await Promise.all([buildLibrary(), buildAsciidoctorForBrowsers(), buildCli(common), buildImportCommand(common)])
copyTypes(readJson('package.json').exports)
fs.writeFileSync('dist/LICENSES.txt', licencesOf(packages))
