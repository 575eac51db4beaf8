import { plainText } from '@crossdeck/ir'
import { describe, expect, test } from 'vitest'
import { findAll, lowered, stepsOf, titlesOf } from './lowering.js'

const outline = ({ slides }) =>
  slides.map((entry) => (entry.type === 'stack' ? titlesOf(entry.slides) : titlesOf([entry])[0]))

describe('structure', () => {
  test.each([
    ['stacks', '== A\n\n=== B\n\n==== C\n\n== D', [['A', 'B'], 'D']],
    ['a title', '= T: S\n\nHello\n\n== A', ['T', 'A']],
    ['a title under a style', '[{invert}]\n= T\n\n== A', ['T', 'A']],
    ['no title slide', '= T\n:notitle:\n\n== A', ['A']],
    ['a preamble without a title slide', '= T\n:notitle:\n\nHello\n\n== A', ['', 'A']],
    ['content under no heading', 'Hello', ['']],
    ['a style block before the first slide', '++++\n<style>p{}</style>\n++++\n\n== A', ['A']],
    ['parts', '= T\n:doctype: book\n\n= P\n\nIntro\n\n== A\n\n=== B', ['T', 'P', ['A', 'B']]],
    ['slides-level', ':slides-level: 2\n\n== A\n\n=== B\n\n==== C\n\n=== D', ['A', ['B', 'C'], 'D']],
    ['page breaks', '== A\n\n<<<\n\na\n\n<<<\n\n<<<\n\nb\n\n<<<\n\n[.notes]\nn\n\n== B', ['A', 'A', 'B']],
    ['a page break in a group', '== A\n\n--\na\n\n<<<\n\nb\n--', ['A', 'A']],
    ['numbers', ':sectnums:\n\n== A\n\n=== B', [['1. A', '1.1. B']]],
    ['slides written as HTML', '++++\n<section><p>a</p></section><section id="b">b</section>\n++++', ['', '']],
  ])('%s', async (_name, source, expected) => expect(outline((await lowered(source)).deck)).toEqual(expected))

  test('the header', async () => {
    const { deck, slides } = await lowered(
      '= Tides: _Moon_ & sun\nAna Roe <ana@example.org>; Bo Lin\nv1.2, 2026-01-02: Draft\n:lang: ar\n\nHi',
    )
    expect(deck.meta).toMatchObject({
      title: 'Tides: Moon & sun',
      authors: [{ name: 'Ana Roe', contact: [{ url: 'mailto:ana@example.org' }] }, { name: 'Bo Lin' }],
      revision: { number: '1.2', date: '2026-01-02', remark: 'Draft' },
      direction: 'rtl',
    })
    expect(slides[0]).toMatchObject({ kind: 'title', roles: ['title'] })
    expect(plainText(slides[0])).toBe('Tides\nMoon & sun\nHi')
  })

  test.each([
    ['a block', '[#a]\n== A\n\n[#a]\nx'],
    ['a phrase in a repeated title', '== [#a]#A#\n\nx\n\n<<<\n\ny'],
    ['a slide that is a note', '[#a]\n== A\n\n[#a.notes]\n== B'],
  ])('an id that %s repeats stays with its first holder', async (_what, source) => {
    expect(JSON.stringify((await lowered(source)).deck).match(/"id":"a"/g)).toHaveLength(1)
  })

  test('every slide has an id of its own', async () => {
    const { slides } = await lowered('== !\n\n== !\n\n[#a]\n== A\n\nx\n\n<<<\n\ny\n\n[#a_2]\n== B\n\n[#a]\n== C')
    expect(new Set(slides.map(({ id }) => id)).size).toBe(6)
    expect(slides[4].id).toBe('a_2')
  })

  test('slide settings, also as data attributes', async () => {
    const source =
      '[.x%auto-animate%conceal,state=s,transition="zoom-in fade-out",data-timing=3,data-own=1,hrole=big,visibility=uncounted]\n== A'
    expect((await lowered(source)).slides[0]).toMatchObject({
      roles: ['x'],
      titleHidden: true,
      titleRoles: ['big'],
      state: 's',
      transition: { enter: 'zoom', leave: 'fade' },
      timing: 3,
      autoAnimate: {},
      data: { own: '1' },
      visibility: 'uncounted',
    })
  })

  test('the deck holds nothing of this machine', async () => {
    const { deck } = await lowered(':imagesdir: {docdir}/img\n\n== A\n\nimage::a.png[]')
    expect(deck.attributes).toEqual({ imagesdir: './img' })
    expect(findAll(deck, 'image')[0].source).toBe('img/a.png')
  })
})

