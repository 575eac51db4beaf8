import { footerOf, plainText, slidesOf } from '@crossdeck/ir'
import { expect, test } from 'vitest'
import { lowered } from './lowering.js'

async function footersOf(body, options) {
  const { deck, warnings } = await lowered(`:slides-footer: a\n\n${body}`, options)
  return [
    slidesOf(deck)
      .map((slide) => plainText(footerOf(slide, deck) ?? []) || '-')
      .join(' '),
    ...warnings,
  ]
}

test.each([
  ['above a heading', '== 1\n\n:slides-footer: *b*\n\n== 2\n\n=== 3', 'a b b'],
  ['within a slide', '== 1\n\n== 2\n:slides-footer: b\n\nText\n\n== 3', 'a b b'],
  ['above a page break', '== 1\n\nOne\n\n:slides-footer: b\n\n<<<\n\nTwo', 'a b'],
  ['unset, and set again', '== 1\n\n:slides-footer!:\n\n== 2\n\n:slides-footer: c\n\n== 3', 'a - c'],
  ['above a hidden slide', '== 1\n\n:slides-footer: b\n\n[visibility=hidden]\n== 2\n\n== 3', 'a b'],
])('a footer %s holds from there on', async (_where, body, footers) => expect(await footersOf(body)).toEqual([footers]))

test.each([
  ['a note', '== 1\n\n[.notes]\n--\n:slides-footer: b\n\nText\n--\n\n== 2', 7],
  ['a hidden slide', '== 1\n\n[visibility=hidden]\n== H\n\n:slides-footer: b\n\nText\n\n== 2', 8],
])('one in %s is a warning, and reaches no slide', async (_where, body, line) => {
  expect(await footersOf(body)).toEqual(['a a', expect.stringMatching(`^talk.adoc:${line} setting-below-header`)])
})

test("the command line's footer wins over them all", async () => {
  expect(await footersOf('== 1\n\n:slides-footer: b\n\n== 2', { attributes: { 'slides-footer': 'z' } })).toEqual([
    'z z',
  ])
})

test('a change of footer is no content, so a section slide stays one', async () => {
  expect((await lowered('== 1\n\n:slides-footer: b\n\n== 2')).slides[1].blocks).toEqual([])
})
