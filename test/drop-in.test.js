// The packed package in a new project: as Asciidoctor's converter, in bundles, and in TypeScript.
import { cpSync, mkdtempSync, readdirSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs'
import { createServer } from 'node:http'
import os from 'node:os'
import path from 'node:path'
import { build } from 'esbuild'
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest'
import { expectToSee, newPage, seenIn } from './support/browser.js'
import { crossdeck, run } from './support/cli.js'
import { EXAMPLE_TALK, folderWith, ROOT } from './support/files.js'

const project = realpathSync(mkdtempSync(path.join(os.tmpdir(), 'deck-project-')))
const inProject = (...parts) => path.join(project, ...parts)

async function succeed(program, args, cwd = project) {
  const { code, stdout, stderr } = await run(program, args, { cwd })
  expect(code, stdout + stderr).toBe(0)
  return stdout
}
function runScript(name, text) {
  writeFileSync(inProject(name), text)
  return succeed(process.execPath, [name])
}

beforeAll(async () => {
  // Packing the checkout itself would build it again, under the other tests' feet.
  const {
    scripts: _scripts,
    bundleDependencies: _bundled,
    ...manifest
  } = JSON.parse(readFileSync(path.join(ROOT, 'package.json'), 'utf8'))
  for (const folder of manifest.files)
    cpSync(path.join(ROOT, folder), inProject('unpacked', folder), { recursive: true })
  writeFileSync(inProject('unpacked/package.json'), JSON.stringify(manifest))
  writeFileSync(inProject('package.json'), '{ "type": "module" }')
  await succeed('npm', [
    'install',
    '--no-audit',
    '--no-fund',
    '--install-links',
    './unpacked',
    'asciidoctor@4',
    'vite@6',
  ])
  cpSync(path.dirname(EXAMPLE_TALK), inProject('talk'), { recursive: true })
}, 300_000)
afterAll(() => rmSync(project, { recursive: true }))

test.each(['reveal.js', 'deckjs', 'dzslides'])("Asciidoctor's CLI writes our CLI's page for %s", async (backend) => {
  await succeed(inProject('node_modules/.bin/asciidoctor'), [
    '-r',
    'crossdeck/register',
    '-b',
    backend,
    'talk/talk.adoc',
  ])
  const { stdout } = await crossdeck(`talk/talk.adoc -b ${backend} -o -`, project)
  expect(readFileSync(inProject('talk/talk.html'), 'utf8').trim() === stdout.trim()).toBe(true)
})

test("register() serves each copy of Asciidoctor, with the caller's options, extensions and logger", async () => {
  const output = await runScript(
    'convert.js',
    `import { createRequire } from 'node:module'
    import * as imported from '@asciidoctor/core'
    import * as wrapped from 'asciidoctor'
    import { register } from 'crossdeck/asciidoctor'
    register()
    for (const { convert, Extensions, MemoryLogger } of [imported, wrapped, createRequire(import.meta.url)('@asciidoctor/core')]) {
      const logger = new MemoryLogger()
      const registry = Extensions.create()
      registry.inlineMacro('wave', function () {
        this.process((parent) => this.createInline(parent, 'quoted', 'Surf', { type: 'strong' }))
      })
      const source = '== {who}\\n\\nwave:a[] +++<b>raw</b>+++\\n\\n[%stpe]\\nTIP: Text'
      const options = { backend: 'revealjs', attributes: { who: 'Ana', lang: 'de' }, extension_registry: registry, logger }
      const slides = await convert(source, options)
      const page = await convert(source, { ...options, standalone: true, safe: 'safe' })
      const found = [/^<section.*Ana.*<strong>Surf.*&lt;b&gt;raw.*Hinweis/s.test(slides), /^<!DOCTYPE.*<b>raw/s.test(page)]
      console.log(found.join(), logger.getMessages().some((each) => /:6: .*%step/.test(each.getText())))
    }`,
  )
  expect(output).toBe('true,true true\n'.repeat(3))
})

test('a diagram macro is drawn for our backends, named in the header too, and left alone for others', async () => {
  writeFileSync(inProject('tide.dot'), 'digraph { Ebb -> Flood }')
  const output = await runScript(
    'macro.js',
    `import { convert, Extensions } from '@asciidoctor/core'
    import { register } from 'crossdeck/asciidoctor'
    register()
    const source = '== Tide\\n\\ngraphviz::tide.dot[]'
    const options = { safe: 'safe', extension_registry: Extensions.create() }
    const pages = [
      await convert(source, { ...options, backend: 'deckjs' }),
      await convert(':backend: dzslides\\n\\n' + source, { safe: 'safe', backend: 'html5@' }),
      await convert(source, options),
    ]
    console.log(pages.map((page) => /<svg.*Flood/s.test(page)).join(), pages[2].includes('graphviz::tide.dot[]'))`,
  )
  expect(output).toBe('true,true,false true\n')
})

const USE = `import { convert, importDeck } from 'crossdeck'
  const source = 'include::part.adoc[]\\n\\nimage::a.svg[]\\n\\nlatexmath:[x] icon:ship[]\\n\\n[source,lua]\\nlocal a\\n\\n[mermaid]\\ngraph LR; Ebb\\n\\n[graphviz]\\ngraph { Flood }\\n\\n[plantuml]\\nA -> B'
  const files = { 'part.adoc': '== Included', 'a.svg': '<svg/>' }
  const marks = ['Included', 'data:image/svg', 'class="formula', 'icon-shape', 'hljs-keyword', 'diagram mermaid', 'diagram graphviz', 'diagram plantuml', 'font/woff2']
  const imported = convert('== Slack', { backend: 'pptx' }).then(({ files }) => importDeck(files[0].content))
  Promise.all([convert(source, { files }), imported]).then(([{ html, diagnostics }, { deck }]) => console.log('lacks', JSON.stringify([...marks.filter((mark) => !html.includes(mark)), ...diagnostics, ...(deck.slides.length === 1 ? [] : ['import'])])))`

async function openSite(folder) {
  const server = createServer((request, response) => {
    const file = path.join(folder, request.url === '/' ? 'index.html' : request.url)
    const type = { '.html': 'text/html', '.css': 'text/css' }[path.extname(file)] ?? 'text/javascript'
    response.setHeader('content-type', `${type}; charset=utf-8`).end(readFileSync(file))
  })
  await new Promise((done) => server.listen(0, '127.0.0.1', done))
  onTestFinished(() => server.close().closeAllConnections())
  const page = await newPage()
  const printed = page.waitForEvent('console', { timeout: 0 }).then(
    (message) => message.text(),
    () => undefined,
  )
  await page.goto(`http://127.0.0.1:${server.address().port}/`)
  return { page, printed }
}
const pageFor = (script) => `<link rel="icon" href="data:,"><script type="module" src="${script}"></script>`

test.each(['esbuild', 'Vite'])(
  'it bundles for a browser with %s and converts there, with engines in chunks',
  { timeout: 180_000 },
  async (bundler) => {
    writeFileSync(inProject('use.js'), USE)
    writeFileSync(inProject('index.html'), pageFor('./use.js'))
    const outdir = inProject(bundler)
    if (bundler === 'Vite') await succeed(inProject('node_modules/.bin/vite'), ['build', '--outDir', outdir])
    else {
      await build({ entryPoints: [inProject('use.js')], outdir, bundle: true, splitting: true, format: 'esm' })
      cpSync(inProject('index.html'), path.join(outdir, 'index.html'))
    }
    expect(
      readdirSync(outdir, { recursive: true }).filter((name) => /mermaid|plantuml|mathjax/.test(name)),
    ).toHaveLength(3)
    expect(await (await openSite(outdir)).printed).toBe('lacks []')
  },
)

test.each(['esm', 'cjs'])('a bundle for Node as %s runs away from node_modules', async (format) => {
  writeFileSync(inProject('use.js'), USE)
  const outfile = path.join(folderWith(), `use.${format === 'esm' ? 'mjs' : 'cjs'}`)
  await build({
    entryPoints: [inProject('use.js')],
    outfile,
    bundle: true,
    platform: 'node',
    format,
    logLevel: 'error',
  })
  expect(await succeed(process.execPath, [outfile], path.dirname(outfile))).toBe('lacks []\n')
})

test("TypeScript gets a page as a string, without Node's types", async () => {
  writeFileSync(
    inProject('typed.ts'),
    `import { convert } from 'crossdeck'
    export const pages: string[] = [(await convert('A')).html, (await convert('A', { backend: 'deckjs', attributes: { a: true } })).files[0].content]`,
  )
  const compilerOptions = { strict: true, noEmit: true, module: 'nodenext', target: 'es2022', types: [] }
  writeFileSync(inProject('tsconfig.json'), JSON.stringify({ compilerOptions, files: ['typed.ts'] }))
  expect(await succeed(path.join(ROOT, 'node_modules/.bin/tsc'), ['-p', '.'])).toBe('')
})

async function openPlayground() {
  cpSync(path.join(ROOT, 'examples/playground'), inProject('playground'), { recursive: true })
  await build({
    entryPoints: [inProject('playground/main.js')],
    outdir: inProject('playground/dist'),
    bundle: true,
    splitting: true,
    format: 'esm',
  })
  const { page } = await openSite(inProject('playground'))
  const deck = {
    evaluate: (script) =>
      page
        .mainFrame()
        .childFrames()
        .at(-1)
        ?.evaluate(script)
        .catch(() => undefined),
  }
  await expect.poll(() => seenIn(deck)).toMatch(/Why|Ebb/)
  return { page, deck }
}

test('the playground follows the typing, switches backends, names lines and downloads', async () => {
  const { page, deck } = await openPlayground()
  await page.fill('#source', '== Harbour\n\n== Quay\n\n[%stpe]\nText')
  await expectToSee(deck, 'Quay Text')
  expect(await page.innerText('#diagnostics')).toMatch(/^Line 6: .*%step/)
  await page.selectOption('#backend', 'deckjs')
  await expect.poll(() => deck.evaluate(() => document.querySelectorAll('.deck-container').length)).toBe(1)
  const [download] = await Promise.all([page.waitForEvent('download'), page.click('#download')])
  expect(readFileSync(await download.path(), 'utf8')).toMatch(/deck-container.*Harbour/s)
})

test('the playground has themes, and keeps its text and choices over a reload', async () => {
  const { page, deck } = await openPlayground()
  const text = ':slides-theme: paper\n\n== Harbour'
  const schemeOf = () => deck.evaluate(() => getComputedStyle(document.documentElement).colorScheme)
  await page.fill('#source', text)
  await expectToSee(deck, 'Harbour')
  expect(await schemeOf()).toBe('light')
  await page.selectOption('#theme', 'night')
  await page.selectOption('#backend', 'dzslides')
  await page.reload()
  await expectToSee(deck, 'Harbour')
  expect(await schemeOf()).toBe('dark')
  const values = await Promise.all(['#source', '#theme', '#backend'].map((field) => page.inputValue(field)))
  expect(values).toEqual([text, 'night', 'dzslides'])
})

test('where the playground cannot keep its text, it goes on, and has the browser ask before it is left', async () => {
  const { page, deck } = await openPlayground()
  const mayLeave = () => page.evaluate(() => dispatchEvent(new Event('beforeunload', { cancelable: true })))
  await page.fill('#source', '== Kept')
  expect(await mayLeave()).toBe(true)
  await page.evaluate(() => {
    Storage.prototype.setItem = () => {
      throw new DOMException('full', 'QuotaExceededError')
    }
  })
  await page.fill('#source', '== Quay')
  await expectToSee(deck, 'Quay')
  expect(await mayLeave()).toBe(false)
})
