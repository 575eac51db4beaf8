import { existsSync, readFileSync } from 'node:fs'
import path from 'node:path'
import { pathToFileURL } from 'node:url'
import { BACKENDS } from 'crossdeck'
import { strToU8, zipSync } from 'fflate'
import { describe, expect, test } from 'vitest'
import { crossdeck, run } from './support/cli.js'
import { EXAMPLE_TALK, folderWith, PICTURE } from './support/files.js'
import { png } from './support/pictures.js'
import { all, faultsOf, linesOf, openPptx, toPptx } from './support/pptx.js'

const times = (count, make, separator = '\n') =>
  Array.from({ length: count }, (_, index) => make(index)).join(separator)
const attributes = (element, name) => all(element, name).map((each) => each.attributes)
const among = (files) => ({ baseDir: folderWith(files), safe: 'safe' })
const slideOf = async (body, options) => (await toPptx(`== Title\n\n${body}`, options)).slides[0]
const SVG = '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 20 10"><rect width="9" height="9"/></svg>'

describe('native content', () => {
  test('titles and lists are placeholders, on layouts of their kind', async () => {
    const { slides } = await toPptx('= Talk\nAna\n\n== Part\n\n=== List\n\nText\n\n* a\n** b\n\n//\n. c')
    expect(slides.map(({ layout }) => layout.attributes.type)).toEqual(['title', 'secHead', 'obj'])
    const [title, body] = all(slides[2], 'p:sp')
    expect(attributes(title, 'p:ph')).toEqual([{ type: 'title' }])
    expect(attributes(body, 'p:ph')).toEqual([{ idx: '1' }])
    expect(linesOf(body)).toEqual(['Text', 'a', 'b', 'c'])
    expect(attributes(body, 'a:pPr').map(({ lvl }) => lvl)).toEqual([undefined, undefined, '1', undefined])
    expect(all(body, 'a:buAutoNum')).toHaveLength(1)
  })

  test('text stays text, with a sign for what XML cannot hold', async () => {
    expect(linesOf(await slideOf('----\n</a:t> & \u0001"x"\n----'))).toContain('</a:t> & \ufffd"x"')
  })

  test('text outside placeholders has its own font and colour', async () => {
    const runs = all(
      all(await slideOf('NOTE: `a` b'), 'p:sp').find((shape) => linesOf(shape)[0]?.endsWith('a b')),
      'a:r',
    )
    expect(attributes(runs.at(-1), 'a:latin')).toEqual([{ typeface: '+mn-lt' }])
    expect(attributes(runs.at(-1), 'a:schemeClr')).toEqual([{ val: 'tx1' }])
  })

  test('a table has its spans', async () => {
    const cells = attributes(await slideOf('[cols="2*"]\n|===\n2+|a\n.2+|b|c\n|d\n|==='), 'a:tc')
    expect(cells).toEqual([{ gridSpan: '2' }, { hMerge: '1' }, { rowSpan: '2' }, {}, { vMerge: '1' }, {}])
  })

  test('a picture keeps its ratio and alt text, and is stored once', async () => {
    const files = { 'a.png': png(40, 20, () => [9, 9, 9]), 'b.svg': SVG }
    const { slides, parts } = await toPptx(
      '== A\n\nimage::a.png[Wide,400]\n\n== B\n\nimage::a.png[]\n\nimage::b.svg[]',
      among(files),
    )
    const [picture] = all(slides[0], 'p:pic')
    const { cx, cy } = attributes(picture, 'a:ext')[0]
    expect([cx / cy, attributes(picture, 'p:cNvPr')[0].descr]).toEqual([2, 'Wide'])
    const media = Object.keys(parts).filter((part) => part.startsWith('ppt/media/'))
    expect(media.map((part) => path.extname(part)).sort()).toEqual(['.png', '.png', '.svg'])
  })

  test('a formula is Office Math, and a picture for other programs', async () => {
    const slide = await slideOf('[latexmath]\n++++\n\\frac{a}{b}\n++++')
    expect(all(all(slide, 'mc:Choice')[0], 'm:f')).toHaveLength(1)
    expect(all(all(slide, 'mc:Fallback')[0], 'p:pic')).toHaveLength(1)
  })

  test('a film is embedded', async () => {
    const { parts } = await toPptx('== A\n\nvideo::a.mp4[]', among({ 'a.mp4': 'film' }))
    expect(Object.keys(parts).filter((part) => part.endsWith('.mp4'))).toHaveLength(1)
  })

  test('steps are clicks, in their order', async () => {
    const slide = await slideOf('[step=2]\nSecond\n\n[step=1]\nFirst')
    const clicks = all(slide, 'p:cTn').filter((node) => node.attributes.nodeType === 'clickEffect')
    expect(clicks.map((click) => attributes(click, 'p:pRg')[0].st)).toEqual(['1', '0'])
  })

  test('references lead to slides, stacks are sections, and the properties are set', async () => {
    const file = await toPptx('= Talk\nAna Roe\n:lang: de\n\n== One\n\n<<two>>\n\n[#two]\n=== Two\n\nB')
    expect(file.related(file.slides[1].part).find(({ kind }) => kind === 'slide').target).toBe(file.slides[2].part)
    expect(attributes(file.presentation, 'p14:section').map(({ name }) => name)).toContain('One')
    for (const value of ['>Talk<', '>Ana Roe<', '>de<']) expect(file.text('docProps/core.xml')).toContain(value)
  })

  test.each([
    ['raw HTML', '++++\n<marquee>kept</marquee>\n++++'],
    ['a step on a few words', 'a [.step]#kept#'],
    ['a remote picture', 'image::https://example.org/a.png[kept]'],
  ])('%s keeps its text, with a warning at its line', async (_, body) => {
    const { slides, diagnostics } = await toPptx(`== A\n\n${body}`)
    expect(linesOf(slides[0]).join()).toContain('kept')
    expect(diagnostics.map(({ position }) => position.line)).toEqual([3])
  })
})

