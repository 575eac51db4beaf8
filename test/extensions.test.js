import { mkdirSync, realpathSync, symlinkSync } from 'node:fs'
import path from 'node:path'
import { expect, test } from 'vitest'
import { crossdeck } from './support/cli.js'
import { folderWith, ROOT } from './support/files.js'

/** A folder that has Asciidoctor installed, as an extension's own project would. */
function projectWith(files) {
  const folder = folderWith(files)
  mkdirSync(path.join(folder, 'node_modules/@asciidoctor'), { recursive: true })
  symlinkSync(
    realpathSync(path.join(ROOT, 'node_modules/@asciidoctor/core')),
    path.join(folder, 'node_modules/@asciidoctor/core'),
  )
  return folder
}

const REGISTRATIONS = `
  registry.block('mermaid', function () {
    this.onContext('listing')
    this.process((parent, reader) => this.createBlock(parent, 'paragraph', 'Mine: ' + reader.getString()))
  })
  registry.blockMacro('shout', function () {
    this.process((parent, target) => this.createBlock(parent, 'paragraph', target.toUpperCase()))
  })
  registry.inlineMacro('bold', function () {
    this.process((parent, target) => this.createInline(parent, 'quoted', target, { type: 'strong' }))
  })
  registry.docinfoProcessor(function () {
    this.process(() => '<meta name="from" content="extension">')
  })`
const SOURCE = '== A\n\n[mermaid]\n----\ngraph\n----\n\nshout::hey[]\n\nbold:word[]'

test.each([
  ['exports register', 'a.mjs', `export function register(registry) {${REGISTRATIONS}}`, folderWith],
  ['exports it from CommonJS', 'a.cjs', `module.exports.register = (registry) => {${REGISTRATIONS}}`, projectWith],
  [
    'registers itself',
    'a.mjs',
    `import { Extensions } from '@asciidoctor/core'\nExtensions.register((registry) => {${REGISTRATIONS}})`,
    projectWith,
  ],
  [
    'registers itself from CommonJS',
    'a.cjs',
    `require('@asciidoctor/core').Extensions.register((registry) => {${REGISTRATIONS}})`,
    projectWith,
  ],
])('an extension that %s', async (_how, name, code, makeFolder) => {
  const { stdout, stderr } = await crossdeck(`-r ./${name} -`, makeFolder({ [name]: code }), { input: SOURCE })
  expect(stderr).toBe('')
  expect(stdout).toMatch(/content="extension".*Mine: graph.*HEY.*<strong>word<\/strong>/s)
})

test.each([
  ["const asciidoctor = require('@asciidoctor/core')()", /"\.\/a.cjs" failed to load.*Asciidoctor.js 2 or 3/],
  ['module.exports.register = () => Opal.gvars', /"\.\/a.cjs" failed to register.*Asciidoctor.js 2 or 3/],
  ['module.exports = {}', /exports no "register"/],
])('the extension %j is explained', async (code, message) => {
  expect(await crossdeck('-r ./a.cjs -', projectWith({ 'a.cjs': code }), { input: SOURCE })).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(message),
  })
})

test('a backend can be a package, with conditionals of its own', async () => {
  const folder = folderWith({
    'a.adoc': 'ifdef::backend-count[== One]',
    'node_modules/count-backend/package.json':
      '{ "name": "count-backend", "type": "module", "exports": { "import": "./a.js" } }',
    'node_modules/count-backend/a.js':
      "export default { name: 'count', capabilities: {}, render: (deck) => [{ path: 'a.txt', content: String(deck.slides.length) }] }",
  })
  expect(await crossdeck('a.adoc -b count-backend -o -', folder)).toEqual({ code: 0, stdout: '1', stderr: '' })
})

test("a plug-in's failure names it", async () => {
  const folder = folderWith({ 'bad.mjs': 'export function transform() { throw new Error("boom") }' })
  expect((await crossdeck('- --plugin ./bad.mjs', folder, { input: 'x' })).stderr).toBe(
    'crossdeck: error: the plug-in "./bad.mjs" failed in its transform: boom [plugin-failed]\n',
  )
})
