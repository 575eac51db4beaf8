// Each use of Asciidoctor's unpublished parts, against Asciidoctor itself. A new version that changes one fails here.
import { Extensions, load, MemoryLogger } from '@asciidoctor/core'
import { describe, expect, test } from 'vitest'
import { entriesAbove } from '../src/unpublished/attribute-entries.ts'
import { attributeLinesIn, attributeLinesOn, watchAttributeLines } from '../src/unpublished/attribute-lines.ts'
import { convertAgainWith, convertOnlyTitlesWhileLoading } from '../src/unpublished/converted-text.ts'
import { prepareForCsvTables, readCsvTablesWith } from '../src/unpublished/csv-tables.ts'
import { atEndOfHeader } from '../src/unpublished/header-end.ts'
import { LineTrail } from '../src/unpublished/line-trail.ts'
import { entriesOf } from '../src/unpublished/lists.ts'
import { attributesSetIn, hasUnclosedBlock, MESSAGES } from '../src/unpublished/loaded.ts'
import { shieldFromMarkup } from '../src/unpublished/passthroughs.ts'
import { mendReaderLogger } from '../src/unpublished/reader-logger.ts'
import { registerForOneDocument } from '../src/unpublished/registry.ts'
import { PASSTHROUGH_SLOT, PLACEHOLDERS, substitutor } from '../src/unpublished/substitutions.ts'
import { backgroundOf, shareLogger } from '../src/unpublished/tables.ts'
import { childrenOf, writtenTextOf, writtenTitleOf } from '../src/unpublished/tree.ts'

function loadWith(source, beforeParsing, options) {
  const registry = Extensions.create()
  registry.preprocessor(function () {
    this.process((document, reader) => void beforeParsing(document, reader))
  })
  return load(source, { extension_registry: registry, sourcemap: true, ...options })
}

test('attribute-entries: a block carries the entries above it', async () => {
  const document = await load('x\n\n:a: 1\n:b!:\n\ny')
  expect(document.blocks.map(entriesAbove)).toMatchObject([
    [],
    [
      { name: 'a', value: '1', negate: false },
      { name: 'b', negate: true },
    ],
  ])
})

test('passthroughs: what is shielded is no markup, in that document alone', async () => {
  const shield = (text, keep) => text.replace('*a<*', keep)
  const shielded = await loadWith('*a<* *b*', (document) => shieldFromMarkup(document, shield))
  expect(await shielded.blocks[0].content()).toBe('*a&lt;* <strong>b</strong>')
  expect(await (await load('*a<*')).blocks[0].content()).toBe('<strong>a&lt;</strong>')
})

test('line-trail: every line is seen once, and a block inside another is found after a conditional', async () => {
  const trail = new LineTrail()
  const seen = []
  const document = await loadWith('* a\n\n--\nifdef::no[]\nx\nendif::[]\nb\n--', (_document, reader) =>
    trail.follow(reader, 'a.adoc', (line, position) => seen.push(`${position.line}${line}`)),
  )
  expect(seen.filter((line) => /^\d[-*b]/.test(line))).toEqual(['1* a', '3--', '7b', '8--'])
  expect(trail.locate(document.blocks[1].blocks[0].sourceLocation)).toEqual({ file: 'a.adoc', line: 7 })
})

test("reader-logger: a list item's reader logs to the load's logger", async () => {
  const logger = new MemoryLogger()
  await loadWith('* a\n+\n----\nb', mendReaderLogger, { logger })
  // Once from the document's reader, and once from the item's.
  expect(logger.getMessages().filter((message) => MESSAGES.unclosedBlock.test(message.getText()))).toHaveLength(2)
})

test('registry: what is added for one document is gone for the next', async () => {
  const registry = Extensions.create()
  await load('One', { extension_registry: registry })
  registerForOneDocument(registry, (target) =>
    target.blockMacro('wave', function () {
      this.process(() => undefined)
    }),
  )
  expect(registry.findBlockMacroExtension('wave')).toBeTruthy()
  await load('Two', { extension_registry: registry })
  expect(registry.findBlockMacroExtension('wave')).toBeFalsy()
})

describe('substitutions', () => {
  test('a node resolves and applies them', async () => {
    const document = substitutor(await load(':a: b'))
    expect(await document.applySubs('*{a}*', document.resolveSubs('quotes,attributes'))).toBe('<strong>b</strong>')
  })

  test('a converter sees a slot for a passthrough, which its parent restores', async () => {
    const seen = []
    const convert = async (node) => seen.push(node.text, await substitutor(node.parent).restorePassthroughs(node.text))
    await (await load('*+a+*', { converter: { convert } })).blocks[0].content()
    expect(seen).toEqual([`${PASSTHROUGH_SLOT}0\x97`, 'a'])
    expect([...seen[0].replace('0', '')].every((character) => PLACEHOLDERS.includes(character))).toBe(true)
  })
})

test('a description list holds pairs of terms and a description', async () => {
  const entries = entriesOf((await load('a::\nb:: c\nd::')).blocks[0])
  expect(entries.map(([terms, description]) => [terms.length, description?.text])).toEqual([
    [2, 'c'],
    [1, undefined],
  ])
})

