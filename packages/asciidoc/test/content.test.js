import { load } from '@asciidoctor/core'
import { plainText } from '@crossdeck/ir'
import { describe, expect, test } from 'vitest'
import { findAll, lowered } from './lowering.js'

const text = (value) => ({ type: 'text', value })

describe('inlines', () => {
  test.each([
    ['a < b & "`c`" (C)', [text('a < b & “c” ©')]],
    ['[#i.r]*a*', [{ type: 'span', format: 'strong', id: 'i', roles: ['r'], inlines: [text('a')] }]],
    [
      '*a _b* c_',
      [
        { format: 'strong', inlines: [text('a '), { format: 'emphasis', inlines: [text('b')] }] },
        { format: 'emphasis', inlines: [text(' c')] },
      ],
    ],
    [
      'https://a.example/?x=1&y=2[b^]',
      [{ type: 'link', url: 'https://a.example/?x=1&y=2', window: '_blank', inlines: [text('b')] }],
    ],
    ['link:++https://a.example/__b__++[c]', [{ url: 'https://a.example/__b__' }]],
    ['[[here]]a', [{ type: 'anchor', id: 'here' }, text('a')]],
    ['image:a.png[A <b>,20]', [{ type: 'inlineImage', source: 'a.png', alt: 'A <b>', width: '20' }]],
    ['icon:github[2x,set=fab]', [{ type: 'icon', name: 'github', set: 'brands', modifiers: ['2x'] }]],
    [
      'kbd:[Ctrl+T]btn:[OK] menu:File[New > Tab]',
      [{ keys: ['Ctrl', 'T'] }, { type: 'button' }, text(' '), { path: ['File', 'New', 'Tab'] }],
    ],
    ['a +\nb', [text('a'), { type: 'lineBreak' }, text('b')]],
    ['latexmath:[a < b]', [{ type: 'inlineMath', notation: 'latex', formula: 'a < b' }]],
    [
      '+++<u title=">">+++a+++</u>+++',
      [{ type: 'rawInline', html: '<u title=">">' }, text('a'), { type: 'rawInline', html: '</u>' }],
    ],
    ['+<u>+ ((term)) (((unseen)))', [text('<u> term ')]],
    ['*a* +++<\x060>b</\x060>+++', [{ format: 'strong' }, text(' <\ufffd0>b</\ufffd0>')]],
  ])('%j', async (source, expected) =>
    expect((await lowered(`:experimental:\n\n${source}`)).blocks[0].inlines).toMatchObject(expected),
  )

  test("section ids are Asciidoctor's", async () => {
    const titles = [
      '*A* `b` & c',
      'kbd:[Ctrl+T] menu:A[B]',
      'https://a.example[D] image:x.png[] e',
      '"`F`" icon:star[]',
      'G footnote:[h]',
      'stem:[x^2] 東京',
    ]
    const source = `:experimental:\n\n${titles.map((title) => `== ${title}`).join('\n\n')}`
    expect((await lowered(source)).slides.map(({ id }) => id)).toEqual(
      (await load(source)).getSections().map((section) => section.getId()),
    )
  })
})

describe('blocks', () => {
  test.each([
    ['[loweralpha,start=3]\n. a', { type: 'list', kind: 'ordered', marker: 'loweralpha', start: 3 }],
    ['* [x] a\n* [ ] b', { items: [{ checked: true }, { checked: false }] }],
    ['* a\n+\n----\nb\n----', { items: [{ blocks: [{ type: 'code' }] }] }],
    ['[horizontal]\na::\nb:: c', { kind: 'horizontal', items: [{ terms: [{}, {}], inlines: [text('c')] }] }],
    [
      '[source%linenums,js,start=5,highlight=6]\n----\na // <1>\nb\n----',
      {
        language: 'js',
        firstLine: 5,
        focus: [{ lines: [{ from: 2, to: 2 }] }],
        inlines: [text('a '), { type: 'callout', number: 1 }, text('\nb')],
      },
    ],
    [' a < b', { type: 'code', kind: 'literal', inlines: [text('a < b')] }],
    [
      '.T\n[%header%footer,cols="1,3",width=50%]\n|===\n|a |b\n2+^.>s|c\nl|d a|* e\n|===',
      {
        caption: 'Table 1. ',
        width: '50%',
        columns: [{ width: 25 }, { width: 75 }],
        head: [{ cells: [{ header: true }, {}] }],
        body: [
          {
            cells: [
              {
                columnSpan: 2,
                align: 'center',
                verticalAlign: 'bottom',
                blocks: [{ inlines: [{ format: 'strong' }] }],
              },
            ],
          },
        ],
        foot: [{ cells: [{ blocks: [{ type: 'code' }] }, { blocks: [{ type: 'list' }] }] }],
      },
    ],
    ['TIP: a', { type: 'admonition', kind: 'tip', label: 'Tip', blocks: [{ type: 'paragraph' }] }],
    ['[%collapsible%open]\n====\na\n====', { kind: 'collapsible', options: ['open'] }],
    [
      '[verse,A <b>,C]\nd\n e',
      { kind: 'verse', attribution: [text('A <b>')], citation: [text('C')], blocks: [{ inlines: [text('d\n e')] }] },
    ],
    [
      'image::a.svg[B,opts=inline,link=c.html,float=right]',
      { svg: 'inline', alt: 'B', link: { url: 'c.html' }, roles: ['right'] },
    ],
    [
      'video::abc[youtube,start=1:30,opts=autoplay]',
      { kind: 'youtube', source: 'abc', start: 90, options: ['autoplay'] },
    ],
    ['audio::a.mp3[]', { kind: 'audio' }],
    ['[discrete]\n=== a', { type: 'heading', level: 3 }],
    ['++++\n<b>&amp;</b>\n++++', { type: 'raw', html: '<b>&amp;</b>' }],
    ['[asciimath]\n++++\na < b\n++++', { type: 'math', notation: 'asciimath', formula: 'a < b' }],
    ['[mermaid]\n----\ngraph LR\nA --> B\n----', { type: 'diagram', notation: 'mermaid', text: 'graph LR\nA --> B' }],
    [
      '[markdown]\n--\n# a\n\n- [x] **b** &amp;\n--',
      { blocks: [{ type: 'heading' }, { items: [{ checked: true, inlines: [{ format: 'strong' }, text(' &')] }] }] },
    ],
  ])('%j', async (source, expected) => expect((await lowered(source)).blocks[0]).toMatchObject(expected))

  test('an attribute has the value that it had at each place', async () => {
    const { slides } = await lowered(':a: 1\n\n== {a}\n\n{a}\n\n:a: 2\n\n* {a}\n\n:a: 3\n\n== {a}\n\n|===\n|{a}\n|===')
    expect(slides.map(plainText)).toEqual(['1\n1\n2', '3\n3'])
  })
})

