import { build, parseDeck, visit } from '@crossdeck/ir'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { BACKENDS, CrossdeckError, convert, render } from '../src/index.ts'

const seed = Number(process.env.FUZZ_SEED ?? 1)
const runs = Number(process.env.FUZZ_RUNS ?? 300)
const timeout = runs * 1000
const VOID = /^(?:br|col|hr|img)$/

function isBalanced(html) {
  const open = []
  for (const [, end, name, selfClosing] of html.matchAll(/<(\/?)([a-z][\w-]*)[^>]*?(\/?)>/gi)) {
    if (end && open.pop() !== name) return false
    if (!end && !selfClosing && !VOID.test(name)) open.push(name)
  }
  return open.length === 0
}
const textIn = (html) =>
  html
    .replace(/<[^>]*>/g, '')
    .replace(/&(lt|gt|quot|amp);/g, (_entity, name) => ({ lt: '<', gt: '>', quot: '"', amp: '&' })[name])

describe('a generated deck', () => {
  const words = fc.oneof(
    fc.string({ unit: 'grapheme', minLength: 1 }),
    fc.constantFrom('</section>', '<!--', '"><i>', '&amp;', '$&'),
  )
  const labels = fc.record(
    { roles: fc.constantFrom(['a'], ['"b"', 'next']), step: fc.record({ index: fc.integer({ min: 1, max: 9 }) }) },
    { requiredKeys: [], noNullPrototype: true },
  )
  const few = (item) => fc.array(item, { maxLength: 3 })
  const node = (type, fields) =>
    fc.tuple(labels, fc.record(fields)).map(([common, own]) => ({ type, ...common, ...own }))
  const { block, inline } = fc.letrec((tie) => {
    const inlines = few(tie('inline'))
    const blocks = few(tie('block'))
    const cell = blocks.map((content) => ({ type: 'tableCell', blocks: content }))
    const rows = few(node('tableRow', { cells: few(cell) }))
    return {
      inline: fc.oneof(
        { maxDepth: 2 },
        words.map(build.text),
        node('span', { format: fc.constantFrom('strong', 'code'), inlines }),
        node('link', { url: words, inlines }),
      ),
      block: fc.oneof(
        { maxDepth: 2 },
        node('paragraph', { inlines, title: inlines }),
        node('code', { kind: fc.constant('listing'), language: fc.constantFrom('js', 'html', 'text'), inlines }),
        node('list', {
          kind: fc.constantFrom('ordered', 'unordered', 'callout'),
          items: few(node('listItem', { inlines, blocks })),
        }),
        node('container', { kind: fc.constantFrom('open', 'sidebar', 'collapsible'), title: inlines, blocks }),
        node('admonition', { kind: fc.constant('tip'), label: words, blocks }),
        node('quote', { kind: fc.constant('verse'), blocks, attribution: inlines }),
        node('table', { columns: fc.constant([]), head: rows, body: rows, foot: fc.constant([]) }),
      ),
    }
  })
  const slide = fc
    .tuple(few(inline), few(block), words)
    .map(([title, blocks, note]) => build.slide(title, blocks, { notes: [build.paragraph(note)], state: note }))
  const decks = few(fc.oneof(slide, fc.array(slide, { minLength: 1, maxLength: 2 }).map(build.stack))).map((slides) =>
    build.deck(slides),
  )

  test('survives JSON', { timeout }, () => {
    fc.assert(
      fc.property(decks, (deck) => void expect(parseDeck(JSON.parse(JSON.stringify(deck)))).toEqual(deck)),
      { seed, numRuns: runs / 3 },
    )
  })

  test.each(BACKENDS.map(({ name }) => name))(
    'renders on %s with all its text and balanced markup',
    { timeout },
    async (backend) => {
      const property = fc.asyncProperty(decks, async (deck) => {
        const html = (await render(deck, { backend, standalone: false })).files[0].content
        const shown = textIn(html)
        expect(isBalanced(html)).toBe(true)
        visit(deck, (node) => node.type === 'text' && expect(shown).toContain(node.value))
      })
      await fc.assert(property, { seed, numRuns: runs / 3 })
    },
  )
})

