import { visit } from '@crossdeck/ir'
import { expect, test } from 'vitest'
import { lowered } from './lowering.js'

async function directionsIn(source) {
  const found = []
  visit((await lowered(source)).slides, (node) => {
    for (const field of ['direction', 'titleDirection', 'subtitleDirection'])
      if (node[field]) found.push(`${node.type}${field.replace(/direction/i, '').replace(/^./, '.$&')}:${node[field]}`)
  })
  return found.join(' ')
}

test.each([
  ['Tide', ''],
  ['Tide גאות', ''],
  ['12 "*גאות*" tide', 'paragraph:rtl'],
  ['مد tide', 'paragraph:rtl'],
  ['٣ tides', ''],
  ['[dir=rtl]\nTide', 'paragraph:rtl'],
  ['[dir=ltr]\nגאות', 'paragraph:ltr'],
  ['[dir=rtl]\n* Tide\n* גאות', 'list:rtl'],
  ['[dir=rtl]\n== Tide\n\nTide גאות', 'slide:rtl'],
  ['* Tide\n* גאות', 'listItem:rtl'],
  ['* גאות\n* 12\n* שפל\n* Tide', 'list:rtl listItem:ltr'],
  ['Tide:: גאות\nשפל:: Ebb', 'descriptionItem:rtl term:rtl'],
  ['|===\n|Tide |גאות\n|===', 'tableCell:rtl'],
  ['____\nגאות\n____', 'quote:rtl'],
  ['.גאות\n----\nשפל\n----', 'code.title:rtl'],
  ['= Tide: גאות\n\n== שפל\n\nEbb footnote:[שפל]', 'slide.subtitle:rtl slide.title:rtl footnote:rtl'],
  [':lang: he\n\n== Tide\n\nReact היא ספרייה\n\nגאות', ''],
])('%j has the directions %j', async (source, expected) => expect(await directionsIn(source)).toBe(expected))

test('another value of dir gives a warning', async () =>
  expect((await lowered('[dir=rlt]\nx')).warnings).toEqual([expect.stringMatching(/invalid-value .*"rtl"/)]))

test('a list of sources gets its direction, though no slide has such text of its own', async () => {
  const files = { 'a.bib': '@book{a, author = {כהן, דנה}, title = {גאות ושפל}, year = 2020}' }
  const { slides } = await lowered('== A\n\ncite:[a]\n\n== B\n\nbibliography::[]', { files })
  expect(slides[1].blocks[0].direction).toBe('rtl')
})
