import { parseXml } from '@crossdeck/engines/internal/svg'
import { FileNames } from '@crossdeck/ir/internal'
import { descendantsOf, Package, textIn, themeOf } from '@crossdeck/office/internal'
import definitions from 'modern-openxml/presetShapeDefinitions'
import { describe, expect, test } from 'vitest'
import { Clicks } from '../src/clicks.js'
import { readDrawing } from '../src/drawing/index.js'
import { shapesOn } from '../src/shapes.js'
import { setText } from '../src/text/set.js'

const PIXEL = 9525
const PNG = 'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mP8z8BQDwAEhQGAhKmMIQAAAABJRU5ErkJggg=='

const solid = (hex, inner = '') => `<a:solidFill><a:srgbClr val="${hex}">${inner}</a:srgbClr></a:solidFill>`
const pen = (inner = '', hex = '000000') => `<a:ln w="${4 * PIXEL}">${solid(hex)}${inner}</a:ln>`
const preset = (name, guides = '') => `<a:prstGeom prst="${name}"><a:avLst>${guides}</a:avLst></a:prstGeom>`
const run = (text, attributes = '', inner = '') =>
  `<a:r><a:rPr sz="1500" ${attributes}>${inner}</a:rPr><a:t>${text}</a:t></a:r>`
const paragraph = (runs, attributes = '', inner = '') => `<a:p><a:pPr ${attributes}>${inner}</a:pPr>${runs}</a:p>`
const place = ([x, y, width, height]) =>
  `<a:off x="${x * PIXEL}" y="${y * PIXEL}"/><a:ext cx="${width * PIXEL}" cy="${height * PIXEL}"/>`

function shape({ id = 2, box = [100, 100, 200, 100], pose = '', look = '', text, body = '', names = '', more = '' }) {
  return `<p:sp><p:nvSpPr><p:cNvPr id="${id}" name="Shape" ${names}/></p:nvSpPr>
    <p:spPr><a:xfrm ${pose}>${place(box)}</a:xfrm>${look}</p:spPr>
    ${text ? `<p:txBody><a:bodyPr ${body}/>${text}</p:txBody>` : ''}${more}</p:sp>`
}

const red = (options) => shape({ ...options, look: (options?.look ?? '') + solid('FF0000') })
const label = (words, options) => shape({ text: paragraph(run(words)), ...options })
const picture = (form = '', id = 'rId1') => `<p:pic><p:nvPicPr><p:cNvPr id="9" name="Photo"/></p:nvPicPr>
  <p:blipFill><a:blip r:embed="${id}"/></p:blipFill><p:spPr><a:xfrm>${place([0, 0, 100, 100])}</a:xfrm>${form}</p:spPr></p:pic>`

/** Each target is the inside of a `p:spTgt`'s tag, and enters with a click of its own. */
const timing = (targets, effect) =>
  `<p:timing><p:cTn nodeType="mainSeq"><p:childTnLst>${targets
    .map(
      (target) =>
        `<p:par><p:cTn nodeType="clickEffect" presetClass="${effect}"><p:spTgt ${target}</p:spTgt></p:cTn></p:par>`,
    )
    .join('')}</p:childTnLst></p:cTn></p:timing>`

function slideWith(shapes, { targets = [], effect = 'entr', height = 720, paper = [1, 1, 1, 1] } = {}) {
  const parts = new Package()
  parts.put('a.png', 'image/png', new Uint8Array(Buffer.from(PNG, 'base64')))
  parts.relate('slide.xml', 'image', 'a.png')
  parts.relate('slide.xml', 'hyperlink', 'https://example.org/?a&b', true)
  parts.relate('slide.xml', 'hyperlink', 'javascript:void(0)', true)
  const xml = parseXml(
    `<p:sld><p:cSld><p:spTree>${shapes}</p:spTree></p:cSld>${timing(targets, effect)}</p:sld>`,
    'p:sld',
  )
  const area = { x: 0, y: 0, width: 1280, height }
  const sheet = { path: 'slide.xml', xml, parts, layout: {}, master: {}, theme: themeOf(parts, 'master.xml'), area }
  const gathered = {
    file: 'a.pptx',
    names: new FileNames(),
    files: [],
    paths: new Map(),
    diagnostics: [],
    remarks: new Map(),
  }
  return {
    shapes: shapesOn(sheet),
    state: { gathered, sheet, number: 3, name: 'Tides', clicks: new Clicks(xml), paper },
  }
}

