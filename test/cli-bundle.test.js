import { readFileSync } from 'node:fs'
import path from 'node:path'
import { convertFile } from 'crossdeck'
import { expect, test } from 'vitest'
import { buildCli } from '../scripts/build-cli.mjs'
import { BIN, run } from './support/cli.js'
import { EXAMPLE_TALK, folderWith, ROOT } from './support/files.js'

/** As on the first releases of Node 20, where `require` cannot load an ES module. */
const NO_REQUIRE_OF_ESM = ['--no-experimental-require-module'].filter(() => process.features.require_module)

test.each([[[]], [['--trace']]])("with %j, the bundle writes the library's page", async (flags) => {
  const { files } = await convertFile(EXAMPLE_TALK)
  const { code, stdout, stderr } = await run(process.execPath, [
    ...NO_REQUIRE_OF_ESM,
    BIN,
    EXAMPLE_TALK,
    '-o',
    '-',
    ...flags,
  ])
  expect([code, stderr, stdout === files[0].content]).toEqual([0, '', true])
})

test('nothing that the bundle requires is ESM-only', async () => {
  const bundle = path.join(ROOT, 'dist/cli.cjs')
  const names = readFileSync(bundle, 'utf8').match(/(?<=\brequire\(")(?!node:)[^"]+/g)
  expect(names).toContain('./native-import.cjs')
  const program = names.map((name) => `require(${JSON.stringify(name)})`).join('\n')
  expect(
    await run(process.execPath, [...NO_REQUIRE_OF_ESM, '-e', program], { cwd: path.dirname(bundle) }),
  ).toMatchObject({ code: 0, stderr: '' })
})

test.each([
  ['utf8', []],
  ['latin1', ['chardet', 'iconv-lite']],
])('a deck in %s loads %j', async (encoding, packages) => {
  const cwd = folderWith({
    'a.adoc': Buffer.from('== Tür', encoding),
    'loaded.cjs': "process.on('exit', () => console.log(Object.keys(require.cache).join()))",
  })
  const { stdout } = await run(process.execPath, ['-r', './loaded.cjs', BIN, 'a.adoc', '-q'], { cwd })
  expect([...new Set(stdout.match(/chardet|iconv-lite|json-visitor/g))]).toEqual(packages)
})

async function bundled(source, files) {
  const outdir = folderWith({ 'entry.js': source, ...files })
  await buildCli(
    { bundle: true, platform: 'node', target: 'node20' },
    {
      entry: path.join(outdir, 'entry.js'),
      outdir,
    },
  )
  return path.join(outdir, 'cli.cjs')
}

test('a bundle can import an ESM-only dependency, and start a worker that lies beside it', async () => {
  const file = await bundled(
    `import { nativeImport } from './native-import.js'
    export async function main() {
      const { default: first, second } = await nativeImport('late/part.js')
      const { Worker } = await import('node:worker_threads')
      const worker = new Worker(new URL('./worker.mjs', import.meta.url))
      worker.on('message', (third) => console.log(first, second, third))
    }`,
    {
      'node_modules/late/package.json': '{ "type": "module" }',
      'node_modules/late/part.js': 'export default await 1; export const second = 2',
      'worker.mjs': "import { parentPort } from 'node:worker_threads'; parentPort.postMessage(3)",
    },
  )
  const program = `const bundle = require('./bin/start-up-cache.cjs').loadWithCache(process.argv[1])
    bundle.exports.main().then(bundle.saveCache)`
  const options = { cwd: ROOT, env: { XDG_CACHE_HOME: folderWith(), FORCE_COLOR: '0' } }
  for (const state of ['cold', 'warm'])
    expect(await run(process.execPath, ['-e', program, file], options), state).toEqual({
      code: 0,
      stdout: '1 2 3\n',
      stderr: '',
    })
})

test('an import that cannot be left to Node fails the build', async () => {
  await expect(bundled('export const load = (name) => import(name)')).rejects.toThrow('entry.js:1')
})

test('a plain build loads none of the large modules of Node', async () => {
  const cwd = folderWith({
    'talk.adoc': '== Tides\n\nHigh and low',
    'report.cjs': "process.on('exit', () => console.log(process.moduleLoadList.join('\\n')))",
  })
  const { stdout } = await run(process.execPath, ['--require', './report.cjs', BIN, 'talk.adoc', '-q'], { cwd })
  expect(stdout).toContain('NativeModule fs\n')
  expect(stdout.match(/^NativeModule (?:crypto|http|child_process|worker_threads)$/gm)).toBeNull()
})