describe('layout', () => {
  const LONG = {
    list: (word) => times(80, (index) => `* ${word(index)}`),
    listing: (word) => `----\n${times(150, word)}\n----`,
    table: (word) => `|===\n|Head|Too\n\n${times(60, (index) => `|${word(index)}|x`)}\n|===`,
    paragraph: (word) => times(1500, word, ' '),
    sidebar: (word) => `****\n${times(60, word, '\n\n')}\n****`,
    columns: (word) => `[.columns]\n--\n${times(60, (index) => `* ${word(index)}`)}\n\nBeside\n--`,
  }
  test.each(Object.keys(LONG))('a long %s goes on, with every word once and in order', async (kind) => {
    const body = LONG[kind]((index) => `word${index}`)
    const file = await toPptx(`== Long\n\n${body}`)
    expect(file.slides.length).toBeGreaterThan(1)
    expect(
      file.slides
        .flatMap(linesOf)
        .join(' ')
        .match(/word\d+/g),
    ).toEqual(body.match(/word\d+/g))
    expect(faultsOf(file)).toEqual([])
  })

  const BLOCKS = [
    'Some *text* with https://example.org[a link].footnote:[Below.]',
    '[%step]\n* a\n** b\n* [x] c',
    '[source%linenums,js,highlight="1|2"]\n----\nlet a // <1>\nlet b\n----\n<1> One',
    '.Cells\n|===\n|a a|* b\n\nimage::a.png[]\n|===',
    '[WARNING%step]\n====\nText\n\n----\ncode\n----\n====',
    '[quote,Ana]\nSaid icon:heart[] image:a.png[]',
    '.Seen\nimage::a.png[Alt,2000,link=https://example.org]',
    'image::b.svg[role=right]',
    '[horizontal]\nterm:: text',
    `----\n${'wide '.repeat(90)}\n----`,
    '[.notes]\nSpoken',
    'stem:[x^2] inline',
  ]
  test.each([1, 2, 3, 5, 7, 11])('slides of every %d. kind of block make a sound package', async (stride) => {
    const slide = (first) =>
      `${first % 4 ? '' : '[.columns]\n'}== Slide\n\n${times(first + 1, (index) => BLOCKS[(first + index * stride) % BLOCKS.length], '\n\n')}`
    const file = await toPptx(times(BLOCKS.length, slide, '\n\n'), among({ 'a.png': PICTURE, 'b.svg': SVG }))
    expect(file.slides.length).toBeGreaterThanOrEqual(BLOCKS.length)
    expect(faultsOf(file)).toEqual([])
  })
})

