import { unzipSync } from 'fflate'
import { expect, test } from 'vitest'
import { Package } from '../src/package.ts'
import { x } from '../src/xml.ts'

function written() {
  const file = new Package()
  file.put('slide.xml', 'application/xml', x('slide'))
  file.put('scan.bmp', 'image/bmp', new Uint8Array(100))
  file.put('photo.jpg', 'image/jpeg', new Uint8Array(100))
  file.put('film.mp4', 'video/mp4', new Uint8Array(100))
  file.relate('', 'slide', 'slide.xml')
  return file.write()
}

test('every part is compressed, except media that is so already', () => {
  const stored = unzipSync(written(), { filter: ({ compression }) => compression === 0 })
  expect(Object.keys(stored)).toEqual(['photo.jpg', 'film.mp4'])
})

test('the same parts give the same bytes', () => {
  expect(written()).toEqual(written())
})

test('a package that was read is written with the same parts', () => {
  expect(unzipSync(Package.read(written()).write())).toEqual(unzipSync(written()))
})

test('a damaged part is refused when it is read, and not before', () => {
  const bytes = Buffer.from(written())
  bytes[bytes.indexOf('scan.bmp', bytes.indexOf('slide.xml')) + 'scan.bmp'.length] ^= 0xff
  const file = Package.read(bytes, ({ kind }) => new Error(kind))
  expect(file.bytes('photo.jpg')).toEqual(new Uint8Array(100))
  expect(() => file.bytes('scan.bmp')).toThrow('damaged')
})
