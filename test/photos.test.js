// Photos are scaled down, and an SVG takes along the pictures that it links, on every output.
import { readdirSync, statSync } from 'node:fs'
import path from 'node:path'
import { convert, createEngines } from 'crossdeck'
import { unzipSync } from 'fflate'
import { afterAll, describe, expect, test } from 'vitest'
import { inspectPicture, makePortable, samplePicture } from '../packages/engines/dist/index.js'
import { BACKENDS, colourIn, openDeck } from './support/browser.js'
import { crossdeck } from './support/cli.js'
import { folderWith, PICTURE } from './support/files.js'
import { grain, largePhoto, png } from './support/pictures.js'

const engines = createEngines({ memoryLimit: 50e6 })
afterAll(() => engines.dispose())

const PHOTO = await largePhoto(3600, 2700)

function withSegment(jpeg, marker, content) {
  const head = Buffer.from([0xff, marker, 0, content.length + 2])
  return Buffer.concat([jpeg.subarray(0, 2), head, content, jpeg.subarray(2)])
}
const turned = (orientation) =>
  withSegment(
    PHOTO,
    0xe1,
    Buffer.from(`4578696600004d4d002a000000080001011200030000000100${orientation}000000000000`, 'hex'),
  )
const profile = (space) => Buffer.from(`ICC_PROFILE\0\x01\x01${'\0'.repeat(16)}${space}a phone's colours`)

/** The pictures that an output holds. */
async function picturesIn(source, files, options = {}) {
  const result = await convert(source, { files, engines, backend: 'deckjs', ...options })
  const { content } = result.files[0]
  const held =
    typeof content === 'string'
      ? [...content.matchAll(/data:image\/(?:jpeg|png|svg\+xml);base64,([\w+/=]+)/g)].map(([, data]) =>
          Buffer.from(data, 'base64'),
        )
      : Object.entries(unzipSync(content)).flatMap(([name, bytes]) =>
          name.includes('/media/') ? Buffer.from(bytes) : [],
        )
  return { ...result, held }
}
const SHOWN = '== One\n\nimage::a.jpg[A photo]'
const SCALED = { type: 'jpg', width: 1920, height: 1440, isTurned: false }

describe.each(['deckjs', 'pptx'])('on %s', (backend) => {
  test.each([
    ['a picture', SHOWN],
    ['a background', '== One\n\nimage::a.jpg[background]'],
    ['a logo', ':slides-logo: a.jpg\n\n== One'],
    ['raw HTML', '== One\n\n++++\n<img src="a.jpg">\n++++'],
  ])('a large photo as %s is scaled down', async (_name, source) => {
    const { held, summary } = await picturesIn(source, { 'a.jpg': PHOTO }, { backend })
    expect(held.map(inspectPicture)).toEqual([SCALED])
    expect(held[0].length).toBeLessThan(PHOTO.length * 0.22)
    expect(summary).toContain('1 large photo scaled down')
  })

  test.each([
    ['with :slides-pictures: original', `:slides-pictures: original\n\n${SHOWN}`, PHOTO],
    ['in colours that are not RGB', SHOWN, withSegment(PHOTO, 0xe2, profile('GRAY'))],
    ['that is shown pixel for pixel', `${SHOWN}\n\n== Two\n\nimage::a.jpg[background,size=auto]`, PHOTO],
  ])('a photo %s stays as it is', async (_name, source, photo) => {
    const { held } = await picturesIn(source, { 'a.jpg': photo }, { backend })
    expect(held.map((bytes) => bytes.equals(photo))).toEqual([true])
  })
})

test('a screenshot and a small file stay as they are, however many pixels they have', async () => {
  const flat = png(3000, 2000, (x, y) => Array(3).fill(y < 150 ? grain(x, y) : 255))
  const small = Buffer.from((await makePortable(flat, { type: 'jpg', width: 3000 }, { engines })).pixels.bytes)
  expect([flat.length > 500_000, small.length < 500_000]).toEqual([true, true])
  const { held } = await picturesIn(`${SHOWN}\n\nimage::b.png[B]`, { 'a.jpg': small, 'b.png': flat })
  expect([held[0].equals(small), held[1].equals(flat)]).toEqual([true, true])
})

test.each([
  ['02', 1920, 'top right'],
  ['03', 1920, 'bottom right'],
  ['05', 1080, 'top left'],
  ['06', 1080, 'top right'],
  ['08', 1080, 'bottom left'],
])('a photo with the orientation %s comes out upright', async (orientation, width, darkCorner) => {
  const [photo] = (await picturesIn(SHOWN, { 'a.jpg': turned(orientation) })).held
  expect(inspectPicture(photo)).toEqual({ ...SCALED, width })
  const { pixels, columns } = await samplePicture({ bytes: () => photo }, { engines })
  const reds = Buffer.from(pixels, 'base64').filter((_part, at) => at % 4 === 0)
  const corners = { 'top left': 0, 'top right': columns - 1, 'bottom left': -columns, 'bottom right': -1 }
  expect(Object.keys(corners).filter((name) => reds.at(corners[name]) < 50)).toEqual([darkCorner])
})

