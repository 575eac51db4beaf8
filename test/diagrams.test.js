import { chmodSync, existsSync, readFileSync } from 'node:fs'
import path from 'node:path'
import { convert, convertFile } from 'crossdeck'
import { beforeEach, describe, expect, test, vi } from 'vitest'
import { BACKENDS, expectToSee, openDeck } from './support/browser.js'
import { folderWith, PICTURE } from './support/files.js'

const block = (language, text) => `[${language}]\n....\n${text}\n....\n\n`

const resultOf = ({ files, diagnostics, dependencies }) => ({
  html: files[0].content,
  words: files[0].content.replace(/<[^>]*>/g, ' ').replace(/\s+/g, ' '),
  warnings: diagnostics.map(({ position, message }) => `${position.file}:${position.line} ${message}`),
  dependencies,
})
const build = async (files, options) =>
  resultOf(await convertFile(path.join(folderWith(files), 'a.adoc'), { standalone: false, ...options }))
const draw = (source, options) => build({ 'a.adoc': source }, options)

/** Makes a shell script the only program on the PATH. */
function install(name, script) {
  const folder = folderWith({ [name]: `#!/bin/sh\nPATH=/bin:/usr/bin\n${script}` })
  chmodSync(path.join(folder, name), 0o755)
  vi.stubEnv('PATH', folder)
  return folder
}

