import { expect, test } from 'vitest'
import { formula } from '../src/content/formula-block.ts'
import { formulaRuns } from '../src/content/formula-runs.ts'
import { mathmlOf } from './mathml.js'

const tex = String.raw

const settingWith = (more = {}) => ({
  deck: { meta: {} },
  slide: {},
  style: {},
  lists: [],
  drawings: {
    formula: (node) => ({ mathml: mathmlOf(node.formula, node.type === 'math'), svg: '', width: 1, height: 1 }),
  },
  scene: { colours: { hexOf: () => '#000000' } },
  media: { drawing: () => ({}) },
  ...more,
})
const runsOf = (source, style = {}, more = {}) => formulaRuns({ formula: source }, style, settingWith(more))
const blockOf = (source, more) => formula({ type: 'math', formula: source }, settingWith(more))

/** As `*x*^{2}`, where stars mean italics. */
const shown = (runs) =>
  runs
    .map(({ text, isItalic, shift }) => {
      const own = (isItalic ? `*${text}*` : text).replace(/\s/g, ' ')
      return shift ? `${shift === 'up' ? '^' : '_'}{${own}}` : own
    })
    .join('')

test.each([
  [tex`\pi r^2`, '*πr*^{2}'],
  [tex`a \to b`, '*a* → *b*'],
  [tex`-a - (-b) = -1`, '−*a* − (−*b*) = −1'],
  [tex`x_{1+2}, y`, '*x*_{1+2}, *y*'],
  [tex`(a+b)^2`, '(*a* + *b*)^{2}'],
  [tex`2\sin x \cos(y)`, '2 sin *x* cos(*y*)'],
  [tex`\hat{n} + \bar{x}_1`, '*n\u0302* + *x\u0304*_{1}'],
  [tex`f'(90^\circ)`, '*f*′(90°)'],
  [tex`x \in \mathbb{R}`, '*x* ∈ ℝ'],
  [tex`\max_i a`, 'max_{*i*} *a*'],
  [tex`\sum_i a`, '∑_{*i*} *a*'],
  [tex`\text{if } x`, 'if *x*'],
  [tex`\ce{H2O}`, 'H_{2}O'],
  ['@O(n log n)', '*O*(*n* log *n*)'],
])('%s is the ordinary text %s', (source, text) => {
  const runs = runsOf(source)
  expect(shown(runs)).toBe(text)
  expect(runs.some(({ math }) => math)).toBe(false)
})

test.each([
  [tex`\frac{1}{2a}`, '1/(2a)'],
  [tex`e^{x^2}`, 'e^(x^2)'],
  [tex`{x^2}^3`, '(x^2)^3'],
  [tex`\sqrt{x}`, '√x'],
  [tex`\widehat{AB}`, 'hat(AB)'],
])('%s stays Office Math, with the plain text %s', (source, text) => {
  expect(runsOf(source)).toMatchObject([{ text, math: { mathml: mathmlOf(source) } }])
})

test('a formula keeps the style around it, but has its own slant and colours', () => {
  expect(runsOf(tex`2\color{red}x`, { isBold: true, isItalic: true })).toEqual([
    { text: '2', spells: { mathml: expect.stringContaining('<mn>2</mn>'), text: '2x' }, isBold: true, isItalic: false },
    { text: 'x', isBold: true, isItalic: true, colour: { name: '#ff0000' } },
  ])
})

test('a power in raised text stays Office Math', () => {
  expect(runsOf('x^2', { shift: 'up' })[0].math).toBeDefined()
})

test('a formula runs from the left in text that runs from the right', () => {
  expect(shown(runsOf('1-2', {}, { direction: 'rtl' }))).toBe('\u200e1 − 2\u200e')
})

test('a block in the notes is ordinary text', () => {
  expect(shown(blockOf('x^2', { isInNotes: true }).paragraphs[0].runs)).toBe('*x*^{2}')
  expect(blockOf(tex`\frac1x`, { isInNotes: true }).paragraphs[0].runs).toEqual([{ text: '1/x' }])
})

test('lines between rows make a block a picture, and give a warning within a line', () => {
  const ruled = tex`\begin{array}{c} a \\ \hline b \end{array}`
  expect(blockOf(ruled)).toMatchObject({ kind: 'picture', mathml: undefined })
  expect(blockOf('a').mathml).toBeDefined()
  const warnings = []
  runsOf(ruled, {}, { context: { warn: (code) => warnings.push(code) } })
  expect(warnings).toEqual(['left-out'])
})

test('a decimal comma gets no space after it, as a comma in a list does', () => {
  expect(shown(runsOf('12{,}42, 3'))).toBe('12,42, 3')
})
