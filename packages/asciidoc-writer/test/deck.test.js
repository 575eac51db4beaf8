import { build } from '@crossdeck/ir'
import { citation, comment, FileNames, macro } from '@crossdeck/ir/internal'
import { describe, expect, test } from 'vitest'
import { writeAsciidoc } from '../src/internal.ts'
import { expectToComeBack, writeAndRead } from './meaning.js'

const { code, image, item, list, paragraph, slide, span, stack, table, text } = build
const at = (index) => ({ step: { index } })
const open = (blocks, extra) => ({ type: 'container', kind: 'open', blocks, ...extra })
const cell = (content, extra) => ({ type: 'tableCell', blocks: content ? [paragraph(content)] : [], ...extra })
const row = (cells, extra) => ({ type: 'tableRow', cells, ...extra })
const series = (name, values) => ({ name, values })

const lines = (...all) => `${all.join('\n')}\n`
const deckSource = async (slides, extra) => (await expectToComeBack(build.deck(slides, extra))).text
const sourceOf = async (...blocks) => (await deckSource([slide('T', blocks)])).replace('== T\n\n', '')

describe('the header', () => {
  test('has the cover, the settings and what the content needs', async () => {
    const cover = slide('Tides', [], {
      kind: 'title',
      subtitle: [text('An introduction')],
      background: { image: 'images/sea.jpg' },
      notes: [paragraph('Welcome.')],
    })
    const content = slide(
      ['Two', { type: 'lineBreak' }, 'lines'],
      [
        image('images/map.png', 'A map', { title: [text('Brest')] }),
        { type: 'math', notation: 'latex', formula: 'h^2' },
      ],
    )
    const header = {
      meta: { authors: [{ name: 'Ana Roe' }, { name: 'Bo Lin' }], revision: { date: '4 May' }, language: 'en' },
      settings: { aspect: 4 / 3, brand: { accent: '#c00000' }, slideNumbers: true, footer: [text('R&D')] },
      attributes: { 'pptx-template': '../Gezeiten für alle.pptx' },
    }
    expect(await deckSource([cover, content], header)).toMatchInlineSnapshot(`
      "= Tides: An introduction
      Ana Roe; Bo Lin
      :revdate: 4 May
      :lang: en
      :title-slide-background-image: sea.jpg
      :slides-aspect: 4:3
      :slides-accent-color: #c00000
      :slides-number:
      :slides-footer: R&D
      :pptx-template: ../Gezeiten für alle.pptx
      :imagesdir: images
      :stem: latexmath
      :figure-caption!:
      :br: {empty} + \\
      {empty}

      [.notes]
      Welcome.

      == Two{br}lines

      .Brest
      image::map.png[A map]

      [stem]
      ++++
      h^2
      ++++
      "
    `)
  })

  test('has no title without a cover, and nothing that is the default', async () => {
    expect(await deckSource([slide('A')], { settings: { aspect: 16 / 9 } })).toBe('== A\n')
  })

  test('keeps a colon in a title from starting a subtitle', async () => {
    const cover = slide('Tides: a primer', [], { kind: 'title' })
    expect(await deckSource([cover])).toBe(lines('= Tides: a primer', ':title-separator: |'))
  })
})

test('slides have their stacks, attributes, backgrounds and notes', async () => {
  const slides = [
    stack([
      slide('Part', [], { background: { color: '#003366' }, id: 'part' }),
      slide('90%', [], { roles: ['fact'], notes: [paragraph('Pause.'), list(['Ask'])] }),
    ]),
    slide(undefined, [], { background: { image: 'sea.jpg', side: 'right', alt: 'The sea' } }),
    slide('Spare', [comment('An OLE object stood here.')], { visibility: 'hidden', titleHidden: true }),
  ]
  expect(await deckSource(slides)).toMatchInlineSnapshot(`
    "[#part,background-color=#003366]
    == Part

    [.fact]
    === 90%

    [.notes]
    --
    Pause.

    * Ask
    --

    == !

    image::sea.jpg[background,side=right,alt="The sea"]

    [%notitle,visibility=hidden]
    == Spare

    // An OLE object stood here.
    "
  `)
})

test('a footer changes between slides, and a slide has its transition', async () => {
  const slides = [
    slide('A'),
    slide('B', [], { footer: [text('Part 2')], transition: { enter: 'zoom', leave: 'zoom' } }),
  ]
  expect(await deckSource(slides, { settings: { footer: [text('Tides')] } })).toMatchInlineSnapshot(`
    ":slides-footer: Tides

    == A

    :slides-footer: Part 2

    [transition=zoom]
    == B
    "
  `)
})

test('a made-up id is written only if something links to it', async () => {
  const back = paragraph({ type: 'xref', target: '_slide_1', inlines: [text('Back')] })
  expect(await deckSource([slide('A'), slide('B', [back])])).toBe(
    lines('[#_slide_1]', '== A', '', '== B', '', '<<_slide_1,Back>>'),
  )
})

