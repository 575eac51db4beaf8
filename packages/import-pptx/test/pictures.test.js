import { inspectPicture, makePortable, rasterize } from '@crossdeck/engines/internal/pictures'
import { FileNames } from '@crossdeck/ir/internal'
import { at, NAMESPACES, Package, toDocument, x } from '@crossdeck/office/internal'
import { describe, expect, test } from 'vitest'
import { bmp, dib, framesOfGif, gif, png, rowsOfPng, tiff, words } from '../../engines/test/small-pictures.js'
import { croppedPictureIn, readBackground, readObject, readPicture, sizeOf } from '../src/pictures/index.js'
import { altOf, nameOf } from '../src/pictures/words.js'
import { shapesOn } from '../src/shapes.js'
import { slideAt } from '../src/sheet.js'

const SLIDE = 'ppt/slides/slide1.xml'
const utf8 = (text) => new TextEncoder().encode(text)
const svg = (content, attributes = 'viewBox="0 0 4 2"') =>
  utf8(`<svg xmlns="http://www.w3.org/2000/svg" ${attributes}>${content}</svg>`)
const HALVES = svg('<path d="M0 0h2v2H0z" fill="red"/><path d="M2 0h2v2H2z" fill="blue"/>')
const FOUR = ['RRGG', 'BBWW']

/** A slide whose relationships, from `rId1` on, lead to these files and addresses. All parts claim to be PNG. */
function slideWith(shapes, targets, timing) {
  const parts = new Package()
  for (const [index, target] of targets.entries()) {
    const isExternal = typeof target === 'string'
    if (!isExternal) parts.put(`ppt/media/${index}.png`, 'image/png', target)
    parts.relate(SLIDE, 'image', isExternal ? target : `ppt/media/${index}.png`, isExternal)
  }
  parts.put(SLIDE, 'application/xml', x('p:sld', NAMESPACES, x('p:cSld', {}, x('p:spTree', {}, shapes)), timing))
  const gathered = { file: 'old.pptx', names: new FileNames(), files: [], paths: new Map() }
  const sheet = slideAt(SLIDE, { parts, slide: { x: 0, y: 0, width: 1280, height: 640 } })
  return { gathered: { ...gathered, diagnostics: [], remarks: new Map() }, sheet, number: 3, name: 'Tides' }
}

async function read(state, reader = readPicture) {
  const blocks = []
  for (const shape of shapesOn(state.sheet)) blocks.push(...(await reader(shape, state)))
  const { files, diagnostics } = state.gathered
  const paths = files.map(({ path }) => path)
  return { blocks, paths, bytes: files[0]?.content, warnings: diagnostics.map(({ message }) => message), state }
}

const fill = ({ crop, blip = { 'r:embed': 'rId1' }, effects, rest } = {}, name = 'p:blipFill') =>
  x(name, {}, x('a:blip', blip, effects), crop && x('a:srcRect', crop), rest)
const place = (name, turn, [width, height] = [400, 200]) =>
  x(name, turn, x('a:off', { x: 0, y: 0 }), x('a:ext', { cx: width * 9525, cy: height * 9525 }))
const picture = ({ names, click, recording, turn, size, form = 'rect', ...rest } = {}) =>
  x(
    'p:pic',
    {},
    x('p:nvPicPr', {}, x('p:cNvPr', { id: 2, name: 'Picture 1', ...names }, click), x('p:nvPr', {}, recording)),
    fill(rest),
    x('p:spPr', {}, place('a:xfrm', turn, size), x('a:prstGeom', { prst: form })),
  )
const imported = (file, options) => read(slideWith(picture(options), [file]))
const drawn = async (bytes, width) => rowsOfPng(await rasterize(bytes, width))
const colour = (name, ...changes) => x(name, {}, x('a:srgbClr', { val: 'FFFFFF' }, changes))

