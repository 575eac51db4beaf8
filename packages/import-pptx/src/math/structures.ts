// Each element of Office Math, as LaTeX.
import { at, childrenOf, type Xml } from '@crossdeck/office/internal'
import { bracketed } from './brackets.js'
import { type Letter, lettersOf } from './letters.js'
import { ACCENTS, LONG_ARROWS, SPANS } from './marks.js'
import { isTall, joined, type Piece, script, splitAt, term } from './pieces.js'
import { flagOf, settingIn, settingOf } from './settings.js'
import { LARGE_SIGNS, pieceOfSign } from './symbols.js'
import { equations, matrix } from './tables.js'
import { piecesOf } from './words.js'

const part = (element: Xml, name: string): Piece[] => piecesIn(at(element, `m:${name}`))
const braced = (pieces: Piece[]) => `{${joined(pieces)}}`
const around = (command: string, base: Piece[]) => term(`\\${command}${braced(base)}`, { isTall: isTall(base) })
const trimmed = (pieces: Piece[]) => pieces.slice(0, pieces.findLastIndex(({ role }) => role !== 'blank') + 1)

/** A script belongs to the last piece, so braces are needed only if that has one already. */
function withScripts(all: Piece[], below: Piece[], above: Piece[]): Piece[] {
  const base = trimmed(all)
  const [low, high] = [script('_', below), script('^', above)]
  const scripts = high.startsWith("'") ? high + low : low + high
  const last = base.at(-1)
  if (!scripts) return base
  if (!last?.tex || last.hasScripts || last.role === 'space')
    return [term(braced(base) + scripts, { isTall: isTall(base), hasScripts: true })]
  return [...base.slice(0, -1), { ...last, tex: last.tex + scripts, hasScripts: true, table: undefined }]
}

const scripts = (element: Xml) => withScripts(part(element, 'e'), part(element, 'sub'), part(element, 'sup'))

/** Their scripts stand below and above by themselves. */
const TAKES_LIMITS = /^\\(?:lim|liminf|limsup|max|min|sup|inf|det|gcd|Pr|sum|prod|coprod|big[a-z]+)$/

function withLimit(base: Piece[], side: 'over' | 'under', limit: Piece[]): Piece[] {
  const [first, ...others] = trimmed(base)
  const only = others.length === 0 ? first : undefined
  if (!joined(limit)) return base
  const sign = side === 'over' ? '^' : '_'
  const own = script(sign, limit)
  const isOpen = only && !only.hasScripts && (TAKES_LIMITS.test(only.tex) || only.tex.startsWith(`\\${side}brace`))
  // A large sign may have come with its lower limit.
  const takesUpper = only?.role === 'word' && side === 'over' && /^\\(?:big[a-z]+|sum|prod)_[^^]*$/.test(only.tex)
  if (only && own.startsWith(sign) && (isOpen || takesUpper))
    return [{ ...only, tex: only.tex + own, hasScripts: true }]
  const arrow = side === 'over' ? LONG_ARROWS[only?.tex ?? ''] : undefined
  if (arrow) return [{ role: 'relation', tex: arrow + braced(limit) }]
  const tex = `\\${side}set{${joined(limit, true)}}${braced(base)}`
  return [{ role: only?.role ?? 'term', tex, isTall: isTall(base), hasScripts: true }]
}

function fraction(element: Xml): Piece[] {
  const [above, below] = [part(element, 'num'), part(element, 'den')]
  const kind = settingOf(element, 'type')
  // In one line, a sum needs the brackets that the bar stood for.
  const whole = (pieces: Piece[]) => {
    const isSum = pieces.some(({ role }, index) => index > 0 && role === 'operation' && pieces[0]?.role !== 'opening')
    return isSum && kind === 'skw' ? [pieceOfSign('('), ...pieces, pieceOfSign(')')] : pieces
  }
  if (kind === 'lin' || kind === 'skw') return [...whole(above), term('/'), ...whole(below)]
  const command = kind === 'noBar' ? '\\genfrac{}{}{0pt}{}' : '\\frac'
  return [term(command + braced(above) + braced(below), { isTall: true })]
}

function large(element: Xml): Piece[] {
  const sign = settingOf(element, 'chr') || '∫'
  const [below = [], above = []] = ['sub', 'sup'].map((name) =>
    flagOf(element, `${name}Hide`) ? [] : part(element, name),
  )
  const hasLimits = joined([...below, ...above]) !== ''
  const isStacked = hasLimits && /[∫-∳⨌]/.test(sign) && settingOf(element, 'limLoc') === 'undOvr'
  const command = LARGE_SIGNS.get(sign) ?? `\\mathop{${pieceOfSign(sign).tex}}`
  const head: Piece = { role: 'word', tex: command + (isStacked ? '\\limits' : ''), isTall: true }
  return [...withScripts([head], below, above), ...part(element, 'e')]
}

function call(element: Xml): Piece[] {
  const name = part(element, 'fName').map((piece): Piece => {
    const tex = piece.tex.replace(/^\\(?:mathrm|text)(?=\{[a-zA-Z]{2,}\})/, '\\operatorname')
    return tex === piece.tex ? piece : { ...piece, role: 'word', tex }
  })
  return [...name, ...part(element, 'e')]
}

