// What an engine gives must not depend on what it drew before, nor on whether it was stored.
import { readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs'
import path from 'node:path'
import { convert, createEngines } from 'crossdeck'
import { expect, onTestFinished, test, vi } from 'vitest'
import { crossdeck, run } from './support/cli.js'
import { folderWith, PICTURE, ROOT } from './support/files.js'

const block = (language, text) => `[${language}]\n....\n${text}\n....`
const formula = (text) => `[latexmath]\n++++\n${text}\n++++`
const MERMAID_KINDS = readFileSync(path.join(ROOT, 'test/fixtures/engines/mermaid.adoc'), 'utf8')
  .split(/^(?=== )/m)
  .filter((part) => part.startsWith('== '))
const OTHERS = [
  block('mermaid', 'stateDiagram-v2\nstate A {\n b\n --\n c\n --\n d\n}'),
  block('mermaid', 'gantt\ntodayMarker stroke:red\nA: 2020-01-01, 36500d\nB: after none, 3d'),
  block(
    'mermaid',
    '%%{init: {"theme": "dark", "sequence": {"mirrorActors": false}}}%%\nsequenceDiagram\nautonumber\nactor a\nloop x\na->>+b: c\nend',
  ),
  block('mermaid', 'block-beta\na space b\nblock\nc\nend'),
  block('graphviz', 'digraph { a [style=filled, fillcolor="red:blue"]; a -> {b c} }'),
  block('graphviz,layout=fdp', 'graph { a -- b -- c -- a -- d }'),
  block('plantuml', 'skinparam classBackgroundColor red/blue\nShip <|-- Ferry'),
  block('plantuml', '!option handwritten true\nA -> B'),
  formula('\\unicode[serif]{65}'),
  formula('\\unicode{65}'),
  formula('\\toggle{a}{b}\\endtoggle \\texttip{a}{b}'),
  formula('\\definecolor{sea}{rgb}{0,1,1} \\DeclareMathOperator{\\tide}{t} \\let\\sin=\\cos \\require{physics} \\tide'),
  formula('\\color{sea} \\sin \\div \\ce{H2O}'),
  formula('\\require{mathtools} \\mathtoolsset{centercolon=true} a := b'),
  formula('\\require{mathtools} a := b'),
]

test('each kind of diagram and formula gives the same bytes, whatever was drawn before', {
  timeout: 300_000,
}, async () => {
  expect(MERMAID_KINDS).toHaveLength(30)
  const sources = [...MERMAID_KINDS, ...OTHERS]
  const drawnInOrder = async (order) => {
    const engines = createEngines({ memoryLimit: 0, timeLimit: 120_000 })
    const pages = new Map()
    for (const source of order) {
      const { html, diagnostics } = await convert(source, { engines, standalone: false })
      expect(diagnostics, source).toEqual([])
      expect.soft(html === (pages.get(source) ?? html), source).toBe(true)
      pages.set(source, html)
    }
    engines.dispose()
    return pages
  }
  const forwards = await drawnInOrder(sources)
  const backwards = await drawnInOrder(sources.toReversed().flatMap((source) => [source, source]))
  expect(sources.filter((source) => forwards.get(source) !== backwards.get(source))).toEqual([])
})

test('a Gantt chart is the same on every day, unless its author asks for the line at today', async () => {
  onTestFinished(() => vi.useRealTimers())
  const versionsOf = async (marker) => {
    const pages = new Set()
    for (const now of ['2030-01-05T09:00', '2030-01-05T17:00', '2030-01-09T09:00']) {
      vi.useFakeTimers({ now: new Date(now), toFake: ['Date'] })
      pages.add((await convert(block('mermaid', `gantt\n${marker}A: 2030-01-01, 20d`), { standalone: false })).html)
    }
    return pages.size
  }
  expect([await versionsOf(''), await versionsOf('todayMarker stroke:red\n')]).toEqual([1, 2])
})

test("the CLI's store changes no byte: empty, shared by two builds, filled, damaged or off", async () => {
  const source = `== A\n\nimage::a.png[background]\n\n${block('graphviz', 'graph { Tide }')}\n\n${formula('x^2')}`
  const folder = folderWith({ 'a.adoc': source, 'a.png': PICTURE })
  const store = path.join(folder, 'cache/crossdeck/drawings')
  const build = (env) =>
    crossdeck('a.adoc -o -', folder, {
      env: { XDG_CACHE_HOME: path.join(folder, 'cache'), CROSSDECK_NO_CACHE: '', ...env },
    })
  const expected = await build({ CROSSDECK_NO_CACHE: '1' })
  expect([expected.code, expected.stderr, readdirSync(folder)]).toEqual([0, '', ['a.adoc', 'a.png']])

  expect(await Promise.all([build(), build()])).toEqual([expected, expected])
  const files = readdirSync(store).map((name) => path.join(store, name))
  expect([...new Set(files.map((file) => path.basename(file).split('-')[0]))]).toEqual([
    'compiled',
    'drawing',
    'formula',
    'sample',
    'seen',
  ])
  const inodes = () => files.map((file) => statSync(file).ino)
  const written = inodes()
  expect([await build(), inodes()]).toEqual([expected, written])

  for (const file of files) writeFileSync(file, readFileSync(file, 'utf8').replace(/.$/, ''))
  expect(await build()).toEqual(expected)
})

test.each(['undefined', 'createEngines()'])(
  'a program that converts deck after deck with the engines %s does not grow, nor write',
  { timeout: 300_000 },
  async (engines) => {
    const program = `
    import { convert, createEngines } from 'crossdeck'
    const engines = ${engines}
    const deck = (n) => Array.from({ length: 20 }, (_, k) => 'latexmath:[\\\\frac{x_{' + n + '}}{' + k + '}]').join(' ')
    const heapAfter = async (from, to) => {
      for (let n = from; n < to; n++) await convert(deck(n), { engines, standalone: false })
      gc()
      return process.memoryUsage().heapUsed
    }
    const before = await heapAfter(0, 2)
    console.log((await heapAfter(2, 102)) - before)`
    const home = folderWith()
    const options = { cwd: ROOT, env: { HOME: home, XDG_CACHE_HOME: home } }
    const { stdout, stderr } = await run(
      process.execPath,
      ['--expose-gc', '--input-type=module', '-e', program],
      options,
    )
    expect([stderr, readdirSync(home)]).toEqual(['', []])
    expect(Number.parseInt(stdout, 10)).toBeLessThan(5e6)
  },
)
