// `import text from 'embed:./file'` gives a file's content as a string, for the build and for the tests alike:
// a stylesheet minified, a browser script bundled, and a `.build.mjs` module's default export as JSON.
// With `.gz` after the file's name, that string is compressed, and in base64. With `.sha256`, it is the string's hash.
import { createHash } from 'node:crypto'
import { mkdir, readFile, writeFile } from 'node:fs/promises'
import path from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import { gzipSync } from 'node:zlib'
import { build } from 'esbuild'
import { workspaceSources } from './workspace-sources.mjs'

const PREFIX = 'embed:'
const MERMAID = fileURLToPath(new URL('../packages/engines/src/in-worker/mermaid', import.meta.url))
/** Mermaid runs without a browser, where these two do not. */
const STAND_INS = { dompurify: path.join(MERMAID, 'purify.ts'), katex: path.join(MERMAID, 'katex.ts') }
/** Vite takes seconds to map a larger module, so the tests read an engine from a file. */
const LARGEST_FOR_VITE = 500_000
const BROWSERS = ['chrome111', 'firefox128', 'safari17']
/** The stylesheets need `light-dark()`. These have that, and nested rules too, which are smaller than flattened ones. */
const BROWSERS_FOR_CSS = ['chrome123', 'firefox128', 'safari17.5']

const contents = new Map()

/** Several bundles embed the same file, which is built only once. */
function contentOf(file) {
  if (!contents.has(file)) contents.set(file, buildContent(file))
  return contents.get(file)
}

async function buildContent(file) {
  let content
  if (file.endsWith('.gz')) content = gzipSync(await contentOf(file.slice(0, -'.gz'.length))).toString('base64')
  else if (file.endsWith('.sha256'))
    content = createHash('sha256')
      .update(await contentOf(file.slice(0, -'.sha256'.length)))
      .digest('hex')
  else if (file.endsWith('.build.mjs')) content = JSON.stringify((await import(pathToFileURL(file).href)).default)
  else if (!/\.(css|ts)$/.test(file)) content = await readFile(file, 'utf8')
  else {
    const options = {
      entryPoints: [file],
      bundle: true,
      minify: true,
      write: false,
      format: 'iife',
      // MathJax's AsciiMath does not run in strict mode, and calls the global object by Node's name for it.
      tsconfigRaw: {},
      define: { global: 'globalThis' },
      loader: { '.wasm': 'binary' },
      // An engine's parts register themselves when they are imported, so none may be dropped.
      logOverride: { 'empty-import-meta': 'silent', 'ignored-bare-import': 'error' },
      target: file.endsWith('.css') ? BROWSERS_FOR_CSS : BROWSERS,
    }
    content = (
      await build({
        ...options,
        alias: { ...Object.fromEntries(workspaceSources()), ...STAND_INS },
        plugins: [esbuildEmbed],
      })
    ).outputFiles[0].text.trim()
  }
  return content
}

const moduleWith = (content) => `export default ${JSON.stringify(content)}`

const locate = (specifier, folder) => path.resolve(folder, specifier.slice(PREFIX.length))

export const esbuildEmbed = {
  name: 'embed',
  setup({ onResolve, onLoad }) {
    // The path is relative because it shows in the output's comments.
    onResolve({ filter: /^embed:/ }, (request) => ({
      path: path.relative('.', locate(request.path, request.resolveDir)),
      namespace: 'embed',
    }))
    onLoad({ filter: /./, namespace: 'embed' }, async (request) => ({
      contents: moduleWith(await contentOf(path.resolve(request.path))),
    }))
  },
}

export const viteEmbed = {
  name: 'embed',
  enforce: 'pre',
  // The extra ending keeps Vite's own CSS handling away.
  resolveId: (id, importer) => (id.startsWith(PREFIX) ? `\0${PREFIX}${locate(id, path.dirname(importer))}.js` : null),
  async load(id) {
    if (!id.startsWith(`\0${PREFIX}`)) return null
    const file = id.slice(PREFIX.length + 1, -'.js'.length)
    const content = await contentOf(file)
    if (content.length < LARGEST_FOR_VITE) return moduleWith(content)
    const copy = path.resolve('node_modules/.cache/embed', path.relative('.', file))
    await mkdir(path.dirname(copy), { recursive: true })
    await writeFile(copy, content)
    return `import fs from 'node:fs'; export default fs.readFileSync(${JSON.stringify(copy)}, 'utf8')`
  },
}
