import { convert } from 'crossdeck'
import { expect, test } from 'vitest'
import { BACKENDS, expectToSee, openDeck } from './support/browser.js'

const block = (formula) => `[latexmath]\n++++\n${formula}\n++++\n\n`
const equation = (formula) => block(`\\begin{equation} ${formula} \\end{equation}`)

/** The text of each formula's MathML, and the warnings. */
async function set(source, options) {
  const { files, diagnostics } = await convert(source, { standalone: false, ...options })
  return {
    texts: (files[0].content.match(/<math.*?<\/math>/gs) ?? []).map((math) => math.replace(/<[^>]*>|\s/g, '')),
    warnings: diagnostics.map(({ position, message }) => `${position.line} ${message}`),
  }
}

test('a macro lasts through its deck, and no longer', async () => {
  const cache = new Map()
  const use = '== B\n\nlatexmath:[\\tide]'
  expect(await set(`== A\n\n${block('\\newcommand{\\tide}{T} a')}${use}`, { cache })).toEqual({
    texts: ['a', 'T'],
    warnings: [],
  })
  expect(await set(use, { cache })).toEqual({
    texts: [],
    warnings: [expect.stringMatching(/^3 .*Undefined control sequence \\tide/)],
  })
})

test.each([
  ['latexmath:[\\ce{H2O}]', /H.*2.*O/],
  [block('\\begin{eqnarray} a &=& \\mbox{one} \\end{eqnarray}'), /^a=one$/],
  [block('\\begin{multline} a \\\\ = b \\end{multline}'), /^a=b$/],
  ['latexmath:[\\require{physics} \\abs{x}]', /^\|x\|$/],
  ['asciimath:[X ~ N(0,1) "50%"]', /^X[~∼]N\(0,1\)50%$/],
])('%j is set', async (source, text) => {
  expect(await set(source)).toEqual({ texts: [expect.stringMatching(text)], warnings: [] })
})

test.each([
  [':eqnums:', ['(1)a', 'b', '(2)c']],
  [':eqnums: all', ['(1)a', '(2)b', '(3)c']],
  ['', ['a', 'b', 'c']],
])('with %j, numbers run on from slide to slide', async (header, texts) => {
  expect((await set(`${header}\n\n== A\n\n${equation('a')}${block('b')}== B\n\n${equation('c')}`)).texts).toEqual(texts)
})

test('a reference finds a later label, and an equation in a note takes no number from the audience', async () => {
  const source = `:eqnums:\n\n== A\n\nlatexmath:[\\eqref{late}]\n\n[.notes]\n--\n${equation('n')}--\n\n== B\n\n${equation('b \\label{late}')}`
  expect(await set(source, { stripNotes: true })).toEqual({ texts: ['(1)', '(1)b'], warnings: [] })
  expect((await set(source)).texts).toEqual(['(1)', '(1)n', '(1)b'])
  expect((await set('latexmath:[\\eqref{none}]')).warnings).toEqual([expect.stringContaining('no numbered equation')])
})

test('hundreds of formulas share their outlines', async () => {
  const sizeOf = async (count) => {
    const formulas = Array.from({ length: count }, (_, index) => `latexmath:[\\sum_i x_i^{${index}}]`)
    return (await convert(formulas.join(' '))).files[0].content.length
  }
  expect(((await sizeOf(301)) - (await sizeOf(1))) / 300).toBeLessThan(1500)
})

test.each(BACKENDS)(
  "on $name a formula has the text's colour and baseline, and a number shrinks nothing",
  async (runtime) => {
    const source = `:eqnums:\n:lang: ar\n\n== Sums\n\n[#line]\nWord+++<i style="display: inline-block"></i><style>#line p { color: green }</style>+++ latexmath:[x + y]\n\n${equation('a')}${block('\\begin{multline} a \\\\ = b \\end{multline}')}[%nofit]\n== Plain\n\nText`
    const page = await openDeck(source, runtime)
    await expectToSee(page, 'Sums Word')
    const seen = await page.evaluate(() => {
      const [x, , y] = [...document.querySelectorAll('#line use')]
      const box = (element) => element.getBoundingClientRect()
      const [here, plain] = [...document.querySelectorAll('section p')].map((each) => getComputedStyle(each).fontSize)
      return {
        fill: getComputedStyle(x).fill,
        isOnBaseline: Math.abs(box(x).bottom - box(document.querySelector('#line i')).bottom) < 1.5,
        isLeftToRight: box(x).left < box(y).left,
        isFullSize: Number.parseFloat(here) >= Number.parseFloat(plain) && box(x).height > 12,
      }
    })
    expect(seen).toEqual({ fill: 'rgb(0, 128, 0)', isOnBaseline: true, isLeftToRight: true, isFullSize: true })
  },
)

test.each([
  ['\\text{50\\% of a\\_b \\& \\#c}', '50%ofa_b&amp;#c'],
  ['\\texttt{a_b\\_c} \\mbox{5% \\$}', 'a_b_c5%$'],
  ['\\text{a_b & 5%}', 'a_b&amp;5%'],
  ['\\text{\\textbf{a} $x^2$ \\ldots}', 'ax2…'],
  ['\\text{C:\\dir}', 'C:\\dir'],
])('%s reads %s', async (formula, text) => {
  expect(await set(block(formula))).toEqual({ texts: [text], warnings: [] })
})
