import { parseXml } from '@crossdeck/engines/internal/svg'
import { childrenOf, x } from '@crossdeck/office/internal'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { officeMath } from '../../backend-pptx/src/write/math.ts'
import { mathmlOf } from '../../backend-pptx/test/mathml.js'
import { latexOf } from '../src/math/index.ts'

const tex = String.raw

describe('a formula comes back from our own PowerPoint as it was typed', () => {
  test.each([
    'x^2 + y_i - z_{ij}^{n+1}',
    '-a = (-b) + c',
    "f'(x) = f''_1",
    '(a + b)^2',
    '{x^2}^3',
    'f(x, y) = 12{,}42',
    '[0, 1)',
    '|x|',
    'i = 1, 2, 3',
    'x_{1,2}',
    tex`\alpha\beta x \le \Delta t`,
    tex`\epsilon \ne \varepsilon, \phi \ne \varphi`,
    tex`\sin x + \cos(2\pi t) + \log_2 n + \sin^2 x`,
    tex`\operatorname{rank} A`,
    tex`\frac{a + b}{2}`,
    tex`\left(\frac{a}{b}\right)^2`,
    tex`\left\{\frac{a}{b} \middle| c\right\}`,
    tex`\left.\frac{a}{b}\right|_0`,
    tex`\langle a, b\rangle\lfloor x\rfloor`,
    tex`\binom{n}{k}`,
    tex`\sqrt{2}\sqrt[3]{x}`,
    tex`\sum_{i=1}^n i^2`,
    tex`\int_0^\infty e^{-x} \, \mathrm{d}x`,
    tex`\int\limits_a^b f`,
    tex`\bigcup_{i=1}^n A_i`,
    tex`\lim_{n\to\infty} a_n`,
    tex`x \in \mathbb{R}^n`,
    tex`\mathbf{v} \cdot \boldsymbol{\mu} \times \mathcal{L}\mathfrak{g}\mathsf{T}\mathtt{k}`,
    tex`\hat{x}\vec{v}\bar{y}\dot{q}\widehat{AB}\overline{a + b}\underline{c}\overrightarrow{AB}`,
    tex`\underbrace{a + b}_n\overbrace{c}^m`,
    tex`a \overset{!}{=} b \xrightarrow{f} c`,
    tex`{}_6^{14}C`,
    tex`\boxed{x}\cancel{y}\xcancel{z}\phantom{w}`,
    tex`90^\circ`,
    tex`a \bmod b`,
    tex`E = mc^2 \tag{2}`,
    tex`x \quad \text{if and only if}`,
    tex`5\% + \$ + \#`,
    tex`\begin{pmatrix} a & b \\ c & d \end{pmatrix}`,
    tex`\begin{vmatrix} a \\ b \end{vmatrix}`,
    tex`\left[\begin{array}{cc|c} 1 & 0 & 2 \\ 0 & 1 & 3 \end{array}\right]`,
    tex`\begin{cases} 1 & \text{if }x > 0 \\ 0 & \text{otherwise} \end{cases}`,
    tex`\begin{aligned} a &= b \\ &= c \end{aligned}`,
  ])('%s', (source) => {
    const [math] = childrenOf(officeMath(mathmlOf(source, true), () => x('a:rPr')))
    expect(latexOf(math).replaceAll('\n', ' ')).toBe(source)
  })
})

/** Office Math without its prefix. Text is a run, and `{pos=top}` after a tag gives its settings. */
function officeMathOf(short, root = 'oMath') {
  const settings = (list) => list.split(' ').map((each) => each.replace(/^(\w+)(?:=(.*))?$/su, setting))
  const setting = (_, name, value) => `<${name}${value === undefined ? '' : ` m:val="${value}"`}/>`
  const source = `<${root}>${short}</${root}>`
    .replace(/<(\w+)>«(.*?)»/g, (_, name, list) => `<${name}><${name}Pr>${settings(list).join('')}</${name}Pr>`)
    .replace(/(?<=>)([^<]+)(<\/r>)?/g, (_, text, end) => `${end ? '' : '<r>'}<t>${text}</t></r>`)
  return parseXml(source.replace(/<\/?/g, '$&m:'), `m:${root}`)
}

