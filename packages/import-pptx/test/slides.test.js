import { describe, expect, test } from 'vitest'
import { body, cell, imported, line, mono, picture, run, shape, table, title } from './slides.js'

const HEAD = title('Tides')
const plain = (content, attributes = '') => line(content, `marL="0" indent="0" ${attributes}`, '<a:buNone/>')
const link = (text, id) => run(text, '', `<a:hlinkClick r:id="${id}"/>`)
const large = (text) => run(text, 'sz="4000"')

/** What stands under the title of the one slide. */
async function contentOf(shapes, more) {
  const { content, diagnostics } = await imported({ shapes: [HEAD, ...shapes], ...more })
  expect(diagnostics).toEqual([])
  return content.replace('== Tides\n\n', '')
}

describe('text', () => {
  test.each([
    ['inherited bullets nest by level', ['Ebb', line('Slack', 'lvl="1"'), 'Flood'], '* Ebb\n** Slack\n* Flood'],
    ['a line without a bullet is a paragraph', [plain('Causes:'), 'Moon'], 'Causes:\n\n* Moon'],
    [
      'numbers keep their kind and their start',
      ['Ebb', 'Flood'].map((text) => line(text, '', '<a:buAutoNum type="alphaLcPeriod" startAt="3"/>')),
      '[loweralpha,start=3]\n. Ebb\n. Flood',
    ],
    ['typed bullets make a list', [plain('- Ebb'), plain('- Flood')], '* Ebb\n* Flood'],
    ['one typed dash stays', [plain('— Roe')], '— Roe'],
    [
      'what is indented under a line is a list',
      [plain('Causes'), line('Moon', 'lvl="1"', '<a:buNone/>')],
      'Causes\n\n* Moon',
    ],
    ['an item that was broken by hand is whole', ['The Moon pulls', plain('   the sea')], '* The Moon pulls the sea'],
    [
      'split runs are joined',
      [line(run('A ') + run('spr', 'b="1"') + run('ing ', 'b="1" dirty="0"') + run('tide'))],
      '* A *spring* tide',
    ],
    ['marks nest', [line(run('x ') + run('CO', 'i="1"') + run('2', 'i="1" baseline="-25000"'))], '* x _CO~2~_'],
    ['a word in monospace is code', [line(run('Run ') + mono('ls -l'))], '* Run `ls -l`'],
    ['a link keeps its text', [line(link('The ', 'WEB') + link('site', 'WEB'))], '* https://example.org/[The site]'],
    ['a typed address is a link', ['See https://example.org/a now'], '* See https://example.org/a now'],
    [
      'a few words in a colour get the nearest role',
      [line(run('It is a bit ') + run('late', '', '<a:solidFill><a:srgbClr val="C00000"/></a:solidFill>'))],
      '* It is a bit [.red]#late#',
    ],
    [
      'signs of Wingdings are characters',
      [line(run('Ebb ') + run('\uf0e0', '', '<a:sym typeface="Wingdings"/>'))],
      '* Ebb →',
    ],
    [
      'monospace lines are a listing',
      [plain(mono('  if (a) {')), plain(''), plain(mono('\u00a0   b()')), plain(mono('  }'))],
      '----\nif (a) {\n\n  b()\n}\n----',
    ],
    [
      'typed line numbers become ours',
      ['7 a', '8 b', '9 c'].map((text) => plain(mono(text))),
      '[%linenums,start=7]\n----\na\nb\nc\n----',
    ],
    ['Arabic is no code, whatever its Latin font', [plain(mono('مد و جزر'))], 'مد و جزر'],
  ])('%s', async (_what, lines, expected) => expect(await contentOf([body(lines)])).toBe(expected))

  test('a link to a slide gives that an id, and one to a hidden slide is text', async () => {
    const from = [HEAD, body([line(link('On', 'NEXT'))])]
    expect((await imported(from, [title('Neap')])).content).toContain('<<neap,On>>\n\n[#neap]\n== Neap')
    expect((await imported(from, { shapes: [title('Neap')], isHidden: true })).content).toContain('* On\n')
  })

  test('a table keeps its head and its spans', async () => {
    const rows = [
      ['Port', 'Range'],
      [cell('Both', 'gridSpan="2"'), cell('', 'hMerge="1"')],
      [cell('Cork', 'rowSpan="2"'), '4'],
      [cell('', 'vMerge="1"'), '5'],
    ]
    expect(await contentOf([table(rows, 'firstRow="1"')])).toBe('|===\n|Port |Range\n\n2+|Both\n.2+|Cork |4\n|5\n|===')
  })
})