test('a scaled photo keeps its colour profile', async () => {
  const [photo] = (await picturesIn(SHOWN, { 'a.jpg': withSegment(PHOTO, 0xe2, profile('RGB ')) })).held
  expect([inspectPicture(photo), photo.includes(profile('RGB '))]).toEqual([SCALED, true])
})

test('a second build takes the photo from the store, and needs no engine', async () => {
  const cacheDir = folderWith()
  const build = async (options) => {
    const own = createEngines({ cacheDir, ...options })
    const { held } = await picturesIn(SHOWN, { 'a.jpg': PHOTO }, { engines: own })
    own.dispose()
    return inspectPicture(held[0]).width
  }
  expect([await build({ timeLimit: 0 }), await build(), await build({ timeLimit: 0 })]).toEqual([3600, 1920, 1920])
})

test('a page that cannot hold its pictures is refused, and the advice works', async () => {
  const names = Array.from({ length: 40 }, (_, index) => `${index}.png`)
  const large = Buffer.concat([PICTURE, Buffer.alloc(9_900_000)])
  const source = names.map((name) => `== ${name}\n\nimage::${name}[A]\n`).join('\n')
  const options = { files: Object.fromEntries(names.map((name) => [name, large])) }
  await expect(convert(source, options)).rejects.toMatchObject({
    code: 'limit-exceeded',
    message: expect.stringContaining('--assets copy'),
  })
  expect((await convert(source, { ...options, assets: 'copy' })).kept).toHaveLength(40)
})

test('a copied photo is the original', async () => {
  const folder = folderWith({ 'talk.adoc': SHOWN, 'a.jpg': PHOTO })
  await crossdeck('talk.adoc --assets copy -D out', folder)
  expect(readdirSync(path.join(folder, 'out'))).toEqual(['a.jpg', 'talk.html'])
  expect(statSync(path.join(folder, 'out/a.jpg')).size).toBe(PHOTO.length)
})

test.each(['a.HEIC', 'a.eps'])('%s, which browsers do not show, gets a warning', async (name) => {
  const { diagnostics } = await picturesIn(`== One\n\nimage::${name}[A]`, { [name]: 'bytes' })
  expect(diagnostics).toMatchObject([{ message: expect.stringContaining('save it as JPEG'), position: { line: 3 } }])
})

describe('an SVG that links pictures', () => {
  const linking = (...targets) =>
    `<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" width="600" height="600">${targets.map((target) => `<image xlink:href='${target}' width="600" height="600"/>`).join('')}</svg>`
  const files = {
    'art/a.svg': linking('parts/b.svg'),
    'art/parts/b.svg': linking('../my%20dot.png'),
    'art/my dot.png': PICTURE,
  }
  const source = '== One\n\nimage::art/a.svg[A]'

  describe.each(BACKENDS)('on $name', (runtime) => {
    test.each(['inline', 'copy', 'link'])('shows them with --assets %s', async (assets) => {
      const page = await openDeck(source, runtime, { files, assets })
      await expect.poll(async () => colourIn(page, await page.screenshot(), 640, 400)).toBe('0 128 128')
    })
  })

  test('shows them in PowerPoint, as SVG and as PNG', async () => {
    const flat = { ...files, 'art/a.svg': linking('my dot.png') }
    const { held, diagnostics } = await picturesIn(source, flat, { backend: 'pptx' })
    const { pixels } = await samplePicture({ bytes: () => held[1] }, { engines })
    expect(String(held[0]).trim()).toBe(
      linking(`data:image/png;base64,${PICTURE.toString('base64')}`).replaceAll("'", '"'),
    )
    expect([[...Buffer.from(pixels, 'base64').subarray(0, 4)], diagnostics]).toEqual([[0, 128, 128, 255], []])
  })

  test.each([
    ['gone.png', 'art/gone.png is not there'],
    ['https://example.org/a.png', 'which a picture cannot load'],
    ['secret.txt', 'which is no picture'],
  ])('has a warning for %s', async (target, words) => {
    const { held, diagnostics } = await picturesIn(source, { 'art/a.svg': linking(target), 'art/secret.txt': 'a' })
    expect(diagnostics).toMatchObject([{ message: expect.stringContaining(words), position: { line: 3 } }])
    expect(String(held[0])).toBe(linking(target))
  })

  test('may link itself', async () => {
    expect((await picturesIn(source, { 'art/a.svg': linking('a.svg') })).held).toHaveLength(1)
  })
})
