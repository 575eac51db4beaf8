import { readFileSync } from 'node:fs'
import path from 'node:path'
import { describe, expect, test } from 'vitest'
import { crossdeck } from './support/cli.js'
import { EXAMPLE_TALK, folderWith } from './support/files.js'
import { png } from './support/pictures.js'
import { all, attributesOf, boxOf, faultsOf, holding, linesOf, sdkFaultsOf, toPptx } from './support/pptx.js'

const FILES = { 'a.png': png(300, 200, () => [9, 9, 9]), 'a.mp4': 'film' }
const build = (source) => toPptx(source, { baseDir: folderWith(FILES), safe: 'safe' })
const slideOf = async (body) => (await build(`== Title\n\n${body}`)).slides[0]
const ungrownSlideOf = async (body) => (await build(`[%nofit]\n== Title\n\n${body}`)).slides[0]
const times = (count, make) => Array.from({ length: count }, (_, index) => make(index + 1)).join('\n')
const runOf = (slide, text) => all(slide, 'a:r').find((run) => all(run, 'a:t')[0].children[0] === text)
const rowsOf = (slide) => all(slide, 'a:tr').map((row) => all(row, 'a:tc').map((cell) => linesOf(cell).join()))

test("Microsoft's validator finds nothing in the example, or in a deck of awkward things", async () => {
  const example = await toPptx(readFileSync(EXAMPLE_TALK, 'utf8'), {
    baseDir: path.dirname(EXAMPLE_TALK),
    safe: 'safe',
  })
  const awkward = await build(
    `= A\n:dir: rtl\n\n[%notitle,background-color=navy]\n== B\n\n[start=0]\n. link:[c]\n\nvideo::a.mp4[opts="loop,muted"]\n\n[%step]\nNOTE: d\n\n[cols=3]\n|===\n2.2+|e |f\n|g\n|===\n\n[.notes]\n* h`,
  )
  expect([await sdkFaultsOf(example), await sdkFaultsOf(awkward), faultsOf(awkward)]).toEqual([[], [], []])
})

test('the validator does find a fault', async () => {
  const { zipSync, strToU8 } = await import('fflate')
  const { parts, text, slides } = await build('== A')
  const bytes = zipSync({
    ...parts,
    [slides[0].part]: strToU8(text(slides[0].part).replace('<p:spPr', '<p:spPr wrong="1"')),
  })
  expect(await sdkFaultsOf({ bytes })).toHaveLength(1)
})

describe('a link', () => {
  const targetsOf = async (url) => {
    const file = await build(`== A\n\nlink:++${url}++[text]`)
    return [
      file.related(file.slides[0].part).flatMap(({ kind, target }) => (kind === 'hyperlink' ? target : [])),
      file.diagnostics.length,
    ]
  }

  test.each([
    ['https://example.org/a#b#c', 'https://example.org/a#b%23c'],
    ['https://example.org/?q[]=1', 'https://example.org/?q%5B%5D=1'],
    ['https://bücher.example/ä', 'https://xn--bcher-kva.example/%C3%A4'],
    ['http://[::1]:80/', 'http://[::1]/'],
    ['C:\\Users\\a b.docx', 'file:///C:/Users/a%20b.docx'],
    ['/other deck.html', '/other%20deck.html'],
  ])('to %s leads to %s', async (url, target) => expect(await targetsOf(url)).toEqual([[target], 0]))

  test.each(['#', 'https://', 'http://localhost:PORT/', 'https://<host>/', 'https://{host}/', 'mailto:'])(
    'to "%s" is text, with a warning',
    async (url) => expect(await targetsOf(url)).toEqual([[], 1]),
  )
})

describe('as PowerPoint writes it', () => {
  test('a cell that spans both ways', async () => {
    const cells = attributesOf(await slideOf('[cols=3]\n|===\n2.2+|a |b\n|c\n|==='), 'a:tc')
    expect(cells).toEqual([
      { rowSpan: '2', gridSpan: '2' },
      { rowSpan: '2', hMerge: '1' },
      {},
      { gridSpan: '2', vMerge: '1' },
      { hMerge: '1', vMerge: '1' },
      {},
    ])
  })

  test('a film', async () => {
    const slide = await slideOf('video::a.mp4[opts="loop,muted"]')
    const [video] = all(slide, 'p:video')
    expect([
      attributesOf(video, 'p:spTgt')[0].spid,
      attributesOf(video, 'p:cMediaNode')[0].mute,
      attributesOf(video, 'p:cTn')[0].repeatCount,
    ]).toEqual([attributesOf(all(slide, 'p:pic')[0], 'p:cNvPr')[0].id, '1', 'indefinite'])
  })

  test('an animated shape, and animated paragraphs', async () => {
    const slide = await slideOf('[%step]\n* a\n* b\n\n[%step]\n----\nc\n----')
    expect(attributesOf(slide, 'p:bldP')).toEqual([
      { spid: '3', grpId: '0', uiExpand: '1', build: 'p' },
      { spid: '4', grpId: '0', animBg: '1' },
    ])
    expect(attributesOf(slide, 'p:cTn').flatMap(({ presetID, grpId }) => (presetID ? grpId : []))).toEqual([
      '0',
      '0',
      '0',
    ])
  })
})