describe('the order of the eye', () => {
  test('is not that of the file', async () => {
    expect(await contentOf([shape([100, 500, 900, 50], 'Second'), shape([100, 200, 900, 50], 'First')])).toBe(
      'First\n\nSecond',
    )
  })

  test('takes columns one by one, each with its heading', async () => {
    const at = (x, y, text) => shape([x, y, 400, 50], text)
    const content = await contentOf([
      at(100, 200, 'Left head'),
      at(700, 200, 'Right head'),
      at(700, 300, 'Right text'),
      at(100, 300, 'Left text'),
    ])
    expect(content).toBe(
      '[.columns]\n[.column]\n--\nLeft head\n\nLeft text\n--\n\n[.column]\n--\nRight head\n\nRight text\n--',
    )
  })

  test('gives a table beside a picture a column to stand in', async () => {
    const content = await contentOf([picture([1120, 200, 150, 300]), table([['A', 'B']])])
    expect(content).toMatch(/\[\.column[^\n]*\]\n--\n[^-]*\|===\n--/)
  })

  test('leaves out a speck, unless the author described it', async () => {
    const speck = picture([600, 400, 3, 3])
    expect(await contentOf([body(['Ebb']), speck])).toBe('* Ebb')
    expect(await contentOf([speck.replace('name=""', 'name="" descr="A buoy"')])).toMatch(/^image::.*\[A buoy/)
  })

  test('puts a picture into the empty lines that were left for it', async () => {
    const text = shape([100, 150, 1000, 520], ['Above the picture', ...Array(10).fill(''), 'Below the picture'])
    expect(await contentOf([text, picture([100, 210, 400, 225])])).toBe(
      'Above the picture\n\nimage::tides.png[width=400]\n\nBelow the picture',
    )
  })

  test('takes a small line under a picture for its title', async () => {
    expect(await contentOf([picture([200, 150, 800, 450]), shape([300, 605, 400, 40], 'The bay')])).toBe(
      '.The bay\nimage::tides.png[]',
    )
  })

  test.each([
    [[0, 0, 1280, 720], 'image::tides.png[background]'],
    [[640, 0, 640, 720], 'image::tides.png[background,side=right]'],
  ])('a picture at %j is the background', async (box, expected) => {
    expect(await contentOf([picture(box), shape([100, 300, 400, 50], 'Text')])).toBe(`${expected}\n\nText`)
  })
})

describe('shapes', () => {
  const box = (x, lines, y = 300) => shape([x, y, 250, 120], lines, { form: 'roundRect' })
  const arrow = (x, y = 340) => shape([x, y, 80, 40], [], { form: 'rightArrow' })

  test('even boxes in a row are cards, and with arrows a process', async () => {
    expect(await contentOf([box(400, ['Flood', 'Rises']), box(120, ['Ebb', 'Falls'])])).toBe(
      '[.cards]\nEbb:: Falls\nFlood:: Rises',
    )
    expect(await contentOf([box(100, 'Ebb'), arrow(360), box(450, 'Flood')])).toBe('[.process]\n* Ebb\n* Flood')
  })

  test('a drawing is one file, and prose beside it stays text', async () => {
    const drawing = [box(100, 'Moon'), arrow(360), shape([450, 280, 200, 200], 'Sea', { form: 'ellipse' })]
    const { content, files } = await imported([
      HEAD,
      shape([100, 150, 900, 60], 'The cause', { place: 'idx="1"' }),
      ...drawing,
    ])
    expect(content).toMatch(/The cause\n\nimage::tides.svg\[[^\n]*\]$/)
    expect(files.map(({ path }) => path)).toEqual(['talk.adoc', 'images/tides.svg'])
    expect(files[1].content).toMatch(/Moon[\s\S]*Sea/)
  })

  test('framed sentences stay text, and one with a label is an admonition', async () => {
    const framed = (y, content) => shape([100, y, 1000, 60], content, { form: 'rect' })
    const sentence = 'The tide table is for the harbour mouth only.'
    expect(await contentOf([framed(200, sentence), framed(280, run('Tip: ', 'b="1"') + run(sentence))])).toBe(
      `${sentence}\n\nTIP: ${sentence}`,
    )
  })

  test('a disc before a text is its bullet, and gives it its number', async () => {
    const row = (y, number, text) => [
      shape([100, y, 60, 60], number, { form: 'ellipse' }),
      shape([170, y + 10, 600, 40], text),
    ]
    expect(await contentOf([...row(200, '01', 'Ebb tide'), ...row(300, '02', 'Flood tide')])).toBe(
      '01 Ebb tide\n\n02 Flood tide',
    )
  })

  test('a frame around a line highlights it, and bands on code are steps', async () => {
    const band = (y, id) => shape([100, y + 4, 700, 30], [], { form: 'rect', id })
    const prose = shape(
      [100, 200, 900, 200],
      ['One', 'Two', 'Three'].map((text) => line(text, '', '<a:buChar char="•"/>')),
    )
    expect(await contentOf([band(229), prose])).toBe('* One\n* #Two#\n* Three')
    const code = shape([100, 200, 900, 200], ['one()', 'two()', 'three()'].map(mono))
    expect(await contentOf([band(229, 7), code], { clicks: [7] })).toBe(
      '[highlight=all|2]\n----\none()\ntwo()\nthree()\n----',
    )
  })

  test('an arrow into prose leaves a comment and a warning', async () => {
    const { content, diagnostics } = await imported([
      HEAD,
      shape([100, 300, 900, 60], 'Words '.repeat(25)),
      arrow(300, 310),
    ])
    expect(content).toMatch(/\n\/\/ A shape that pointed into the text is left out/)
    expect(diagnostics).toMatchObject([{ severity: 'warning', message: expect.stringMatching(/^slide 1: /) }])
  })
})

describe('titles', () => {
  const TEXT = shape(
    [100, 300, 900, 200],
    ['One', 'Two'].map((text) => line(text, '', '<a:buChar char="•"/>')),
  )
  const FIRST = [HEAD, TEXT]

  test.each([
    ['a large text box at the top', [TEXT, shape([100, 100, 900, 70], large('Neap'))], '== Neap'],
    ['a large first line', [shape([100, 100, 900, 300], [line(large('Neap')), 'One line', 'Another'])], '== Neap'],
    ['a few words that are all of a slide', [shape([400, 320, 400, 60], 'Thank you')], '== Thank you'],
    ['no small line among others', [shape([100, 200, 900, 40], 'Neap'), TEXT], '== !'],
    ['no caption', [picture([200, 100, 800, 450]), shape([300, 560, 400, 40], 'The bay')], '== !'],
  ])('%s', async (_what, shapes, heading) => {
    expect((await imported(FIRST, shapes)).content.match(/^== .*/gm)).toEqual(['== Tides', heading])
  })

  test.each([
    [
      ['How the sea moves', 'Ana Roe and Bo van Lin', '4 May 2026'],
      /^= Tides: How the sea moves\nAna Roe; Bo van Lin\n[\s\S]*\n4 May 2026\n$/,
    ],
    [
      ['Presented by: Ana Roe', 'Bo Lin', 'Harbour University'],
      /^= Tides\nAna Roe; Bo Lin\n[\s\S]*\nHarbour University\n$/,
    ],
  ])('a cover with %j gives the header', async (lines, expected) => {
    const cover = [
      shape([100, 250, 1000, 100], 'Tides', { place: 'type="ctrTitle"' }),
      shape(
        [100, 400, 1000, 200],
        lines.map((text) => plain(text)),
        { place: 'type="subTitle" idx="1"' },
      ),
    ]
    expect((await imported(cover)).text).toMatch(expected)
  })
})

describe('clicks', () => {
  const ITEMS = body(['One', 'Two', 'Three'], 7)

  test.each([
    [
      'on each item',
      [
        [7, 0],
        [7, 1],
        [7, 2],
      ],
      '[%step]\n* One\n* Two\n* Three',
    ],
    ['on the whole list', [7], '[%step]\n--\n* One\n* Two\n* Three\n--'],
    [
      'on all items but the first',
      [
        [7, 1],
        [7, 2],
      ],
      '* One\n\n[%step]\n* Two\n* Three',
    ],
  ])('%s', async (_what, clicks, expected) => expect(await contentOf([ITEMS], { clicks })).toBe(expected))

  test('on something else between two items cut the list', async () => {
    const shapes = [ITEMS, shape([100, 620, 900, 50], 'Other', { id: 8 })]
    expect(await contentOf(shapes, { clicks: [[7, 0], 8, [7, 1], [7, 2]] })).toBe(
      '[step=1]\n* One\n\n[step=3]\n* Two\n* Three\n\n[step=2]\nOther',
    )
  })

  test('out of order are numbered', async () => {
    const shapes = [shape([100, 200, 900, 50], 'Upper', { id: 7 }), shape([100, 500, 900, 50], 'Lower', { id: 8 })]
    expect(await contentOf(shapes, { clicks: [8, 7] })).toMatch(/^\[(?:step=2|%step)\]\nUpper\n\n\[step=1\]\nLower$/)
  })
})

describe('what the audience did not see', () => {
  test('stays so', async () => {
    const beside = shape([1400, 200, 300, 50], 'Spare words')
    const hiddenShape = shape([100, 400, 300, 50], 'Unseen').replace('name=""', 'hidden="1"')
    const { content } = await imported(
      { shapes: [HEAD, body('Ebb'), beside, hiddenShape], notes: '* Pause' },
      { shapes: [title('Spare')], isHidden: true },
    )
    expect(content).toBe(
      '== Tides\n\n* Ebb\n\n// Beside the slide: Spare words\n\n[.notes]\n--\n* Pause\n--\n\n[visibility=hidden]\n== Spare',
    )
  })

  test("does not come back as the next slide's footer", async () => {
    const footed = (text) => [HEAD, body('Ebb'), shape([100, 680, 400, 30], text, { place: 'type="ftr" idx="11"' })]
    const { text } = await imported(footed('Harbour'), { shapes: footed('Draft'), isHidden: true }, [
      HEAD,
      body('Flood'),
    ])
    expect(text.match(/:slides-footer.*/g)).toEqual([':slides-footer: Harbour'])
  })
})

test('a line that was copied to the foot of most slides is the footer', async () => {
  const slide = [HEAD, body('Ebb'), shape([100, 680, 400, 30], 'Harbour days')]
  expect((await imported(slide, slide, slide)).text.match(/.*Harbour.*/g)).toEqual([':slides-footer: Harbour days'])
})

test.each([
  ['de-DE', 'Ebbe und Flut', 'de-DE'],
  ['en-US', 'Ebb and flow', undefined],
  ['ru-RU', 'Ebb and flow', undefined],
])('text that is marked %s and reads "%s" gives the language %s', async (lang, words, expected) => {
  const { deck } = await imported([body([line(run(words, `lang="${lang}"`))])])
  expect(deck.meta.language).toBe(expected)
})

test('a colour for text comes with its background, so that the deck stays light', async () => {
  const pink = (text) => run(text, '', '<a:solidFill><a:srgbClr val="E10098"/></a:solidFill>')
  const { deck } = await imported([title(pink('Tides')), body([line(pink('Ebb and flow'))])])
  expect(deck.settings.brand).toMatchObject({ text: '#e10098', heading: '#e10098', background: '#ffffff' })
})

test('lengths that make no sense do no harm', async () => {
  const far = line(mono('b()'), 'marL="99999999999"', '<a:buNone/>')
  expect((await contentOf([body([plain(mono('a()')), far])])).length).toBeLessThan(120)
  expect(await contentOf([table([['A', 'B']]).replace(/w="\d+"/, 'w="-1"')])).toContain('|A |B')
})
