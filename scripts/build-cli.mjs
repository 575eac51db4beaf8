// Builds the CLI as one minified CommonJS file, which starts much faster than hundreds of modules.
// Code that V8 restores from a cache cannot call `import()` on Node 20, so the bundle has none: what must stay an
// import goes through `native-import.ts`, which is built as a file of its own.
import path from 'node:path'
import { build, formatMessages } from 'esbuild'
import { esbuildEmbed } from './embed.mjs'
import { LAZY, writeLazy } from './lazy.mjs'
import { esbuildParts } from './parts.mjs'
import { workspaceSources } from './workspace-sources.mjs'

const NATIVE_IMPORT = 'packages/cli/src/modules/native-import.ts'

/** Few runs need these, so they are left out and loaded by `require`. None of them may be ESM-only. */
export const NOT_BUNDLED = ['chokidar', 'playwright-core', 'send', 'vscode-languageserver']

const AS_ONE_FILE = { format: 'cjs', splitting: false }

export async function buildCli(common, { entry = 'packages/cli/src/index.ts', outdir = 'dist' } = {}) {
  await build({
    ...common,
    ...AS_ONE_FILE,
    entryPoints: [NATIVE_IMPORT],
    outfile: path.join(outdir, 'native-import.cjs'),
  })
  await buildBundle(common, entry, path.join(outdir, 'cli.cjs'), {
    lacks: (command) => command === 'import',
    from: './import.cjs',
  })
}

/** `import` has a bundle of its own, so that a build does not read the importer, nor an import Asciidoctor. */
export const buildImportCommand = (common) =>
  buildBundle(common, 'packages/cli/src/import-only.ts', 'dist/import.cjs', {
    lacks: (command) => command !== 'import',
    from: './cli.cjs',
  })

async function buildBundle(common, entry, outfile, commands) {
  const { warnings } = await build({
    ...common,
    ...AS_ONE_FILE,
    entryPoints: [entry],
    outfile,
    minify: true,
    sourcemap: true,
    sourcesContent: false,
    legalComments: 'linked',
    // From the sources, so that the source map names them.
    alias: Object.fromEntries(workspaceSources()),
    external: NOT_BUNDLED,
    plugins: [
      esbuildEmbed,
      esbuildParts,
      parserWithoutDom,
      filesBeside(path.dirname(outfile)),
      commandsElsewhere(commands),
    ],
    supported: { 'dynamic-import': false },
    define: { 'import.meta.url': 'bundleUrl' },
    banner: { js: `'use strict';const bundleUrl=require('node:url').pathToFileURL(__filename).href;` },
    logLevel: 'error',
    logOverride: {
      ...common.logOverride,
      'unsupported-require-call': 'warning',
      'unsupported-dynamic-import': 'warning',
    },
  })
  // An `import(variable)` would become a `require`, which fails on an ES module.
  const ours = warnings.filter(({ location }) => !location?.file.includes('node_modules'))
  if (ours.length > 0) throw new Error((await formatMessages(ours, { kind: 'error' })).join(''))
}

/** htmlparser2's entry also brings a DOM, which nothing here uses and esbuild cannot drop. Using it fails the build. */
const parserWithoutDom = {
  name: 'parser-without-dom',
  setup({ onLoad }) {
    onLoad({ filter: /htmlparser2.dist.esm.index\.js$/ }, () => ({
      contents: `export { Parser } from './Parser.js'; export { default as Tokenizer } from './Tokenizer.js'`,
    }))
  },
}

/** `nativeImport` and the lazy modules are files of their own, which the bundle requires. */
const filesBeside = (outdir) => ({
  name: 'files-beside',
  setup({ onResolve }) {
    onResolve({ filter: /\/native-import\.js$/ }, () => ({ path: './native-import.cjs', external: true }))
    onResolve({ filter: LAZY }, async (request) => ({ path: await writeLazy(request, outdir), external: true }))
  },
})

/** The table of commands names the other bundle for those that this one lacks. */
const commandsElsewhere = ({ lacks, from }) => ({
  name: 'commands-elsewhere',
  setup({ onResolve }) {
    onResolve({ filter: /^\.\/\w+\.js$/ }, ({ path: file, importer }) =>
      /cli.src.commands.index\.ts$/.test(importer) && lacks(path.basename(file, '.js'))
        ? { path: from, external: true }
        : undefined,
    )
  },
})
