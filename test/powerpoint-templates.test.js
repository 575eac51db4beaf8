import { strFromU8, strToU8, zipSync } from 'fflate'
import { describe, expect, test } from 'vitest'
import { crossdeck } from './support/cli.js'
import { folderWith, PICTURE } from './support/files.js'
import { png } from './support/pictures.js'
import { all, attributesOf, boxOf, faultsOf, holding, linesOf, sdkFaultsOf } from './support/pptx.js'
import { BODY, band, logo, onTemplate, place, solid, TITLE, templateFiles } from './support/templates.js'

const content = { name: 'Content', type: 'obj', shapes: [TITLE, BODY] }
const cover = {
  name: 'Opening',
  shapes: [place('type="ctrTitle"', [10, 25, 80, 25]), place('type="subTitle" idx="1"', [10, 55, 80, 8])],
}
const single = (layout, master) => templateFiles([{ layouts: [cover, { ...content, ...layout }], ...master }])
const items = (count, text = 'Point') => Array(count).fill(`* ${text}`).join('\n')
const coloursIn = (shape) =>
  all(shape, 'a:rPr')
    .flatMap((run) => [...attributesOf(run, 'a:schemeClr'), ...attributesOf(run, 'a:srgbClr')])
    .map(({ val }) => val)
const TALK = '= Talk: and more\nAna\n\n== Part\n\n=== List\n\n* a\n\n=== Code\n\n----\nb\n----\n\n=== Again\n\nc'

describe('the layout', () => {
  test('is found by what it is, where all have one type and the names say nothing', async () => {
    const layouts = [
      {
        name: 'A',
        shapes: [TITLE, place('type="pic" idx="2"', [6, 24, 60, 60]), place('type="body" idx="1"', [6, 85, 88, 8])],
      },
      { name: 'B', shapes: [place('type="title"', [6, 60, 88, 25]), place('type="body" idx="1"', [6, 42, 88, 15])] },
      { name: 'C', shapes: [place('type="title"', [6, 35, 88, 30])] },
      { name: 'D', shapes: [place('type="ctrTitle"'), place('type="body" idx="2"', [6, 1, 88, 4]), BODY] },
    ].map((layout) => ({ ...layout, type: 'tx' }))
    const file = await onTemplate(templateFiles([{ layouts }], { slides: [{ layout: 'B' }] }), TALK)
    expect(file.names).toEqual(['B', 'C', 'D', 'D', 'D'])
    expect(attributesOf(holding(file.slides[2], 'a'), 'p:ph')).toEqual([{ idx: '1' }])
    expect([faultsOf(file), await sdkFaultsOf(file)]).toEqual([[], []])
  })

  test("is one of the branded master, and of equals the one that the template's slides use", async () => {
    const plain = { layouts: [{ ...cover, type: 'title' }, content] }
    const branded = {
      shapes: [band([0, 95, 100, 5], 'accent1')],
      layouts: [
        { ...cover, name: 'Front' },
        { ...content, name: 'One' },
        { ...content, name: 'Two' },
      ],
    }
    expect((await onTemplate(templateFiles([plain, branded]), TALK)).names.slice(0, 3)).toEqual([
      'Front',
      'Front',
      'One',
    ])
    const slides = [{ layout: 'Front' }, { layout: 'Two' }]
    expect((await onTemplate(templateFiles([plain, branded], { slides }), TALK)).names[2]).toBe('Two')
  })

  test('for a listing is the one for content, if the one with only a title looks different', async () => {
    const titleOnly = { name: 'Bare', type: 'titleOnly', shapes: [TITLE] }
    const namesWith = async (layout) =>
      (await onTemplate(templateFiles([{ layouts: [content, layout] }]), '== A\n\n----\nb\n----')).names
    expect([await namesWith(titleOnly), await namesWith({ ...titleOnly, background: solid('003366') })]).toEqual([
      ['Bare'],
      ['Content'],
    ])
    const red = place('type="title"', undefined, { style: `<a:defRPr>${solid('CC0000')}</a:defRPr>` })
    expect(await namesWith({ ...titleOnly, shapes: [red] })).toEqual(['Content'])
  })

  test('is made where the template has none with a title and a body', async () => {
    const file = await onTemplate(templateFiles([{ places: [], layouts: [{ name: 'Empty' }] }]), TALK)
    expect(file.names).toEqual(['Title Slide', 'Title Slide', ...Array(3).fill('Title and Content')])
    expect([faultsOf(file), await sdkFaultsOf(file)]).toEqual([[], []])
  })

  test('whose title is a body at the top, as in Google Slides, has that for its title', async () => {
    const shapes = [place('type="body" idx="2"', [3, 4, 70, 12]), place('type="body" idx="1"', [6, 24, 88, 66])]
    const file = await onTemplate(templateFiles([{ places: [], layouts: [{ name: 'Page', shapes }] }]), '== A\n\nB')
    expect([file.names, attributesOf(file.slides[0], 'p:ph')]).toEqual([
      ['Page'],
      attributesOf(file.slides[0].layout, 'p:ph'),
    ])
    expect(attributesOf(file.slides[0], 'p:ph')[0]).toEqual({ type: 'title' })
  })

  test('that is named wrongly lists the names', async () => {
    const { warnings } = await onTemplate(single(), '[pptx-layout=Contents]\n== A')
    expect(warnings).toEqual([
      'the template has no layout "Contents", but "Opening", "Content"; did you mean "Content"?',
    ])
  })

  test('is named with its reasons by check -v, which finds no problem in that', async () => {
    const folder = folderWith({
      'a.adoc': ':pptx-template: own.potx\n\n== A\n\nB',
      'own.potx': Buffer.from(zipSync(single())),
    })
    const { code, stderr } = await crossdeck('check -v a.adoc', folder)
    expect([code, stderr]).toEqual([
      0,
      expect.stringMatching(/a\.adoc:3: info: the layout for content is "Content": it leaves \d+% of the slide/),
    ])
    expect((await crossdeck('check a.adoc', folder)).stderr).not.toContain('layout')
  })
})