describe('includes', () => {
  const code =
    'one\n// tag::a[]\ntwo\n// tag::b[]\nthree\n// end::b[]\n// end::a[]\n// tag::c[]\nfour\n// end::c[]\nfive\n'

  test.each([
    ['lines="1;9..-1"', 'one four // end::c[] five'],
    ['tag=a', 'two three'],
    ['tags=a;!b', 'two'],
    ['tags=b;c', 'three four'],
    ['tags=*', 'two three four'],
    ['tags=**', 'one two three four five'],
    ['tags=!a', 'one four five'],
    ['tags=!*', 'one five'],
    ['tags=a;!*', 'two'],
    ['tags=**;!b', 'one two four five'],
  ])('%s', async (selection, expected) => {
    const { blocks } = await lowered(`----\ninclude::a.js[${selection}]\n----`, { files: { 'a.js': code } })
    expect(plainText(blocks).replaceAll('\n', ' ')).toBe(expected)
  })

  test('positions hold in and after an include, inside a block too', async () => {
    const files = { 'p/a.adoc': 'image::1.png[]\n\ninclude::b.adoc[]\n', 'p/b.adoc': '\nimage::2.png[]\n' }
    const source =
      '== A\n\n--\ninclude::p/a.adoc[]\n\nifdef::no[]\nx\nendif::[]\nimage::3.png[]\n--\n\ninclude::p/a.adoc[leveloffset=+1]\n\nimage::4.png[]'
    const places = findAll((await lowered(source, { files })).deck, 'image').map(
      ({ position }) => `${position.file}:${position.line}`,
    )
    expect(places).toEqual(['p/a.adoc:1', 'p/b.adoc:2', 'talk.adoc:9', 'p/a.adoc:1', 'p/b.adoc:2', 'talk.adoc:14'])
  })

  test('a block keeps its line when an include follows its first one', async () => {
    const { blocks } = await lowered('== A\n\n----\ninclude::a.js[]\n----', { files: { 'a.js': code } })
    expect(blocks[0].position).toEqual({ file: 'talk.adoc', line: 3 })
  })

  test('a missing one is reported, unless it is optional', async () => {
    const { warnings } = await lowered('== A\n\ninclude::a.adoc[]\n\ninclude::b.adoc[opts=optional]')
    expect(warnings).toEqual([expect.stringMatching(/^talk.adoc:3 missing-file .*a.adoc/)])
  })

  test('a file may include a part of itself', async () => {
    const source = '== A\n\n// tag::x[]\nHi\n// end::x[]\n\n----\ninclude::talk.adoc[tag=x]\n----\n'
    expect(plainText((await lowered(source, { files: { 'talk.adoc': source } })).blocks)).toBe('Hi\nHi')
  })

  test('an attribute set by a one-line conditional is in the deck', async () => {
    expect((await lowered('= T\nifdef::backend-revealjs[:revealjs_theme: sky]')).deck.attributes).toEqual({
      revealjs_theme: 'sky',
    })
  })
})

test('docinfo is read for every backend', async () => {
  const files = {
    'docinfo.html': 'no',
    'docinfo-deckjs.html': '{a}',
    'docinfo-footer.html': 'b',
    'talk-docinfo-header-revealjs.html': 'c',
  }
  const { deck } = await lowered(':docinfo: shared,private\n:a: A\n\n== A', { files })
  expect(deck.insertions.map(({ place, backend, html }) => [place, backend, html])).toEqual([
    ['head', 'deckjs', 'A'],
    ['end', undefined, 'b'],
    ['beforeSlides', 'revealjs', 'c'],
  ])
})

test.each([
  ['shared', { 'docinfo-header.html': 'a' }, ['head revealjs a']],
  ['private-header', { 'talk-docinfo-header.html': 'a', 'docinfo-header.html': 'b' }, ['head revealjs a']],
  ['shared-footer', { 'docinfo-header.html': 'a' }, []],
  ['shared', { 'docinfo-header.html': 'a', 'docinfo-revealjs.html': 'b' }, ['head revealjs b']],
])('with :docinfo: %s, of %j the head of reveal.js gets %j', async (scope, files, expected) => {
  const { deck } = await lowered(`:docinfo: ${scope}\n\n== A`, { files })
  expect(deck.insertions.map(({ place, backend, html }) => `${place} ${backend} ${html}`)).toEqual(expected)
})