describe('as PowerPoint writes it', () => {
  test.each([
    ['𝑎𝑥+ℎ=𝜋𝜖𝜀𝜙𝜕', tex`ax + h = \pi\epsilon\varepsilon\phi\partial`],
    ['𝒙𝐀𝟏𝝁ℝ𝔼ℒ', tex`\boldsymbol{x}\mathbf{A}\mathbf{1}\boldsymbol{\mu}\mathbb{RE}\mathcal{L}`],
    ['<r>«scr=double-struck»N</r><r>«sty=p»kg</r>', tex`\mathbb{N}\mathrm{kg}`],
    ['𝑡𝑎𝑟<r>𝑔𝑒𝑡</r> − 𝑎 𝑏    𝑐', tex`\mathit{target} - a\ b \quad c`],
    ['𝑣=общая скорость', tex`v = \text{общая скорость}`],
    ['速度+Größe', tex`\text{速度} + \text{Größe}`],
    [tex`<r>«nor»50% a_b {c} \input $</r>`, tex`\text{50\% a\_b }\{\text{c}\}\text{ }\backslash\text{input }\$`],
    ['𝑎<r>«lit»&amp;</r>_^~\\', tex`a\&\_\hat{} \sim \backslash`],
    ['𝑥\u0302', tex`\hat{x}`],
    ['<sSup><e>𝑥</e><sup>2</sup></sSup>′°', tex`x^2{}'{}^\circ`],
    ['<sSup><e>𝑥</e><sup>′2</sup></sSup>', tex`x^{\prime 2}`],
    ['<sSub><e></e><sub></sub></sSub>', ''],
    ['<func><fName><r>«sty=p»sin</r></fName><e>𝜃</e></func>', tex`\sin \theta`],
    ['<f>«type=lin»<num>𝑎</num><den>𝑏</den></f>', 'a/b'],
    ['<f>«type=skw»<num>𝑎+1</num><den>𝑏</den></f>', '(a + 1)/b'],
    ['<f>«type=noBar»<num>𝑎</num><den>𝑏</den></f>', tex`\genfrac{}{}{0pt}{}{a}{b}`],
    ['<nary>«subHide=on supHide»<sub>0</sub><sup/><e>𝑥ⅆ𝑥</e></nary>', tex`\int x\mathrm{d}x`],
    ['<nary>«chr=∯»<sub>𝑆</sub><sup/><e>𝐸</e></nary>', tex`\mathop{∯}_S E`],
    ['<d>«begChr=| endChr=|»<e><d>«begChr=| endChr=|»<e>𝑥</e></d></e></d>', tex`\|x\|`],
    ['<d><e>𝐴</e><e>𝐵</e></d>', tex`(A \mid B)`],
    ['<d>«begChr=⟦ endChr=⟧»<e><f><num>1</num><den>2</den></f></e></d>', tex`\left.⟦\frac{1}{2}⟧\right.`],
    ['<rad><deg>𝑎]</deg><e>𝑥</e></rad>', tex`\sqrt[{a]}]{x}`],
    ['<acc><e>𝑥</e></acc><bar><e>𝑦</e></bar><groupChr><e>𝑧</e></groupChr>', tex`\hat{x}\underline{y}\underbrace{z}`],
    ['<groupChr>«chr=→ vertJc=bot»<e>Δ</e></groupChr>', tex`\xrightarrow{\Delta}`],
    ['<groupChr>«chr=⇒ pos=top»<e>𝑎</e></groupChr>', tex`\underset{a}{\Rightarrow}`],
    ['<borderBox>«hideTop hideLeft strikeH»<e>𝑥</e></borderBox>', tex`\enclose{bottom,right,horizontalstrike}{x}`],
    ['<phant>«show=0 zeroWid»<e>𝑥</e></phant><phant><e>𝑦</e></phant>', tex`\vphantom{x}y`],
    ['<eqArr><e>[𝑎]</e><e>𝑏#(1)</e></eqArr>', tex`\begin{gathered} {}[a] \\ b \qquad (1) \end{gathered}`],
    [
      '<d>«begChr={ endChr=»<e><eqArr><e>−𝑥, &amp;𝑥≤0</e><e>𝑥, &amp;𝑥≥0</e></eqArr></e></d>',
      tex`\begin{cases} -x, & x \le 0 \\ x, & x \ge 0 \end{cases}`,
    ],
    ['𝑎<r>«brk»+𝑏</r>', tex`\begin{gathered} a \\ +b \end{gathered}`],
  ])('%s', (short, expected) => {
    const latex = latexOf(officeMathOf(short))
    expect(latex).toBe(expected)
    expect(mathmlOf(latex)).not.toContain('merror')
  })

  test('the equations of a paragraph align where they did', () => {
    const math = officeMathOf('<oMath>𝑎<r>«aln»=𝑏</r></oMath><oMath><r>«aln»=𝑐</r></oMath>', 'oMathPara')
    expect(latexOf(math)).toBe('\\begin{aligned}\na &= b \\\\\n&= c\n\\end{aligned}')
  })
})

