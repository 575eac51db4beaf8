import { elementsOf, serializeXml } from '@crossdeck/engines/internal/svg'
import { at, childrenOf, x } from '@crossdeck/office/internal'
import { describe, expect, test } from 'vitest'
import { officeMath } from '../src/write/math.ts'
import { mathmlOf } from './mathml.js'

const tex = String.raw
const font = () => x('a:rPr', { sz: 2400 }, x('a:solidFill', {}, x('a:schemeClr', { val: 'bg1' })), x('a:latin'))
const written = (source, isBlock = true) => officeMath(mathmlOf(source, isBlock), font)
const all = (source, name) => elementsOf(written(source)).filter((element) => element.name === name)

/** As `f(num(a) den(b))`. Text is in double quotes, a literal sign in single ones, and ∅ takes no room. */
function outline(element) {
  if (element.name === 'm:r') {
    const quote = at(element, 'm:rPr', 'm:nor') ? '"' : at(element, 'm:rPr', 'm:lit') ? "'" : ''
    const text = at(element, 'm:t').children.join('')
    return text === '\u200b' ? '∅' : quote + text.replace(/\s/g, ' ') + quote
  }
  const parts = childrenOf(element).filter(({ name }) => !name.endsWith('Pr'))
  return `${element.name.slice('m:'.length)}(${parts.map(outline).join(' ')})`
}
const structureOf = (source) => childrenOf(all(source, 'm:oMath')[0]).map(outline).join(' ')
const propertiesOf = (source, name) =>
  elementsOf(all(source, `m:${name}Pr`)[0])
    .filter(({ attributes }) => 'm:val' in attributes)
    .map((element) => `${element.name.slice('m:'.length)}=${element.attributes['m:val']}`)
    .join(' ')

describe('structure', () => {
  test.each([
    [tex`\frac{a+b}{b}`, 'f(num(a + b) den(b))'],
    [tex`a_b^{10}`, 'sSubSup(e(a) sub(b) sup(10))'],
    [tex`\sqrt{a}\sqrt[3]{a}`, 'rad(deg() e(a)) rad(deg(3) e(a))'],
    [tex`(c+d)^2`, 'sSup(e(d(e(c + d))) sup(2))'],
    [tex`|x|_1`, 'sSub(e(d(e(x))) sub(1))'],
    [tex`\left\langle a \middle| b \right\rangle`, 'd(e(a) e(b))'],
    [tex`\binom{n}{k}`, 'd(e(f(num(n) den(k))))'],
    [tex`\sum_i i = n`, 'nary(sub(i) sup() e(i)) = n'],
    [tex`\sum_i (a+b) c + d`, 'nary(sub(i) sup() e(d(e(a + b)) c)) + d'],
    [tex`\int x + 1 dx + C`, 'nary(sub() sup() e(x + 1 d x)) + C'],
    [tex`\int f + \int g dx`, 'nary(sub() sup() e(f)) + nary(sub() sup() e(g d x))'],
    [tex`\lim_n \sin x`, 'func(fName(limLow(e("lim") lim(n))) e(func(fName("sin") e(x))))'],
    [tex`\underbrace{a+b}_n`, 'limLow(e(groupChr(e(a + b))) lim(n))'],
    [tex`A \xrightarrow{f} B`, 'A box(e(limUpp(e(→) lim(f)))) B'],
    [tex`{}^{14}_6 C`, 'sPre(sub(6) sup(14) e(C))'],
    [tex`\text{if } x \quad y`, '"if " x " " y'],
    [tex`\mathbb{R} \mathcal{A} \mathbf{v}`, "'ℝ' '𝒜' '𝐯'"],
    [tex`a \phantom{b}`, 'a phant(e(b))'],
    [tex`a \\ b`, 'm(mr(e(a)) mr(e(b)))'],
    [tex`a \tag{1}`, 'm(mr(e(a) e("  " "(" "1" ")")))'],
    [tex`\ce{H2 -> 2H}`, 'sSub(e("H") sub(2)) ⟶ 2 " " "H"'],
    ['@sum_i i = sin x', 'nary(sub(i) sup() e(i)) = func(fName("sin") e(x))'],
    ['@{(1,a),(0,b):}', 'd(e(m(mr(e("" 1) e("" a)) mr(e("" 0) e("" b)))))'],
  ])('%s is %s', (source, structure) => expect(structureOf(source)).toBe(structure))

  test('only a formula of its own line is a paragraph', () => {
    expect(outline(childrenOf(written('a'))[0])).toBe('oMathPara(oMath(a))')
    expect(outline(childrenOf(written('a', false))[0])).toBe('oMath(a)')
  })
})