describe('steps', () => {
  test.each([
    ['[%step]\n* a\n** b\n* c', ['1:a', '2:c']],
    ['[%step]\n* a\n[%step]\n** b\n* c', ['1:a', '2:b', '3:c']],
    ['[%step]\nlast\n\n[step=7]\nb\n\n[step=2]\na\n\n[step=2]\na', ['3:last', '2:b', '1:a', '1:a']],
    ['[step=3]\nc\n\n[step=2]\n* a\n* b', ['3:c', '1:a', '2:b']],
    ['[%step]\n--\n[step=1]\nin\n--', ['1:in', '1:in']],
    ['[.step]#a# [.fade-up%step]#b# [step=1]#c#', ['2:a', '3:b', '1:c']],
    ['[%step]\na:: x\nb:: y', ['1:a', '2:b']],
    ['[%header%step-rows]\n|===\n|h\n|a\n|b\n|===', ['1:a', '2:b']],
    ['[%step]\n|===\n|a\n|b\n|===', ['1:a']],
    [
      '[.fragment]\na\n\n[options="step"]\nb\n\n[{incremental}]\n. c\n\n[.incremental]\n* d',
      ['1:a', '2:b', '3:c', '4:d'],
    ],
    ['[.fragment,data-fragment-index=1]\nb\n\n[.fragment,data-fragment-index=0]\na', ['2:b', '1:a']],
  ])('%j', async (source, expected) =>
    expect(stepsOf((await lowered(`== S\n\n${source}`)).slides[0])).toEqual(expected),
  )

  test("a list's effect goes to each item", async () => {
    const [list] = (await lowered('[.fade-up.big%step]\n* a\n* b')).blocks
    expect([list.roles, list.items.map(({ step }) => step.effect)]).toEqual([['big'], ['fade-up', 'fade-up']])
  })

  test('the groups of a numbered listing take the next numbers', async () => {
    const { blocks } = await lowered(
      '[source,js,step=2,highlight="1|2..3|!1,4"]\n----\na\nb\nc\nd\n----\n\n[step=3]\nwith the second',
    )
    expect(blocks[0].focus).toEqual([
      { lines: [{ from: 1, to: 1 }] },
      { lines: [{ from: 2, to: 3 }], step: 2 },
      { lines: [{ from: 4, to: 4 }], step: 3 },
    ])
    expect([blocks[0].step.index, blocks[1].step.index]).toEqual([1, 2])
  })
})

describe('backgrounds', () => {
  test.each([
    'background,alt="A field"',
    'alt="A field",background',
    'alt="A field, in May",canvas',
    'A field,background',
    'opacity=1,alt=Field,background',
    'opacity=1,alt=Field,repeat=repeat,canvas',
  ])('image::a.png[%s] is one', async (words) => {
    const { slides, warnings } = await lowered(`== A\n\nimage::a.png[${words}]`)
    expect([slides[0].background?.image, slides[0].blocks, warnings]).toEqual(['a.png', [], []])
  })

  test('a film is one wherever the word stands', async () => {
    const { slides, warnings } = await lowered('== A\n\nvideo::a.webm[opts=loop,background]')
    expect([slides[0].background?.video, slides[0].blocks, warnings]).toEqual([['a.webm'], [], []])
  })

  test.each([
    [':t-background-color: red\n\n[.t]\n== A', { color: 'red' }],
    [':t-background-color: red\n:t-background-image: a.png\n\n[.t,background-color=blue]\n== A', { color: 'blue' }],
    [
      ':imagesdir: i\n\n== A\n\nimage::a.png[canvas,size=contain,opacity=0.5]',
      { image: 'i/a.png', size: 'contain', opacity: 0.5 },
    ],
    [
      '= T\n:title-slide-background-video: a.mp4, a.webm\n:title-slide-background-video-loop:',
      { video: ['a.mp4', 'a.webm'], loop: true },
    ],
    ['[background-video="a.mp4#t=2,4, a.webm#t=2,4.mp4"]\n== A', { video: ['a.mp4#t=2,4', 'a.webm#t=2', '4.mp4'] }],
    ['== A\n\nvideo::a.webm[background,start=2,end=0:04]', { video: ['a.webm#t=2,4'] }],
    ['[bgcolor=teal]\n== A', { color: 'teal' }],
    ['[canvas-image=a.png]\n== A', { image: 'a.png' }],
  ])('%j', async (source, expected) => {
    const { origin: _origin, ...background } = (await lowered(source)).slides[0].background
    expect(background).toEqual(expected)
  })

  test('a child does not inherit', async () => {
    expect((await lowered(':t-background-color: red\n\n[.t]\n== A\n\n=== B')).slides[1].background).toBeUndefined()
  })
})

