// The rules of docs/architecture.md, read off the imports that the bundler finds in the source.
import { readdirSync, readFileSync } from 'node:fs'
import path from 'node:path'
import { build } from 'esbuild'
import { expect, test } from 'vitest'
import { manifestIn, PACKAGE_FOLDERS } from './support/exports.js'
import { ROOT } from './support/files.js'

const HTML_BACKEND = ['ir', 'platform', 'html', 'stage']
const MAY_IMPORT = {
  ir: [],
  platform: [],
  passes: ['ir'],
  asciidoc: ['ir', 'platform', 'passes'],
  highlight: ['ir'],
  icons: ['ir'],
  fonts: [],
  engines: ['ir', 'platform', 'highlight', 'icons', 'fonts'],
  theme: ['ir', 'fonts'],
  stage: ['ir'],
  html: ['ir', 'platform', 'fonts', 'highlight', 'icons', 'engines', 'theme', 'stage'],
  'backend-revealjs': HTML_BACKEND,
  'backend-deckjs': HTML_BACKEND,
  'backend-dzslides': HTML_BACKEND,
  office: ['ir', 'platform', 'engines'],
  'backend-pptx': ['ir', 'platform', 'highlight', 'icons', 'fonts', 'engines', 'theme', 'office'],
  'import-pptx': ['ir', 'platform', 'fonts', 'engines', 'office'],
  'import-markdown': ['ir'],
  'asciidoc-writer': ['ir'],
  core: [
    'ir',
    'platform',
    'passes',
    'asciidoc',
    'icons',
    'engines',
    'theme',
    'html',
    'backend-revealjs',
    'backend-deckjs',
    'backend-dzslides',
    'backend-pptx',
    'import-pptx',
    'import-markdown',
    'asciidoc-writer',
  ],
  'language-server': ['ir', 'core'],
  cli: ['ir', 'platform', 'html', 'stage', 'core', 'language-server'],
}
/** The folders of `engines`. The workbench embeds what `in-worker` builds to, and imports none of it. */
const IN_ENGINES = {
  jobs: [],
  svg: [],
  workbench: ['jobs'],
  pictures: ['jobs', 'svg', 'workbench'],
  drawings: ['jobs', 'svg', 'workbench', 'pictures'],
  recast: ['jobs', 'svg', 'workbench'],
  'in-worker': ['jobs', 'svg', 'pictures'],
  deprecated: ['svg', 'workbench'],
}
/** Blocks hold blocks, so the code for each kind calls back into these files. */
const RECURSION = [
  'packages/asciidoc-writer/src/blocks/blocks.ts',
  'packages/asciidoc/src/blocks/blocks.ts',
  'packages/backend-pptx/src/content/blocks.ts',
  'packages/backend-pptx/src/layout/flow.ts',
  'packages/import-markdown/src/html/blocks.ts',
]

const SOURCES = PACKAGE_FOLDERS.flatMap((folder) =>
  readdirSync(path.join(folder, 'src'), { recursive: true })
    .filter((file) => /(?<!\.d)\.ts$/.test(file))
    .map((file) => path.relative(ROOT, path.join(folder, 'src', file)).replaceAll(path.sep, '/')),
)
const packageOf = (file) => file.split('/')[1]

/** What each file imports when it runs. Imports of types are gone by then. */
const { metafile } = await build({
  entryPoints: SOURCES,
  absWorkingDir: ROOT,
  bundle: true,
  format: 'esm',
  outdir: 'unused',
  write: false,
  metafile: true,
  logLevel: 'silent',
  plugins: [
    {
      name: 'all-external',
      setup: ({ onResolve }) =>
        onResolve({ filter: /./ }, ({ kind }) => (kind === 'entry-point' ? undefined : { external: true })),
    },
  ],
})
const importsOf = (file) => metafile.inputs[file].imports.map((each) => each.path)
const filesThatImport = (pattern) => SOURCES.filter((file) => importsOf(file).some((name) => pattern.test(name)))

test('each package depends only on those that it may, and imports only what it depends on', () => {
  expect(PACKAGE_FOLDERS.map((folder) => path.basename(folder)).sort()).toEqual(Object.keys(MAY_IMPORT).sort())
  for (const folder of PACKAGE_FOLDERS) {
    const name = path.basename(folder)
    const declared = Object.keys(manifestIn(folder).dependencies ?? {})
    const own = declared.flatMap((each) => each.match(/(?<=^@crossdeck\/).*/) ?? [])
    const imported = SOURCES.filter((file) => packageOf(file) === name).flatMap(importsOf)
    const packages = imported
      .filter((each) => !/^(?:\.|node:|embed:|parts:)/.test(each))
      .map((each) => each.match(/^(?:@[^/]+\/)?[^/]+/)[0])
    const available = [...declared, ...Object.keys(manifestIn(folder).devDependencies ?? {})]
    expect([name, own.filter((each) => !MAY_IMPORT[name].includes(each))]).toEqual([name, []])
    expect([name, packages.filter((each) => !available.includes(each))]).toEqual([name, []])
  }
})