test('every sign and letter compiles, also as a script and as its base', () => {
  const ranges = [
    [0x20, 0xff],
    [0x370, 0x3ff],
    [0x2000, 0x22ff],
    [0x27e0, 0x27ff],
    [0x2a00, 0x2a0f],
    [0x1d6a0, 0x1d71b],
  ]
  const run = (text) => x('m:r', {}, x('m:t', {}, text))
  for (const [from, to] of ranges) {
    const signs = Array.from({ length: to - from + 1 }, (_, index) => run(String.fromCodePoint(from + index)))
    const terms = signs.map((sign) =>
      x(
        'm:sSubSup',
        {},
        ['e', 'sub', 'sup'].map((name) => x(`m:${name}`, {}, sign)),
      ),
    )
    const latex = latexOf(
      x(
        'm:oMath',
        {},
        signs.map((sign, index) => [sign, run('a'), terms[index]]),
      ),
    )
    expect(mathmlOf(latex)).not.toContain('merror')
  }
})

test('any structures within each other compile', () => {
  const signs = fc.constantFrom('', ...'𝑥2′°[]|&#_ ,−=∑→⏟{\u0302я', '𝑠𝑖𝑛', 'lim', '1,5')
  const settings = fc.dictionary(
    fc.constantFrom(...'chr begChr endChr sepChr pos vertJc type limLoc nor sty show aln brk'.split(' ')),
    fc.oneof(signs, fc.constantFrom('top', 'bot', 'lin', 'noBar', 'undOvr', 'p', '0')),
    { maxKeys: 3 },
  )
  const element = (name, own, ...content) => {
    const properties = Object.entries(own).map(([key, value]) => x(`m:${key}`, { 'm:val': value }))
    return x(`m:${name}`, {}, x(`m:${name}Pr`, {}, properties), content)
  }
  const names = 'acc bar borderBox box d eqArr f func groupChr limLow limUpp m nary phant rad sPre sSub sSubSup sSup'
  const run = fc.tuple(settings, signs).map(([own, text]) => element('r', own, x('m:t', {}, text)))
  const rowOf = (depth) => {
    if (depth === 0) return fc.array(run, { maxLength: 2 })
    const inner = rowOf(depth - 1)
    const structure = fc.tuple(fc.constantFrom(...names.split(' ')), settings, inner, inner, inner)
    const whole = structure.map(([name, own, first, second, third]) => {
      const cells = [x('m:e', {}, first), x('m:e', {}, second)]
      const parts = (list, row) => list.split(' ').map((part) => x(`m:${part}`, {}, row))
      const rest = [parts('sub num lim deg fName', second), parts('sup den', third), x('m:mr', {}, cells)]
      return element(name, own, name === 'd' && third.length > 0 ? cells[0] : cells, rest)
    })
    return fc.array(fc.oneof(run, whole, whole), { maxLength: 2 })
  }
  const compiles = (row) => expect(mathmlOf(latexOf(x('m:oMath', {}, row)))).not.toContain('merror')
  fc.assert(
    fc.property(rowOf(3), (row) => void compiles(row)),
    { seed: Number(process.env.FUZZ_SEED ?? 1), numRuns: Number(process.env.FUZZ_RUNS ?? 200) },
  )
})