describe('text', () => {
  test('inherits its place, size, colour, spacing and bullet', async () => {
    const [slide] = (await onTemplate(single(), `== A\n\n${items(3)}`)).slides
    expect(all(slide, 'p:sp').map(boxOf)).toEqual([undefined, undefined])
    expect(all(holding(slide, 'Point'), 'a:pPr').map(({ attributes, children }) => [attributes, children])).toEqual(
      Array(3).fill([{}, []]),
    )
    expect(all(slide, 'a:rPr').map(({ attributes, children }) => [attributes, children])).toEqual(
      Array(4).fill([{ lang: 'en' }, []]),
    )
  })

  test.each([' ', '\u200b'])('of a list has a bullet where that of the template is the blank %j', async (blank) => {
    const body = place('idx="1"', undefined, { style: `<a:buChar char="${blank}"/>` })
    const [slide] = (await onTemplate(single({ shapes: [TITLE, body] }), '== A\n\n* b')).slides
    expect(attributesOf(slide, 'a:buChar')).toEqual([{ char: '•' }])
  })

  test('in a text box looks like the body', async () => {
    const [slide] = (await onTemplate(single(), '== A\n\nFirst\n\n----\nb\n----\n\n* Later')).slides
    const box = holding(slide, 'Later')
    expect([attributesOf(box, 'a:rPr')[0].sz, coloursIn(box), attributesOf(box, 'a:latin')[0].typeface]).toEqual([
      '2400',
      ['tx2'],
      'Verdana',
    ])
    expect([attributesOf(box, 'a:buChar'), attributesOf(box, 'a:pPr')[0].marL]).toEqual([[{ char: '»' }], '400000'])
  })

  test.each([
    ['a logo', { picture: PICTURE, shapes: [logo([80, 70, 18, 25])] }],
    [
      'a band in the background picture',
      {
        picture: png(64, 36, (x, y) => (x > 50 && y > 25 ? [0, 0, 90] : [255, 255, 255])),
        background: '<a:blipFill><a:blip r:embed="picture"/></a:blipFill>',
      },
    ],
  ])('stays clear of %s', async (_, master) => {
    const { slides } = await onTemplate(single({}, master), `== A\n\n${items(9)}\n\n== B\n\n${items(2)}`)
    const { x, width } = boxOf(holding(slides[0], 'Point'))
    expect(x + width).toBeLessThan(1280 * 0.81)
    expect(boxOf(holding(slides[1], 'Point'))).toBeUndefined()
  })

  test('has the room of a body that was stored shrunk', async () => {
    const { slides } = await onTemplate(
      single({ shapes: [TITLE, place('idx="1"', [6, 24, 50, 10])] }),
      `== A\n\n${items(8)}`,
    )
    const body = holding(slides[0], 'Point')
    expect([slides.length, attributesOf(body, 'a:rPr')[0].sz, boxOf(body).width > 1100]).toEqual([1, undefined, true])
  })

  test.each([
    ['background', { background: solid('101010') }],
    ['shape', { shapes: [band([0, 0, 100, 100], '101010'), TITLE, BODY] }],
  ])('and code are light on a layout whose %s is dark', async (_, layout) => {
    const [slide] = (await onTemplate(single(layout), '== Head\n\nWords\n\n[source,js]\nreturn plain')).slides
    expect(['Head', 'Words', 'plain'].map((text) => coloursIn(holding(slide, text)).at(-1))).toEqual([
      'bg1',
      'bg1',
      'bg1',
    ])
    expect(all(holding(slide, 'return'), 'a:lumOff')).not.toEqual([])
  })

  test('stands on the background where a shape shows that', async () => {
    const shapes = [band([0, 0, 100, 100], '101010'), band([1, 1, 98, 98], '101010', 'useBgFill="1"')]
    expect(coloursIn((await onTemplate(single({}, { shapes }), '== A\n\nWords')).slides[0])).toEqual([])
  })

  test('of a title that runs downwards keeps its place', async () => {
    const shapes = [place('type="title"', [94, 5, 5, 85], { body: 'vert="vert"' }), place('idx="1"', [4, 5, 86, 85])]
    const [slide] = (await onTemplate(single({ shapes }), '== A title of several words\n\nB')).slides
    expect([all(slide, 'p:sp').map(boxOf), attributesOf(slide, 'a:rPr')[0].sz]).toEqual([
      [undefined, undefined],
      undefined,
    ])
  })
})

