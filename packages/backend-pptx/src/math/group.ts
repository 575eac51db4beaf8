// Finds what belongs together in a row: lines, brackets, scripts, and the bodies of sums and functions.
import { withFences } from './brackets.js'
import { INTEGRAL, isOperand, isPunctuation, isRelation, isSpace, LARGE_SIGN, signOf } from './signs.js'
import { coreOf, onlyTerm, type Row, type Term, type Terms } from './terms.js'

const hasRole = (term: Term | undefined, role: string) => term?.kind === 'token' && term.role === role

/** Scripts on nothing belong to what is before them, as in H₂, or else to what follows, as in ¹⁴C. */
function withScriptsAttached(row: Row): Row {
  const done: Row = []
  for (const term of row) {
    const last = done.at(-1)
    if (term.kind === 'scripts' && term.base.length === 0 && isOperand(last))
      done.splice(-1, 1, { ...term, base: [last] })
    else if (last?.kind === 'scripts' && last.base.length === 0 && isOperand(term))
      done.splice(-1, 1, { ...last, kind: 'prescripts', base: [term] })
    else done.push(term)
  }
  return done
}

/** A large sign with its limits, if the term is no more than that. */
function asLarge(term: Term): Terms['large'] | undefined {
  if (term.kind === 'token') {
    const { text: sign, role, colour, background } = term
    if (role !== 'sign' || !LARGE_SIGN.test(sign)) return undefined
    return { kind: 'large', sign, below: [], above: [], isStacked: false, body: [], colour, background }
  }
  if (term.kind !== 'scripts' && term.kind !== 'limit') return undefined
  const base = onlyTerm(term.base)
  const large = base && asLarge(base)
  if (!large) return undefined
  if (term.kind === 'limit')
    return large[term.side].length > 0 ? undefined : { ...large, isStacked: true, [term.side]: term.limit }
  return base.kind === 'token' ? { ...large, below: term.below, above: term.above } : undefined
}

const endsClause = (term: Term) =>
  isRelation(term) || isPunctuation(term) || (term.kind === 'token' && term.text.startsWith('\u2003'))

/** A sum ends before the next plus. An integral goes on to its last differential, if it has one. */
function bodyLength(sign: string, rest: Row): number {
  const end = rest.findIndex(endsClause)
  const clause = end < 0 ? rest : rest.slice(0, end)
  const isDifferential = (term: Term, index: number) => coreOf(term)?.text === 'd' && isOperand(clause[index + 1])
  const differential = INTEGRAL.test(sign) ? clause.findIndex(isDifferential) : -1
  const next = clause.findIndex((term) => term.kind === 'large' && INTEGRAL.test(term.sign))
  const least = next >= 0 && next < differential ? 0 : Math.max(differential, 0)
  const plus = clause.findIndex((term, index) => index > least && /^[+−±∓]$/.test(signOf(term)))
  return plus < 0 ? clause.length : plus
}

/** From the right, so that an inner sum or function is whole before the one around it takes it. */
function withBodies(row: Row): Row {
  const rest: Row = []
  for (const term of row.toReversed()) {
    const isApplied = hasRole(rest[0], 'apply')
    if (isApplied) rest.shift()
    const large = asLarge(term)
    const isFunction = isApplied || coreOf(term)?.role === 'function'
    const start = isSpace(rest[0]) ? 1 : 0
    if (large) rest.unshift({ ...large, body: rest.splice(0, bodyLength(large.sign, rest)) })
    else if (isFunction && isOperand(rest[start]) && !signOf(rest[start]))
      rest.unshift({ kind: 'call', name: [term], argument: rest.splice(0, start + 1) })
    else rest.unshift(term)
  }
  return rest.filter((term) => !hasRole(term, 'apply'))
}

const groupedInside = (row: Row) => withBodies(withScriptsAttached(row))

export function grouped(row: Row): Row {
  const lines: Row[] = [[]]
  for (const term of row) {
    if (hasRole(term, 'break')) lines.push([])
    else lines.at(-1)?.push(term)
  }
  const cells = lines.filter(({ length }) => length > 0).map((line) => groupedInside(withFences(line, groupedInside)))
  if (cells.length < 2) return cells.flat()
  const rows = cells.map((cell) => ({ cells: [cell], tag: [] }))
  return [{ kind: 'table', rows, aligns: ['center'], isAligned: false, ruled: [] }]
}
