import { build, plainText } from '@crossdeck/ir'
import { stripNotes } from '@crossdeck/passes/internal'
import { describe, expect, test } from 'vitest'
import { findAll, lowered, titlesOf } from './lowering.js'

describe('notes', () => {
  test.each([
    '[.notes]\nSecret',
    '[NOTE.speaker]\n--\nSecret\n--',
    '[role=aside]\nNOTE: Secret',
    '[NOTES]\n====\nSecret\n====',
    '* Item\n+\n[.notes]\nSecret',
    '|===\na|[.notes]\nSecret\n|===',
    '[.notes]\n* Secret',
    '[.notes]\n----\nSecret\n----',
    '[.notes]\n=== Heading\n\nSecret',
    '[.notes]\n==== Secret',
    'Said [.notes]#Secret#',
    'Said pass:[<aside class=notes>]*Secret*pass:[</aside>]',
    '++++\n<aside class="big notes">\n++++\n\n* Secret\n\n++++\n</aside>\n++++\n\nSaid',
    '[.notes]\nSaid.footnote:[Secret]',
    '++++\n<div class="notes"><div>a</div>Secret</div>\n++++',
    '++++\n<aside class="notes">a <aside>b</aside> Secret</aside>\n++++',
    "++++\n</b><ul><li CLASS='a&#32;notes'>Secret<li>Said</ul>\n++++",
    '++++\n<div role="note">Secret</div>\n++++',
    '++++\n<img class="notes" src="Secret.png">\n++++',
    '++++\n<p class="fragment" data-notes="Secret">Said</p>\n++++',
    '+++<p class=notes>+++Secret+++<p>+++Said',
    '+++<aside class="notes">+++\n\n* Secret\n\n+++</aside>+++ Said',
    'Said.footnote:[a +++<aside class="notes">Secret</aside>+++]',
    '[%step,data-notes=Secret]\n* Said',
    '[markdown]\n--\nSaid <!-- Secret -->\n\n<!--\n\nSecret\n\n-->\n--',
    '.Said [.notes]#Secret#\nimage::a.png[]',
    '[discrete]\n=== Said [.notes]#Secret#',
    '[.notes]\nimage::Secret.png[background]',
    '++++\n<p>Said</p><aside class="notes">Secret</aside>\n++++',
  ])('%j is for the speaker alone', async (source) => {
    const { slides } = await lowered(`== A\n\n${source}`)
    const { notes, ...seen } = slides[0]
    expect(slides).toHaveLength(1)
    expect(JSON.stringify(seen)).not.toContain('Secret')
    expect(JSON.stringify(notes)).toContain('Secret')
  })

  test('nothing in a note is a step', async () => {
    const { slides } = await lowered(
      '== A\n\n[.notes%step]\n--\n[%step]\n* a\n\n[source,js,highlight="1|2"]\n----\na\nb\n----\n--',
    )
    expect(slides[0].steps).toBe(0)
  })
})

describe('what stays on the slide', () => {
  const shownOf = async (source) => {
    const { slides, warnings } = await lowered(`== A\n\n${source}`)
    return [
      slides
        .map(
          ({ blocks }) =>
            findAll(blocks, 'raw')
              .map(({ html }) => html)
              .join('') + plainText(blocks),
        )
        .join('|'),
      ...warnings,
    ]
  }

  test.each([
    ['++++\n<!-- <aside class="notes"> -->\n++++\n\nSaid', '<!-- <aside class="notes"> -->Said'],
    ['++++\n<script>"<aside class=notes>"</script>\n++++\n\nSaid', '<script>"<aside class=notes>"</script>Said'],
    ['++++\n<aside class="footnotes">Said</aside>\n++++', '<aside class="footnotes">Said</aside>'],
    ['++++\n<p data-notes="x" id=a>b</p><div class=notes><p>x</div><i>c</i>\n++++', '<p  id=a>b</p><i>c</i>'],
    ['* a\n* [.notes]#x#\n* b', 'a\nb'],
    ['a\n\n<<<\n\n++++\n<aside class="notes">x</aside>\n++++', 'a'],
  ])('%j', async (source, expected) => expect(await shownOf(source)).toEqual([expected]))

  test('a raw note that is never closed takes the rest of its slide, with a warning', async () => {
    expect(await shownOf('Said\n\n+++<aside class="notes">+++x\n\ny\n\n== B\n\nNext')).toEqual([
      'Said|Next',
      expect.stringMatching(/^talk.adoc:5 unclosed-note/),
    ])
  })
})

describe('a note goes to', () => {
  test.each([
    ['the page that it was written on', '== A\n\n[.notes]\n1\n\na\n\n<<<\n\nb\n\n[.notes]\n2', ['A:1', 'A:2']],
    ['the slide before its heading', '== A\n\n[.aside]\n== 1\n\n=== 2\n\n== B', ['A:1 2', 'B:']],
    ['the next slide, from the first heading', '[.notes]\n== 1\n\n2\n\n== A', ['A:1 2']],
    ['the next slide, from the title', '[.notes]\n= 1\n\n2\n\n== A', ['A:1 2']],
    ['its slide, from a title', '= T [.notes]#1: 2#\n\n[hrole=notes]\n== 3\n\na', ['T:1: 2', ':3']],
    ['the first slide, from the footer', ':slides-footer: a [.notes]#1#\n\n== A', ['A:1']],
  ])('%s', async (_place, source, expected) => {
    const { slides } = await lowered(source)
    const titles = titlesOf(slides)
    expect(slides.map(({ notes }, at) => `${titles[at]}:${plainText(notes).replaceAll('\n', ' ')}`)).toEqual(expected)
  })
})