async function drawn(markup, options) {
  const { shapes, state } = slideWith(markup, options)
  const blocks = await readDrawing(shapes, state)
  const file = state.gathered.files[0]?.content ?? ''
  const root = parseXml(file, 'svg')
  const elements = (name) => descendantsOf(root).filter((each) => each.name === name)
  const all = (name) => elements(name).map(({ attributes }) => attributes)
  return {
    ...state.gathered,
    blocks,
    file,
    root,
    all,
    lines: root && elements('text').map(textIn),
    box: root?.attributes.viewBox,
  }
}

describe('the file', () => {
  test('is one picture, as large as on a slide that is 720 high', async () => {
    const { blocks, root } = await drawn(red() + label('High water'), { height: 1440 })
    expect(blocks).toEqual([{ type: 'image', source: 'images/tides.svg', alt: 'High water' }])
    expect(root.attributes).toMatchObject({ viewBox: '100 100 200 100', width: '100', height: '50' })
  })

  test('is cut at the edges of the slide, and lacks what is beyond them', async () => {
    const { box, lines } = await drawn(red({ box: [-50, 700, 100, 100] }) + label('Aside', { box: [1400, 0, 99, 99] }))
    expect([box, lines]).toEqual(['0 700 50 20', []])
  })

  test('is not made for shapes that paint nothing', async () => {
    expect(await drawn(shape({}))).toMatchObject({ blocks: [], files: [] })
  })

  test("has the author's description, unless that is a file's name", async () => {
    expect((await drawn(label('a', { names: 'descr="A dam"' }))).blocks[0].alt).toBe('A dam')
    expect((await drawn(label('a', { names: 'descr="x.png"' }) + label('b'))).blocks[0].alt).toBe('a, b')
    expect((await drawn(label('word '.repeat(50)))).blocks[0].alt).toMatch(/^(word ){19}word…$/)
  })

  test('groups what comes later, in the order of its layers', async () => {
    const second = 'spid="4"><p:txEl><p:pRg st="1" end="1"/></p:txEl>'
    const list = shape({ id: 4, text: paragraph(run('one')) + paragraph(run('two')) })
    const { blocks, root } = await drawn(label('last', { id: 3 }) + list, {
      targets: ['spid="8">', 'spid="4">', second, 'spid="3">'],
    })
    expect(blocks[0]).toMatchObject({ step: { index: 2 }, partSteps: [3, 4] })
    const layers = root.children.filter(({ name }) => name)
    expect(layers.map((each) => [each.attributes['data-step'], textIn(each).trim()])).toEqual([
      ['2', 'last'],
      [undefined, 'one'],
      ['1', 'two'],
    ])
  })

  test('has a step for what a blank shape hides until it leaves', async () => {
    const cover = shape({ id: 5, look: solid('FFFFFF') })
    const { blocks, all } = await drawn(label('Question', { box: [0, 0, 200, 50] }) + label('Answer') + cover, {
      targets: ['spid="5">'],
      effect: 'exit',
    })
    expect([blocks[0].partSteps, all('g').length, all('path')]).toEqual([[1], 1, []])
  })
})

