import { Extensions, load } from '@asciidoctor/core'
import { plainText } from '@crossdeck/ir'
import { expect, test } from 'vitest'
import { lowerDocument } from '../src/index.ts'
import { lowered } from './lowering.js'

const files = { open: (path) => ({ code: 'missing-file', problem: path }), list: () => [] }
const lowerLoaded = async (source, options) =>
  lowerDocument(await load(source, { standalone: true, ...options }), {
    file: 'talk.adoc',
    baseDir: '/decks',
    files,
    safe: 'unsafe',
  })
const withoutPositions = (deck) =>
  JSON.parse(
    JSON.stringify(deck, (key, value) => (/^(position|attributePositions|origins)$/.test(key) ? undefined : value)),
  )

test('a document that someone else loaded gives the same deck', async () => {
  const source = [
    '= Tides: _Moon_\nAna Roe\n:slides-theme: dark\n:who: Bo',
    '== *One* {who} footnote:a[Cited]',
    '.A `title`\n[%step]\n* {counter:n} <<two>> [.notes]#Secret#\n* {counter:n}.footnote:a[]',
    'term _a_:: *b*',
    ':who: Cy',
    '[[two,The *second*]]\n== Two {who}',
    '|===\n|*a* a|* _b_\n|===',
    '[source,js]\n----\na // <1>\n----\n<1> *b*',
    '[mermaid]\n----\ngraph LR; A --> B\n----',
  ].join('\n\n')
  const { deck } = await lowerLoaded(source)
  expect(withoutPositions(deck)).toEqual(withoutPositions((await lowered(source)).deck))
  expect(plainText(deck.slides[1])).toContain('1 The second')
})

test("it keeps what the other's extensions did to it", async () => {
  const registry = Extensions.create()
  registry.treeProcessor(function () {
    this.process((document) => void document.getSections()[0].setTitle('_Changed_'))
  })
  const { deck } = await lowerLoaded('== A', { extension_registry: registry })
  expect(deck.slides[0].title).toMatchObject([{ format: 'emphasis', inlines: [{ value: 'Changed' }] }])
})

test.each([
  ['== A\n\n.notes\n[discrete]\n== Secret', 3],
  ['== A\n\n[.notes]\n--\na\n\n--\nSecret\n--\n--', 7],
])('its source is searched for lost marks too: %j', async (source, line) => {
  const { deck } = await lowerLoaded(source, { sourcemap: true })
  expect(deck.lostMarks).toMatchObject([{ position: { file: 'talk.adoc', line } }])
})
