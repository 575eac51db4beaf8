import { expect, test } from 'vitest'
import { abilitiesOf } from '../src/capabilities.ts'
import { completionsOf, definitionOf, hoverOf } from '../src/features/at-cursor.ts'
import { uriOf } from '../src/files.ts'
import { wordIn, workspaceWith } from './support.js'

/** The cursor is in `parts/one.adoc`, which `talk.adoc` includes. */
function project() {
  const files = ['talk.adoc', 'parts/one.adoc', 'img/sea.png', 'img/.hidden', 'img/more/a.png']
  const { workspace, at } = workspaceWith(Object.fromEntries(files.map((name) => [name, 'x'])))
  const position = (line) => ({ file: at('talk.adoc'), line })
  const outline = {
    targets: [
      { id: 'goal', title: 'The *goal*', position: position(5) },
      { id: 'spare', title: '', position: position(9), isWithheld: true },
    ],
    attributes: { imagesdir: 'img', place: 'Oslo' },
    attributePositions: { place: position(3) },
  }
  const source = workspace.sourceOf(at('talk.adoc'))
  const editor = abilitiesOf({ textDocument: { hover: { contentFormat: ['markdown', 'plaintext'] } } })
  return { at, context: { file: at('parts/one.adoc'), source, outline, workspace, editor } }
}

async function completed(marked) {
  const items = await completionsOf(wordIn(marked), project().context)
  return items.map(({ textEdit }) => textEdit.newText).sort()
}

test.each([
  ['<<‸', ['goal', 'spare']],
  ['{‸', ['imagesdir', 'place']],
  ['image::‸', ['more/', 'sea.png']],
  ['image::more/‸', ['more/a.png']],
  ['include::‸', ['one.adoc']],
  ['include::{docdir}/img/more/‸', ['{docdir}/img/more/a.png']],
  ['include::../../‸', []],
  ['image::none/‸', []],
  [':place: ‸', []],
  ['qrcode::‸', []],
  ['|{set:‸}', ['cellbgcolor:']],
])('%j offers only %j', async (marked, expected) => {
  expect(await completed(marked)).toEqual(expected)
})

test.each([
  [':slides-‸', 'slides-theme: '],
  [':slides-‸: dark', 'slides-theme'],
  [':slides-theme: ‸', 'dark'],
  ['cha‸', 'chart::'],
  ['cha‸::a.csv[]', 'chart'],
  ['[‸', 'transition'],
  [':bibtex-style: ‸', 'apa'],
  [':bibtex-style: ‸', 'img/'],
  ['[.‸', 'notes'],
  ['[%‸', 'step'],
  ['[transition=‸', 'zoom'],
])('%j offers %j, among others', async (marked, expected) => {
  expect(await completed(marked)).toContain(expected)
})

test.each([
  ['<<go‸al>>', String.raw`**The \*goal\***`, 'talk.adoc', 4],
  ['<<spa‸re>>', '**spare**\n\nIn a note or on a hidden slide.', 'talk.adoc', 8],
  ['{PLA‸CE}', 'Oslo', 'talk.adoc', 2],
  ['image::se‸a.png[]', String.raw`img\/sea\.png, 1 kB`, 'img/sea.png', 0],
])('%j means %j, and is defined in %s', async (marked, about, file, line) => {
  const { at, context } = project()
  expect((await hoverOf(wordIn(marked), context)).contents.value).toBe(about)
  expect(await definitionOf(wordIn(marked), context)).toMatchObject({
    uri: uriOf(at(file)),
    range: { start: { line } },
  })
})

test.each(['<<no‸ne>>', '[.mi‸ne]', 'image::mo‸re[]'])('%j means nothing', async (marked) => {
  const given = [wordIn(marked), project().context]
  expect([await hoverOf(...given), await definitionOf(...given)]).toEqual([null, null])
})
