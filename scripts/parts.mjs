// `import parts from 'parts:./name.build.mjs'` gives an object with a function for each part of a large collection,
// which loads that part alone. The module's default export has the parts as data, or its `modules` has their files.
import fs from 'node:fs'
import path from 'node:path'
import { pathToFileURL } from 'node:url'
import { transform } from 'esbuild'

const PREFIX = 'parts:'
const PART = 'part:'

const locate = (specifier, folder) => path.resolve(folder, specifier.slice(PREFIX.length))
const collectionIn = (file) => import(pathToFileURL(file).href)

async function loadersOf(file, specifierOf) {
  const { default: data, modules } = await collectionIn(file)
  const loaders = Object.keys(modules ?? data).map(
    (key, index) =>
      `${JSON.stringify(key)}:()=>import(${JSON.stringify(specifierOf(key, index, modules?.[key]))}).then(unwrap)`,
  )
  return `const unwrap=(module)=>module.default;export default {__proto__:null,${loaders.join(',')}}`
}

const compiled = new Map()

/** A part as CommonJS, so that the library can import the same file that the CLI requires. */
async function codeOf(file, key) {
  const { default: data, modules } = await collectionIn(file)
  if (!modules) return `module.exports=${JSON.stringify(data[key])}`
  if (!compiled.has(modules[key]))
    compiled.set(modules[key], transform(fs.readFileSync(modules[key], 'utf8'), { minify: true, format: 'cjs' }))
  return (await compiled.get(modules[key])).code
}

export const esbuildParts = {
  name: 'parts',
  setup({ onResolve, onLoad, initialOptions: { outdir, outfile } }) {
    onResolve({ filter: /^parts:/ }, (request) => ({
      path: path.relative('.', locate(request.path, request.resolveDir)),
      namespace: 'parts',
    }))
    onResolve({ filter: /./, namespace: 'parts' }, (request) => ({ path: request.path, external: true }))
    onLoad({ filter: /./, namespace: 'parts' }, async (request) => {
      const file = path.resolve(request.path)
      const folder = `lazy/${path.basename(file, '.build.mjs')}`
      const target = path.join(outdir ?? path.dirname(outfile), folder)
      const { default: data, modules } = await collectionIn(file)
      fs.mkdirSync(target, { recursive: true })
      for (const [index, key] of Object.keys(modules ?? data).entries())
        fs.writeFileSync(path.join(target, `${index}.cjs`), await codeOf(file, key))
      return { contents: await loadersOf(file, (_key, index) => `./${folder}/${index}.cjs`) }
    })
  },
}

export const viteParts = {
  name: 'parts',
  enforce: 'pre',
  resolveId(id, importer) {
    if (id.startsWith(PREFIX)) return `\0${PREFIX}${locate(id, path.dirname(importer))}.js`
    return id.startsWith(PART) ? `\0${id}` : null
  },
  async load(id) {
    if (id.startsWith(`\0${PREFIX}`)) {
      const file = id.slice(PREFIX.length + 1, -'.js'.length)
      return loadersOf(file, (_key, index, module) => module ?? `${PART}${index}:${file}.js`)
    }
    if (!id.startsWith(`\0${PART}`)) return null
    const [, index, file] = /:(\d+):(.*)\.js$/.exec(id)
    return `export default ${JSON.stringify(Object.values((await collectionIn(file)).default)[index])}`
  },
}
