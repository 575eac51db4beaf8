// MathML as terms.

import { elementsOf, parseXml } from '@crossdeck/engines/internal/svg'
import { readColour } from '@crossdeck/ir/internal'
import { childrenOf, type Xml } from '@crossdeck/office/internal'
import { grouped } from './group.js'
import { marked } from './marks.js'
import { BAR, isClosing, isOpening, LARGE_SIGN, signOf } from './signs.js'
import { coreOf, onlyTerm, type Paint, type Row, type Term } from './terms.js'
import { readSpace, readToken, signIn } from './tokens.js'

/** What an element inherits. */
interface Style {
  paint: Paint
  variant?: string
  isDisplay: boolean
}
type Reader = (element: Xml, style: Style) => Term | Row

function styleOf({ attributes }: Xml, outer: Style): Style {
  const { mathcolor, mathbackground, mathvariant, displaystyle } = attributes
  const hexOf = (value: string | undefined) => {
    const colour = value ? readColour(value) : undefined
    return colour?.alpha ? colour.hex : undefined
  }
  return {
    paint: {
      colour: hexOf(mathcolor) ?? outer.paint.colour,
      background: hexOf(mathbackground) ?? outer.paint.background,
    },
    variant: mathvariant ?? outer.variant,
    isDisplay: displaystyle ? displaystyle === 'true' : outer.isDisplay,
  }
}

/** Terms that are not grouped yet, as a bracket's partner may stand outside their element. */
const loose = (elements: Xml[], style: Style): Row =>
  elements.flatMap((element) => (READERS[element.name] ?? readChildren)(element, styleOf(element, style)))
const readChildren = (element: Xml, style: Style): Row => loose(childrenOf(element), style)
const rowOf = (elements: Xml[], style: Style): Row => grouped(loose(elements, style))
const partsOf = (element: Xml, style: Style): Row[] => childrenOf(element).map((child) => rowOf([child], style))

/** The sign of an element that is `\left` or `\right`, which may be empty. */
function growingSign(element: Xml | undefined): string | undefined {
  if (element?.name !== 'mo' || element.attributes.stretchy === 'false') return undefined
  const sign = signIn(element)
  return element.attributes.fence === 'true' || isOpening(sign) || isClosing(sign) || BAR.test(sign) ? sign : undefined
}

function readRow(element: Xml, style: Style): Term | Row {
  const children = childrenOf(element)
  // `{,}` is how TeX is given a decimal comma.
  if (children.length === 1 && signIn(element) === ',') return readLeaf({ ...element, name: 'mn' }, style)
  const open = growingSign(children[0])
  const close = growingSign(children.at(-1))
  const inner = children.slice(open === undefined ? 0 : 1, close === undefined ? undefined : -1)
  // AsciiMath leaves out the unseen bracket of its cases.
  const hasTable = inner.some(({ name }) => name === 'mtable')
  const isFenced = hasTable ? (open ?? close) !== undefined : open !== undefined && close !== undefined
  if (!isFenced || children.length < 2) return loose(children, style)
  const isMiddle = (child: Xml) => child.attributes.stretchy === 'true' && BAR.test(signIn(child))
  const separator = inner.filter(isMiddle).map(signIn)[0] ?? ''
  const parts: Xml[][] = [[]]
  for (const child of inner) {
    if (isMiddle(child) && signIn(child) === separator) parts.push([])
    else parts.at(-1)?.push(child)
  }
  return {
    ...style.paint,
    kind: 'fence',
    open: open ?? '',
    close: close ?? '',
    separator,
    parts: parts.map((part) => rowOf(part, style)),
    grows: true,
  }
}

function scripted(base: Row, below: Row, above: Row, { paint }: Style): Term | Row {
  const isUnseen = [...below, ...above].every(({ kind }) => kind === 'phantom')
  return isUnseen ? base : { ...paint, kind: 'scripts', base, below, above }
}

/** The base and what is below and above it. It is not grouped alone: a sum's body comes after the whole element. */
function scriptsOf(element: Xml, style: Style): [Row, Row, Row] {
  const [first, ...others] = childrenOf(element)
  const base = loose(first ? [first] : [], style)
  const [one = [], two = []] = others.map((child) => rowOf([child], { ...style, isDisplay: false }))
  const own = base.length > 1 ? grouped(base) : base
  return element.name === 'msup' || element.name === 'mover' ? [own, [], one] : [own, one, two]
}

const readScripts: Reader = (element, style) => scripted(...scriptsOf(element, style), style)