describe('a cover', () => {
  test('is one slide, however much it says', async () => {
    const file = await onTemplate(single(), `= Talk: and more\nAna; Ben\n\n${items(40)}`)
    expect([file.slides.length, linesOf(file.slides[0]).length, faultsOf(file)]).toEqual([1, 44, []])
  })

  test("without a place for text has it below the title's inset", async () => {
    const title = place('type="ctrTitle"', [10, 20, 80, 40], { body: 'bIns="685800"' })
    const files = templateFiles([{ layouts: [{ name: 'Opening', type: 'title', shapes: [title] }, content] }])
    const [slide] = (await onTemplate(files, '= Talk\nAna')).slides
    expect(Number(attributesOf(holding(slide, 'Ana'), 'a:off')[0].y)).toBeGreaterThan(60 * 68580)
  })

  test('has its author and date in their places', async () => {
    const shapes = [
      ...cover.shapes,
      place('type="body" idx="5"', [10, 80, 40, 7], { prompt: 'Date' }),
      place('type="body" idx="6"', [10, 70, 40, 7], { prompt: 'Presenter' }),
    ]
    const [slide] = (
      await onTemplate(
        templateFiles([{ layouts: [{ ...cover, shapes }, content] }]),
        '= Talk: and more\nAna; Ben\n:revdate: May 4',
      )
    ).slides
    expect(['and more', 'May 4', 'Ana, Ben'].map((text) => attributesOf(holding(slide, text), 'p:ph')[0].idx)).toEqual([
      '1',
      '5',
      '6',
    ])
  })
})