describe('forms', () => {
  test('every preset is drawn, also without a size', async () => {
    const names = parseXml(definitions, 'presetShapeDefinitons').children.map(({ name }) => name)
    expect(names.length).toBeGreaterThan(180)
    for (const name of names) {
      const look = preset(name) + pen()
      const { file, remarks } = await drawn(shape({ look }) + shape({ look, box: [5, 5, 0, 0] }))
      expect([remarks.size, /NaN|Infinity/.test(file), file.includes('<path')], name).toEqual([0, false, true])
    }
  })

  test.each([
    ['triangle', '', '', 'M100 200L200 100L300 200Z'],
    ['triangle', '<a:gd name="adj" fmla="val 0"/>', '', 'M100 200L100 100L300 200Z'],
    ['rtTriangle', '', 'flipH="1"', 'M300 200L300 100L100 200Z'],
    ['triangle', '', 'rot="5400000"', 'M150 50L250 150L150 250Z'],
    ['upArrow', '', '', 'M100 150L150 150L150 200L250 200L250 150L300 150L200 100Z'],
  ])('%s %s %s', async (name, guides, pose, d) => {
    expect((await drawn(red({ look: preset(name, guides), pose }))).all('path')[0].d).toBe(d)
  })

  test('a free form has guides, units of its own, and arcs whose angles are those that are seen', async () => {
    const look = `<a:custGeom><a:gdLst><a:gd name="wide" fmla="*/ 5 4 1"/></a:gdLst><a:pathLst><a:path w="20" h="10">
      <a:moveTo><a:pt x="wide" y="0"/></a:moveTo><a:arcTo wR="wide" hR="10" stAng="0" swAng="2700000"/>
      </a:path></a:pathLst></a:custGeom>`
    expect((await drawn(red({ look }))).all('path')[0].d).toMatch(/^M300 100C.* 189.44 189.44$/)
  })

  test('an unknown one is a rectangle, with a remark', async () => {
    const { all, remarks } = await drawn(red({ look: preset('path') }))
    expect(all('path')[0].d).toBe('M100 100L300 100L300 200L100 200Z')
    expect([...remarks.values()]).toEqual([new Set([3])])
  })
})

describe('paint', () => {
  test('a fill and its outline are one element', async () => {
    const look = solid('FF0000', '<a:alpha val="50000"/>') + pen('<a:prstDash val="dash"/>')
    const { all, box } = await drawn(shape({ look }))
    expect(all('path')).toMatchObject([{ fill: '#ff0000', 'fill-opacity': '0.5', 'stroke-dasharray': '16 12' }])
    expect(box).toBe('98 98 204 104')
  })

  test('a gradient has its direction, and its stops in order', async () => {
    const stop = (at, hex) => `<a:gs pos="${at}"><a:srgbClr val="${hex}"/></a:gs>`
    const look = `<a:gradFill><a:gsLst>${stop(100000, '0000FF')}${stop(0, 'FF0000')}</a:gsLst><a:lin ang="0"/></a:gradFill>`
    const { all } = await drawn(shape({ look }) + shape({ look }))
    expect(all('linearGradient')).toMatchObject([{ x1: '100', x2: '300', y1: '150', y2: '150' }])
    expect(all('stop').map((each) => each['stop-color'])).toEqual(['#ff0000', '#0000ff'])
  })

  test("an arrow's line ends within its head, and the box holds the head", async () => {
    const arrow = shape({ box: [100, 100, 200, 0], look: preset('line') + pen('<a:tailEnd type="triangle" w="lg"/>') })
    const { all, box } = await drawn(arrow)
    expect(all('path').map(({ d }) => d)).toEqual(['M100 100L290.4 100', 'M300 100L288 110L288 90Z'])
    expect(box).toBe('98 90 202 20')
  })

  test('a picture is within the file, and is cut to its form', async () => {
    const { all, box } = await drawn(picture(preset('triangle')))
    expect(all('image')).toMatchObject([{ x: '0', width: '100', 'xlink:href': `data:image/png;base64,${PNG}` }])
    expect([box, all('clipPath').length, all('path')]).toEqual(['0 0 100 100', 1, [{ d: 'M0 100L50 0L100 100Z' }]])
  })

  test('a missing picture gives a warning', async () => {
    const { blocks, diagnostics } = await drawn(red() + picture('', 'rId9'))
    expect(blocks.map(({ type }) => type)).toEqual(['image', 'raw'])
    expect(diagnostics).toMatchObject([{ message: expect.stringMatching(/^slide 3: .*"Photo"/) }])
  })

  test('a table has its cells, with their spans and its style', async () => {
    const cell = (words, attributes = '') => `<a:tc ${attributes}><a:txBody>${paragraph(run(words))}</a:txBody></a:tc>`
    const { all, lines } =
      await drawn(`<p:graphicFrame><p:xfrm>${place([0, 0, 200, 100])}</p:xfrm><a:graphic><a:graphicData><a:tbl>
      <a:tblPr firstRow="1"><a:tableStyle><a:firstRow><a:tcStyle><a:fill>${solid('FF0000')}</a:fill></a:tcStyle></a:firstRow></a:tableStyle></a:tblPr>
      <a:tblGrid><a:gridCol w="1"/><a:gridCol w="1"/></a:tblGrid>
      <a:tr h="476250">${cell('a', 'gridSpan="2"')}${cell('covered', 'hMerge="1"')}</a:tr><a:tr h="476250">${cell('b')}${cell('c')}</a:tr>
      </a:tbl></a:graphicData></a:graphic></p:graphicFrame>`)
    expect(lines).toEqual(['a', 'b', 'c'])
    expect(all('path')).toEqual([{ d: 'M0 0L200 0L200 50L0 50Z', fill: '#ff0000' }])
  })
})