function readLimits(element: Xml, style: Style): Term | Row {
  const [base, below, above] = scriptsOf(element, style)
  const only = onlyTerm(base)
  const canMove = LARGE_SIGN.test(signOf(only)) || coreOf(only)?.role === 'function'
  const isPinned = childrenOf(element)[0]?.attributes.movablelimits === 'false'
  const [first] = [below, above].filter(({ length }) => length > 0)
  const isMark = first && marked(base, first === above ? 'above' : 'below', first, style.paint).kind !== 'limit'
  if (canMove && !isPinned && !isMark && !style.isDisplay) return scripted(base, below, above, style)
  const lower = below.length > 0 ? [marked(base, 'below', below, style.paint)] : base
  return above.length > 0 ? marked(lower, 'above', above, style.paint) : lower
}

function readMultiscripts(element: Xml, style: Style): Row {
  const [first, ...scripts] = childrenOf(element)
  let base = loose(first ? [first] : [], style)
  let kind: 'scripts' | 'prescripts' = 'scripts'
  while (scripts.length > 0) {
    if (scripts[0]?.name === 'mprescripts') {
      kind = 'prescripts'
      scripts.shift()
    }
    const [below = [], above = []] = scripts.splice(0, 2).map((child) => rowOf([child], style))
    if (below.length + above.length > 0) base = [{ ...style.paint, kind, base, below, above }]
  }
  return base
}

function readTable(element: Xml, style: Style): Term {
  const rows = childrenOf(element).map((row) => {
    const cells = partsOf(row, style)
    // An equation's number comes first in MathML, and last on the page.
    const tag = row.name === 'mlabeledtr' ? (cells.shift() ?? []) : []
    return { cells, tag }
  })
  const columns = Array.from({ length: Math.max(1, ...rows.map(({ cells }) => cells.length)) }, (_, index) => index)
  // The last value of such a list holds for the remaining columns.
  const valueAt = (name: string, column: number) => {
    const values = element.attributes[name]?.split(' ')
    return values?.[column] ?? values?.at(-1)
  }
  const aligns = columns.map((column) => valueAt('columnalign', column)?.match(/left|right/)?.[0] ?? 'center')
  const touches = Number.parseFloat(valueAt('columnspacing', 0) ?? '') === 0
  return {
    ...style.paint,
    kind: 'table',
    rows,
    aligns,
    isAligned: touches && aligns[0] === 'right' && aligns[1] === 'left',
    ruled: columns.slice(0, -1).filter((column) => (valueAt('columnlines', column) ?? 'none') !== 'none'),
  }
}

const readLeaf: Reader = (element, { paint, variant }) => readToken(element, paint, variant)

const READERS: Record<string, Reader> = {
  mi: readLeaf,
  mn: readLeaf,
  mo: readLeaf,
  ms: readLeaf,
  mtext: readLeaf,
  mspace: readSpace,
  mrow: readRow,
  msub: readScripts,
  msup: readScripts,
  msubsup: readScripts,
  munder: readLimits,
  mover: readLimits,
  munderover: readLimits,
  mmultiscripts: readMultiscripts,
  mtable: readTable,
  mfrac(element, style) {
    const [above = [], below = []] = partsOf(element, { ...style, isDisplay: false })
    const hasBar = Number.parseFloat(element.attributes.linethickness ?? '1') !== 0
    return { ...style.paint, kind: 'fraction', above, below, hasBar }
  },
  msqrt: (element, style) => ({ ...style.paint, kind: 'root', body: rowOf(childrenOf(element), style), degree: [] }),
  mroot(element, style) {
    const [body = [], degree = []] = partsOf(element, style)
    return { ...style.paint, kind: 'root', body, degree }
  },
  menclose: (element, style) => ({
    ...style.paint,
    kind: 'enclosure',
    body: rowOf(childrenOf(element), style),
    notations: (element.attributes.notation ?? 'top left').split(' '),
  }),
  mphantom(element, style) {
    const body = rowOf(childrenOf(element), style)
    return body.length > 0 ? { kind: 'phantom', body } : []
  },
  mpadded(element, style) {
    const row = readChildren(element, style)
    // A phantom without width is a strut, on which chemistry hangs its scripts.
    return element.attributes.width === '0' ? row.filter(({ kind }) => kind !== 'phantom') : row
  },
  maction: (element, style) => loose(childrenOf(element).slice(0, 1), style),
}

export interface ReadFormula {
  row: Row
  isBlock: boolean
  /** It has a table with lines between its rows, which terms do not describe. */
  hasRowLines: boolean
}

export function readMath(mathml: string): ReadFormula {
  const root = parseXml(mathml, 'math')
  if (!root) return { row: [], isBlock: false, hasRowLines: false }
  const isBlock = root.attributes.display === 'block'
  return {
    row: rowOf([root], { paint: {}, isDisplay: isBlock }),
    isBlock,
    hasRowLines: elementsOf(root).some(({ attributes }) => /solid|dashed/.test(attributes.rowlines ?? '')),
  }
}