describe('references', () => {
  test('footnotes are numbered on each slide that cites them', async () => {
    const { slides, warnings } = await lowered(
      '= T\n\nx.footnote:[a]\n\n== A footnote:[b]\n\ny.footnote:n[c]\n\n* z.footnote:n[]\n\n== B\n\n|===\na|w.footnote:n[]\n|===',
    )
    expect(slides.map(({ footnotes }) => footnotes.map((each) => `${each.number}${plainText(each)}`))).toEqual([
      ['1a'],
      ['1b', '2c'],
      ['1c'],
    ])
    expect(findAll(slides[1], 'footnoteRef').map(({ number }) => number)).toEqual([1, 2, 2])
    expect(warnings).toEqual([])
  })

  test('a cross-reference has a readable label', async () => {
    const source =
      '== A\n\n<<_b>> <<p>> <<t>> <<42>> <<B>> <<_東京,own>>\n\n== B\n\n[#p]\nx\n\n[#t]\n.Total\ny\n\n[#42]\n== !\n\n== 東京'
    const { deck, warnings } = await lowered(source)
    expect(findAll(deck, 'xref').map((xref) => `${xref.target}=${plainText(xref)}`)).toEqual([
      '_b=B',
      'p=B',
      't=Total',
      '42=slide 3',
      '_b=B',
      '_東京=own',
    ])
    expect(warnings).toEqual([])
  })

  test('the agenda skips untitled, hidden and continued slides', async () => {
    const source =
      '== A\n\ntoc::[]\n\ntoc::[levels=1]\n\n<<<\n\nx\n\n=== B\n\n== !\n\n[visibility=hidden]\n== C\n\n== D footnote:[n]'
    expect(findAll((await lowered(source)).deck, 'agenda').map(plainText)).toEqual(['B\nD', 'D'])
  })
})

