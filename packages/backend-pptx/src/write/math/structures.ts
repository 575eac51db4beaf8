// Each kind of term in Office Math.
import { type Xml, x } from '@crossdeck/office/internal'
import { INTEGRAL, isRelation } from '../../math/signs.js'
import { type Handlers, handle, type Row, type Terms, token } from '../../math/terms.js'
import { matrix } from './matrix.js'
import type { Pen } from './pen.js'
import { tokenRuns } from './runs.js'

/** LibreOffice drops the sign of any other `m:nary`, such as a union. */
const KNOWN_LARGE_SIGN = /^[∏-∑∫-∰]$/
/** LibreOffice cannot read other pairs, such as the outward brackets of `]0, 1[`. */
const KNOWN_PAIR = /^(?:[([{⟨⟦|‖]? [)\]}⟩⟧|‖]?|[⌊⌈] [⌋⌉])$/
const POSITIONS = { above: 'top', below: 'bot' }

function scripts(term: Terms['scripts'], pen: Pen): Xml {
  const below = term.below.length > 0 ? [pen.part('sub', term.below)] : []
  const above = term.above.length > 0 ? [pen.part('sup', term.above)] : []
  const name = below.length === 0 ? 'sSup' : above.length === 0 ? 'sSub' : 'sSubSup'
  return pen.structure(name, term, {}, pen.part('e', term.base), below, above)
}

function limit(term: Terms['limit'], pen: Pen): Xml {
  // Unless unseen brackets hold a base together, LibreOffice puts the limit on its last term.
  const base: Row =
    term.base.length > 1
      ? [{ kind: 'fence', open: '', close: '', separator: '', parts: [term.base], grows: true }]
      : term.base
  const name = term.side === 'above' ? 'limUpp' : 'limLow'
  const written = pen.structure(name, term, {}, pen.part('e', base), pen.part('lim', term.limit))
  // This gives a labelled arrow the spacing of an arrow.
  return isRelation(term) ? pen.structure('box', term, { opEmu: 1 }, x('m:e', {}, written)) : written
}

/** The sign as an ordinary one with limits. */
function asSign(term: Terms['large']): Row {
  const { below, above, colour, background } = term
  let base: Row = [token('sign', term.sign, term)]
  if (below.length + above.length > 0 && !term.isStacked)
    return [{ kind: 'scripts', base, below, above, colour, background }]
  for (const side of ['below', 'above'] as const)
    if (term[side].length > 0) base = [{ kind: 'limit', base, side, limit: term[side], colour, background }]
  return base
}

function large(term: Terms['large'], pen: Pen): Xml | Xml[] {
  const { sign, below, above, isStacked, body } = term
  if (!KNOWN_LARGE_SIGN.test(sign)) return pen.row([...asSign(term), ...body])
  const isBare = below.length + above.length === 0
  const properties = {
    chr: sign,
    limLoc: isStacked || (isBare && !INTEGRAL.test(sign)) ? 'undOvr' : 'subSup',
    subHide: below.length === 0 && 1,
    supHide: above.length === 0 && 1,
  }
  const limits = [x('m:sub', {}, pen.row(below)), x('m:sup', {}, pen.row(above))]
  return pen.structure('nary', term, properties, limits, pen.part('e', body))
}

function fence(term: Terms['fence'], pen: Pen): Xml | Xml[] {
  const { open, close, separator, parts, grows } = term
  if (!KNOWN_PAIR.test(`${open} ${close}`)) {
    const sign = (text: string) => (text ? [token('sign', text, term)] : [])
    return pen.row([
      ...parts.flatMap((part, index) => [...sign(index > 0 ? separator : open), ...part]),
      ...sign(close),
    ])
  }
  const properties = { begChr: open, sepChr: separator || undefined, endChr: close, grow: !grows && 0 }
  return pen.structure(
    'd',
    term,
    properties,
    parts.map((part) => pen.part('e', part)),
  )
}

function enclosure(term: Terms['enclosure'], pen: Pen): Xml {
  const has = (...names: string[]) => names.some((name) => term.notations.includes(name))
  const hides = (...names: string[]) => !has('box', 'roundedbox', 'circle', ...names) && 1
  const properties = {
    hideTop: hides('top', 'actuarial', 'longdiv', 'radical'),
    hideBot: hides('bottom', 'madruwb'),
    hideLeft: hides('left', 'longdiv', 'radical'),
    hideRight: hides('right', 'actuarial', 'madruwb'),
    strikeH: has('horizontalstrike') && 1,
    strikeV: has('verticalstrike') && 1,
    strikeBLTR: has('updiagonalstrike', 'updiagonalarrow', 'northeastarrow') && 1,
    strikeTLBR: has('downdiagonalstrike') && 1,
  }
  return pen.structure('borderBox', term, properties, pen.part('e', term.body))
}

const WRITERS: Handlers<Xml | Xml[], Pen> = {
  token: (term, pen) => tokenRuns(term, [term], 0, pen),
  scripts,
  limit,
  large,
  fence,
  enclosure,
  table: matrix,
  fraction: (term, pen) =>
    pen.structure(
      'f',
      term,
      { type: !term.hasBar && 'noBar' },
      pen.part('num', term.above),
      pen.part('den', term.below),
    ),
  root(term, pen) {
    const degree = x('m:deg', {}, pen.row(term.degree))
    return pen.structure('rad', term, { degHide: term.degree.length === 0 && 1 }, degree, pen.part('e', term.body))
  },
  prescripts: (term, pen) =>
    pen.structure('sPre', term, {}, pen.part('sub', term.below), pen.part('sup', term.above), pen.part('e', term.base)),
  accent: (term, pen) => pen.structure('acc', term, { chr: term.mark }, pen.part('e', term.base)),
  bar: (term, pen) => pen.structure('bar', term, { pos: POSITIONS[term.side] }, pen.part('e', term.base)),
  span(term, pen) {
    const properties = { chr: term.sign, pos: POSITIONS[term.side], vertJc: term.side === 'above' ? 'bot' : 'top' }
    return pen.structure('groupChr', term, properties, pen.part('e', term.base))
  },
  call: (term, pen) => pen.structure('func', term, {}, pen.part('fName', term.name), pen.part('e', term.argument)),
  phantom: (term, pen) => pen.structure('phant', term, { show: 0 }, pen.part('e', term.body)),
}

export const writeRow = (row: Row, pen: Pen): Xml[] =>
  row.flatMap((term, index) => (term.kind === 'token' ? tokenRuns(term, row, index, pen) : handle(WRITERS, term, pen)))
