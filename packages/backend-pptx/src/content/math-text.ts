// A formula as one line of plain text.
import { inAlphabet } from '../math/alphabets.js'
import { readMath } from '../math/read.js'
import { isOperand, isRelation, isSpace, signOf } from '../math/signs.js'
import { gapBeforeArgument, spaced } from '../math/spacing.js'
import { type Handlers, handle, onlyTerm, type Row, type Term, type Terms } from '../math/terms.js'

const ACCENT_NAMES: Record<string, string> = { '\u0302': 'hat', '\u0303': 'tilde', '\u0304': 'bar', '\u20d7': 'vec' }
/** These need no brackets to be read as one. */
const WHOLE = new Set<Term['kind']>(['token', 'fence', 'accent', 'bar'])
/** What follows these could be taken for a part of them. */
const OPEN_ENDED = new Set<Term['kind']>(['scripts', 'root', 'limit', 'call'])

/** The sign for a superscript that is raised by itself, as a prime or a degree is. */
export function raisedSign(above: Row): string | undefined {
  const signs = above.map((term) => (term.kind === 'token' ? term.text : '?')).join('')
  return signs === '∘' ? '°' : /^[′-‴⁗']+$/.test(signs) ? signs : undefined
}

const isNumber = (term: Term | undefined) => term?.kind === 'token' && term.role === 'number'
/** As in 2½, which is no product. */
const isMixedNumber = (before: Term | undefined, term: Term) =>
  isNumber(before) && term.kind === 'fraction' && [term.above, term.below].every((row) => isNumber(onlyTerm(row)))

function line(row: Row, isTight = false): string {
  const terms = spaced(row, isTight)
  const isFactor = (term: Term | undefined) => isOperand(term) && !signOf(term)
  const binds = (term: Term | undefined) => isFactor(term) || /^[/÷!]$/.test(signOf(term))
  const spell = (term: Term, index: number) => {
    const text = handle(SPELLINGS, term, isTight)
    const before = terms.slice(0, index).findLast((each) => !isSpace(each))
    const after = terms.slice(index + 1).find((each) => !isSpace(each))
    if (isMixedNumber(before, term)) return ` ${text}`
    if (term.kind === 'call' && after?.kind === 'fence' && after.open === '(') return text
    if (term.kind === 'fraction' && term.hasBar) return binds(before) || binds(after) ? `(${text})` : text
    return OPEN_ENDED.has(term.kind) && isFactor(terms[index + 1]) && !/[′-‴°]$/.test(text) ? `${text} ` : text
  }
  return terms.map(spell).join('')
}

function whole(row: Row): string {
  const only = onlyTerm(row)
  const isWhole = only?.kind === 'fence' ? only.open && only.close : !only || WHOLE.has(only.kind)
  const text = line(row, true)
  const isPhrase = only?.kind === 'token' && /\S\s+\S/.test(text)
  return row.length < 2 && isWhole && !isPhrase ? text : `(${text})`
}

/** A power binds more tightly than the stroke of a fraction. */
const factor = (row: Row) => (onlyTerm(row)?.kind === 'scripts' ? line(row, true) : whole(row))
const script = (sign: string, row: Row) => (row.length > 0 ? sign + whole(row) : '')
const scripts = ({ below, above }: { below: Row; above: Row }) =>
  script('_', below) + (raisedSign(above) ?? script('^', above))
const onEach = (row: Row, mark: string) => line(row, true).replace(/\P{M}\p{M}*/gu, `$&${mark}`)

function table({ rows, isAligned, ruled }: Terms['table']): string {
  const separator = (column: number) => (ruled.includes(column - 1) ? ' | ' : ', ')
  const lines = rows.map(({ cells, tag }) => {
    const pairs = cells.flatMap((cell, column) => (column % 2 ? [] : [[...cell, ...(cells[column + 1] ?? [])]]))
    const texts = (isAligned ? pairs : cells).map((cell) => line(cell).trim().replace(/,$/, ''))
    const text = texts.map((each, column) => (column > 0 ? separator(column) + each : each)).join('')
    return { text: tag.length > 0 ? `${text} ${line(tag)}` : text, goesOn: isAligned && isRelation(cells.flat()[0]) }
  })
  return lines.map(({ text, goesOn }, index) => (index === 0 ? text : (goesOn ? ' ' : '; ') + text)).join('')
}

const SPELLINGS: Handlers<string, boolean> = {
  token: ({ text, variant }) => inAlphabet(text, variant),
  fraction: ({ above, below, hasBar }) =>
    hasBar ? `${factor(above)}/${factor(below)}` : `${line(above, true)}, ${line(below, true)}`,
  root: ({ body, degree }) => (degree.length > 0 ? `${whole(body)}^(1/${whole(degree)})` : `√${whole(body)}`),
  scripts(term) {
    const base = onlyTerm(term.base)
    const isStaggered = base?.kind === 'scripts' && (base.above.length === 0 || term.above.length === 0)
    return (isStaggered ? line(term.base) : whole(term.base)) + scripts(term)
  },
  prescripts: (term) => `(${scripts(term)})${factor(term.base)}`,
  limit(term) {
    const base = onlyTerm(term.base)
    // The label of a brace or an arrow is no power.
    if (base?.kind === 'span' || isRelation(base)) return `${line(term.base)}[${line(term.limit, true)}]`
    return whole(term.base) + script(term.side === 'above' ? '^' : '_', term.limit)
  },
  accent({ base, mark }) {
    const text = line(base, true)
    if (/^\P{M}\p{M}*$/u.test(text)) return text + mark
    return ACCENT_NAMES[mark] ? `${ACCENT_NAMES[mark]}(${text})` : `(${text})${mark}`
  },
  bar: ({ base, side }) => onEach(base, side === 'above' ? '\u0305' : '\u0332'),
  span: ({ base, sign }) => (/[←-⇿]/.test(sign) ? `(${line(base)})^${sign}` : `(${line(base)})`),
  fence({ open, close, separator, parts }, isTight) {
    const only = onlyTerm(parts.flat())
    const inner = parts.map((part) => line(part, isTight)).join(` ${separator} `)
    if (open === '(' && only?.kind === 'fraction' && !only.hasBar) return `C(${inner})`
    return open + inner + (open === '{' && only?.kind === 'table' ? close || '}' : close)
  },
  large: (term, isTight) => `${term.sign}${scripts(term)} ${line(term.body, isTight).trimStart()}`.trimEnd(),
  call({ name, argument }) {
    const text = onlyTerm(argument)?.kind === 'fraction' ? whole(argument) : line(argument)
    return line(name) + (onlyTerm(name)?.kind === 'token' ? gapBeforeArgument(argument) : ' ') + text
  },
  table,
  enclosure: ({ body, notations }) =>
    notations.some((each) => /strike|arrow/.test(each)) ? onEach(body, '\u0336') : `[${line(body)}]`,
  phantom: () => '',
}

/** A formula on one line, such as `1/(2a)`, for programs that do not know Office Math. */
export const spellMath = (mathml: string): string => line(readMath(mathml).row).replace(/\s+/g, ' ').trim()
