import { cpSync, readdirSync, readFileSync, realpathSync } from 'node:fs'
import path from 'node:path'
import { unzipSync } from 'fflate'
import { expect, test } from 'vitest'
import { crossdeck, run } from './support/cli.js'
import { folderWith, ROOT } from './support/files.js'

const DECK = {
  'talk.adoc': ':bibtex-style: own.csl\n\n== Bays\n\nSee cite:[lin].',
  'a.bib': '@book{lin, author={Lin, Bo}, title={Bays}, year=2021}',
  'own.csl': `<style class="in-text" version="1.0"><citation><layout prefix="«" suffix="»">
<names variable="author" font-variant="small-caps"/></layout></citation></style>`,
}

test('citeproc is taken from where crossdeck is installed, and never from beside the deck', async () => {
  const modules = path.join(folderWith(), 'node_modules')
  for (const part of ['package.json', 'bin', 'dist'])
    cpSync(path.join(ROOT, part), path.join(modules, 'crossdeck', part), { recursive: true })
  const deck = folderWith({ ...DECK, 'node_modules/citeproc/index.js': "console.error('loaded')" })
  const command = [path.join(modules, 'crossdeck/bin/crossdeck.cjs'), 'talk.adoc', '-b', 'deckjs', '-o', '-']
  const build = () => run(process.execPath, command, { cwd: deck, env: { NODE_PATH: '' } })

  const without = await build()
  expect(without).toMatchObject({
    code: 0,
    stderr: expect.stringMatching(/^talk.adoc:1: warning: .*npm install citeproc/),
  })
  expect(without.stdout).toContain('(Lin, 2021)')

  cpSync(realpathSync(path.join(ROOT, 'node_modules/citeproc')), path.join(modules, 'citeproc'), { recursive: true })
  const { stdout, stderr } = await build()
  expect(stdout).toContain('«<span class="small-caps">Bo Lin</span>»')
  expect(without.stderr + stderr).not.toContain('loaded')
})

test('the package has no copy of citeproc, and gives credit for the locales', () => {
  const dist = path.join(ROOT, 'dist')
  const scripts = readdirSync(dist, { recursive: true }).filter((name) => /\.c?js$/.test(name))
  expect(scripts.filter((name) => readFileSync(path.join(dist, name)).includes('PROCESSOR_VERSION'))).toEqual([])
  const licences = readFileSync(path.join(dist, 'LICENSES.txt'), 'utf8')
  expect([licences.includes('=\nciteproc '), licences.includes('Citation Style Language project')]).toEqual([
    false,
    true,
  ])
})

test('PowerPoint has the small capitals of a style', async () => {
  const folder = folderWith(DECK)
  await crossdeck('talk.adoc -b pptx', folder)
  const slide = unzipSync(readFileSync(path.join(folder, 'talk.pptx')))['ppt/slides/slide1.xml']
  expect(Buffer.from(slide).toString()).toMatch(/cap="small"(?:(?!<a:t>).)*<a:t>Bo Lin</)
})

test('a safe mode keeps a deck from a style outside its folder', async () => {
  const { 'own.csl': style, 'a.bib': bib, 'talk.adoc': talk } = DECK
  const folder = folderWith({ 'own.csl': style, 'deck/a.bib': bib, 'deck/talk.adoc': talk.replace('own', '../own') })
  const { stdout, stderr } = await crossdeck('deck/talk.adoc -S safe -o -', folder)
  expect([stderr, stdout.includes('Bo Lin')]).toEqual([expect.stringMatching(/talk.adoc:1: .*\[unsafe-path\]/), false])
})
