import { expect, test } from 'vitest'
import { spellMath } from '../src/content/math-text.ts'
import { officeMath } from '../src/write/math.ts'
import { childrenOf, x } from '../src/xml.ts'

const A = '<mi>a</mi>'
const B = '<mi>b</mi>'
const SUM = `<mrow>${A}<mo>+</mo>${B}</mrow>`

/** The structure alone, as `f(num(a) den(b))`. */
function outline(element) {
  if (element.name === 'm:r') return childrenOf(element, 'm:t')[0].children.join('')
  const parts = childrenOf(element).filter(({ name }) => !name.endsWith('Pr'))
  return `${element.name.slice('m:'.length)}(${parts.map(outline).join(' ')})`
}
const office = (mathml) => outline(childrenOf(officeMath(mathml, () => x('a:rPr')))[0])

test.each([
  [`<mfrac>${SUM}${B}</mfrac>`, '(a+b)/b', 'f(num(a + b) den(b))'],
  [`<msup>${A}<mn>10</mn></msup>`, 'a^10', 'sSup(e(a) sup(10))'],
  [`<msubsup>${A}${B}${SUM}</msubsup>`, 'a_b^(a+b)', 'sSubSup(e(a) sub(b) sup(a + b))'],
  [`<msqrt>${SUM}</msqrt>`, '√(a+b)', 'rad(deg() e(a + b))'],
  [`<mroot>${A}<mn>3</mn></mroot>`, 'a^(1/3)', 'rad(deg(3) e(a))'],
  [`${A}<mphantom>${B}</mphantom>`, 'a', 'a'],
  [`<mtable><mtr><mtd>${A}</mtd></mtr><mtr><mtd>${B}</mtd></mtr></mtable>`, 'a; b', 'm(mr(e(a)) mr(e(b)))'],
])('%s is %s in plain text, and %s in Office Math', (content, plain, structure) => {
  expect(spellMath(`<math>${content}</math>`)).toBe(plain)
  expect(office(`<math>${content}</math>`)).toBe(`oMath(${structure})`)
})

test('a formula of its own line is a paragraph', () => {
  expect(office(`<math display="block">${A}</math>`)).toBe('oMathPara(oMath(a))')
})