describe('a placeholder gets what it is for', () => {
  test('in a comparison', async () => {
    const shapes = [
      TITLE,
      ...[6, 51].flatMap((x, side) => [
        place(`type="body" idx="${1 + 2 * side}"`, [x, 24, 43, 9]),
        place(`idx="${2 + 2 * side}"`, [x, 35, 43, 55]),
      ]),
    ]
    const source = '[.columns]\n== A\n\n[.column]\n.Before\n* slow\n\n[.column]\n.After\n* fast'
    const [slide] = (await onTemplate(templateFiles([{ layouts: [content, { name: 'Both', shapes }] }]), source)).slides
    const found = ['Before', 'slow', 'After', 'fast'].map((text) => holding(slide, text))
    expect(found.map((shape) => [attributesOf(shape, 'p:ph')[0].idx, boxOf(shape)])).toEqual(
      ['1', '2', '3', '4'].map((idx) => [idx, undefined]),
    )
  })

  test('for a picture', async () => {
    const shapes = [TITLE, place('type="pic" idx="7"', [50, 24, 44, 60]), place('type="body" idx="1"', [6, 24, 40, 60])]
    const source = '[pptx-layout=Photo]\n== A\n\nimage::a.png[Teal]\n\nWords'
    const [slide] = (
      await onTemplate(templateFiles([{ layouts: [content, { name: 'Photo', shapes }] }]), source, { 'a.png': PICTURE })
    ).slides
    const [picture] = all(slide, 'p:pic')
    expect([attributesOf(picture, 'p:ph'), boxOf(picture), attributesOf(picture, 'a:srcRect')[0].t > 0]).toEqual([
      [{ type: 'pic', idx: '7' }],
      undefined,
      true,
    ])
  })

  test('for the date, where the deck has a foot', async () => {
    const files = single({ shapes: [TITLE, BODY, place('type="dt" idx="9"', [6, 93, 20, 5])] })
    const dateIn = async (more) =>
      holding((await onTemplate(files, `:revdate: May 4\n${more}\n== A\n\nB`)).slides[0], 'May 4')
    expect([attributesOf(await dateIn(':slides-number:\n'), 'p:ph')[0].type, await dateIn('')]).toEqual([
      'dt',
      undefined,
    ])
  })
})

test('a slide is not numbered again where its master draws the number', async () => {
  const number = band([90, 94, 8, 4], 'bg1').replace(
    '</p:sp>',
    '<p:txBody><a:bodyPr/><a:p><a:fld type="slidenum"><a:t>#</a:t></a:fld></a:p></p:txBody></p:sp>',
  )
  const numbersWith = async (shapes) =>
    all((await onTemplate(single({}, { shapes }), ':slides-number:\n\n== A\n\nB')).slides[0], 'a:fld').length
  expect([await numbersWith([]), await numbersWith([number])]).toEqual([1, 0])
})

test("a slide's background yields to a layout that covers it", async () => {
  const { slides, warnings } = await onTemplate(
    single({}, { shapes: [band([0, 0, 100, 100], 'F0F0F0')] }),
    '[background-color=navy]\n== A\n\nB',
  )
  expect([all(slides[0], 'p:bg'), coloursIn(slides[0]), warnings]).toEqual([
    [],
    [],
    [expect.stringContaining('covers')],
  ])
})

test('a covered background that is all of a slide is its content', async () => {
  const files = single({}, { shapes: [band([0, 0, 100, 100], 'F0F0F0')] })
  const { slides, warnings } = await onTemplate(files, '== !\n\nimage::a.png[background]', { 'a.png': PICTURE })
  expect([all(slides[0], 'p:bg'), all(slides[0], 'p:pic').length, warnings]).toEqual([[], 1, []])
})