describe('a backing', () => {
  const white = (options) => shape({ text: paragraph(run('Foam', '', solid('FFFFFF'))), ...options })
  const fills = async (...given) => (await drawn(...given)).all('path').map(({ fill }) => fill)

  test("is behind text of the paper's colour", async () => {
    expect(await fills(white())).toEqual(['#262626'])
    expect(await fills(label('Ink'), { paper: [0, 0, 0, 1] })).toEqual(['#ffffff'])
  })

  test('is not there if the text is on a shape or a picture', async () => {
    expect(await fills(red() + white())).toEqual(['#ff0000'])
    expect(await fills(shape({ look: solid('FF0000', '<a:alpha val="30000"/>') }) + white())).toEqual(['#ff0000'])
    expect(await fills(picture() + white({ box: [0, 0, 100, 100] }))).toEqual([])
  })

  test('does not hide other text', async () => {
    const { root } = await drawn(label('Ink', { box: [0, 0, 99, 50] }) + white())
    expect(root.children.flatMap(({ name }) => name ?? [])).toEqual(['text', 'path', 'text'])
  })

  test('is behind arrows that could not be seen', async () => {
    const arrow = shape({ look: preset('line') + pen('<a:tailEnd type="oval"/>', 'FFFFFF') })
    expect((await fills(arrow + label('Ink')))[0]).toBe('#858585')
  })
})

