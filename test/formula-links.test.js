// A link to a formula shows the number that MathJax gave it.
import { parse } from 'crossdeck'
import { plainText, visit } from 'crossdeck/ir'
import { expect, test } from 'vitest'

const formula = (id, tex) => `[latexmath#${id}]\n++++\n${tex}\n++++`
const equation = (id) => formula(id, '\\begin{equation} a \\end{equation}')
const DECK = [
  '== Links\n\n<<one>> <<rows>> <<tagged>> <<plain>> <<one,own words>>',
  `[visibility=hidden]\n== Spare\n\n${equation('spare')}`,
  '== Formulas',
  equation('one'),
  formula('rows', '\\begin{align} a \\\\ b \\\\ c \\end{align}'),
  formula('tagged', 'a \\tag{T}'),
  formula('plain', 'a'),
].join('\n\n')

test.each([
  [':eqnums:', ['(1)', '(2)–(4)', '(T)', 'Formulas', 'own words']],
  [':eqnums: all', ['(1)', '(2)–(4)', '(T)', '(5)', 'own words']],
  ['', ['Formulas', 'Formulas', '(T)', 'Formulas', 'own words']],
])('with %j in the header', async (header, expected) => {
  const texts = []
  visit((await parse(`${header}\n\n${DECK}`)).deck, (node) => node.type === 'xref' && texts.push(plainText(node)))
  expect(texts).toEqual(expected)
})