describe('pictures', () => {
  test('an unchanged picture keeps its bytes, and its content gives its type', async () => {
    const file = gif(FOUR, FOUR)
    const { blocks, bytes, state } = await imported(file, { crop: {} })
    expect(blocks).toEqual([{ type: 'image', source: 'images/tides.gif' }])
    expect(bytes).toBe(file)
    expect(sizeOf('images/tides.gif', state)).toEqual({ width: 4, height: 2 })
  })

  test.each([
    ['a crop', { crop: { l: 25_000, b: 50_000 }, size: [300, 100] }, ['RGG']],
    ['a negative crop', { crop: { l: -25_000, r: 25_000 } }, ['.RRG', '.BBW']],
    [
      'a fill beyond the frame',
      { rest: x('a:stretch', {}, x('a:fillRect', { l: -100_000 })), size: [9, 9] },
      ['GG', 'WW'],
    ],
    ['a quarter turn', { turn: { rot: 5_400_000 } }, ['BR', 'BR', 'WG', 'WG']],
    ['a flip across', { turn: { flipH: true } }, ['GGRR', 'WWBB']],
    ['a flip down', { turn: { flipV: true } }, ['BBWW', 'RRGG']],
    ['a flip before a turn', { turn: { flipH: true, rot: -5_400_000 } }, ['RB', 'RB', 'GW', 'GW']],
    [
      'a transparent colour',
      { effects: x('a:clrChange', {}, colour('a:clrFrom'), colour('a:clrTo', x('a:alpha', { val: 0 }))) },
      ['RRGG', 'BB..'],
    ],
  ])('%s is in its pixels', async (_, options, rows) => {
    expect(rowsOfPng((await imported(png(...FOUR), options)).bytes)).toEqual(rows)
  })

  test.each([
    ['an oval', { form: 'ellipse' }, 20],
    ['a slant', { turn: { rot: 2_700_000 } }, 29],
  ])('%s has empty corners', async (_, options, side) => {
    const rows = rowsOfPng((await imported(png(...Array(20).fill('R'.repeat(20))), { ...options, size: [9, 9] })).bytes)
    expect([rows.length, rows[1][1], rows[10][10]]).toEqual([side, '.', 'R'])
  })

  test('a picture that was stretched a lot stays so', async () => {
    expect(inspectPicture((await imported(png(...FOUR), { size: [9, 9] })).bytes)).toMatchObject({
      width: 4,
      height: 4,
    })
  })

  test.each([
    ['TIFF', tiff],
    ['BMP', bmp],
  ])('%s becomes PNG', async (_, make) => {
    const { paths, bytes } = await imported(make(...FOUR))
    expect([paths, rowsOfPng(bytes)]).toEqual([['images/tides.png'], FOUR])
  })

  test('a cropped GIF stays animated', async () => {
    const { bytes } = await imported(gif(FOUR, FOUR.toReversed()), { crop: { l: 50_000 }, size: [9, 9] })
    expect(framesOfGif(bytes)).toEqual([
      { rows: ['GG', 'WW'], delay: 7 },
      { rows: ['WW', 'GG'], delay: 7 },
    ])
  })

  test('a turned one does too, and the summary says that it is upright', async () => {
    const { bytes, state } = await imported(gif(FOUR, FOUR), { turn: { rot: 5_400_000 } })
    expect(bytes).toEqual(gif(FOUR, FOUR))
    expect([...state.gathered.remarks.keys()]).toEqual([expect.stringContaining('no longer turned')])
  })

  test('one picture with one crop is stored once', async () => {
    const crop = { l: 10_000, t: 50_000, r: 40_000 }
    const shapes = [picture({ crop }), picture({ crop, blip: { 'r:embed': 'rId2' } }), picture()]
    const { blocks } = await read(slideWith(shapes, [png(...FOUR), png(...FOUR)]))
    expect(blocks.map(({ source }) => source)).toEqual(['images/tides.png', 'images/tides.png', 'images/tides-2.png'])
  })

  test('a drawing gets no more pixels than it needs', async () => {
    const state = slideWith([], [bmp(...Array(200).fill('R'.repeat(200) + 'B'.repeat(200)))])
    const { bytes } = await croppedPictureIn(fill({ crop: { l: 50_000 } }), SLIDE, state, { width: 1, height: 1 })
    expect(rowsOfPng(bytes)).toEqual(['BB', 'BB'])
  })

  test.each([
    ['https://example.org/a', { url: 'https://example.org/a' }],
    ['javascript:alert(1)', undefined],
    ['file:///C:/a.exe', undefined],
  ])('a click that opens %s', async (address, link) => {
    const shape = picture({ click: x('a:hlinkClick', { 'r:id': 'rId2' }) })
    expect((await read(slideWith(shape, [png(...FOUR), address]))).blocks[0].link).toEqual(link)
  })

  test('a picture on the web stays there, and one on a disk is left out', async () => {
    const linked = { blip: { 'r:link': 'rId1' } }
    expect((await imported('https://example.org/a.png', linked)).blocks[0].source).toBe('https://example.org/a.png')
    expect((await imported('file:///C:\\Users\\ann\\a.png', linked)).warnings).toEqual([
      'slide 3: a picture is left out, as it is only a link to the file a.png; copy that beside the deck',
    ])
  })

  test.each([
    ['a PDF', utf8('%PDF-1.4'), 'pdf'],
    ['a PNG that is cut short', png(...FOUR).subarray(0, 45), 'png'],
    ['a damaged TIFF', tiff(...FOUR).subarray(0, 20), 'tiff'],
    ['a damaged WMF', Uint8Array.of(0xd7, 0xcd, 0xc6, 0x9a, 0), 'wmf'],
    ['a page', utf8('<html><script>1</script>'), 'bin'],
  ])('%s is left out, and its file is kept', async (_, file, extension) => {
    const { blocks, bytes, warnings } = await imported(file, { crop: { l: 50_000 } })
    expect([blocks.map(({ type }) => type), bytes]).toEqual([['raw'], file])
    expect(warnings[0]).toContain(`its file is kept as images/tides.${extension}`)
  })
})