test("nothing of the template's earlier owner is left", async () => {
  const main = 'ppt/presentation.xml'
  const layout = 'ppt/slideLayouts/slideLayout2.xml'
  const extras = [
    ['', 'custom-properties', 'docProps/custom.xml', '<a>Owner</a>'],
    ['', 'thumbnail', 'docProps/thumbnail.jpeg', 'Owner'],
    ...['commentAuthors', 'authors', 'customXml', 'printerSettings', 'viewProps', 'presProps'].map((kind) => [
      main,
      kind,
      `ppt/${kind}.xml`,
      '<a>Owner</a>',
    ]),
    [layout, 'image', 'ppt/media/unused.png', 'Owner'],
    [layout, 'tags', 'ppt/tags/tag1.xml', '<a>Owner</a>'],
    [layout, 'slide', 'ppt/slides/slide1.xml', undefined, 'jump'],
  ]
  const linked = band([0, 0, 2, 2], 'accent1').replace('name=""/>', 'name=""><a:hlinkClick r:id="jump"/></p:cNvPr>')
  const slides = [{ layout: 'Content', shapes: [place('type="title"', undefined, { prompt: 'Owner' })] }]
  const file = await onTemplate(
    templateFiles(
      [
        {
          layouts: [
            cover,
            {
              ...content,
              shapes: [TITLE, BODY, linked, place('type="hdr" idx="8"', [0, 0, 9, 4], { prompt: 'Owner' })],
            },
          ],
        },
      ],
      { slides, extras },
    ),
    TALK,
  )
  expect(Object.keys(file.parts).filter((part) => /Owner|jump/.test(file.text(part)))).toEqual([])
  expect([faultsOf(file), await sdkFaultsOf(file)]).toEqual([[], []])
})

describe('a template is read', () => {
  const changed = (change) =>
    Object.fromEntries(Object.entries(single()).map(([name, bytes]) => [name, change(strFromU8(bytes), name)]))

  test.each([
    ['in UTF-16', (text) => Buffer.from(`\ufeff<?xml version="1.0" encoding="UTF-16"?>${text}`, 'utf16le')],
    [
      'with other prefixes',
      (text) =>
        strToU8(
          text
            .replace(/(<\/?)p:/g, '$1')
            .replace('xmlns:p=', 'xmlns=')
            .replace(/(<\/?|xmlns:)a\b/g, '$1d'),
        ),
    ],
    [
      'with extensions that an older PowerPoint has marked',
      (text) => strToU8(text.replace(/<\/p:sld(?:Layout|Master)>/, '<p:extLst mod="1"/>$&')),
    ],
    [
      'with targets in another case',
      (text, name) => strToU8(name.endsWith('.rels') ? text.replaceAll('/slideLayouts/', '/SlideLayouts/') : text),
    ],
  ])('%s', async (_, change) => {
    const file = await onTemplate(changed(change), TALK)
    expect([file.names.slice(1, 3), faultsOf(file), await sdkFaultsOf(file)]).toEqual([['Opening', 'Content'], [], []])
  })

  test('as LibreOffice writes it, without indexes and text styles', async () => {
    const prompt =
      '<a:p><a:pPr marL="432000" indent="-324000"><a:buChar char="-"/></a:pPr><a:r><a:rPr sz="3200"/><a:t>Text'
    const places = [
      place('type="title"', [6, 5, 88, 14]),
      place('type="body"', [6, 24, 88, 66]).replace('<a:p><a:r><a:t>Text', prompt),
    ]
    const layouts = [{ ...content, shapes: [TITLE, place('type="body"')] }]
    const file = await onTemplate(templateFiles([{ places, styles: '', layouts }]), '== A\n\n* b')
    expect(attributesOf(file.slides[0], 'p:ph')).toEqual(attributesOf(file.slides[0].layout, 'p:ph'))
    expect(attributesOf(all(file.xml('ppt/slideMasters/slideMaster1.xml'), 'p:bodyStyle')[0], 'a:defRPr')).toEqual([
      { sz: '3200' },
    ])
    expect([faultsOf(file), await sdkFaultsOf(file)]).toEqual([[], []])
  })

  test('or refused with the way out', async () => {
    const strict = changed((text) => strToU8(text.replace('<p:presentation ', '<p:presentation conformance="strict" ')))
    await expect(onTemplate(strict, 'A')).rejects.toThrow(/Strict Open XML; save it as an ordinary/)
  })
})