describe('text', () => {
  test('breaks between words, also where a word has several runs', async () => {
    const text = paragraph(run('The spring ti') + run('des', 'b="1"') + run(' &lt;come&gt; twice'))
    const { lines, all } = await drawn(shape({ text, box: [0, 0, 145, 100] }))
    expect(lines).toEqual(['The spring', 'tides <come>', 'twice'])
    expect(all('tspan')).toEqual([{ 'font-weight': 'bold' }])
  })

  test.each([
    ['潮汐每天两次。好', ['潮汐每天两', '次。好']],
    ['น้ำขึ้นน้ำลงวันละสองครั้ง', ['น้ำขึ้นน้ำลง', 'วันละสอง', 'ครั้ง']],
  ])('breaks in a script without spaces: %s', async (words, lines) => {
    expect((await drawn(label(words, { box: [0, 0, 140, 100] }))).lines).toEqual(lines)
  })

  test('is smaller where a wider font would leave the box, and only there', async () => {
    const text = paragraph(run('The spring tides come twice a month', '', '<a:latin typeface="Calibri"/>'))
    const [tight] = (await drawn(shape({ text, box: [0, 0, 315, 40] }))).all('text')
    const [roomy] = (await drawn(shape({ text, box: [0, 0, 500, 40] }))).all('text')
    expect(Number(tight['font-size'])).toBeLessThan(19.5)
    expect(roomy).toMatchObject({ 'font-size': '20', 'font-family': 'Calibri, Arial, sans-serif' })
  })

  test('stays in the middle of a shape that is smaller than its insets', () => {
    const [{ text, frame }] = slideWith(shape({ box: [0, 0, 10, 10], text: paragraph(run('1'), 'algn="ctr"') })).shapes
    const [{ box }] = setText(text, frame)
    expect(box.x + box.width / 2).toBeCloseTo(5)
  })

  test('has bullets, and numbers for each level', async () => {
    const item = (words, level, mark) => paragraph(run(words), `lvl="${level}" marL="400000" indent="-400000"`, mark)
    const [roman, alpha] = ['<a:buAutoNum type="romanUcPeriod"/>', '<a:buAutoNum type="alphaLcParenR" startAt="2"/>']
    const tick = '<a:buFont typeface="Wingdings"/><a:buChar char="ü"/>'
    const text = item('w', 0, roman) + item('x', 1, alpha) + item('y', 0, roman) + item('z', 0, tick)
    expect((await drawn(shape({ text }))).lines).toEqual(['I. w', 'b) x', 'II. y', '✓ z'])
  })

  test.each([
    [{ pose: 'flipH="1"' }, undefined],
    [{ pose: 'rot="1800000" flipV="1"' }, 'rotate(210 200 150)'],
    [{ body: 'vert="vert270"' }, 'rotate(270 200 150)'],
    [{ pose: 'rot="5400000"', body: 'upright="1"' }, undefined],
    [
      { pose: 'rot="5400000"', more: `<p:txXfrm rot="-1800000">${place([0, 0, 80, 40])}</p:txXfrm>` },
      'rotate(60 40 20)',
    ],
  ])('is turned but never mirrored: %j', async (options, transform) => {
    expect((await drawn(label('Ebb', options))).all('text')[0].transform).toBe(transform)
  })

  test('runs from right to left', async () => {
    const { lines, all } = await drawn(shape({ text: paragraph(run('שלום!'), 'rtl="1" algn="r"') }))
    expect([lines, all('text')[0]['text-anchor']]).toEqual([['\u202bשלום!\u202c'], 'end'])
  })

  test('links to the web, and to no script', async () => {
    const link = (id) => run(id, '', `<a:hlinkClick r:id="${id}"/>`)
    const { all } = await drawn(shape({ text: paragraph(link('rId2') + link('rId3')) }))
    expect(all('a')).toEqual([{ 'xlink:href': 'https://example.org/?a&b' }])
  })

  test("takes Keynote's styles from the paragraph", async () => {
    const text = paragraph(run('Neap'), '', `<a:defRPr b="1">${solid('008000')}</a:defRPr>`)
    expect((await drawn(shape({ text }))).all('text')).toMatchObject([{ 'font-weight': 'bold', fill: '#008000' }])
  })

  const term = (name, letters) => `<m:${name}><m:r><m:t>${letters}</m:t></m:r></m:${name}>`
  const fraction = shape({
    text: paragraph(`<a14:m><m:oMath><m:f>${term('num', '𝑎+1')}${term('den', '2')}</m:f></m:oMath></a14:m>`),
  })

  test('has a formula in a row', async () => {
    const { lines, blocks } = await drawn(fraction)
    expect([lines, blocks[0].alt]).toEqual([['(a+1)/2'], '(a+1)/2'])
  })

  test("has a fraction's picture, if the file does", async () => {
    const fallback = shape({ look: '<a:blipFill><a:blip r:embed="rId1"/></a:blipFill>' })
    const { lines, all } = await drawn(
      `<mc:AlternateContent><mc:Choice>${fraction}</mc:Choice><mc:Fallback>${fallback}</mc:Fallback></mc:AlternateContent>`,
    )
    expect([lines, all('image').length]).toEqual([[], 1])
  })
})