describe('photos', async () => {
  const jpeg = (await makePortable(HALVES, { type: 'jpg', width: 64 })).pixels.bytes
  const exif = [...utf8('Exif\0\0II'), ...words(42, 8, 0, 1, 0x112, 3, 1, 0, 6, 0, 0, 0)]
  const lying = Uint8Array.of(0xff, 0xd8, 0xff, 0xe1, 0, exif.length + 2, ...exif, ...jpeg.subarray(2))

  test('a cropped one stays a JPEG', async () => {
    const { bytes } = await imported(jpeg, { crop: { l: 50_000 }, size: [9, 9] })
    expect(inspectPicture(bytes)).toMatchObject({ type: 'jpg', width: 32, height: 32 })
    expect(await drawn(bytes, 2)).toEqual(['BB', 'BB'])
  })

  test.each([
    ['the shape is turned as the camera asks', { turn: { rot: 5_400_000 } }],
    ['its frame is upright', { size: [200, 400] }],
  ])('it keeps its bytes if %s', async (_, options) => {
    expect((await imported(lying, options)).bytes).toBe(lying)
  })

  test('one that was seen lying stays so', async () => {
    expect(inspectPicture((await imported(lying)).bytes)).toMatchObject({ width: 64, isTurned: false })
  })

  test('a turned one is cropped as it is stored', async () => {
    const { bytes } = await imported(lying, { turn: { rot: 5_400_000 }, crop: { t: 50_000 }, size: [400, 100] })
    expect(await drawn(bytes, 1)).toEqual(['R', 'R', 'B', 'B'])
  })
})

