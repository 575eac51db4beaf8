// Finds the partner of each bracket in a row.
import { BAR, CLOSING, isClosing, isOpening, isOperand, OPENING, signOf } from './signs.js'
import { coreOf, type Row, type Term } from './terms.js'

/** An interval may be half open. */
const arePartners = (open: string, close: string) =>
  CLOSING[OPENING.indexOf(open)] === close || (/^[([]$/.test(open) && /^[)\]]$/.test(close))

/** The scripts of a closing bracket belong to all that it closes. */
const inPlaceOfCore = (term: Term, fence: Term): Term =>
  (term.kind === 'scripts' || term.kind === 'limit') && term.base[0]
    ? { ...term, base: [inPlaceOfCore(term.base[0], fence)] }
    : fence

/** `group` is applied to what each pair encloses. A bracket without a partner stays a sign. */
export function withFences(row: Row, group: (inner: Row) => Row): Row {
  const done: Row = []
  /** Where in `done` the brackets stand that are still open. */
  const open: number[] = []

  function partnerOf(sign: string): number | undefined {
    if (BAR.test(sign)) {
      const last = open.at(-1) ?? -1
      return signOf(done[last]) === sign && last < done.length - 1 && isOperand(done.at(-1)) ? last : undefined
    }
    const last = open.findLast((index) => !BAR.test(signOf(done[index]))) ?? -1
    return isClosing(sign) && last >= 0 && arePartners(signOf(done[last]), sign) ? last : undefined
  }

  for (const term of row) {
    const close = signOf(term)
    const start = partnerOf(close)
    if (start === undefined) {
      if (term.kind === 'token' && (isOpening(close) || BAR.test(close))) open.push(done.length)
      done.push(term)
      continue
    }
    open.length = open.indexOf(start)
    const [first, ...inner] = done.splice(start)
    const { text = '', grows = false, colour, background } = coreOf(first) ?? {}
    const parts = [group(inner)]
    done.push(
      inPlaceOfCore(term, { kind: 'fence', open: text, close, separator: '', parts, grows, colour, background }),
    )
  }
  return done
}
