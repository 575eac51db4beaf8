// Our own examples, built as PowerPoint and imported again.
import path from 'node:path'
import { convert, convertFile, importDeck, parse } from 'crossdeck'
import { plainText, slidesOf, visit } from 'crossdeck/ir'
import { describe, expect, test } from 'vitest'
import { ROOT } from './support/files.js'
import { faultsOf, openPptx } from './support/pptx.js'

const wordsIn = (text) => text.toLowerCase().match(/\p{L}{3,}/gu) ?? []

function nodesIn(root, ...types) {
  const found = []
  visit(root, (node) => types.includes(node.type) && found.push(node))
  return found
}

describe.each(['talk/talk', 'review/review', 'course/week3/slides'])('the example %s', async (name) => {
  const built = await convertFile(path.join(ROOT, `examples/${name}.adoc`), { backend: 'pptx', safe: 'unsafe' })
  const old = built.files[0].content
  const { files, diagnostics } = await importDeck(old, { template: 'old.pptx' })
  const given = { ...Object.fromEntries(files.map((file) => [file.path, file.content])), 'old.pptx': old }
  const read = await parse(files[0].content, { files: given })
  const pairs = slidesOf(built.deck).map((slide, index) => [slide, slidesOf(read.deck)[index]])

  test('comes back slide for slide, with no warning', () => {
    expect([...diagnostics, ...read.diagnostics]).toEqual([])
    expect(slidesOf(read.deck).map(({ title }) => plainText(title ?? []))).toEqual(
      pairs.map(([{ title }]) => plainText(title ?? [])),
    )
    const stacksIn = (deck) => nodesIn(deck, 'stack').map(({ slides }) => slides.length)
    expect(stacksIn(read.deck)).toEqual(stacksIn(built.deck))
  })

  test('with its words and notes', () => {
    for (const [before, after] of pairs) {
      const drawings = nodesIn(after, 'image').map(({ source }) => (source.endsWith('.svg') ? given[source] : ''))
      const has = new Set(
        wordsIn([...nodesIn(after, 'text').map(({ value }) => value), plainText(after.blocks), ...drawings].join(' ')),
      )
      const wanted = nodesIn(before.blocks, 'text').flatMap(({ value }) => wordsIn(value))
      expect(wanted.filter((word) => !has.has(word))).toEqual([])
      expect(wordsIn(plainText(after.notes))).toEqual(wordsIn(plainText(before.notes)))
    }
  })

  test('with its formulas and charts', () => {
    const count = (slide) => nodesIn(slide, 'math', 'inlineMath').length
    const numbers = (slide) =>
      nodesIn(slide, 'chart').map(({ kind, labels, series }) => [kind, labels, series.map(({ values }) => values)])
    for (const [before, after] of pairs)
      expect([count(after), numbers(after)]).toEqual([count(before), numbers(before)])
  })

  test('with steps wherever the file has clicks', () => {
    const hasClicks = openPptx(old).slides.map((slide) => JSON.stringify(slide.children).includes('clickEffect'))
    expect(pairs.map(([, after]) => after.steps > 0)).toEqual(hasClicks)
  })

  test('and is built again on the old file', async () => {
    const again = await convert(files[0].content, { files: given, backend: 'pptx' })
    expect(faultsOf(openPptx(again.files[0].content))).toEqual([])
  })
})