describe('a picture', () => {
  test.each([
    ['5cm', 189],
    ['2in', 192],
    ['144pt', 192],
    ['12em', 384],
    ['50%', 560],
    ['200', 200],
  ])('of %s is %d wide', async (width, pixels) =>
    expect(boxOf(all(await ungrownSlideOf(`image::a.png[A,width=${width}]`), 'p:pic')[0]).width).toBeCloseTo(pixels, 0),
  )

  test('in a list stands at its bullet, or below its text', async () => {
    const slide = await ungrownSlideOf('* image:a.png[A,200]\n* Press image:a.png[B,200]')
    const [first, second] = all(slide, 'p:pic').map(boxOf)
    expect([Math.round(first.x), Math.round(second.x)]).toEqual([117, 117])
    expect(first.y).toBeCloseTo(boxOf(all(slide, 'p:sp')[1]).y, 0)
    expect(second.y).toBeGreaterThan(boxOf(holding(slide, 'Press')).y)
  })

  test('that is transparent lies over the colour of its slide', async () => {
    const svg = '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 16 9"><circle r="2"/></svg>'
    const { slides } = await toPptx('[background-color="#001f3f"]\n== A\n\nimage::a.svg[background]', {
      baseDir: folderWith({ 'a.svg': svg }),
      safe: 'safe',
    })
    expect([attributesOf(all(slides[0], 'p:bg')[0], 'a:srgbClr'), boxOf(all(slides[0], 'p:pic')[0]).width]).toEqual([
      [{ val: '001F3F' }],
      1280,
    ])
  })
})

describe('a table', () => {
  test('that goes on within a span repeats its head and the spanning cell', async () => {
    const { slides } = await build(
      `== A\n\n[%header,cols=2]\n|===\n|Region |Item\n.30+|North\n${times(30, (n) => `|${n}`)}\n|===`,
    )
    expect(
      slides.map((slide) =>
        rowsOf(slide)
          .slice(0, 2)
          .map(([cell]) => cell),
      ),
    ).toEqual(slides.map(() => ['Region', 'North']))
    expect(slides.map((slide) => Number(attributesOf(slide, 'a:tc')[2].rowSpan))).toEqual(
      slides.map((slide) => rowsOf(slide).length - 1),
    )
    expect([slides.length > 1, slides.flatMap((slide) => rowsOf(slide).slice(1)).length]).toEqual([true, 30])
  })

  test('that goes on within a row stays a table', async () => {
    const { slides } = await build(
      `== A\n\n[%header,cols="1,3a"]\n|===\n|Day |Ships\n|Monday\n|\n${times(50, (n) => `* S${n}`)}\n|Tuesday |None\n|===`,
    )
    expect(slides.map((slide) => rowsOf(slide)[0])).toEqual(slides.map(() => ['Day', 'Ships']))
    expect(slides.flatMap(linesOf).filter((line) => /^S\d|None/.test(line))).toEqual([
      ...times(50, (n) => `S${n}`).split('\n'),
      'None',
    ])
  })

  test('that is wide keeps each number on a line', async () => {
    const slide = await slideOf(`|===\n${'|1,234,567 '.repeat(18)}\n|===`)
    const room = attributesOf(slide, 'a:gridCol')[0].w - 2 * attributesOf(slide, 'a:tcPr')[0].marL
    // In Arial, the number is 4.45 ems wide.
    expect(room / 12_700).toBeGreaterThan((4.45 * attributesOf(runOf(slide, '1,234,567'), 'a:rPr')[0].sz) / 100)
  })
})

describe('a list', () => {
  test("lines up an item's paragraphs and listings with its text", async () => {
    const slide = await slideOf('[start=9]\n. Install\n+\nMore\n+\n----\nmake\n----\n. Run')
    const [item, more] = attributesOf(holding(slide, 'Install'), 'a:pPr')
    expect([more.marL, boxOf(holding(slide, 'make')).x]).toEqual([item.marL, expect.closeTo(80 + item.marL / 9525, 0)])
    expect(attributesOf(slide, 'a:buAutoNum').map(({ startAt }) => startAt)).toEqual(['9', '10'])
  })

  test('keeps its markers and its start', async () => {
    expect(attributesOf(await slideOf('[square]\n* a'), 'a:buChar')).toEqual([{ char: '▪' }])
    const lines = async (head) => linesOf(await slideOf(`${head}\n. a\n. b`)).slice(1)
    expect([await lines('[start=0]'), await lines('[lowergreek]'), await lines('[decimal]')]).toEqual([
      ['0.\ta', '1.\tb'],
      ['α.\ta', 'β.\tb'],
      ['01.\ta', '02.\tb'],
    ])
  })
})