describe('vector pictures', () => {
  const withSvg = (file, options) => {
    const effects = x('a:extLst', {}, x('a:ext', {}, x('asvg:svgBlip', { 'r:embed': 'rId2' })))
    return read(slideWith(picture({ effects, ...options }), [png(...FOUR), file]))
  }
  const wmf = (...records) => {
    const all = [[0x20c, 100, 200], ...records, [0]].flatMap((record) => words(record.length + 2, 0, ...record))
    const placeable = words(0xcdd7, 0x9ac6, 0, 0, 0, 200, 100, 96, 0, 0, 0)
    return Uint8Array.of(...placeable, ...words(1, 9, 0x300, 9 + all.length / 2, 0, 2, 99, 0, 0), ...all)
  }

  test('an SVG takes the place of its PNG, unless it is damaged', async () => {
    expect((await withSvg(HALVES)).paths).toEqual(['images/tides.svg'])
    expect((await withSvg(utf8('<svg'))).paths).toEqual(['images/tides.png'])
  })

  test('an SVG is cropped and turned, and the summary says what its file holds', async () => {
    const { bytes, state } = await withSvg(HALVES, { crop: { l: 25_000 }, turn: { rot: 5_400_000 }, size: [300, 200] })
    expect(await drawn(bytes, 2)).toEqual(['RR', 'BB', 'BB'])
    expect([...state.gathered.remarks.keys()]).toEqual([expect.stringContaining('still hold what is cut off')])
  })

  test('an SVG runs nothing and loads nothing, and keeps its colours', async () => {
    const content = `<script>outside()</script><foreignObject><iframe src="outside"/></foreignObject>
      <style>@import "outside.css"; @\\69mport "outside.css"; .a { fill: url(#g); cursor: url(outside.png) }
        .b { background: image-set("outside.png" 1x); --c: url(outside); mask: u\\72l(outside) }</style>
      <linearGradient id="f"><stop stop-color="red"/></linearGradient><linearGradient id="g" href="#f"/>
      <image href="../outside.png"/><use href="outside.svg#a"/><a href="javascript:outside()"><set to="outside"/></a>
      <path class="a" d="M0 0h4v2H0z" onclick="outside()" filter="url(outside.svg#f)" style="mask:url(outside.svg)" i:x="outside"/>`
    const { bytes } = await withSvg(svg(content, 'viewBox="0 0 4 2" onload="outside()" xml:base="outside"'))
    expect(new TextDecoder().decode(bytes)).not.toContain('outside')
    expect(await drawn(bytes, 2)).toEqual(['RR'])
  })

  test('a metafile becomes SVG', async () => {
    const redBox = [
      [0x2fc, 0, 0xff, 0, 0],
      [0x12d, 0],
      [0x41b, 100, 100, 0, 0],
    ]
    const { paths, bytes } = await imported(wmf(...redBox))
    expect([paths, (await drawn(bytes, 40))[10].replace(/(.)\1+/g, '$1')]).toEqual([
      ['images/tides.svg'],
      expect.stringMatching(/R.?\.$/),
    ])
  })

  test("the signs of a metafile's formula need no font of Windows", async () => {
    const name = new Uint16Array(utf8('Symbol'.padEnd(32, '\0')).buffer)
    const font = [0x2fb, -40, 0, 0, 0, 400, 0, 0x200, 0, 0, ...name]
    const { bytes } = await imported(wmf(font, [0x12d, 0], [0x521, 4, 0xa363, 0xe6e5, 10, 10]))
    expect(new TextDecoder().decode(bytes)).toMatch(/font-family="Times New Roman, serif"[^>]*>χ≤∑⎛</)
  })

  test('a metafile that holds a bitmap becomes PNG', async () => {
    const bitmap = new Uint16Array(Uint8Array.from(dib(...FOUR)).buffer)
    const { paths, bytes } = await imported(wmf([0xf43, 0x20, 0xcc, 0, 2, 4, 0, 0, 100, 200, 0, 0, ...bitmap]))
    const rows = rowsOfPng(bytes)
    expect([paths, rows[20][20], rows.at(-20).at(-20)]).toEqual([['images/tides.png'], 'R', 'W'])
  })
})