describe('what LibreOffice would misread', () => {
  test.each([
    [tex`P(A|B)`, "P d(e(A '|' B))"],
    [tex`]0,1[`, "']' 0 , 1 '['"],
    [tex`\left] a \right[`, "']' a '['"],
    [tex`0^+`, "sSup(e(0) sup('+'))"],
    [tex`= a = +1`, "'=' a = + 1"],
    [tex`a/\frac{b}{c}`, "a '/' f(num(b) den(c))"],
    [tex`\frac{}{x}`, 'f(num(∅) den(x))'],
    [tex`\mathrm{size} \mathit{in}`, '"size" i n'],
    [tex`\bigcup_i A`, 'limLow(e(⋃) lim(i)) A'],
    [tex`\begin{aligned} a &= b \\ &= d \end{aligned}`, 'm(mr(e(a) e(∅ = b)) mr(e(∅) e(∅ = d)))'],
  ])('%s is %s', (source, structure) => expect(structureOf(source)).toBe(structure))
})

describe('properties, in the order of the schema', () => {
  test.each([
    [tex`[a,b)`, 'd', 'begChr=[ endChr=) grow=0'],
    [tex`\left\{ a \middle| b \right.`, 'd', 'begChr={ sepChr=| endChr='],
    [tex`\sum_i a`, 'nary', 'chr=∑ limLoc=undOvr supHide=1'],
    [tex`\int a`, 'nary', 'chr=∫ limLoc=subSup subHide=1 supHide=1'],
    [tex`\binom{n}{k}`, 'f', 'type=noBar'],
    [tex`\hat{x}`, 'acc', 'chr=\u0302'],
    [tex`\overline{AB}`, 'bar', 'pos=top'],
    [tex`\underline{x}`, 'bar', 'pos=bot'],
    [tex`\overbrace{x}`, 'groupChr', 'chr=⏞ pos=top vertJc=bot'],
    [tex`\boxed{x}`, 'borderBox', ''],
    [tex`\cancel{x}`, 'borderBox', 'hideTop=1 hideBot=1 hideLeft=1 hideRight=1 strikeBLTR=1'],
    [tex`\begin{array}{lr} a & b \end{array}`, 'm', 'plcHide=1 count=1 mcJc=left count=1 mcJc=right'],
    [tex`\begin{aligned} a &= b \end{aligned}`, 'm', 'plcHide=1 cGpRule=3 cGp=0 count=1 mcJc=right count=1 mcJc=left'],
  ])('%s has a %s with %s', (source, name, properties) => expect(propertiesOf(source, name)).toBe(properties))
})

describe('colour and size', () => {
  test('every structure has the font', () => {
    const source = tex`\sum_i \frac{\sqrt{(a)}}{\hat b^2} \boxed{\overline{\sin x}} \begin{matrix} a \end{matrix}`
    for (const name of ['nary', 'f', 'rad', 'd', 'acc', 'sSup', 'borderBox', 'bar', 'func', 'm']) {
      const last = childrenOf(all(source, `m:${name}Pr`)[0]).at(-1)
      expect(serializeXml(last)).toBe(`<m:ctrlPr>${serializeXml(font())}</m:ctrlPr>`)
    }
  })

  test('a colour reaches the bar and the letters of what it covers, and nothing else', () => {
    const fills = all(tex`a {\color{red} \frac{b}{c}} d`, 'a:solidFill')
    expect(fills.map((fill) => childrenOf(fill)[0].attributes.val).join(' ')).toBe('bg1 FF0000 FF0000 FF0000 bg1')
  })
})
