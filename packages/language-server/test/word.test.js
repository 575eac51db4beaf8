import { expect, test } from 'vitest'
import { wordIn } from './support.js'

test.each([
  ['In {pla‸ce} now', 'reference', 'place', ''],
  ['cite:[roe21, li‸n99(4)]', 'citation', 'lin99', ''],
  ['See <<go‸al,there>>', 'target', 'goal', ''],
  ['xref:#‸', 'target', '', ''],
  ['xref:other.adoc#f‸ar[]', 'idInDeck', 'far', 'other.adoc'],
  ['icon:wa‸ter[2x]', 'icon', 'water', ''],
  ['include::my parts/o‸ne.adoc[]', 'macroPath', 'my parts/one.adoc', 'include'],
  ['An image:s‸ea.png[] here', 'macroPath', 'sea.png', 'image'],
  [':slides-th‸eme: dark', 'headerName', 'slides-theme', ''],
  [':!sect‸', 'headerName', 'sect', ''],
  [':slides-theme: d‸ark', 'headerValue', 'dark', 'slides-theme'],
  ['[#id.big.no‸tes%step]', 'role', 'notes', ''],
  ['image::a.png[A,role="big sm‸', 'role', 'sm', ''],
  ['A [.b‸]#word#', 'role', 'b', ''],
  ['[.big%st‸]', 'option', 'st', ''],
  ['[opts=‸', 'option', '', ''],
  ['[source,transition=zo‸om]', 'blockValue', 'zoom', 'transition'],
  ['[quote, tra‸', 'blockName', 'tra', ''],
  ['image::a.png[A,wi‸', 'blockName', 'wi', ''],
  ['[lem‸ma#id]', 'style', 'lemma', ''],
  ['[li‸ne=Plan]', 'blockName', 'line', ''],
  ['[chart,li‸ne]', 'chartWord', 'line', ''],
  ['[chart,y="A,B",wi‸', 'chartWord', 'wi', ''],
  ['qrcode::https://example.org[wi‸', 'blockName', 'wi', ''],
  ['|{set:cell‸bgcolor:red}', 'cellName', 'cellbgcolor', ''],
  ['.Title\ncha‸', 'blockMacro', 'cha', ''],
  ['A sum:foot‸note:[Of waves]', 'inlineMacro', 'footnote', ''],
  ['As ci‸te:[roe21] says', 'inlineMacro', 'cite', ''],
  ['----\ninclude::a‸', 'macroPath', 'a', 'include'],
  ['----\n....\n----\n<<a‸', 'target', 'a', ''],
])('in %j, the cursor is on the %s %j', (marked, kind, text, owner) => {
  expect(wordIn(marked)).toMatchObject({ kind, text, owner })
})

test.each([
  'Plain pro‸se',
  '<<goal>> and‸',
  '// <<go‸',
  '----\n<<go‸',
  '```js\n{a‸',
  '-----\n----\n<<go‸',
  'list[i.‸',
  'A line that\nends‸',
  'Cha‸',
  'See htt‸ps://example.org[it]',
  'term:: te‸xt',
  'image::a.png[Al‸',
  'image::a.png[A,marks="80,‸',
  '[chart,y="A,B‸',
])('in %j, it is on nothing', (marked) => expect(wordIn(marked)).toBeUndefined())

test('a word has its range, and the rest of its line', () => {
  expect(wordIn('== A\nSee <<go‸al>>.')).toMatchObject({
    range: { start: { line: 1, character: 6 }, end: { line: 1, character: 10 } },
    after: '>>.',
  })
})
