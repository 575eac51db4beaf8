// `import text from 'embed:./file'` gives a file's content as a string, for the build and for the tests alike:
// a stylesheet minified, a browser script bundled, and a `.build.mjs` module's default export as JSON.
import { readFile } from 'node:fs/promises'
import path from 'node:path'
import { pathToFileURL } from 'node:url'
import { build } from 'esbuild'
import { workspaceSources } from './workspace-sources.mjs'

const PREFIX = 'embed:'
const BROWSERS = ['chrome111', 'firefox128', 'safari17']

async function moduleFor(file) {
  let content
  if (file.endsWith('.build.mjs')) content = JSON.stringify((await import(pathToFileURL(file).href)).default)
  else if (!/\.(css|ts)$/.test(file)) content = await readFile(file, 'utf8')
  else {
    const options = { entryPoints: [file], bundle: true, minify: true, write: false, format: 'iife', target: BROWSERS }
    content = (
      await build({ ...options, alias: Object.fromEntries(workspaceSources()), plugins: [esbuildEmbed] })
    ).outputFiles[0].text.trim()
  }
  return `export default ${JSON.stringify(content)}`
}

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
      contents: await moduleFor(path.resolve(request.path)),
    }))
  },
}

export const viteEmbed = {
  name: 'embed',
  enforce: 'pre',
  // The extra ending keeps Vite's own CSS handling away.
  resolveId: (id, importer) => (id.startsWith(PREFIX) ? `\0${PREFIX}${locate(id, path.dirname(importer))}.js` : null),
  load: (id) => (id.startsWith(`\0${PREFIX}`) ? moduleFor(id.slice(PREFIX.length + 1, -'.js'.length)) : null),
}
