// `import('./name.lazy.js')` gives a module that few decks need. It is built as one file, `lazy/name.cjs`, with all that
// it imports inside, so that a large package need not be installed for the sake of a part of it. It has only a default
// export. It is CommonJS, so that the library can import the same file that the CLI requires.
import fs from 'node:fs'
import path from 'node:path'
import { build } from 'esbuild'
import { esbuildEmbed } from './embed.mjs'
import { workspaceSources } from './workspace-sources.mjs'

const built = new Map()

async function bundle(source) {
  const options = {
    bundle: true,
    minify: true,
    format: 'iife',
    globalName: 'lazy',
    footer: { js: 'module.exports=lazy.default' },
    target: 'es2022',
    write: false,
  }
  const alias = Object.fromEntries(workspaceSources())
  return (await build({ ...options, entryPoints: [source], alias, plugins: [esbuildEmbed] })).outputFiles[0].contents
}

/** Builds the module that an import names into a folder, and returns its path from there. */
export async function writeLazy({ path: specifier, resolveDir }, outdir) {
  const source = path.resolve(resolveDir, specifier).replace(/\.js$/, '.ts')
  const target = `./lazy/${path.basename(source, '.lazy.ts')}.cjs`
  if (!built.has(source)) built.set(source, bundle(source))
  const contents = await built.get(source)
  fs.mkdirSync(path.join(outdir, 'lazy'), { recursive: true })
  fs.writeFileSync(path.join(outdir, target), contents)
  return target
}

export const LAZY = /\.lazy\.js$/

export const esbuildLazy = {
  name: 'lazy',
  setup({ onResolve, initialOptions }) {
    onResolve({ filter: LAZY }, async (request) => ({
      path: await writeLazy(request, initialOptions.outdir),
      external: true,
    }))
  },
}
