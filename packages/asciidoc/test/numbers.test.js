import { plainText, visit } from '@crossdeck/ir'
import { expect, test } from 'vitest'
import { findAll, lowered, titlesOf } from './lowering.js'

async function captionsOf(source) {
  const captions = []
  visit((await lowered(source)).deck, (node) => node.caption && captions.push(node.caption + plainText(node.title)))
  return captions
}
const figure = (title) => `.${title}\nimage::a.png[A]`
const SPARE = figure('Spare')

test.each([
  `[visibility=hidden]\n== B\n\n${SPARE}\n\n== C`,
  `[visibility=hidden]\n== B\n\n${SPARE}\n\n=== C`,
  `[.notes]\n== B\n\n=== Under it\n\n${SPARE}\n\n== C`,
  `[.notes]\n${SPARE}`,
  `[visibility=hidden]\n${SPARE}`,
  `[NOTE.speaker]\n--\n* Item\n+\n${SPARE}\n--`,
  `[visibility=hidden]\n<<<\n\n${SPARE}\n\n<<<`,
  `++++\n<aside class="notes">\n++++\n\n${SPARE}\n\n++++\n</aside>\n++++`,
  `|===\na|\n[.notes]\n${SPARE}\n|===`,
  '.Spare\nimage::a.png[background]',
])('%j uses up no number', async (between) => {
  const source = `== A\n\n${figure('One')}\n\n${between}\n\n${figure('Two')}`
  expect(await captionsOf(source)).toEqual(['Figure 1. One', 'Figure 2. Two'])
})

test('nor does a hidden title slide', async () => {
  const source = `= T\n:title-slide-visibility: hidden\n\n${SPARE}\n\n== A\n\n${figure('One')}`
  expect(await captionsOf(source)).toEqual(['Figure 1. One'])
})

test('hidden slides that are shown after all are counted', async () => {
  const source = `:revealjs_showHiddenSlides: true\n\n[visibility=hidden]\n== A\n\n${SPARE}\n\n== B\n\n${figure('B')}`
  expect(await captionsOf(source)).toEqual(['Figure 1. Spare', 'Figure 2. B'])
})

test('each kind is counted by itself, and links follow', async () => {
  const blocks = (id) =>
    `.T\n[#t${id}]\n|===\n|a\n|===\n\n.E\n[#e${id}]\n====\na\n====\n\n.L\n[#l${id}]\n----\na\n----\n\n.D\n[graphviz#d${id}]\n----\ngraph {}\n----`
  const source = `:listing-caption: Listing\n:xrefstyle: short\n\n[visibility=hidden]\n== A\n\n${blocks(1)}\n\n== B\n\n<<t2>> <<e2>> <<l2>> xref:d2[xrefstyle=full]\n\n${blocks(2)}`
  expect(await captionsOf(source)).toEqual(['Table 1. T', 'Example 1. E', 'Listing 1. L', 'Figure 1. D'])
  const { deck } = await lowered(source)
  expect(findAll(deck, 'xref').map(plainText)).toEqual(['Table 1', 'Example 1', 'Listing 1', 'Figure 1, “D”'])
})

test("the author's own numbers and captions hold", async () => {
  const own = '.Own\n[mermaid,caption="Chart: "]\n----\npie\n----\n\n.Text\n[markdown]\n--\na\n--'
  const source = `== A\n\n[.notes]\n${SPARE}\n\n${own}\n\n:figure-number: 9\n:figure-caption: Abb.\n\n.Ten\nplantuml::a.puml[]`
  const { deck } = await lowered(source, { files: { 'a.puml': 'a -> b' } })
  expect(deck.slides[0].blocks.map(({ caption }) => caption)).toEqual(['Chart: ', undefined, 'Abb. 10. '])
})

test('sections are numbered without a gap', async () => {
  const hidden = '[visibility=hidden]\n'
  const source = [
    ':sectnums:\n:xrefstyle: short',
    `${hidden}== Spare`,
    '== A\n\n<<c>> <<e>>',
    '[.notes]\n=== Note',
    '=== B',
    `${hidden}==== Spare too`,
    '[#c]\n==== C',
    `${hidden}== Above D`,
    '=== D',
    `[appendix]\n${hidden}== Spare appendix`,
    '[appendix#e]\n== E',
  ].join('\n\n')
  const { deck, slides } = await lowered(source)
  const shown = slides.filter(({ visibility }) => visibility !== 'hidden')
  expect(titlesOf(shown)).toEqual(['1. A', '1.1. B', '2.1. D', 'Appendix A: E'])
  expect(findAll(deck, 'xref').map(plainText)).toEqual(['Section 1.1.1', 'Appendix A'])
})

test('so are the parts and chapters of a book', async () => {
  const source =
    '= T\n:doctype: book\n:sectnums:\n:partnums:\n\n[visibility=hidden]\n= P\n\n[visibility=hidden]\n== A\n\n= Q\n\n== B'
  expect(titlesOf((await lowered(source)).slides)).toEqual(['T', 'P', 'A', 'I. Q', '1. B'])
})

test('a link to a formula waits for its number, unless it has a text', async () => {
  const formula = (words) => `[latexmath${words}]\n++++\na\n++++`
  const links = '<<a>> <<a,own>> <<b>> xref:b[xrefstyle=short] <<c>>'
  const source = `== A\n\n${links}\n\n${formula('#a')}\n\n.B\n${formula('#b')}\n\n${formula('#c,reftext=C')}`
  const waiting = findAll((await lowered(source)).deck, 'xref').map(({ takesNumber }) => takesNumber === true)
  expect(waiting).toEqual([true, false, false, true, false])
})