test('a listing has the size of its role', async () => {
  const slide = await slideOf('[.small]\n----\na\n----\n\n----\nb\n----\n\n[.big]\n----\nc\n----')
  const [small, usual, big] = ['a', 'b', 'c'].map((text) => Number(attributesOf(runOf(slide, text), 'a:rPr')[0].sz))
  expect([small < usual, usual < big]).toEqual([true, true])
})

describe('simple raw HTML keeps its meaning', () => {
  test('in a line, also around markup', async () => {
    const { slides, diagnostics } = await build(
      '[%nofit]\n== A\n\n+++<del>free</del> <b>+++four _pence_+++</b>+++ only',
    )
    const styles = ['free', 'pence', ' only'].map((text) => attributesOf(runOf(slides[0], text), 'a:rPr')[0])
    expect([styles, diagnostics]).toEqual([
      [{ lang: 'en', strike: 'sngStrike' }, { lang: 'en', b: '1', i: '1' }, { lang: 'en' }],
      [],
    ])
  })

  test('as lists and tables', async () => {
    const slide = await slideOf(
      '++++\n<div><ol start="3"><li>a<ul><li>b</ul><li>c</ol>\n<table><tr><th>d<th>e<tr><td colspan=2>f</table></div>\n++++',
    )
    expect(attributesOf(holding(slide, 'a b c'), 'a:pPr').map(({ lvl }) => lvl)).toEqual([undefined, '1', undefined])
    expect([attributesOf(slide, 'a:buAutoNum')[0].startAt, rowsOf(slide)]).toEqual([
      '3',
      [
        ['d', 'e'],
        ['f', ''],
      ],
    ])
  })
})

describe('dark', () => {
  test("is a deck whose framework's theme is", async () => {
    const { xml } = await build(':revealjs_theme: moon\n\n== A')
    expect(attributesOf(xml('ppt/slideMasters/slideMaster1.xml'), 'p:clrMap')[0]).toMatchObject({
      bg1: 'dk1',
      tx1: 'lt1',
    })
  })

  test('is a slide with its panels, and text that is added to it is light', async () => {
    const [slide] = (
      await build(
        '[background-color="#123456"]\n== A\n\n[.highlight-current-red%step]\nB\n\n[%step]\nC\n\n[source,js,highlight=1]\nlet d\nvar e',
      )
    ).slides
    expect(attributesOf(slide, 'a:overrideClrMapping')[0]).toMatchObject({ tx1: 'lt1', bg1: 'dk1', hlink: 'lt1' })
    expect(attributesOf(all(slide, 'p:animClr').at(-1), 'a:schemeClr')).toEqual([{ val: 'tx1' }])
    expect(all(runOf(slide, 'let'), 'a:lumOff')).toHaveLength(1)
    const [ground, band, text] = all(all(slide, 'p:grpSp')[0], 'p:sp')
    expect([
      all(ground, 'a:alpha').length,
      all(band, 'a:alpha').length,
      all(all(text, 'p:spPr')[0], 'a:solidFill'),
    ]).toEqual([1, 1, []])
  })
})

test('a deck that runs from right to left is mirrored', async () => {
  const source = '\n\n[.columns]\n== A\n\n[.column]\n____\nFirst\n____\n\n[.column]\nNOTE: Second'
  const edges = async (header) =>
    all((await build(header + source)).slides[0], 'p:sp')
      .slice(1)
      .map(boxOf)
  const [usual, mirrored] = [await edges(':dir: ltr'), await edges(':dir: rtl')]
  expect(mirrored.map(({ x }) => Math.round(x))).toEqual(usual.map(({ x, width }) => Math.round(1280 - x - width)))
  expect(usual).toHaveLength(4)
})

describe('it is made to be edited', () => {
  test("a panel's parts are a group, which is one step", async () => {
    const slide = await slideOf('[NOTE%step]\n====\nA\n\n----\nb\n----\n====')
    const [group] = all(slide, 'p:grpSp')
    expect([all(group, 'p:sp').length, [...new Set(attributesOf(slide, 'p:spTgt').map(({ spid }) => spid))]]).toEqual([
      4,
      [attributesOf(group, 'p:cNvPr')[0].id],
    ])
  })

  test('but not where a part has a step of its own', async () => {
    expect(all(await slideOf('[NOTE]\n====\n[%step]\n* a\n===='), 'p:grpSp')).toEqual([])
  })

  test('a hidden title is there, above the slide', async () => {
    const title = holding((await build('[%notitle]\n== Orchard\n\nimage::a.png[A]')).slides[0], 'Orchard')
    expect([attributesOf(title, 'p:ph'), boxOf(title).y + boxOf(title).height < 0]).toEqual([[{ type: 'title' }], true])
  })

  test("the summary counts the file's slides", async () => {
    const folder = folderWith({ 'a.adoc': `== A\n\n${times(30, () => '* b')}` })
    expect((await crossdeck('a.adoc -b pptx', folder)).stdout).toContain('(pptx, 2 slides')
  })
})
