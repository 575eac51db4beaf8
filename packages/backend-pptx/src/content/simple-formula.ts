// A formula that needs no second dimension, as ordinary runs. Every program shows those.
import { inAlphabet } from '../math/alphabets.js'
import { readMath } from '../math/read.js'
import { gapBeforeArgument, NO_BREAK_SPACE, spaced } from '../math/spacing.js'
import { type Handlers, handle, onlyTerm, type Row, type Term } from '../math/terms.js'
import type { Run, RunStyle } from '../model.js'
import { raisedSign } from './math-text.js'

/** `undefined` stands for something that runs cannot show. */
type Pieces = (Run | undefined)[]

/** The alphabets that are neither a weight nor a slant of the text's font. */
const OWN_ALPHABET = /script|fraktur|double-struck/

const tooDeep = (): Pieces => [undefined]
const upright = (text: string, style: RunStyle): Pieces => [{ ...style, isItalic: false, text }]

const painted = ({ colour, background }: Term, style: RunStyle): RunStyle => ({
  ...style,
  ...(colour && { colour: { name: colour } }),
  ...(background && { highlight: background }),
})

const piecesOf = (row: Row, style: RunStyle): Pieces =>
  spaced(row, style.shift !== undefined).flatMap((term) => handle(PIECES, term, painted(term, style)))

function scripts({ below, above }: { below: Row; above: Row }, style: RunStyle): Pieces {
  const shifted = (row: Row, shift: RunStyle['shift']) =>
    style.shift && row.length > 0 ? tooDeep() : piecesOf(row, { ...style, shift })
  const raised = raisedSign(above)
  if (raised) return [...upright(raised, style), ...shifted(below, 'down')]
  return [...shifted(below, 'down'), ...shifted(above, 'up')]
}

/** A combining mark covers one letter. */
function withMark(base: Row, mark: string, style: RunStyle): Pieces {
  const [first, ...others] = piecesOf(base, style)
  const isLetter = first && /^\P{M}\p{M}*$/u.test(first.text) && others.every((run) => run?.shift === 'down')
  return isLetter ? [{ ...first, text: first.text + mark }, ...others] : tooDeep()
}

const PIECES: Handlers<Pieces, RunStyle> = {
  token({ text, variant, role }, style) {
    if (OWN_ALPHABET.test(variant)) return upright(inAlphabet(text, variant), style)
    return [
      {
        ...style,
        ...(variant.includes('bold') && { isBold: true }),
        ...(variant === 'monospace' && { isMonospace: true }),
        isItalic: variant.includes('italic'),
        text: role === 'text' ? text.replaceAll(NO_BREAK_SPACE, ' ') : text,
      },
    ]
  },
  scripts(term, style) {
    const base = onlyTerm(term.base)
    // Side by side, the two powers of `{x^2}^3` would read as one.
    if (base?.kind === 'scripts' && base.above.length > 0 && term.above.length > 0 && !raisedSign(base.above))
      return tooDeep()
    return [...piecesOf(term.base, style), ...scripts(term, style)]
  },
  prescripts: (term, style) => [...scripts(term, style), ...piecesOf(term.base, style)],
  accent: ({ base, mark }, style) => withMark(base, mark, style),
  bar: ({ base, side }, style) =>
    side === 'above' ? withMark(base, '\u0304', style) : piecesOf(base, { ...style, isUnderlined: true }),
  fence: ({ open, close, separator, parts }, style) => [
    ...upright(open, style),
    ...parts.flatMap((part, index) => [...upright(index > 0 ? ` ${separator} ` : '', style), ...piecesOf(part, style)]),
    ...upright(close, style),
  ],
  large: (term, style) => [
    ...upright(term.sign, style),
    ...scripts(term, style),
    ...upright(term.body.length > 0 ? NO_BREAK_SPACE : '', style),
    ...piecesOf(term.body, style),
  ],
  call: ({ name, argument }, style) => [
    ...piecesOf(name, style),
    ...upright(gapBeforeArgument(argument), style),
    ...piecesOf(argument, style),
  ],
  limit({ base, side, limit }, style) {
    const isName = base.every((term) => term.kind === 'token' && term.role !== 'sign' && term.variant === 'normal')
    if (!isName || side === 'above') return tooDeep()
    return [...piecesOf(base, style), ...scripts({ below: limit, above: [] }, style)]
  },
  phantom: (_, style) => upright(NO_BREAK_SPACE, style),
  fraction: tooDeep,
  root: tooDeep,
  span: tooDeep,
  table: tooDeep,
  enclosure: tooDeep,
}

const lookOf = (run: Run) => JSON.stringify(Object.entries({ ...run, text: '' }).sort())

/** The runs of a formula that has only letters, signs, accents and one level of scripts. */
export function simpleFormula(mathml: string, style: RunStyle): Run[] | undefined {
  const runs: Run[] = []
  for (const piece of piecesOf(readMath(mathml).row, style)) {
    if (!piece) return undefined
    const last = runs.at(-1)
    if (last && lookOf(last) === lookOf(piece)) last.text += piece.text
    else if (piece.text) runs.push(piece)
  }
  return runs
}