describe('templates', () => {
  const onTemplate = (bytes, body) =>
    toPptx(`:pptx-template: own.pptx\n\n${body}`, among({ 'own.pptx': Buffer.from(bytes) }))

  test('give their size and colours, and none of their slides', async () => {
    const template = await toPptx(':slides-theme: dark\n:slides-aspect: 4:3\n\n== Old\n\nSecret\n\n[.notes]\nSecret')
    const file = await onTemplate(template.bytes, '== New\n\nText')
    expect(attributes(file.presentation, 'p:sldSz')).toMatchObject([{ cx: '9144000', cy: '6858000' }])
    expect(file.text('ppt/theme/theme1.xml')).toContain('crossdeck dark')
    expect(Object.keys(file.parts).filter((part) => file.text(part).includes('Secret'))).toEqual([])
    expect(faultsOf(file)).toEqual([])
  })

  test('with a pale accent give text a darker shade of it', async () => {
    const { parts, text } = await toPptx('A')
    const pale = strToU8(text('ppt/theme/theme1.xml').replace('9627B8', 'FFD24D'))
    const template = zipSync({ ...parts, 'ppt/theme/theme1.xml': pale })
    const { slides } = await onTemplate(template, '== Code\n\n[source,js]\n----\nreturn "a"\n----')
    const shadeOf = (name) =>
      attributes(
        all(slides[0], 'a:schemeClr').find((each) => each.attributes.val === name),
        'a:lumMod',
      )
    expect([shadeOf('accent2'), shadeOf('accent3')]).toEqual([[{ val: '25000' }], []])
  })

  test('that have only a cover get a layout for content', async () => {
    const { parts, text } = await toPptx('A')
    const list = 'ppt/slideMasters/_rels/slideMaster1.xml.rels'
    const onlyCover = text(list).replace(/slideLayout\d\.xml/g, 'slideLayout1.xml')
    const file = await onTemplate(zipSync({ ...parts, [list]: strToU8(onlyCover) }), '== New\n\nText')
    expect(file.slides[0].layout.attributes.type).toBe('obj')
    expect(faultsOf(file)).toEqual([])
    expect(linesOf(file.slides[0])).toEqual(expect.arrayContaining(['New', 'Text']))
  })

  test('have layouts that a slide can name', async () => {
    const { slides, diagnostics } = await toPptx('[pptx-layout="Title Only"]\n== A\n\nB\n\n[pptx-layout=Other]\n== C')
    expect(slides[0].layout.attributes.type).toBe('titleOnly')
    expect(diagnostics.map(({ message }) => message)).toEqual([expect.stringContaining('"Other"')])
  })

  test.each([
    ['text', strToU8('hello'), 'is not a PowerPoint presentation'],
    ['another zip file', zipSync({ 'a.txt': strToU8('a') }), 'is not a PowerPoint presentation'],
    [
      'too many parts',
      zipSync(Object.fromEntries(Array.from({ length: 20_001 }, (_, index) => [`p${index}`, new Uint8Array()]))),
      'is too large',
    ],
  ])('are refused if they are %s', async (_, bytes, message) => {
    await expect(onTemplate(bytes, 'A')).rejects.toMatchObject({
      message: expect.stringContaining(message),
      position: { line: 1 },
    })
  })
})

describe('the command', () => {
  const deck = { 'a.adoc': '== A\n\nShown\n\n[.notes]\nSecret' }

  test('writes the same bytes, however it is asked and in any time zone', async () => {
    const folder = folderWith(deck)
    await crossdeck('a.adoc -b pptx', folder)
    await crossdeck('a.adoc -o b.pptx', folder, { env: { TZ: 'Asia/Tokyo' } })
    await crossdeck('export a.adoc -o c.pptx', folder)
    const [a, ...others] = ['a', 'b', 'c'].map((name) => readFileSync(path.join(folder, `${name}.pptx`)))
    expect(others).toEqual([a, a])
    const [slide] = openPptx(a).slides
    expect([linesOf(slide).includes('Secret'), linesOf(slide.notes).includes('Secret')]).toEqual([false, true])
    expect(BACKENDS.map(({ name }) => name)).not.toContain('pptx')
  })

  test('leaves no note in any part with --strip-notes', async () => {
    const folder = folderWith(deck)
    await crossdeck('a.adoc -b pptx --strip-notes', folder)
    const { parts, text } = openPptx(readFileSync(path.join(folder, 'a.pptx')))
    expect(
      Object.keys(parts)
        .map(text)
        .join()
        .match(/Shown|Secret/g),
    ).toEqual(['Shown'])
  })

  const canDraw = ['soffice', 'pdftotext'].every((program) =>
    process.env.PATH.split(path.delimiter).some((folder) => existsSync(path.join(folder, program))),
  )
  test.runIf(canDraw)('writes the example so that LibreOffice draws every title', { timeout: 120_000 }, async () => {
    const folder = folderWith()
    await crossdeck(`${EXAMPLE_TALK} -o talk.pptx`, folder)
    const profile = `-env:UserInstallation=${pathToFileURL(path.join(folder, 'profile'))}`
    await run('soffice', [profile, '--headless', '--convert-to', 'pdf', 'talk.pptx'], { cwd: folder })
    const pages = (await run('pdftotext', ['talk.pdf', '-'], { cwd: folder })).stdout.split('\f').slice(0, -1)
    const file = openPptx(readFileSync(path.join(folder, 'talk.pptx')))
    expect(faultsOf(file)).toEqual([])
    expect(pages).toEqual(file.slides.map((slide) => expect.stringContaining(linesOf(slide)[0].split(' ')[0])))
  })
})

test('a slide that continues does not end with a heading', async () => {
  for (const lines of [1, 2, 3]) {
    const part = (index) => `[discrete]\n==== Head ${index}\n\n${times(lines, () => '* Point')}`
    const { slides } = await toPptx(`== Long\n\n${times(23, part, '\n\n')}`)
    expect(slides.length).toBeGreaterThan(1)
    expect(slides.map((slide) => linesOf(slide).at(-1))).toEqual(slides.map(() => 'Point'))
    expect(slides.flatMap(linesOf).filter((line) => line.startsWith('Head'))).toHaveLength(23)
  }
})

test("a checklist's boxes are in a font that has them", async () => {
  const slide = await slideOf('* [x] Done\n* [ ] Open')
  expect(attributes(slide, 'a:buFont').map(({ typeface }) => typeface)).toEqual(['Wingdings', 'Wingdings'])
  expect(attributes(slide, 'a:buChar')).toEqual([{ char: '\u00fe' }, { char: '\u00a8' }])
})