test.each([
  ['== A\n\nx\n<<_tide>>\n\n== Tides', /talk.adoc:4 broken-reference .*did you mean <<_tides>>/],
  ['== A\n\n<<_b>>\n\n[visibility=hidden]\n== B', /:3 broken-reference .*hidden slide/],
  ['== A\n\nx.footnote:far[]', /:3 broken-reference .*"far"/],
  ['== A\n\n[%steps]\n* a', /:4 near-miss .*"%step"/],
  ['== A\n\n[.note]\nx', /:4 near-miss .*audience sees/],
  ['== A\n\none +\ntwo\nword[.notes]#aside#', /:5 near-miss .*audience sees what it marks/],
  ['== A\n\n* a\n* 潮[.notes]#秘密#です', /:4 near-miss .*\[\.notes\]##/],
  ['== A\n\n== B [.speaker]#never closed', /:3 near-miss .*"\[\.speaker\]"/],
  ['== A\n\n|===\n|a\n|b [.notes]#aside#s\n|===', /:5 near-miss .*audience sees what it marks/],
  ['[backgroud-color=red]\n== A', /:2 near-miss .*"background-color"/],
  ['[transition=zom]\n== A', /:2 invalid-value .*"zoom"/],
  [':slides-them: dark\n\n== A', /:1 near-miss .*"slides-theme"/],
  ['= T\n\n:slides-theme: dark\n\n== A', /:3 setting-below-header/],
  ['== A\n\n[source,js,highlight=9]\n----\na\n----', /:4 invalid-value .*1 to 1/],
  ['== A\n\n* a\n+\n<<<', /:5 misplaced-page-break/],
  ['== A\n\n----\n==\u00a0code\n----\n\n==\u00a0B', /:7 no-break-space/],
  ['// nothing', /no-slides/],
])('%j gives one warning', async (source, expected) =>
  expect((await lowered(source)).warnings).toEqual([expect.stringMatching(expected)]),
)

test('a note within a word takes two number signs, and its syntax may be shown as code', async () => {
  const { slides, warnings } = await lowered(
    '== A\n\n潮[.notes]##秘密##です\n\n`+[.notes]#a#+` b[.red]#c#\n\n----\nd[.notes]#e#\n----\n\n[.notes]\nf[.notes]#g#',
  )
  expect(warnings).toEqual([])
  expect(plainText(slides[0].blocks[0])).toBe('潮です')
  expect(plainText(slides[0].notes)).toContain('秘密')
})

describe('settings below the header', () => {
  const THEME = ':revealjs_theme: moon\n'

  test.each([
    `= T\n\n${THEME}\n== A`,
    `= T\n\nPreamble\n\n${THEME}\n== A`,
    `= T\n:revealjs_theme: sky\n\n== A\n\n:revealjs_theme: night\n\nx\n\n${THEME}\n=== B`,
    `== A\n\nterm:: a\n+\n--\n${THEME}b\n--`,
    `== A\n\n[.notes]\n--\na\n--\n\n${THEME}\n[visibility=hidden]\n== B`,
  ])('the last one counts in %j', async (source) => {
    const { deck, warnings } = await lowered(source)
    expect(deck.attributes.revealjs_theme).toBe('moon')
    expect(deck.attributePositions.revealjs_theme.line).toBe(source.split('\n').indexOf(THEME.trim()) + 1)
    expect(warnings).toEqual([])
  })

  test.each([
    [`= T\n\n${THEME}\nPreamble\n\n== A`, 'the preamble'],
    [`== A\n\nx\n\n${THEME}`, 'below the header'],
    [`== A\n\n|===\na|\n${THEME}\nx\n|===`, 'below the header'],
    [`== A\n\n[.notes]\n--\n${THEME}\nx\n--`, 'note'],
    [`== A\n\n[NOTE.speaker]\n====\n${THEME}\nx\n====`, 'note'],
    [`== A\n\n++++\n<aside class="notes">\n++++\n\n${THEME}\nx\n\n++++\n</aside>\n++++`, 'note'],
    [`[visibility=hidden]\n== A\n\nx\n\n${THEME}\n== B`, 'hidden slide'],
    [`== A\n\nx\n\n[visibility=hidden]\n<<<\n\n${THEME}\ny`, 'hidden slide'],
  ])('one has no effect in %j', async (source, place) => {
    const { deck, warnings } = await lowered(source, { settingPrefixes: ['revealjs'] })
    expect(deck.attributes.revealjs_theme).toBeUndefined()
    expect(warnings.filter((each) => each.includes('setting-below-header'))).toEqual([expect.stringContaining(place)])
  })

  test('an option in the preamble wins, one can be unset, and the command line wins over all', async () => {
    const source = `= T\n:revealjs_loop: true\n\n:revealjs_width: 1\n\nx\n\n== A\n\n:revealjs_width: 2\n:revealjs_loop!:\n${THEME}\ny`
    const { deck, warnings } = await lowered(source, { attributes: { revealjs_theme: 'sky' } })
    expect(deck.attributes).toEqual({ revealjs_width: '1', revealjs_theme: 'sky' })
    expect(warnings).toEqual([])
  })

  test('they reach stylesheets, docinfo and the title slide, but not the text above them', async () => {
    const entries = ':customcss: b.css\n:docinfo: shared\n:imagesdir: art\n:title-slide-background-image: sea.png'
    const source = `= T\n:customcss: a.css\n\n{customcss}\n\n${entries}\n\n== A`
    const { deck, slides } = await lowered(source, { files: { 'docinfo-footer.html': 'foot' } })
    expect(deck.stylesheets.map((each) => each.source)).toEqual(['b.css'])
    expect(deck.insertions.map(({ html }) => html)).toEqual(['foot'])
    expect(slides[0].background.image).toBe('art/sea.png')
    expect(plainText(slides[0].blocks)).toBe('a.css')
  })
})

test("a slide's background-alt describes the picture of its macro, unless it describes another", async () => {
  const altOf = async (more) =>
    (await lowered(`[background-alt=Sea${more}]\n== A\n\nimage::a.png[background]`)).slides[0].background.alt
  expect([await altOf(''), await altOf(',background-image=b.png')]).toEqual(['Sea', undefined])
})