describe('tables', () => {
  test('rows hold cells, with their spans, texts, colours and documents', async () => {
    const { blocks } = await load(
      '[%header%footer,cols=2]\n|===\n2+|a\n.2+|*b*{set:cellbgcolor:red} a|c\n|e\n2+|d\n|===',
    )
    const [{ rows, columns }] = blocks
    const [[cell, nested]] = rows.body
    expect([columns.length, rows.head[0][0].colspan, rows.foot.length]).toEqual([2, 2, 1])
    expect([cell.rowspan, cell.text, backgroundOf(cell), nested.innerDocument.blocks.length]).toEqual([
      2,
      '<strong>b</strong>',
      'red',
      1,
    ])
  })

  test("a cell's document logs where the whole does", async () => {
    const logger = new MemoryLogger()
    const [[cell]] = (await load(':attribute-missing: warn\n\n|===\na|{no}\n|===', { logger })).blocks[0].rows.body
    shareLogger(cell)
    await cell.innerDocument.blocks[0].content()
    expect(logger.getMessages().map((message) => message.getText())).toEqual([expect.stringContaining('no')])
  })
})

describe('converted text', () => {
  test('items can be left for later, while titles are converted', async () => {
    const [list] = (await loadWith('.*a*\n* *b*', convertOnlyTitlesWhileLoading)).blocks
    expect([list.title, list.blocks[0].text]).toEqual(['<strong>a</strong>', '*b*'])
  })

  test.each([
    ['inside plain blocks', '--\n====\n.*a*\nx\n====\n--', ({ blocks }) => blocks[0].blocks[0].blocks[0]],
    ['under a term', 't::\n+\n.*a*\n----\n----', ({ blocks }) => blocks[0].blocks[0][1].blocks[0]],
    ['after an entry in a plain block', '--\nx\n\n:n: a\n\ny\n--\n\n.*{n}*\nz', ({ blocks }) => blocks[1]],
  ])('a title %s is converted too', async (_where, source, find) => {
    expect(find(await loadWith(source, convertOnlyTitlesWhileLoading)).title).toBe('<strong>a</strong>')
  })

  test('another converter starts afresh, with its counters and footnotes', async () => {
    const document = await load('.*a* footnote:f[c]\n* *b* {counter:n}')
    await convertAgainWith({ convert: (node) => `(${node.text})` }, document)
    const [item] = document.blocks[0].blocks
    await item.precomputeText()
    expect([document.blocks[0].title, item.text]).toEqual(['(a) (c)', '(b) 1'])
  })
})

describe('a loaded document', () => {
  test('knows the attributes that its header set', async () => {
    expect(attributesSetIn(await load(':a: 1\n\nx\n\n:b: 2\n\ny', { attributes: { c: 3 } }))).toEqual(['a'])
  })

  test('knows of a block that is never closed, and its messages keep their wording', async () => {
    const logger = new MemoryLogger()
    const document = await load('footnote:a[]\n\n----\nx', { logger })
    await document.blocks[0].content()
    expect([hasUnclosedBlock(document), hasUnclosedBlock(await load('x'))]).toEqual([true, false])
    expect(logger.getMessages().map((message) => message.getText())).toEqual([
      expect.stringMatching(MESSAGES.unclosedBlock),
      expect.stringMatching(MESSAGES.brokenReference),
    ])
  })
})

test('attribute-lines: each is seen in order, also in a cell, and travels to its block unless it is dropped', async () => {
  const source = '[.a]\n[role=b]\nx\n\n* y\n[.c]\nz\n\n|===\na|[.d]\nw\n|===\n\nimage::e.png[role=e]'
  const document = await loadWith(source, (each) =>
    watchAttributeLines(each, () => ({ marks: [{ kind: 'hidden' }], slips: [] })),
  )
  const texts = (lines) => lines.map(({ text }) => text)
  expect(texts(attributeLinesIn(document))).toEqual(['[.a]', '[role=b]', '[.c]', '[.d]'])
  expect(document.blocks.map((block) => texts(attributeLinesOn(block)))).toEqual([['[.a]', '[role=b]'], [], [], []])
  expect(document.blocks[0].role).toBe('b')
})

test('tree: titles and texts are there as they were typed', async () => {
  const document = await load('.*T*\n*a*\n\n----\nb\n----\n\nc:: *d*\n\n|===\n|*e* l|f a|g\n|===')
  const textsIn = (node) => [writtenTextOf(node) ?? [], childrenOf(node).map(textsIn)]
  expect(writtenTitleOf(document.blocks[0])).toBe('*T*')
  expect(document.blocks.map(textsIn).flat(Infinity)).toEqual(['*a*', 'c', '*d*', '*e*', 'g'])
})

test('csv-tables: only a document that asks has its cells read by us', async () => {
  await prepareForCsvTables({ load })
  const source = '[cols="2,1"]\n,===\na,b\n,==='
  const read = async ({ lines, columns }) => ({
    rows: [{ cells: [...lines, `${columns}`], line: 3 }],
    setsHeaderOff: true,
  })
  const [ours] = (await loadWith(source, (document) => readCsvTablesWith(document, read))).blocks
  const [theirs] = (await load(source)).blocks
  expect([ours.rows.head[0], theirs.rows.body[0]].map((row) => row.map(writtenTextOf))).toEqual([
    ['a,b', '2'],
    ['a', 'b'],
  ])
})

test('header-end: the parser waits between the header and the body, and keeps what is set there', async () => {
  const document = await loadWith('= T\n:a: Hint\n\n:a: Late\n\nTIP: x', (loading) =>
    atEndOfHeader(loading, async () => {
      await new Promise((resolve) => setTimeout(resolve))
      loading.attributes['tip-caption'] = loading.getAttribute('a')
    }),
  )
  expect([document.blocks[0].getAttribute('textlabel'), document.getAttribute('tip-caption')]).toEqual(['Hint', 'Hint'])
})
