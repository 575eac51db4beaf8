// Logos are found, have one size on every output, and can be seen. The footer and the title slide make space for them.
import { parse } from 'crossdeck'
import { describe, expect, test } from 'vitest'
import { BACKENDS, openDeck } from './support/browser.js'
import { folderWith, PICTURE } from './support/files.js'
import { all, attributesOf, boxOf, faultsOf, holding, toPptx } from './support/pptx.js'
import { BODY, logo as mark, onTemplate, place, TITLE, templateFiles } from './support/templates.js'

const logo = (fill, width = 450, inner = '') =>
  `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${width} 50"><rect x="5" y="5" width="${width - 10}" height="40" fill="${fill}"/>${inner}</svg>`
const files = {
  'navy.svg': logo('#14213d'),
  'white.svg': logo('#fff', 400),
  'red.svg': logo('#c8290b', 50, '<rect x="12" y="12" width="26" height="26" fill="#fff"/>'),
  'yellow.svg': logo('#ffd43b'),
  'strip.svg': logo('#14213d', 2000),
}
const LONG =
  'Ana Roe, Benedict Okonkwo and Chen Xiaoming: Measuring the tides of the North Sea, Coastal Forum 2026, Bergen'
const deck = (header, slide = '== One\n\nEbb') => `= Tides\n:notitle:\n${header}\n\n${slide}`
const DARK = '[background-color="#101828"]\n== One\n\nEbb'
const overlap = (a, b) =>
  a.x < b.x + b.width - 1 && b.x < a.x + a.width - 1 && a.y < b.y + b.height - 1 && b.y < a.y + a.height - 1

/** The boxes on the first slide of a page, in the slide's pixels. */
async function onPage(source, runtime) {
  const page = await openDeck(source, runtime, { files })
  return page.evaluate(async () => {
    const [{ overflows }] = await crossdeck.measure()
    const [slide] = crossdeck.slides()
    const frame = slide.getBoundingClientRect()
    const scale = frame.width / slide.offsetWidth
    const shown = (selector) =>
      [...slide.querySelectorAll(selector)]
        .filter((element) => element.offsetHeight > 0)
        .map((element) => {
          const { x, y, width, height } = element.getBoundingClientRect()
          const box = { x: x - frame.x, y: y - frame.y, width, height }
          const scaled = Object.entries(box).map(([side, value]) => [side, Math.round(value / scale)])
          return { ...Object.fromEntries(scaled), plate: element.style.getPropertyValue('--plate') || undefined }
        })
    const [footer] = shown('.slide-footer-text')
    return { overflows, logos: shown('.slide-logo'), footer, texts: shown('h1, h2, li, .byline, .revision') }
  })
}

async function inPowerPoint(source) {
  const file = await toPptx(source, { files })
  expect([faultsOf(file), file.diagnostics]).toEqual([[], []])
  const [slide] = file.slides
  const rounded = (box) =>
    box && Object.fromEntries(Object.entries(box).map(([side, value]) => [side, Math.round(value)]))
  const plates = all(slide, 'p:sp').filter((shape) => all(shape, 'a:t').length === 0)
  const logos = all(slide, 'p:pic')
    .filter((picture) => attributesOf(picture, 'p:cNvPr')[0].descr === 'Logo')
    .map((picture) => {
      const plate = plates.find((each) => overlap(boxOf(each), boxOf(picture)))
      return { ...rounded(boxOf(picture)), plate: plate && `#${attributesOf(plate, 'a:srgbClr')[0].val.toLowerCase()}` }
    })
  const boxWith = (text) => holding(slide, text) && rounded(boxOf(holding(slide, text)))
  return {
    overflows: file.slides.length > 1,
    logos,
    footer: boxWith('Forum'),
    texts: ['Tides', 'Ebb'].flatMap((text) => boxWith(text) ?? []),
  }
}