test.each([
  ['High water at noon', 'Picture 2', 'High water at noon', 'High water at noon'],
  ['Logo\n\nDescription automatically generated with low confidence', 'Picture 2', 'Logo', undefined],
  ['IMG_256', 'Picture 2', undefined, undefined],
  ['Ein Bild\n\nKI-generierte Inhalte können fehlerhaft sein.', 'Grafik 2', 'Ein Bild', undefined],
  ['图示\n\n描述已自动生成', '图片 2', '图示', undefined],
  ['A buoy\n\nIt marks the way into the port.', 'Buoy', 'A buoy It marks the way into the port.', 'Buoy'],
  ['C:\\Users\\ann\\spring tide.png', 'Picture 2', undefined, 'spring tide'],
  ['https://example.org/7e057f9b71d5bb0a.jpg?w=3', 'Google Shape;57;p13', undefined, undefined],
  ['pasted-image.pdf', 'pasted-image.pdf', undefined, undefined],
  ['IMG_2041.JPG', 'harbour.png', undefined, 'harbour'],
])('the description %j of %j', (alt, name, description, words) => {
  expect([altOf({ alt }), nameOf({ alt, name })]).toEqual([description, words])
})

describe('films and sounds', () => {
  const box = (name, content) => [0, 0, 0, content.length + 8, ...utf8(name), ...content]
  const tenSeconds = box('mvhd', [...Array(15).fill(0), 2, 0, 0, 0, 20, ...Array(80).fill(0)])
  const mp4 = Uint8Array.of(...box('ftyp', utf8('isom\0\0\0\0')), ...box('moov', tenSeconds))
  const target = x('p:tgtEl', {}, x('p:spTgt', { spid: 2 }))
  const film = (file, { name = 'a:videoFile', trim, timing } = {}) => {
    const media = x('p:extLst', {}, x('p:ext', {}, x('p14:media', {}, trim && x('p14:trim', trim))))
    return read(slideWith(picture({ recording: [x(name, { 'r:link': 'rId2' }), media] }), [png(...FOUR), file], timing))
  }
  const started = (nodeType) => {
    const effect = x('p:cTn', { nodeType }, x('p:cmd', { cmd: 'playFrom(0.0)' }, target))
    const node = x('p:cMediaNode', { mute: true }, x('p:cTn', { repeatCount: 'indefinite' }), target)
    return x('p:timing', {}, x('p:cTn', { nodeType: 'mainSeq' }, x('p:childTnLst', {}, x('p:par', {}, effect))), node)
  }

  test('a film has its poster, trim and options', async () => {
    const { blocks } = await film(mp4, { trim: { st: 1500, end: 2000 }, timing: started('afterEffect') })
    const files = { source: 'images/tides.mp4', poster: 'images/tides.png' }
    const options = ['autoplay', 'loop', 'muted']
    expect(blocks).toEqual([{ type: 'media', kind: 'video', ...files, start: 1.5, end: 8, options }])
  })

  test('one that waits for a click does not play by itself', async () => {
    expect((await film(mp4, { timing: started('clickEffect') })).blocks[0].options).toEqual(['loop', 'muted'])
  })

  test('a sound has no poster, and a warning if its end is not known', async () => {
    const { blocks, warnings } = await film(utf8('ID3'), { name: 'a:audioFile', trim: { end: 2000 } })
    expect(blocks[0]).toEqual({ type: 'media', kind: 'audio', source: 'images/tides.mp3' })
    expect(warnings).toEqual([expect.stringContaining('its last 2 s were cut off')])
  })

  test.each([
    [
      'https://www.youtube.com/embed/abcdefghijk?start=9&feature=oembed',
      { kind: 'youtube', source: 'abcdefghijk', start: 9 },
    ],
    ['http://www.youtube.com/v/abcdefghijk&hl=en', { kind: 'youtube', source: 'abcdefghijk' }],
    ['https://youtu.be/abcdefghijk', { kind: 'youtube', source: 'abcdefghijk' }],
    ['https://player.vimeo.com/video/123?h=ab12&app_id=1', { kind: 'vimeo', source: '123/ab12' }],
    ['https://example.org/a.mp4', { kind: 'video', source: 'https://example.org/a.mp4' }],
    ['https://example.org/watch', { type: 'image', link: { url: 'https://example.org/watch' } }],
  ])('a link to %s', async (address, block) => {
    expect((await film(address)).blocks[0]).toMatchObject(block)
  })

  test('an AVI file is kept, with a warning', async () => {
    const { blocks, warnings } = await film(utf8('RIFF1234AVI '))
    expect(blocks[0].source).toBe('images/tides.avi')
    expect(warnings).toEqual(['slide 3: browsers do not play the film images/tides.avi; save it as MP4'])
  })

  test('of a film on a disk, the poster comes', async () => {
    const { blocks, warnings } = await film('file:///D:\\films\\a.mp4')
    expect(blocks.map(({ type }) => type)).toEqual(['image', 'raw'])
    expect(warnings[0]).toContain('only a link to the file a.mp4')
  })
})

