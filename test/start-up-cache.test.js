import { execFileSync } from 'node:child_process'
import { cpSync, readdirSync, readFileSync, statSync, symlinkSync, writeFileSync } from 'node:fs'
import path from 'node:path'
import { describe, expect, test } from 'vitest'
import { BIN, run } from './support/cli.js'
import { folderWith, ROOT } from './support/files.js'

const REPORTER = path.join(ROOT, 'test/support/report-cache.cjs')
const DAMAGE = {
  'a zeroed block': (bytes) => bytes.fill(0, 8192, 12288),
  'one wrong bit at its end': (bytes) => bytes.fill(bytes.at(-1) ^ 128, bytes.length - 1),
  'half its length': (bytes) => bytes.subarray(0, bytes.length / 2),
  'no content': () => '',
}

const filesIn = (folder) =>
  readdirSync(folder, { recursive: true })
    .map((name) => path.join(folder, name))
    .filter((file) => statSync(file).isFile())

describe.each([process.execPath, process.env.OTHER_NODE].filter(Boolean))('with %s', (node) => {
  const ask = (expression) => execFileSync(node, ['-p', expression], { encoding: 'utf8' }).trim()
  const hasCompileCache = ask('typeof require("node:module").enableCompileCache') === 'function'

  /** A folder with a cache of its own. `build` tells whether V8 accepted the bundle's cached code. */
  function project(files) {
    const cwd = folderWith({ 'talk.adoc': '== Tides', ...files })
    const cache = folderWith()
    const start = (args, env) =>
      run(node, args, {
        cwd,
        env: { XDG_CACHE_HOME: cache, CROSSDECK_NO_CACHE: '', NODE_COMPILE_CACHE: undefined, ...env },
      })
    async function build({ bin = BIN, args = ['talk.adoc'], env } = {}) {
      const debug = { NODE_DEBUG_NATIVE: 'COMPILE_CACHE', ...env }
      const { code, stdout, stderr } = await start(['--require', REPORTER, bin, ...args, '-o', '-'], debug)
      expect(code, stderr).toBe(0)
      return { page: stdout, isCached: /cli\.cjs was accepted/.test(stderr) }
    }
    return { cache, start, build }
  }

  test("the second run is from the cache, which is Node's own where it has one", async () => {
    const { cache, build } = project()
    const { page, isCached } = await build()
    expect([page.includes('Tides'), isCached]).toEqual([true, false])
    expect(await build()).toEqual({ page, isCached: true })
    expect(filesIn(cache).some((file) => file.endsWith('.v8'))).toBe(!hasCompileCache)
    expect(statSync(path.join(cache, 'crossdeck')).mode & 0o777).toBe(0o700)
  })

  test("a large deck and a small one do not spoil each other's cache", async () => {
    const { build } = project({ 'large.adoc': `== Tides\n\n${'// High and low\n'.repeat(20_000)}` })
    const decks = ['talk.adoc', 'large.adoc']
    for (const deck of decks) await build({ args: [deck] })
    for (const deck of decks) expect((await build({ args: [deck] })).isCached, deck).toBe(true)
  })

  test.each(Object.entries(DAMAGE))('a file with %s is ignored and replaced', async (_name, damage) => {
    const { cache, build } = project()
    const { page } = await build()
    const largest = filesIn(cache).sort((a, b) => statSync(b).size - statSync(a).size)[0]
    writeFileSync(largest, damage(readFileSync(largest)))
    expect(await build()).toEqual({ page, isCached: false })
    expect(await build()).toEqual({ page, isCached: true })
  })

  test("a new bundle of the same length does not get the old one's code", async () => {
    const copy = folderWith()
    for (const name of ['bin', 'dist', 'package.json'])
      cpSync(path.join(ROOT, name), path.join(copy, name), { recursive: true })
    symlinkSync(path.join(ROOT, 'node_modules'), path.join(copy, 'node_modules'))
    const bin = path.join(copy, 'bin/crossdeck.cjs')
    const bundle = path.join(copy, 'dist/cli.cjs')
    const { build } = project()
    await build({ bin })
    expect((await build({ bin })).isCached).toBe(true)
    writeFileSync(bundle, readFileSync(bundle, 'utf8').replaceAll('viewport', 'VIEWPORT'))
    const { page, isCached } = await build({ bin })
    expect([page.includes('VIEWPORT'), isCached]).toEqual([true, false])
  })

  test('CROSSDECK_NO_CACHE neither writes nor reads it', async () => {
    const { cache, build } = project()
    const env = { CROSSDECK_NO_CACHE: '1' }
    const { page } = await build({ env })
    expect(readdirSync(cache)).toEqual([])
    await build()
    expect(await build({ env })).toEqual({ page, isCached: false })
  })

  test('a plug-in may use a pattern that has run before the launcher', async () => {
    const matching = (text) => `new RegExp('a[bx]+c').test(${text})`
    const { start } = project({
      'early.cjs': matching("'abc'"),
      'plugin.cjs': `exports.transform = (deck) => (${matching("'x'.repeat(20) + deck.type")}, deck)`,
    })
    expect(await start(['--require', './early.cjs', BIN, 'talk.adoc', '--plugin', './plugin.cjs'])).toMatchObject({
      code: 0,
    })
  })

  test('a folder that cannot be made is no error', async () => {
    const env = { XDG_CACHE_HOME: path.join(folderWith({ file: '' }), 'file') }
    expect(await project().start([BIN, 'talk.adoc', '-q'], env)).toEqual({ code: 0, stdout: '', stderr: '' })
  })

  test.skipIf(hasCompileCache)("old files go, and Node's own cache stays", async () => {
    const old = Object.fromEntries(['a', 'b', 'c', 'd', 'e', 'v24/f'].map((name) => [`crossdeck/${name}`, '']))
    const cache = folderWith(old)
    await project().build({ env: { XDG_CACHE_HOME: cache } })
    expect(filesIn(cache)).toHaveLength(5)
    expect(filesIn(cache)).toContain(path.join(cache, 'crossdeck/v24/f'))
  })

  test("cached code loads the user's modules and the late dependencies, without a warning", async () => {
    // The top-level `await` rules out `require`.
    const { start, build } = project({
      'talk.adoc':
        '== Tides\n\n[graphviz]\n----\ndigraph { Moon -> Sea }\n----\n\n[mermaid]\n----\ngraph LR\nSun --> Sea\n----',
      'plugin.mjs': 'await 0; export const transform = (deck) => (console.log("mjs plug-in"), deck)',
      'plugin.cjs': 'exports.transform = (deck) => (console.log("cjs plug-in"), deck)',
      'extension.mjs': 'await 0; export const register = () => console.log("mjs extension")',
      'extension.cjs': 'exports.register = () => console.log("cjs extension")',
      'backend.mjs':
        'await 0; export default { name: "m", capabilities: {}, render: () => [{ path: "a", content: "mjs backend" }] }',
      'backend.cjs':
        'module.exports = { name: "c", capabilities: {}, render: () => [{ path: "a", content: "cjs backend" }] }',
    })
    await build()
    for (const kind of ['mjs', 'cjs']) {
      const args = `talk.adoc -q -r ./extension.${kind} --plugin ./plugin.${kind} -b ./backend.${kind}`.split(' ')
      const { page, isCached } = await build({ args })
      expect([new Set(page.split('\n')), isCached]).toEqual([
        new Set([`${kind} extension`, `${kind} plug-in`, `${kind} backend`]),
        true,
      ])
    }
    const { code, stdout, stderr } = await start([BIN, 'talk.adoc', '--plugin', './plugin.mjs', '-s', '-o', '-'])
    expect([code, stderr]).toEqual([0, ''])
    expect(stdout).toMatch(/<svg.*Moon.*<svg.*Sun/s)
  })
})