test('a note under a heading makes no stack', async () => {
  expect((await lowered('== A\n\n[.notes]\n=== B')).deck.slides.map(({ type }) => type)).toEqual(['slide'])
})

test('ids, links and the agenda are made without the notes', async () => {
  const source =
    ':sectnums:\n\n== Budget [.notes]#Secret#\n\ntoc::[]\n\n<<_budget_secret>> <<n>>\n\n[#n.notes]\n.Secret\n<<n>>\n\n[#own]\n== Own [.notes]#Secret#'
  const { deck, slides, warnings } = await lowered(source)
  expect([slides.map(({ id }) => id), warnings]).toEqual([['_budget', 'own'], []])
  expect(findAll(deck, 'xref').map((xref) => `${xref.target}=${plainText(xref)}`)).toEqual([
    'own=2. Own',
    '_budget=Budget',
    '_budget=Budget',
    'n=Secret',
  ])
})

test.each([
  [
    '[role=speaker]\nimage::me.png[]',
    /:4 ambiguous-note .*"speaker" makes this picture.*write \.notes.*rename the role/,
  ],
  ['[.aside]\n== B', /:4 ambiguous-note .*this section/],
  ['[.notes]\nx.footnote:n[Secret]\n\ny.footnote:n[]', /:6 broken-reference .*in a speaker note/],
])('%j gives one warning', async (source, expected) => {
  expect((await lowered(`== A\n\n${source}`)).warnings).toEqual([expect.stringMatching(expected)])
})

test.each(['[NOTE.speaker]\nx', '[.aside]\n--\nx\n--', '[.speaker]\n****\nx\n****', '[.speaker.notes]\nx'])(
  '%j is a note beyond doubt',
  async (source) => {
    const { slides, warnings } = await lowered(`== A\n\n${source}`)
    expect([plainText(slides[0].notes), warnings]).toEqual(['x', []])
  },
)

describe('stripNotes', () => {
  test('finds the notes of a deck that was not lowered here', () => {
    const secret = build.paragraph(['Secret', { type: 'footnoteRef', number: 1 }], {
      id: 'n',
      roles: ['notes'],
      step: { index: 1 },
    })
    const blocks = [
      secret,
      { type: 'raw', html: '<div class="notes">Secret</div><b>Said</b>' },
      build.list([
        build.item('Secret', { roles: ['notes'] }),
        build.item('b', { data: { notes: 'Secret' }, step: { index: 2 } }),
      ]),
      build.paragraph({ type: 'xref', target: 'n', inlines: [] }),
    ]
    const footnotes = [{ type: 'footnote', number: 1, inlines: [build.text('Secret')] }]
    const insertions = [{ type: 'raw', place: 'end', html: '<section>a<aside class="notes">Secret</aside></section>' }]
    const deck = stripNotes(
      build.deck([build.slide('A', blocks, { footnotes }), build.slide('Secret', [], { roles: ['notes'] })], {
        insertions,
      }),
    )
    expect(JSON.stringify(deck)).not.toContain('Secret')
    expect(deck).toMatchObject({
      insertions: [{ html: '<section>a</section>' }],
      slides: [{ steps: 1, blocks: [{ html: '<b>Said</b>' }, { items: [{}] }, { inlines: [{ target: '_slide_1' }] }] }],
    })
  })

  test("takes out what reveal.js's Markdown plug-in would make notes of", async () => {
    const markdown = '## a\nNote: Secret\nSecret\n---\n## b\n\nNotes:\nSecret'
    const { deck } = await lowered(
      `++++\n<section data-markdown><textarea data-template>${markdown}</textarea></section>\n++++`,
    )
    expect(stripNotes(deck).slides[0].blocks[0].html).toBe('<textarea data-template>## a\n\n---\n## b\n</textarea>')
  })

  test.each(['* a\n+\n----', '|===\na|\n----\nx\n|===', '--\n\n----\nx\n--'])(
    'refuses %j, which is open inside another block',
    async (source) => {
      const { deck } = await lowered(`== A\n\n${source}\n\n[.notes]\nSecret`)
      expect(deck.unclosedBlock).toEqual({ file: 'talk.adoc', line: 5 })
    },
  )

  test.each(['----', '--', '....', '|===', '////'])('refuses a deck whose %s is never closed', async (delimiter) => {
    const { deck } = await lowered(`== A\n\n${delimiter}\nx\n\n[.notes]\nSecret`)
    expect(() => stripNotes(deck)).toThrow(
      expect.objectContaining({ code: 'unclosed-block', position: { file: 'talk.adoc', line: 3 } }),
    )
  })
})
