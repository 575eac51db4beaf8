import { expect, test } from 'vitest'
import { spellMath } from '../src/content/math-text.ts'
import { mathmlOf } from './mathml.js'

const tex = String.raw

test.each([
  [tex`\frac{1}{2a}`, '1/(2a)'],
  [tex`\frac{a+b}{b^2}`, '(a+b)/b^2'],
  [tex`\frac{1}{2}a`, '(1/2)a'],
  [tex`a/\frac{b}{c}`, 'a/(b/c)'],
  [tex`2\frac12`, '2 1/2'],
  [tex`\frac{\sqrt\pi}{2}`, '(√π)/2'],
  [tex`\frac{1}{\text{all cases}}`, '1/(all cases)'],
  [tex`\sqrt{2x} + \sqrt[3]{x}`, '√(2x) + x^(1/3)'],
  [tex`e^{2x} + x^2 y + {x^2}^3`, 'e^(2x) + x^2 y + (x^2)^3'],
  [tex`(c+d)^2`, '(c+d)^2'],
  [tex`\bar{x} = \frac{1}{n}\sum_{i=1}^{n} x_i`, 'x\u0304 = (1/n) ∑_(i=1)^n x_i'],
  [tex`\widehat{AB}`, 'hat(AB)'],
  [tex`\binom{n}{k}`, 'C(n, k)'],
  [tex`2\sin x + \log f(x)`, '2 sin x + log f(x)'],
  [tex`\lim_{x \to 0} f'(x)`, 'lim_(x→0) f′(x)'],
  [tex`\begin{bmatrix} a & b \\ c & d \end{bmatrix}`, '[a, b; c, d]'],
  [tex`\begin{cases} 1, & x > 0 \\ 0 & \text{else} \end{cases}`, '{1, x > 0; 0, else}'],
  [tex`\begin{aligned} a &= b \\ &= c \\ d &= e \end{aligned}`, 'a = b = c; d = e'],
  [tex`\underbrace{a+b}_{n}`, '(a + b)[n]'],
  [tex`\cancel{x} \mathbb{R}`, 'x\u0336ℝ'],
  [tex`\ce{^{227}_{90}Th}`, '(_90^227)Th'],
  ['@1/(2a) - sqrt x', '1/(2a) − √x'],
])('%s is spelled %s', (source, text) => expect(spellMath(mathmlOf(source))).toBe(text))
