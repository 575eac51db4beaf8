/** How the parts of a formula are put into one line. */
export interface Wording {
  signs: Record<string, string>
  /** What stands above a letter, or in the place of its exponent. */
  marks: Record<string, string>
  group(content: string): string
  fraction(above: string, below: string): string
  binomial(above: string, below: string): string
  root(content: string, degree?: string): string
  subscript(base: string, index: string): string
  power(base: string, exponent: string): string
  limits(operator: string, from: string, to: string): string
}

/** Without a prototype, as an author may name an operator `constructor`. */
const table = (entries: Record<string, string>): Record<string, string> => Object.assign(Object.create(null), entries)

export const NOTATION: Wording = {
  signs: table({}),
  marks: table({ '′': '′', '″': '″', '^': 'ˆ', '¯': '¯', '―': '¯', '~': '˜', '→': '→', '˙': '˙', '¨': '¨' }),
  group: (content) => `(${content})`,
  fraction: (above, below) => `${above} / ${below}`,
  binomial: (above, below) => `${above}; ${below}`,
  root: (content, degree) => (degree ? `${content}^(1 / ${degree})` : `√${content}`),
  subscript: (base, index) => `${base}_${index}`,
  power: (base, exponent) => `${base}^${exponent}`,
  limits: (operator, from, to) => `${operator}${from && `_(${from})`}${to && `^(${to})`}`,
}

const GREEK = `alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho sigma sigma tau
  upsilon phi chi psi omega`
const greekLetters = GREEK.split(/\s+/).flatMap((name, index) => {
  const letter = String.fromCodePoint(0x3b1 + index)
  return [
    [letter, name],
    [letter.toUpperCase(), `capital ${name}`],
  ]
})

export const ENGLISH: Wording = {
  signs: table({
    ...Object.fromEntries(greekLetters),
    ...{ ϵ: 'epsilon', ϕ: 'phi', ϑ: 'theta', ℏ: 'h bar', '∞': 'infinity', '∂': 'partial', '∇': 'nabla' },
    ...{ '+': 'plus', '−': 'minus', '-': 'minus', '±': 'plus or minus', '∓': 'minus or plus', '!': 'factorial' },
    ...{ '×': 'times', '⋅': 'times', '·': 'times', '∗': 'star', '÷': 'divided by', '/': 'divided by', '%': 'percent' },
    ...{ '=': 'equals', '≠': 'is not equal to', '≈': 'is approximately', '≡': 'is equivalent to' },
    ...{ '<': 'is less than', '≤': 'is at most', '>': 'is greater than', '≥': 'is at least' },
    ...{ '∝': 'is proportional to', '∼': 'tilde', '→': 'to', '↦': 'maps to', '∘': 'composed with' },
    ...{ '⇒': 'implies', '⟹': 'implies', '⇔': 'if and only if', '⟺': 'if and only if' },
    ...{ '∈': 'in', '∉': 'not in', '⊂': 'subset of', '⊆': 'subset of or equal to', '∅': 'the empty set' },
    ...{ '∪': 'union', '∩': 'intersection', '∀': 'for all', '∃': 'there exists', '¬': 'not', '∧': 'and', '∨': 'or' },
    ...{ '∑': 'the sum', '∏': 'the product', '∫': 'the integral', '∬': 'the double integral', lim: 'the limit' },
    ...{ '∮': 'the contour integral', sin: 'sine', cos: 'cosine', tan: 'tangent', ln: 'natural log' },
    ...{ '(': 'open paren', ')': 'close paren', '[': 'open bracket', ']': 'close bracket' },
    ...{ '{': 'open brace', '}': 'close brace', '|': 'bar', '∣': 'bar', '‖': 'double bar', '∥': 'double bar' },
    ...{ '…': 'and so on', '⋯': 'and so on', '′': 'prime' },
  }),
  marks: table({
    ...{ 2: 'squared', 3: 'cubed', '′': 'prime', '″': 'double prime', '∘': 'degrees', '∗': 'star', '†': 'dagger' },
    ...{ '^': 'hat', ˆ: 'hat', '¯': 'bar', '―': 'bar', '‾': 'bar', '~': 'tilde', '˜': 'tilde', '→': 'vector' },
    ...{ '˙': 'dot', '¨': 'double dot' },
  }),
  group: (content) => `the quantity ${content}, end quantity,`,
  fraction: (above, below) => `${above} over ${below}`,
  binomial: (above, below) => `${above} choose ${below}`,
  root: (content, degree) => `the ${degree ? `root of degree ${degree}` : 'square root'} of ${content}`,
  subscript: (base, index) => `${base} sub ${index}`,
  power: (base, exponent) => `${base} to the power of ${exponent}`,
  limits: (operator, from, to) => `${operator} ${from && `${to ? 'from' : 'for'} ${from}`} ${to && `to ${to}`} of`,
}