describe('blocks', () => {
  test('lists nest, take blocks, and stay apart', async () => {
    const numbered = list(['One', ''], { kind: 'ordered', start: 3 })
    const first = list([
      item('Ebb', { blocks: [list(['Low'])] }),
      item('Flood', { blocks: [code('rise()'), numbered] }),
    ])
    expect(await sourceOf(first, list(['Other']))).toMatchInlineSnapshot(`
      "* Ebb
      ** Low
      * Flood
      +
      ----
      rise()
      ----
      +
      [start=3]
      . One
      . {empty}

      //

      * Other
      "
    `)
  })

  test('terms, remarks and quotations have their short forms', async () => {
    const terms = [{ type: 'term', inlines: [text('Ebb')] }]
    const entry = { type: 'descriptionItem', terms, inlines: [text('It falls')], blocks: [] }
    const blocks = [
      { type: 'descriptionList', kind: 'stacked', roles: ['process'], items: [entry] },
      { type: 'admonition', kind: 'tip', label: 'Tip', blocks: [paragraph('Wait.')] },
      { type: 'quote', kind: 'quote', attribution: [text('Roe, Ana')], blocks: [paragraph('It turns.')] },
    ]
    expect(await sourceOf(...blocks)).toMatchInlineSnapshot(`
      "[.process]
      Ebb:: It falls

      TIP: Wait.

      [quote,"Roe, Ana"]
      ____
      It turns.
      ____
      "
    `)
  })

  test('code stays as it is', async () => {
    const source = '----\ninclude::a.adoc[]\n\tx = {y} // <1>'
    expect(await sourceOf(code(source, { language: 'c' }))).toMatchInlineSnapshot(`
      "[source,c]
      -----
      ----
      \\include::a.adoc[]
      	x = {y} // \\<1>
      -----
      "
    `)
  })

  test('open blocks nest', async () => {
    const column = (roles, block) => open([block], { roles: ['column', ...roles] })
    const columns = open([column(['is-one-third'], paragraph('Left')), column([], list(['Right']))], {
      roles: ['columns'],
    })
    expect(await sourceOf(columns)).toMatchInlineSnapshot(`
      "[.columns]
      ~~~~
      [.column.is-one-third]
      --
      Left
      --

      [.column]
      --
      * Right
      --
      ~~~~
      "
    `)
  })

  test('a table has a row on a line', async () => {
    const right = { align: 'right' }
    const plain = {
      ...table([], []),
      columns: [{ width: 66.4 }, { width: 33.6 }],
      head: [row([cell('Port', { header: true }), cell('Fee', { header: true, ...right })])],
      body: [row([cell('A|B'), cell('12', right)]), row([cell(), cell('7', right)])],
    }
    const spanned = {
      ...plain,
      columns: [{ width: 50 }, { width: 50 }],
      head: [],
      body: [
        row([cell('Both', { columnSpan: 2 })]),
        row([cell('Tides'), cell('', { blocks: [list(['Ebb', 'Flood'])] })]),
      ],
    }
    expect(await sourceOf(plain, spanned)).toMatchInlineSnapshot(`
      "[cols="2,>1"]
      |===
      |Port |Fee

      |A\\|B |12
      | |7
      |===

      |===
      2+|Both
      |Tides
      a|
      * Ebb
      * Flood
      |===
      "
    `)
  })

  test('a table gets the cells that it lacks, and loses a row that is all covered', async () => {
    const body = [row([cell('A', { rowSpan: 2, columnSpan: 2 })]), row([]), row([cell('B')])]
    const { text: source, warnings } = await writeAndRead(
      build.deck([slide('T', [{ ...table(['a', 'b'], []), head: [], body }])]),
    )
    expect(source).toContain(lines('|===', '2+|A', '|B |', '|==='))
    expect(warnings).toEqual([])
  })

  test('pictures and films say what they have', async () => {
    const film = { type: 'media', kind: 'video', source: 'a.mp4', poster: 'a.png', options: ['loop', 'muted'] }
    const picture = image('b.png', 'Ebb, and "flood" [1]', { width: '50%', link: { url: 'https://example.org' } })
    expect(await sourceOf(picture, film, { type: 'media', kind: 'youtube', source: 'abc' })).toMatchInlineSnapshot(`
      "image::b.png["Ebb, and \\"flood\\" [1]",width=50%,link=https://example.org]

      video::a.mp4[poster=a.png,opts="loop,muted"]

      video::abc[youtube]
      "
    `)
  })

  test('a citation stands apart from the word before it and the mark after it', async () => {
    const cited = citation({ form: 'cite', prefix: 'see [also]', works: [{ key: 'roe__2020', locator: '3 (a)' }] })
    const deck = build.deck([
      slide('T', [paragraph(['Tides', cited, span('rise', { format: 'strong' })]), macro('bibliography')]),
    ])
    expect(writeAsciidoc(deck, new FileNames()).text).toBe(
      lines('== T', '', 'Tides{wj}cite:see also[roe__2020(3 a)]{empty}**rise**', '', 'bibliography::[]'),
    )
  })

  test('a node that has no handler is an error', () => {
    const deck = build.deck([slide('T', [{ type: 'raw', html: '<hr>' }])])
    expect(() => writeAsciidoc(deck, new FileNames())).toThrow('a node of the type "raw" cannot be written')
  })
})