test('the docs have the same table', () => {
  const rows = readFileSync(path.join(ROOT, 'docs/architecture.md'), 'utf8').match(
    /^\| `(?:ir|platform|[a-z-]+)`.*\|.*\|.*\|$/gm,
  )
  const documented = rows.flatMap((row) => {
    const [names, , imports] = row.split('|').slice(1)
    return names.match(/[\w-]+/g).map((name) => [name, imports.match(/[\w-]+/g) ?? []])
  })
  expect(Object.fromEntries(documented)).toEqual(MAY_IMPORT)
})

test('the docs list the passes in their order', () => {
  const read = (file) => readFileSync(path.join(ROOT, file), 'utf8')
  const [, listed] = /const PASSES.*= \[([^\]]*)\]/.exec(read('packages/passes/src/settle.ts'))
  expect(read('docs/architecture.md').match(/(?<=^\d+\. `)\w+(?=` (?!\())/gm)).toEqual(listed.match(/\w+/g))
})

test.each([
  ['Node', /^node:/, ['cli', 'language-server', 'platform']],
  ['Asciidoctor', /^@asciidoctor\//, ['asciidoc']],
  ['the markup helpers', /^@crossdeck\/html/, ['backend-deckjs', 'backend-dzslides', 'backend-revealjs', 'cli']],
])('%s is imported only where it belongs', (_what, pattern, packages) => {
  expect([...new Set(filesThatImport(pattern).map(packageOf))].sort()).toEqual(packages)
})

test('no file reaches into another package, and none loads itself in a circle', () => {
  const local = (file) =>
    importsOf(file)
      .filter((name) => name.startsWith('.') && !name.includes('/node_modules/'))
      .map((name) => path.posix.join(path.posix.dirname(file), name).replace(/\.js$/, '.ts'))
  const circles = []
  const done = new Set()
  const follow = (file, chain) => {
    if (chain.includes(file)) circles.push([...chain.slice(chain.indexOf(file)), file].join(' → '))
    else if (!done.has(file))
      for (const next of local(file).filter((each) => !RECURSION.includes(each))) follow(next, [...chain, file])
    done.add(file)
  }
  expect(SOURCES.flatMap(local).length).toBeGreaterThan(300)
  expect(SOURCES.filter((file) => local(file).some((next) => packageOf(next) !== packageOf(file)))).toEqual([])
  for (const file of SOURCES) follow(file, [])
  expect(circles).toEqual([])
})

test('each folder of the engines imports only those that it may, types included', () => {
  const source = 'packages/engines/src'
  const folderOf = (file) => path.posix.relative(source, file).split('/')[0]
  const files = SOURCES.filter((file) => file.startsWith(source) && folderOf(file) !== 'index.ts')
  expect([...new Set(files.map(folderOf))].sort()).toEqual(Object.keys(IN_ENGINES).sort())
  for (const file of files) {
    const allowed = [folderOf(file), ...IN_ENGINES[folderOf(file)]]
    const specifiers = readFileSync(path.join(ROOT, file), 'utf8').match(/(?<=(?:from |import\(?) ?')\.[^']+/g) ?? []
    const folders = specifiers.map((name) => folderOf(path.posix.join(path.posix.dirname(file), name)))
    expect([file, folders.filter((folder) => !allowed.includes(folder))]).toEqual([file, []])
  }
})

test('our packages use the entries of the engines that have one job each', () => {
  const importsAll = (file) => readFileSync(path.join(ROOT, file), 'utf8').includes("from '@crossdeck/engines'")
  expect(SOURCES.filter(importsAll)).toEqual([])
})

test("Asciidoctor's types are overruled in one folder only", () => {
  const overrules = (file) => /as unknown as|\._[a-z]/.test(readFileSync(path.join(ROOT, file), 'utf8'))
  const knowing = SOURCES.filter((file) => readFileSync(path.join(ROOT, file), 'utf8').includes("'@asciidoctor/core'"))
  expect([...new Set(knowing.filter(overrules).map(path.posix.dirname))]).toEqual(['packages/asciidoc/src/unpublished'])
})