describe.each([
  ...BACKENDS.map((runtime) => [runtime.name, (source) => onPage(source, runtime)]),
  ['pptx', inPowerPoint],
])('on %s', (_name, look) => {
  test('a wide logo is 32 pixels high, and clear of the footer', async () => {
    const { logos, footer } = await look(deck(':slides-logo: navy.svg\n:slides-footer: Forum'))
    expect(logos).toMatchObject([{ x: 80, width: 288, height: 32, plate: undefined }])
    expect(footer.x).toBe(384)
  })

  test('a very wide logo takes a third of the slide', async () => {
    expect((await look(deck(':slides-logo: strip.svg'))).logos).toMatchObject([{ width: 427 }])
  })

  test.each([
    ['a dark logo on a dark slide', ':slides-logo: navy.svg', DARK, 288, '#ffffff'],
    ['a dark logo in a dark theme', ':slides-logo: navy.svg\n:slides-theme: night', undefined, 288, '#ffffff'],
    ['a white logo on a light slide', ':slides-logo: white.svg', undefined, 256, '#16181d'],
    ['a logo that is white inside', ':slides-logo: red.svg', undefined, 32, undefined],
    ['a yellow logo', ':slides-logo: yellow.svg', undefined, 288, undefined],
    [
      'the second logo on a dark slide',
      ':slides-logo: navy.svg\n:slides-logo-on-dark: white.svg',
      DARK,
      256,
      undefined,
    ],
    ['the first on a light one', ':slides-logo: navy.svg\n:slides-logo-on-dark: white.svg', undefined, 288, undefined],
  ])('%s can be seen', async (_case, header, slide, width, plate) => {
    expect((await look(deck(header, slide))).logos).toMatchObject([{ width, plate }])
  })

  test('the title slide has its logos in a row, above the title', async () => {
    const { logos, texts } = await look('= Tides\n:slides-theme: poster\n:slides-title-logo: white.svg, red.svg')
    expect(logos).toEqual([
      { x: 104, y: 44, width: 448, height: 56, plate: undefined },
      { x: 592, y: 44, width: 56, height: 56, plate: '#ffffff' },
    ])
    expect(texts[0].y).toBeGreaterThan(106)
  })

  test('a long title with three authors leaves space for the date at 4:3', async () => {
    const title = 'Tides of the North Sea, measured with cheap sensors and patient volunteers: What ten years taught us'
    const authors = ['Ana Roe-Lindqvist', 'Benedict Okonkwo', 'Chen Xiaoming'].map(
      (name) => `${name} <someone@coastal.example.org>`,
    )
    const { overflows, texts } = await look(
      `= ${title}\n${authors.join('; ')}\nv2, Ebb 2026\n:slides-theme: poster\n:slides-aspect: 4:3`,
    )
    expect(overflows).toBe(false)
    expect(Math.max(...texts.map(({ y, height }) => y + height))).toBeLessThan(690)
  })

  test.each(['', ':slides-logo: navy.svg'])(
    'a long footer beside a picture is whole, and below the content %s',
    async (more) => {
      const slide = `== One\n\nimage::red.svg[background,side=left]\n\n----\ntide()\n----\n\n${'* Ebb\n'.repeat(10)}`
      const { logos, footer, texts } = await look(
        deck(`:slides-aspect: 4:3\n:slides-footer: ${LONG}. ${LONG}\n${more}`, slide),
      )
      expect([footer.x >= 480, footer.y + footer.height <= 720, footer.height > 60]).toEqual([true, true, true])
      expect([...logos, ...texts].filter((box) => overlap(box, footer))).toEqual([])
    },
  )
})

describe('on a template', () => {
  const layouts = [
    { type: 'title', name: 'Title', shapes: [place('type="ctrTitle"', [6, 40, 88, 20])] },
    { type: 'obj', name: 'Content', shapes: [TITLE, BODY, place('type="ftr" idx="3"', [40, 93, 30, 6])] },
  ]
  const SOURCE = '= Tides\n:slides-logo: navy.svg\n:slides-title-logo:\n:slides-footer: Forum\n\n== One\n\nEbb'
  const build = (...marks) =>
    onTemplate(templateFiles([{ layouts, picture: PICTURE, shapes: marks.map(mark) }]), SOURCE, files)

  test("logos keep clear of the template's own, and its footer stays where it is", async () => {
    const { slides } = await build([4, 2, 30, 12], [4, 88, 20, 11])
    const [onTitle, onContent] = slides.map((slide) => boxOf(all(slide, 'p:pic')[0]))
    expect([onTitle.height, onTitle.x > 1280 * 0.34, onContent.height, onContent.x > 1280 * 0.7]).toEqual([
      56,
      true,
      32,
      true,
    ])
    expect(boxOf(holding(slides[1], 'Forum'))).toBeUndefined()
  })

  test('a title slide without space for them gets a warning', async () => {
    const { warnings } = await build(
      ...[0, 25, 50, 75].flatMap((x) => [
        [x, 0, 25, 16],
        [x, 84, 25, 16],
      ]),
    )
    expect(warnings).toContain(`the layout "Title" has no free place for the title slide's logos`)
  })
})

describe('a logo in an included file', () => {
  const settingsOf = async (header, pictures) => {
    const brand = ':slides-logo: logo.svg\n:slides-logo-on-dark: logo.svg\n:slides-title-logo:'
    const baseDir = folderWith({
      'team/brand.adoc': brand,
      ...Object.fromEntries(pictures.map((name) => [name, files['red.svg']])),
    })
    return (await parse(`= Tides\n:imagesdir: img\ninclude::team/brand.adoc[]\n${header}`, { baseDir })).deck.settings
  }

  test.each([
    [['team/logo.svg'], 'team/logo.svg'],
    [['team/logo.svg', 'img/logo.svg'], 'team/logo.svg'],
    [['img/logo.svg'], 'img/logo.svg'],
    [[], 'team/logo.svg'],
  ])('among %j is %s', async (pictures, path) => {
    expect(await settingsOf('', pictures)).toEqual({ logo: path, logoOnDark: path, titleLogos: [path] })
  })

  test("gives way to the deck's own", async () => {
    expect((await settingsOf(':slides-logo: logo.svg', ['team/logo.svg', 'img/logo.svg'])).logo).toBe('img/logo.svg')
  })
})

test('a logo may be written as an image macro', async () => {
  const header = ':slides-logo: image:a.svg[]\n:slides-title-logo: image:b.svg[Ours, 40], image::c.svg[]'
  expect((await parse(`= Tides\n${header}`)).deck.settings).toEqual({ logo: 'a.svg', titleLogos: ['b.svg', 'c.svg'] })
})