function accented(element: Xml): Piece[] {
  const base = part(element, 'e')
  const mark = settingOf(element, 'chr') || '\u0302'
  if (mark === '\u033f') return [around('overline', [around('overline', base)])]
  const [narrow, wide = narrow] = ACCENTS[mark] ?? []
  if (!narrow || !wide)
    return withLimit(base, 'over', [/\p{M}/u.test(mark) ? term(`\\text{ ${mark}}`) : pieceOfSign(mark)])
  const isOneLetter = /^(?:\\[a-z]+|.|\\[a-z]+\{(?:.|\\[a-z]+)\})(?:_.*)?$/iu.test(joined(base))
  return [around(isOneLetter ? narrow : wide, base)]
}

function spanned(element: Xml): Piece[] {
  const base = part(element, 'e')
  const sign = settingOf(element, 'chr') || '⏟'
  const isAbove = settingOf(element, 'pos') === 'top'
  const side = isAbove ? 'over' : 'under'
  // Where the sign stands on the line, the rest is its label.
  const isOnLine = (settingOf(element, 'vertJc') ?? 'top') === (isAbove ? 'top' : 'bot')
  if (isOnLine && pieceOfSign(sign).role === 'relation')
    return withLimit([pieceOfSign(sign)], isAbove ? 'under' : 'over', base)
  return SPANS[sign] ? [around(side + SPANS[sign], base)] : withLimit(base, side, [pieceOfSign(sign)])
}

const EDGES = { hideTop: 'top', hideBot: 'bottom', hideLeft: 'left', hideRight: 'right' }
const STRIKES = {
  strikeH: 'horizontalstrike',
  strikeV: 'verticalstrike',
  strikeBLTR: 'updiagonalstrike',
  strikeTLBR: 'downdiagonalstrike',
}
const ENCLOSURES: Record<string, string> = {
  'top,bottom,left,right': 'boxed',
  updiagonalstrike: 'cancel',
  downdiagonalstrike: 'bcancel',
  'updiagonalstrike,downdiagonalstrike': 'xcancel',
}

function enclosed(element: Xml): Piece[] {
  const those = (names: Record<string, string>, are: boolean) =>
    Object.entries(names).flatMap(([flag, line]) => (flagOf(element, flag) === are ? line : []))
  const lines = [...those(EDGES, false), ...those(STRIKES, true)].join()
  const base = part(element, 'e')
  return lines ? [around(ENCLOSURES[lines] ?? `enclose{${lines}}`, base)] : base
}

function phantom(element: Xml): Piece[] {
  const base = part(element, 'e')
  const [isNarrow, ...isFlat] = ['zeroWid', 'zeroAsc', 'zeroDesc'].map((name) => flagOf(element, name))
  if (flagOf(element, 'show', true)) return isFlat.every(Boolean) ? [around('smash', base)] : base
  return [around(isNarrow ? 'vphantom' : isFlat.every(Boolean) ? 'hphantom' : 'phantom', base)]
}

function root(element: Xml): Piece[] {
  const degree = flagOf(element, 'degHide') ? '' : joined(part(element, 'deg'), true)
  const option = degree && `[${degree.includes(']') ? `{${degree}}` : degree}]`
  return [around(`sqrt${option}`, part(element, 'e'))]
}

/** In a list of equations, `#` stands before an equation's number. */
const numbered = (line: Piece[]) =>
  line.map((piece): Piece => (piece.tex === '\\#' ? { role: 'space', tex: '\\qquad' } : piece))

const STRUCTURES: Record<string, (element: Xml) => Piece[]> = {
  'm:acc': accented,
  'm:bar': (element) => [around(settingOf(element, 'pos') === 'top' ? 'overline' : 'underline', part(element, 'e'))],
  'm:borderBox': enclosed,
  'm:box': (element) => part(element, 'e'),
  'm:d': (element) => bracketed(element, piecesIn),
  'm:eqArr': (element) => equations(childrenOf(element, 'm:e').map(piecesIn).map(numbered)),
  'm:f': fraction,
  'm:func': call,
  'm:groupChr': spanned,
  'm:limLow': (element) => withLimit(part(element, 'e'), 'under', part(element, 'lim')),
  'm:limUpp': (element) => withLimit(part(element, 'e'), 'over', part(element, 'lim')),
  'm:m': (element) =>
    matrix(
      element,
      childrenOf(element, 'm:mr').map((row) => childrenOf(row, 'm:e').map(piecesIn)),
    ),
  'm:nary': large,
  'm:phant': phantom,
  'm:rad': root,
  'm:sPre': (element) => [...withScripts([], part(element, 'sub'), part(element, 'sup')), ...part(element, 'e')],
  'm:sSub': scripts,
  'm:sSubSup': scripts,
  'm:sSup': scripts,
}

/** Where the author has broken the line, or has had it align with the others. */
const marksBefore = (element: Xml): Piece[] => [
  ...(settingIn(element, 'brk') ? [{ role: 'break', tex: '' } as const] : []),
  ...(flagOf(element, 'aln') ? [{ role: 'tab', tex: '' } as const] : []),
]

/** What an element such as `m:oMath` or `m:num` holds. A word may be spread over several runs. */
function piecesIn(parent: Xml | undefined): Piece[] {
  const pieces: Piece[] = []
  let letters: Letter[] = []
  const add = (next: Piece[]) => {
    pieces.push(...piecesOf(letters), ...next)
    letters = []
  }
  for (const element of childrenOf(parent)) {
    const marks = marksBefore(element)
    if (marks.length > 0) add(marks)
    if (element.name.endsWith(':r')) letters = letters.concat(lettersOf(element))
    else if (!element.name.endsWith('Pr')) add((STRUCTURES[element.name] ?? piecesIn)(element))
  }
  add([])
  return pieces
}

export const linesIn = (math: Xml): Piece[][] => splitAt(piecesIn(math), 'break').filter(({ length }) => length > 0)
