import { inspectPicture, makePortable, samplePicture } from '@crossdeck/engines/internal/pictures'
import { createEngines } from '@crossdeck/engines/internal/workbench'
import { afterAll, expect, test } from 'vitest'
import { MediaStore } from '../src/media.ts'
import { isWebpPhoto } from '../src/webp.ts'

const engines = createEngines()
afterAll(() => engines.dispose())

const svg = (content) => `<svg xmlns="http://www.w3.org/2000/svg" width="64" height="32">${content}</svg>`
const CORNER = Buffer.from(svg('<rect width="32" height="16"/>'))
const JPEG = (await makePortable(CORNER, { type: 'jpg', width: 64 }, { engines })).pixels.bytes
/** One pixel each. */
const WEBP = {
  lossy: Buffer.from('UklGRiIAAABXRUJQVlA4IBYAAAAwAQCdASoBAAEADsD+JaQAA3AAAAAA', 'base64'),
  lossless: Buffer.from('UklGRhoAAABXRUJQVlA4TA0AAAAvAAAAEAcQERGIiP4HAA==', 'base64'),
}

function segment(content) {
  const bytes = Buffer.from(content, 'latin1')
  return Buffer.concat([Buffer.from([0xff, 0xe1, 0, bytes.length + 2]), bytes])
}

function photo(orientation, order = 'MM') {
  const hex =
    order === 'MM'
      ? `002a 00000008 0001 0112 0003 00000001 000${orientation}0000 00000000`
      : `2a00 08000000 0100 1201 0300 01000000 0${orientation}000000 00000000`
  const exif = `Exif\0\0${order}${Buffer.from(hex.replaceAll(' ', ''), 'hex').toString('latin1')}`
  const xmp = `http://ns.adobe.com/xap/1.0/\0<a tiff:Orientation="${orientation}"/>`
  return Buffer.concat([JPEG.subarray(0, 2), segment(exif), segment(xmp), JPEG.subarray(2)])
}

function storeWith(bytes) {
  const warnings = []
  const media = new MediaStore({
    engines,
    files: { open: (path) => ({ path, identity: path, bytes: () => bytes }) },
    warn: (_code, message, position) => warnings.push({ message, ...position }),
  })
  return { media, warnings, stored: (path) => Buffer.from(media.files.get(path).bytes) }
}

test.each([
  [2, 0, true],
  [3, 180, false],
  [4, 180, true],
  [5, 270, true],
  [6, 90, false],
  [7, 90, true],
  [8, 270, false],
])(
  'a photo with orientation %i keeps its pixels, and its shape turns by %i',
  async (orientation, degrees, isMirrored) => {
    for (const order of ['MM', 'II']) {
      const given = photo(orientation, order)
      const { media, stored } = storeWith(given)
      const file = media.picture('a.jpg')
      expect(file).toMatchObject({ turn: { degrees, isMirrored }, width: orientation > 4 ? 32 : 64 })
      expect(stored(file.path)).toEqual(photo(1, order))
      expect(given).toEqual(photo(orientation, order))
    }
  },
)

test('where no shape can turn it, a photo is drawn upright as a JPEG', async () => {
  const { media, stored } = storeWith(photo(6))
  const turned = media.picture('a.jpg')
  const file = media.uprightPicture('a.jpg')
  await media.finish()
  expect(file.turn).toBeUndefined()
  expect(media.picture('a.jpg')).toBe(turned)
  expect(inspectPicture(stored(file.path))).toEqual({ type: 'jpg', width: 32, height: 64, isTurned: false })
  const { pixels, columns } = await samplePicture({ bytes: () => stored(file.path) }, { engines })
  const reds = Buffer.from(pixels, 'base64').filter((_part, at) => at % 4 === 0)
  expect([reds[0] > 200, reds[columns - 1] < 50]).toEqual([true, true])
})

test.each([
  ['lossy', 'jpg'],
  ['lossless', 'png'],
])('a %s WebP becomes a %s', async (kind, type) => {
  const { media, stored, warnings } = storeWith(WEBP[kind])
  const { path } = media.picture('a.webp')
  await media.finish()
  expect([isWebpPhoto(WEBP[kind]), warnings]).toEqual([type === 'jpg', []])
  expect([path.split('.')[1], inspectPicture(stored(path)).type]).toEqual([type, type])
})

test('an SVG is stored as it is, unless it needs a browser', async () => {
  const { media, stored } = storeWith(CORNER)
  const plain = media.picture('a.svg')
  const modern = media.drawing(svg('<rect fill="light-dark(red, blue)"/>'), { width: 64, height: 32 })
  await media.finish()
  expect(stored(plain.path)).toEqual(CORNER)
  expect(String(stored(modern.path))).toContain('<rect fill="#ff0000">')
})

test('letters that the PNG lacks get a warning at their line', async () => {
  const { media, warnings } = storeWith(Buffer.from(svg('<text>Việt 采摘</text>')))
  media.picture('a.svg', { line: 7 })
  await media.finish()
  expect(warnings).toEqual([{ line: 7, message: expect.stringContaining('lacks the letters 采 摘,') }])
})