describe('objects', () => {
  const frame = (uri, content) =>
    x('p:graphicFrame', {}, place('p:xfrm'), x('a:graphic', {}, x('a:graphicData', { uri }, content)))
  const sheet = (preview) => frame('', x('p:oleObj', { progId: 'Excel.Sheet.12', spid: 's1', 'r:id': 'rId2' }, preview))
  const objects = (shapes) => slideWith(shapes, [png(...FOUR), utf8('the workbook')])

  test('only the picture of an object is stored', async () => {
    const { paths, warnings } = await read(objects(sheet(picture())), readObject)
    expect([paths, warnings]).toEqual([['images/tides.png'], ['slide 3: of an Excel worksheet, only its picture came']])
  })

  test('the picture may be in a drawing of Office 2007', async () => {
    const state = objects(sheet())
    const drawing = x('xml', {}, x('v:shape', { id: 's1' }, x('v:imagedata', { 'o:relid': 'rId1' })))
    state.sheet.parts.put('old.vml', 'application/vml', utf8(toDocument(drawing)))
    state.sheet.parts.relate(SLIDE, 'vmlDrawing', 'old.vml')
    state.sheet.parts.relate('old.vml', 'image', 'ppt/media/0.png')
    expect((await read(state, readObject)).blocks[0]).toEqual({ type: 'image', source: 'images/tides.png' })
  })

  test('or in what older programs show', async () => {
    const model = x(
      'mc:AlternateContent',
      {},
      x('mc:Choice', {}, frame('2017/model3d')),
      x('mc:Fallback', {}, picture()),
    )
    expect((await read(objects(model), readObject)).warnings).toEqual(['slide 3: of a 3D model, only its picture came'])
  })

  test('one without a picture is left out', async () => {
    const { paths, warnings } = await read(objects(sheet()), readObject)
    expect([paths, warnings]).toEqual([[], [expect.stringContaining('an Excel worksheet is left out')]])
  })
})

describe('backgrounds', () => {
  test('one is cropped, and has its opacity as a setting', async () => {
    const state = slideWith([], [png(...FOUR)])
    const faded = fill({ crop: { l: 50_000, b: 50_000 }, effects: x('a:alphaModFix', { amt: 40_000 }) }, 'a:blipFill')
    expect(await readBackground(faded, SLIDE, state)).toEqual({ image: 'images/tides.png', opacity: 0.4 })
    expect(rowsOfPng(state.gathered.files[0].content)).toEqual(['GG'])
  })

  test('tiles have their size', async () => {
    const tiled = fill({ rest: x('a:tile', { sx: 3_200_000, algn: 'ctr' }) }, 'a:blipFill')
    const background = await readBackground(tiled, SLIDE, slideWith([], [png(...FOUR)]))
    expect(background).toEqual({ image: 'images/tides.png', repeat: 'repeat', size: '10%', position: 'center' })
  })

  test('one whose file is missing gives a warning', async () => {
    const state = slideWith([], [])
    expect(await readBackground(at(picture(), 'p:blipFill'), SLIDE, state)).toBeUndefined()
    expect(state.gathered.diagnostics[0].message).toContain("the background's picture is left out")
  })
})
