import { mkdirSync, readdirSync, readFileSync, realpathSync, symlinkSync } from 'node:fs'
import path from 'node:path'
import { build } from 'esbuild'
import { publint } from 'publint'
import { expect, test } from 'vitest'
import { newPage } from './support/browser.js'
import { run } from './support/cli.js'
import { manifestIn, PACKAGE_FOLDERS, publicExports } from './support/exports.js'
import { folderWith, ROOT } from './support/files.js'
import { pack } from './support/pack.js'

const ROOT_DEPENDENCIES = manifestIn(ROOT).dependencies
const ENTRIES = PACKAGE_FOLDERS.map(manifestIn).flatMap(({ name, exports }) =>
  Object.keys(exports).map((entry) => path.posix.join(name, entry)),
)

test('a change to the public exports shows in their snapshot', async () => {
  await expect(`${JSON.stringify(await publicExports(), null, 2)}\n`).toMatchFileSnapshot('exports.json')
})

test('the root package depends on exactly what its parts do', () => {
  const ofParts = PACKAGE_FOLDERS.flatMap((folder) => Object.entries(manifestIn(folder).dependencies)).filter(
    ([name]) => !name.startsWith('@crossdeck/'),
  )
  expect(ofParts.filter(([name, range]) => ROOT_DEPENDENCIES[name] !== range)).toEqual([])
  expect(Object.keys(ROOT_DEPENDENCIES).sort()).toEqual([...new Set(ofParts.map(([name]) => name))].sort())
})

test('the IR runs in a browser, with nothing but zod', async () => {
  const { outputFiles, metafile } = await build({
    entryPoints: ['dist/ir.js'],
    absWorkingDir: ROOT,
    bundle: true,
    globalName: 'ir',
    write: false,
    metafile: true,
  })
  expect(Object.keys(metafile.inputs).filter((file) => !/^dist\/|\/node_modules\/zod\//.test(file))).toEqual([])
  const page = await newPage()
  await page.addScriptTag({ content: outputFiles[0].text })
  expect(await page.evaluate(() => ir.plainText(ir.build.deck([ir.build.slide('Tides')])))).toBe('Tides')
})

const consumerOf = (core, ir, html) => `
import { convert, CrossdeckError, type Plugin } from '${core}'
import { type Backend, build, type Deck, slidesOf } from '${ir}'
import { h } from '${html}'
import type { Talk } from '${html}/browser'

const deck: Deck = build.deck([build.slide('A')])
const backend: Backend = { name: 'a', capabilities: { steps: 'native' }, render: (given) => [{ path: 'a', content: slidesOf(given)[0].id }] }
const plugin: Plugin = { handlers: { image: (node, _renderer, next) => h('figure', {}, node.alt, next()) } }
export const result = convert('a', { backend, plugins: [plugin] }).catch((error) => error instanceof CrossdeckError && error.code)
export type Place = ReturnType<Talk['place']>
// @ts-expect-error Inlines are typed all the way down.
export const wrong: number = slidesOf(deck)[0].title?.[0].type
// @ts-expect-error There is no such node.
export const unknown: Plugin = { handlers: { blink: () => '' } }
`

test('each packed package passes publint, and a consumer compiles against them', { timeout: 300_000 }, async () => {
  const consumer = folderWith({
    'package.json': '{ "type": "module" }',
    'whole.ts': consumerOf('crossdeck', 'crossdeck/ir', 'crossdeck/html'),
    'parts.ts':
      consumerOf('@crossdeck/core', '@crossdeck/ir', '@crossdeck/html') +
      ENTRIES.map((entry, index) => `export * as part${index} from '${entry}'`).join('\n'),
  })
  const installed = (name) => {
    mkdirSync(path.dirname(path.join(consumer, 'node_modules', name)), { recursive: true })
    return path.join(consumer, 'node_modules', name)
  }
  for (const name of ['zod', '@asciidoctor/core', '@types/node'])
    symlinkSync(realpathSync(path.join(ROOT, 'node_modules', name)), installed(name))

  const tarballOf = await pack('--recursive', '--include-workspace-root')
  for (const manifest of [ROOT, ...PACKAGE_FOLDERS].map(manifestIn)) {
    const target = installed(manifest.name)
    const tarball = tarballOf(manifest)
    mkdirSync(target)
    expect(await run('tar', ['-xzf', tarball, '-C', target, '--strip-components=1'])).toMatchObject({ code: 0 })
    expect(readdirSync(target)).toEqual(expect.arrayContaining(['README.md', 'LICENSE']))
    expect(JSON.stringify(manifestIn(target))).not.toContain('workspace:')
    expect((await publint({ pkgDir: target, pack: false, level: 'warning' })).messages).toEqual([])
  }

  for (const [module, resolution] of [
    ['nodenext', 'nodenext'],
    ['esnext', 'bundler'],
  ]) {
    const flags = [
      '--noEmit',
      '--strict',
      '--target',
      'es2023',
      '--types',
      'node',
      '--module',
      module,
      '--moduleResolution',
      resolution,
    ]
    expect(
      await run(path.join(ROOT, 'node_modules/.bin/tsc'), [...flags, 'whole.ts', 'parts.ts'], { cwd: consumer }),
    ).toMatchObject({ code: 0, stdout: '' })
  }
})

test('the licences of bundled code, fonts and icons ship with the package', () => {
  const licences = readFileSync(path.join(ROOT, 'dist/LICENSES.txt'), 'utf8')
  for (const name of ['mermaid', 'd3-shape', '@fortawesome/fontawesome-free', '@fontsource/inter', '@cantoo/pdf-lib'])
    expect(licences).toContain(`=\n${name} `)
  expect(licences).toContain('SIL OPEN FONT LICENSE')
  const entries = licences.split(/^={80}\n/m).slice(1)
  expect(entries.filter((entry) => !/permi(?:ssion|tted)|grant|public domain|licensed/i.test(entry))).toEqual([])
  expect(entries.find((entry) => entry.startsWith('fontkit '))).toMatch(/Devon Govett.*Permission is hereby granted/s)
})
