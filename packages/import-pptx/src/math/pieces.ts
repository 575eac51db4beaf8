// LaTeX in pieces, and how they are put together with the spaces and braces that a person types.

export interface Piece {
  tex: string
  /** A `blank` was typed with the space bar, and a `tab` is a point of alignment. */
  role: 'term' | 'word' | 'relation' | 'operation' | 'punctuation' | 'opening' | 'space' | 'blank' | 'tab' | 'break'
  /** Brackets around it have to grow. */
  isTall?: boolean
  /** It ends in a script, so it cannot take another. */
  hasScripts?: boolean
  /** It is a matrix or several equations, which brackets may make another environment of. */
  table?: Table
}

export interface Table {
  rows: Piece[][][]
  environment: string
  /** As in `lc|r`, for an `array`. */
  columns?: string
}

export const term = (tex: string, extra: Partial<Piece> = {}): Piece => ({ tex, role: 'term', ...extra })
export const isTall = (pieces: Piece[]): boolean => pieces.some((each) => each.isTall)

export const DECIMAL_COMMA = term('{,}')
/** Where numbers stand with nothing to work out, as in `[0,1]`, their commas are those of a list. */
export const asList = (pieces: Piece[]): Piece[] =>
  pieces.some(({ role }, index) => index > 0 && (role === 'operation' || role === 'relation'))
    ? pieces
    : pieces.map((piece) => (piece === DECIMAL_COMMA ? { role: 'punctuation', tex: ',' } : piece))

const has = (piece: Piece | undefined, ...roles: Piece['role'][]) => piece !== undefined && roles.includes(piece.role)
const isOperand = (piece: Piece | undefined) => has(piece, 'term')

/** TeX sets the space around signs by itself, so a typed one counts only between terms. */
const withoutIdleBlanks = (pieces: Piece[]): Piece[] =>
  pieces.filter((piece, index) => {
    const [before, after] = [pieces[index - 1], pieces[index + 1]]
    if (piece.role === 'blank') return isOperand(before) && isOperand(after)
    return piece.role !== 'tab' && piece.role !== 'break'
  })

/** In a tight row, such as a script, signs have no space around them. */
export function joined(all: Piece[], isTight = false): string {
  const pieces = withoutIdleBlanks(all)
  const isInfix = (index: number) =>
    has(pieces[index], 'relation') || (has(pieces[index], 'operation') && isOperand(pieces[index - 1]))
  let tex = ''
  for (const [index, piece] of pieces.entries()) {
    const before = pieces[index - 1]
    const isLoose = isInfix(index) || isInfix(index - 1) || has(before, 'punctuation') || has(piece, 'space')
    const isAfterWord =
      (has(before, 'word') && !/^(?:[([]|\\left)/.test(piece.tex)) || (has(piece, 'word') && isOperand(before))
    const endsInName = /\\[a-z]+$|[_^]\w$/i.test(before?.tex ?? '') && /^[\p{L}\p{N}]/u.test(piece.tex)
    const isApart = endsInName || (!isTight && (isLoose || isAfterWord || has(before, 'space')))
    if (before && isApart && !tex.endsWith(' ')) tex += ' '
    tex += /^['^]/.test(piece.tex) && before?.hasScripts ? `{}${piece.tex}` : piece.tex
  }
  return tex
}

/** As in `_i` or `^{n+1}`. */
export function script(sign: '_' | '^', pieces: Piece[]): string {
  const tex = joined(asList(pieces), true)
  if (sign === '^' && /^'+$/.test(tex)) return tex
  if (sign === '^' && /^\^?\\circ$/.test(tex)) return '^\\circ'
  const raised = sign === '^' ? tex.replace(/^'+/, (primes) => '\\prime '.repeat(primes.length)) : tex
  const isOneToken = /^[a-z\d*+-]$/i.test(tex) || (/^\\[a-z]+$/i.test(tex) && isOperand(pieces[0]))
  return tex && sign + (isOneToken ? tex : `{${raised}}`)
}

export const splitAt = (pieces: Piece[], role: Piece['role']): Piece[][] => {
  const parts: Piece[][] = [[]]
  for (const piece of pieces) {
    if (piece.role === role) parts.push([])
    else parts.at(-1)?.push(piece)
  }
  return parts
}