describe('generated AsciiDoc', () => {
  const INLINE = [
    '*',
    '**',
    '_',
    '__',
    '`',
    '#',
    '##',
    '^',
    '~',
    '+',
    '++',
    '"`',
    '`"',
    ' ',
    ' ',
    'word',
    'é',
    '[.step]',
    '[.notes]',
    '[#i]',
    '[[a]]',
    '<<a>>',
    '<<_t,',
    '>>',
    'xref:a[',
    'footnote:[',
    'footnote:n[',
    'kbd:[',
    'btn:[',
    'menu:M[',
    'image:p.png[',
    'icon:star[',
    'stem:[',
    'https://a.example[',
    'link:',
    'a@b.cd',
    '[',
    ']',
    ']',
    ',',
    '=',
    'id=',
    'role=',
    '{x}',
    '{counter:c}',
    '((',
    '))',
    ' +\n',
    '\\',
    '<',
    '&',
    '&#0;',
    '&#xFDD0;',
    '<\x060>',
    '</\x061>',
    '\x960\x97',
    '\0',
  ]
  const STARTS = [
    '',
    '',
    '',
    '= ',
    '== ',
    '=== ',
    '==== ',
    '* ',
    '** ',
    '. ',
    '* [x] ',
    '<1> ',
    't:: ',
    '.',
    '|',
    'a|',
    '2+|',
    'NOTE: ',
    ' ',
    '> ',
    ':x: ',
    ':slides-footer: ',
  ]
  const LINES = [
    '',
    '',
    '',
    '',
    '+',
    '--',
    '----',
    '====',
    '****',
    '____',
    '....',
    '|===',
    '<<<',
    "'''",
    '== T',
    '== !',
    'toc::[]',
    '[%step]',
    '[step=2]',
    '[%step-rows]',
    '[.notes]',
    '[#a]',
    '[visibility=hidden]',
    '[%notitle]',
    '[discrete]',
    '[horizontal]',
    '[verse]',
    '[source,js,highlight="1|2",subs=+quotes]',
    '[markdown]',
    '[cols="2*a"]',
    '[bibliography]',
    '[appendix]',
    'image::p.png[background]',
    'video::v[youtube]',
    'a <1>',
    ':x: pass:q[*b*]',
    ':doctype: book',
    ':sectnums:',
    'ifdef::x[]',
    'endif::[]',
  ]
  const phrase = fc.array(fc.constantFrom(...INLINE), { maxLength: 12 }).map((parts) => parts.join(''))
  const line = fc.oneof(
    fc.constantFrom(...LINES),
    fc.tuple(fc.constantFrom(...STARTS), phrase).map((parts) => parts.join('')),
  )
  const sources = fc
    .array(line, { minLength: 1, maxLength: 30, size: 'max' })
    .map((lines) => `:experimental:\n${lines.join('\n')}`)

  test('gives a valid deck or a diagnostic, and no marker gets through', { timeout }, async () => {
    let decks = 0
    const property = fc.asyncProperty(sources, async (source) => {
      const result = await convert(source, { standalone: false }).catch((error) => error)
      if (!(result instanceof Error)) decks += 1
      if (result instanceof Error) {
        expect(result).toBeInstanceOf(CrossdeckError)
        expect(result.code, result.message).toBe('not-a-deck')
      } else if (!source.includes('&#xFDD0;'))
        expect(JSON.stringify([result.deck, result.diagnostics])).not.toContain('\\u0006')
    })
    await fc.assert(property, { seed, numRuns: runs * 3, includeErrorInReport: true })
    expect(decks).toBeGreaterThan(runs * 3 * 0.9)
  })
})