describe('a chart', () => {
  const chart = (labels, all, extra) => ({ type: 'chart', kind: 'bar', labels, series: all, ...extra })

  test('stands in the deck if it is small', async () => {
    const all = [series('Revenue', [1.234, null]), { ...series('Plan', [2, 3]), isLine: true }]
    expect(await sourceOf(chart(['2024', '1,5'], all, { labelsName: 'Year', alt: 'It rises' }))).toMatchInlineSnapshot(`
      "[chart,line=Plan,decimal=point,alt="It rises"]
      ----
      Year,Revenue,Plan
      2024,1.234,2
      "1,5",,3
      ----
      "
    `)
  })

  test('has a file of its own if it is large', async () => {
    const days = Array.from({ length: 30 }, (_, day) => day + 1)
    const large = chart(days.map(String), [series('Height', days)], { kind: 'line' })
    const { text: source, files } = await expectToComeBack(build.deck([slide('Tides in May', [large])]))
    expect(source).toContain('chart::data/tides-in-may.csv[line]')
    expect(files.map(({ path, content }) => [path, content.slice(0, 12)])).toEqual([
      ['data/tides-in-may.csv', ',Height\n1,1\n'],
    ])
  })

  test('keeps a series without a name, and one whose name is a number', async () => {
    expect(await sourceOf(chart(['Cod'], [{ values: [60] }]))).toBe(lines('[chart]', '----', 'Cod,60', '----'))
    expect(await sourceOf(chart(['Cod'], [series('12', [60])]))).toBe(
      lines('[chart,y=12]', '----', ',12', 'Cod,60', '----'),
    )
  })

  test('comes series by series', async () => {
    const stepped = chart(['Cod'], [series('A', [1]), series('B', [2])], { partSteps: [1, 2] })
    expect(await sourceOf(stepped, paragraph('After', at(3)))).toMatchInlineSnapshot(`
      "[chart%step-series]
      ----
      ,A,B
      Cod,1,2
      ----

      [%step]
      After
      "
    `)
  })
})

describe('steps', () => {
  test('have no numbers if they come as they are written', async () => {
    const nested = list([item('a', { ...at(1), blocks: [list([item('b', at(2))])] }), item('c', at(3))])
    const rows = table(['Port'], [['Brest'], ['Cork']], { columns: [{ width: 100 }] })
    rows.body = rows.body.map((each, index) => ({ ...each, ...at(4 + index) }))
    expect(await sourceOf(nested, rows, paragraph(['Even ', span('words', at(6))]))).toMatchInlineSnapshot(`
      "[%step]
      * a
      [%step]
      ** b
      * c

      [%step-rows]
      |===
      |Port

      |Brest
      |Cork
      |===

      Even [.step]#words#
      "
    `)
  })

  test('have as few numbers as they need', async () => {
    const blocks = [
      paragraph('Third', at(2)),
      paragraph('First', at(1)),
      paragraph('With it', at(1)),
      paragraph('Last', at(3)),
    ]
    expect(await sourceOf(...blocks)).toMatchInlineSnapshot(`
      "[%step]
      Third

      [step=1]
      First

      [step=1]
      With it

      [%step]
      Last
      "
    `)
  })

  test('cut a list where something comes with one of its items', async () => {
    const items = ['a', 'b', 'c'].map((words, index) => item(words, at(index + 1)))
    expect(await sourceOf(list(items, { kind: 'ordered' }), image('b.png', 'With b', at(2)))).toMatchInlineSnapshot(`
      "[step=1]
      . a

      [start=2,step=2]
      . b
      . c

      [step=2]
      image::b.png[With b]
      "
    `)
  })

  test('never cut a grid in two', () => {
    const cards = list([item('a', at(1)), item('b', at(2))], { roles: ['cards'] })
    const deck = build.deck([slide('T', [cards, paragraph('With b', at(2))])])
    expect(writeAsciidoc(deck, new FileNames()).text).toContain(lines('[.cards,step=1]', '* a', '* b'))
  })

  test('show a whole list or grid at once', async () => {
    const cards = open([paragraph('a'), paragraph('b')], { roles: ['cards'], ...at(2) })
    expect(await sourceOf(list(['a', 'b'], at(1)), cards)).toMatchInlineSnapshot(`
      "[.fragment]
      * a
      * b

      [.cards.fragment]
      --
      a

      b
      --
      "
    `)
  })

  test('go through the parts of a picture', () => {
    const deck = build.deck([slide('T', [image('a.svg', 'A flow')])])
    Object.assign(deck.slides[0].blocks[0], { partSteps: [1, 2] })
    expect(writeAsciidoc(deck, new FileNames()).text).toContain(lines('[%step-parts]', 'image::a.svg[A flow]'))
  })
})