describe('without programs', () => {
  beforeEach(() => {
    vi.stubEnv('PATH', '')
    return () => vi.unstubAllEnvs()
  })

  test.each([
    ['Ana -> Bo: Prüfung', 'Prüfung'],
    ['class Ferry\nShip <|-- Ferry', 'Ferry'],
    ['package Fleet {\nclass Ferry\n}\nFerry --> Quay : moors', ' Fleet C Ferry C Quay moors '],
    ['state Sailing {\nSlow --> Fast\n}', ' Sailing Slow Fast '],
    ['@startmindmap\n* Tides\n** Moon\n@endmindmap', 'Moon'],
    ['start\n#pink:Send>\n:List<T> >\n#red:Rest;\nstop', ' Send List&lt;T&gt; Rest '],
  ])('PlantUML draws %j', async (text, expected) => {
    const { html, words, warnings } = await draw(block('plantuml', text))
    expect([warnings, html.includes('class="diagram plantuml')]).toEqual([[], true])
    expect(words).toContain(expected)
    expect(words).not.toContain('deprecated')
  })

  test("PlantUML's advice is not in the drawing, which is as large as without it", async () => {
    const advised = await draw(block('plantuml', 'skinparam ParticipantPadding 0\nA -> B'))
    const widthOf = ({ html }) => Number(/viewBox="\S+ \S+ (\S+)/.exec(html)[1])
    expect(advised.words).toMatch(/^[AB ]+$/)
    expect(widthOf(advised)).toBeLessThan(widthOf(await draw(block('plantuml', 'A -> B'))) + 10)
  })

  test('a brace or the word in a label is no second graph', async () => {
    const text = 'digraph { a [label="} digraph { b"]; subgraph { c } graph [rankdir=LR] } // graph'
    expect((await draw(block('graphviz', text))).warnings).toEqual([])
  })

  test('a PlantUML theme counts, and one with white text gets a dark card', async () => {
    const { html } = await draw(block('plantuml', '!theme cyborg\nA -> B: Hello'))
    expect(html).toMatch(/#2A9FD6/i)
    expect(html).toContain('on-paper dark')
  })

  test.each(['<:sunny:>', '<&heart>'])('PlantUML draws %s', async (sign) => {
    const { html, words, warnings } = await draw(block('plantuml', `A -> B: ${sign}`))
    expect([words, warnings]).toEqual([expect.stringMatching(/^[AB ]+$/), []])
    expect(html).toContain('<path')
  })

  const INCLUDES = {
    'a.adoc': 'plantuml::uml/main.puml[]',
    'uml/main.puml': '@startuml\n!include parts/cast.puml\nAna -> Bo\n@enduml',
    'uml/parts/cast.puml': '!include more.puml',
    'uml/parts/more.puml': 'actor Captain',
  }
  test('!include counts from the file that has it, and is watched', async () => {
    const { words, warnings, dependencies } = await build(INCLUDES)
    expect([words.includes('Captain'), warnings]).toEqual([true, []])
    expect(dependencies.map((file) => path.basename(file))).toEqual(expect.arrayContaining(['cast.puml', 'more.puml']))
  })

  test('an error in an included file names that file', async () => {
    const { warnings } = await build({ ...INCLUDES, 'uml/parts/more.puml': 'actor Captain\nno such line !' })
    expect(warnings).toEqual([expect.stringMatching(/uml\/parts\/more.puml:2 .*Syntax Error/)])
  })

  test.each([
    ['plantuml', 'A -> B\nno such line !\nB -> A', /:4 .*Syntax Error/],
    ['plantuml', '!include ../outside.puml\nA -> B', /:3 .*outside the base folder/],
    ['plantuml', '!include https://a.example/b\nA -> B', /:3 .*would read from a server/],
    ['plantuml', 'A -> B\n!include <C4/C4>', /:4 .*standard library.*install PlantUML/],
    ['plantuml', '@startsalt\n{ a }\n@endsalt', /:3 .*@startsalt.*install PlantUML/],
    ['plantuml', 'A -> B\nnewpage\nB -> A', /:2 .*only the first page/],
    ['plantuml', 'skinparam padding 9\nA -> B', /:2 .*Please use CSS style/],
    ['graphviz', 'digraph { a -> {b} }\ndigraph { c }', /:2 .*only the first graph/],
    ['graphviz', 'graph { a [shape=blob] }', /:2 .*unknown shape blob/],
    ['mermaid', 'gitGraph\n commit id:"a"\n commit id:"a"', /:2 .*Commit ID a already exists/],
    ['graphviz', 'digraph {\n a -> b\n c -> -> d\n}', /:5 .*syntax error/],
    ['graphviz,layout=round', 'graph { a }', /:2 .*no layout "round".*circo/],
    ['d2', 'a -> b', /:2 .*not built in.*image::/],
    ['ditaa', '+--+', /:2 .*install the program "ditaa"/],
  ])('%s %j gives one warning', async (language, text, expected) => {
    expect((await draw(block(language, text), { safe: 'safe' })).warnings).toEqual([expect.stringMatching(expected)])
  })

  test('a macro in another language shows its source', async () => {
    const { words, warnings } = await build({ 'a.adoc': 'nomnoml::b.txt[]', 'b.txt': '[Ebb] - [Flood]' })
    expect([words.trim(), warnings]).toEqual(['[Ebb] - [Flood]', [expect.stringContaining('not built in')]])
  })
})

describe('programs', () => {
  beforeEach(() => {
    vi.stubEnv('VERSION', '1.2026.5')
    return () => vi.unstubAllEnvs()
  })
  const SALT = '@startsalt\n{ a }\n@endsalt'
  const PLANTUML =
    '[ $1 = -version ] && exec echo PlantUML version $VERSION\necho run $PLANTUML_SECURITY_PROFILE >> "$(dirname "$0")/runs"\necho "<svg viewBox=\\"0 0 9 9\\"><text>in $(basename "$PWD")</text></svg>"'

  test("plantuml draws what the engine cannot, from the diagram's folder, and once for all that share a cache", async () => {
    const folder = install('plantuml', PLANTUML)
    const files = { 'a.adoc': 'plantuml::uml/a.puml[]', 'uml/a.puml': SALT }
    const cache = new Map()
    for (const { backend } of BACKENDS)
      expect((await build(files, { backend, cache, safe: 'unsafe' })).words).toContain('in uml')
    expect(readFileSync(path.join(folder, 'runs'), 'utf8')).toBe('run\n')
  })

  test("in a safe mode plantuml runs in its sandbox, and not in the diagram's folder", async () => {
    const folder = install('plantuml', PLANTUML)
    const { words } = await build({ 'a.adoc': 'plantuml::uml/a.puml[]', 'uml/a.puml': SALT })
    expect(words).toContain(`in ${path.basename(process.cwd())}`)
    expect(readFileSync(path.join(folder, 'runs'), 'utf8')).toBe('run SANDBOX\n')
  })

  test.each([
    ['1.2020.02', 'safe', false],
    ['1.2023.8', 'server', false],
    ['unknown', 'server', false],
    ['1.2023.10', 'server', true],
    ['1.2020.02', 'unsafe', true],
  ])('plantuml %s in the mode %s gets the diagram: %s', async (version, safe, isAsked) => {
    const folder = install('plantuml', PLANTUML)
    vi.stubEnv('VERSION', version)
    const { warnings } = await draw(block('plantuml', SALT), { safe })
    expect(existsSync(path.join(folder, 'runs'))).toBe(isAsked)
    expect(warnings).toEqual(isAsked ? [] : [expect.stringMatching(/:3 .*only from version 1.2023.9/)])
  })

  test('secure starts none', async () => {
    install('plantuml', PLANTUML)
    expect((await draw(block('plantuml', SALT), { safe: 'secure' })).warnings).toEqual([
      expect.stringContaining('starts no program'),
    ])
  })

  test('ditaa is used', async () => {
    install('ditaa', `grep -q Quay "$1" && echo ${PICTURE.toString('base64')} | base64 -d > "$2"`)
    const { html, warnings } = await draw(block('ditaa', '| Quay |'))
    expect([html.includes(PICTURE.toString('base64')), warnings]).toEqual([true, []])
  })
})

test('in secure mode no diagram or formula brings a script or such a link', async () => {
  const source = [
    block(
      'mermaid',
      '%%{init: {"securityLevel": "loose"}}%%\ngraph LR\nA["<a href=\'javascript:evil()\' onclick=\'evil()\'>a</a><script>evil()</script>"]\nclick A "javascript:evil()"',
    ),
    block('graphviz', 'digraph { a [URL=" java\tscript:evil()"] }'),
    block('plantuml', 'A -> B : [[javascript:evil() a]]'),
    'latexmath:[\\href{javascript:evil()}{a}]',
  ].join('')
  const { html } = await draw(source, { safe: 'secure' })
  expect(html.match(/<svg[^>]*class="(?:diagram|formula)/g)).toHaveLength(4)
  expect(html).not.toContain('evil')
})

test('Graphviz honours layout=', async () => {
  const boxOf = async (language) =>
    /viewBox="[^"]*"/.exec((await draw(block(language, 'graph { a -- b -- c -- a }'))).html)[0]
  expect(await boxOf('graphviz,layout=circo')).not.toBe(await boxOf('graphviz'))
})

describe('the page of a graph', () => {
  const HIDING = 'ship; node [fontcolor=white, color=white]; town; crown'
  const pageOf = async (header, body) => {
    const { html } = await draw(`${header}\n\n${block('graphviz', `digraph { ${body} }`)}`)
    const card = /class="diagram graphviz ?([^"]*)"/.exec(html)[1]
    return { card, isWhite: html.includes('<polygon fill="white"'), followsSlide: html.includes('var(--diagram-') }
  }

  test.each([
    ['a -> b', true],
    [HIDING, true],
    [`bgcolor=transparent; ${HIDING}`, false],
  ])("under a framework's look, it is Graphviz's own for %s", async (body, isWhite) =>
    expect(await pageOf(':revealjs_theme: black', body)).toEqual({ card: '', isWhite, followsSlide: false }),
  )

  test.each([
    ['a -> b', ''],
    [HIDING, 'on-paper'],
    ['ship [style=filled]; node [fontcolor=white]; town', 'on-paper'],
    [`bgcolor=transparent; ${HIDING}`, 'on-paper dark'],
    [`/* bgcolor=transparent */ ${HIDING}`, 'on-paper'],
    ['node [fontcolor=white]; town', 'on-paper dark'],
  ])('under a portable theme, %s gets the card "%s"', async (body, card) =>
    expect(await pageOf(':slides-theme: dark', body)).toEqual({ card, isWhite: false, followsSlide: card === '' }),
  )
})

test('a face of Times in a graph gives no warning', async () =>
  expect((await draw(block('graphviz', 'graph { a [fontname="times-italic"] }'))).warnings).toEqual([]))

test('a Graphviz box is as wide as its Japanese label', async () => {
  const { html } = await draw(block('graphviz', 'digraph { a [shape=box, label="日本語のとても長いラベルです"] }'))
  expect(Number(/viewBox="\S+ \S+ (\S+)/.exec(html)[1])).toBeGreaterThan(14 * 14 + 16)
})

test.each(BACKENDS)('on $name, URL="#id" opens that slide', async (runtime) => {
  const page = await openDeck(
    `== Map\n\n${block('graphviz', 'digraph { go [URL="#end"] }')}== Between\n\n[#end]\n== Goal`,
    runtime,
  )
  await page.click('svg.diagram text')
  await expectToSee(page, 'Goal')
})

test("an author's inline SVGs keep their ids and rules to themselves, and their pictures are embedded", async () => {
  const drawing = (colour) =>
    `<svg viewBox="0 0 9 9"><style>.a, p { fill: ${colour}; stroke: url(#g) }</style><linearGradient id="g"/><rect class="a" width="9" height="9"/><image href="dot.png"/></svg>`
  const files = { 'art/a.svg': drawing('red'), 'art/b.svg': drawing('blue'), 'art/dot.png': PICTURE }
  const page = await openDeck(
    '== A\n\nText\n\nimage::art/a.svg[opts=inline]\n\nimage::art/b.svg[opts=inline]',
    BACKENDS[0],
    { files },
  )
  const seen = await page.$$eval('section svg', (drawings) =>
    drawings.map((svg) => {
      const { fill, stroke } = getComputedStyle(svg.querySelector('rect'))
      return [
        fill,
        svg.contains(document.querySelector(stroke.slice(5, -2))),
        svg.querySelector('image').href.baseVal.slice(0, 14),
      ]
    }),
  )
  expect(seen).toEqual([
    ['rgb(255, 0, 0)', true, 'data:image/png'],
    ['rgb(0, 0, 255)', true, 'data:image/png'],
  ])
  expect(await page.$eval('section p', (text) => getComputedStyle(text).stroke)).toBe('none')
})

test("the engines leave the caller's globals alone", async () => {
  await convert(block('mermaid', 'graph LR; A') + block('plantuml', 'A -> B'))
  expect(['window', 'document', 'MathJax', 'Viz'].filter((name) => name in globalThis)).toEqual([])
})

test.each(BACKENDS)('on $name, no id or class in a drawing or formula means anything to the page', async (runtime) => {
  const ids = ['crossdeck', 'crossdeck-config', 'crossdeck-glyphs', 'module', 'exports', 'mine']
  const page = await openDeck(
    [
      '[#crossdeck-config]\n== One\n\n',
      block('graphviz', `graph { Jot [class=notes]; ${ids.map((id, index) => `n${index} [id="${id}"]`).join(';')} }`),
      'latexmath:[\\cssId{crossdeck-config}{x}] +++<b id="mine">raw</b>+++\n\n== Two',
    ].join(''),
    runtime,
  )
  await expectToSee(page, 'One Jot')
  const holders = await page.evaluate((all) => all.map((id) => document.getElementById(id)?.localName ?? null), ids)
  expect(holders).toEqual([null, 'script', 'svg', null, null, 'b'])
  expect(await page.evaluate(() => window.crossdeck.notes(0))).toBe('')
})
