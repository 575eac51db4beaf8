// Reads a phrase as AsciiDoc will, mends the first thing that would be read wrongly, and starts again. So nothing is
// escaped that need not be.
import {
  type Character,
  expansionOf,
  gap,
  joined,
  type Markup,
  type Piece,
  sourceOf,
  syntax,
  toReference,
  wordJoiner,
} from './pieces.js'
import {
  ATTRIBUTE_RULES,
  LATER_RULES,
  type LineRuleName,
  PASSTHROUGH_RULES,
  QUOTE_RULES,
  RULES,
  type RuleName,
  WARNING_RULES,
} from './rules.js'

/** Where a phrase stands. */
export interface Place {
  lineRules: readonly LineRuleName[]
  /** In an attribute's value, the references to others are put in before any markup is read. */
  isValue?: boolean
}

/** A piece, or a backslash before it, as AsciiDoc sees it at some stage. */
interface Seen {
  piece: Piece
  text: string
  start: number
  backslashFor?: RuleName
  /** AsciiDoc has taken it for markup. */
  isRead?: boolean
}

interface Reading {
  pieces: Piece[]
  place: Place
  seen: Seen[]
}

type Range = [from: number, to: number]
type Stage = RuleName | ((seen: Seen) => string)

const SPECIAL: Record<string, string> = { '<': '&lt;', '>': '&gt;', '&': '&amp;' }
const withEntities = ({ piece, text, isRead }: Seen) =>
  isRead || (piece.type === 'character' && piece.reference)
    ? text
    : text.replace(/[<>&]/g, (sign) => SPECIAL[sign] ?? sign)
const withAttributes = ({ piece, text, isRead }: Seen) => (isRead ? text : (expansionOf(piece) ?? text))

const decoded = ({ piece, text, isRead }: Seen) =>
  !isRead && piece.type === 'character' && piece.reference ? (SPECIAL[piece.value] ?? piece.value) : text

const namesIn = (rules: object) => Object.keys(rules) as RuleName[]
const ATTRIBUTES: Stage[] = [...namesIn(ATTRIBUTE_RULES), withAttributes]
const MARKS: Stage[] = [...namesIn(PASSTHROUGH_RULES), withEntities, ...namesIn(QUOTE_RULES)]
const LATER: Stage[] = [...namesIn(LATER_RULES), decoded, ...namesIn(WARNING_RULES)]
const IN_TEXT = [...MARKS, ...ATTRIBUTES, ...LATER]
const IN_VALUE = [...ATTRIBUTES, ...MARKS, ...LATER]

/** What stands in the place of markup that has been read. A passthrough leaves no tags. */
const TAGS = { open: '<\x060>', close: '</\x060>' }
const SLOT = { open: '\x960', close: '\x97' }

/** For each piece: backslashes that are tried and withdrawn, two kinds of reference, and a gap. */
const MOST_MENDS = 8

/** The source of a phrase, in which text stays text and all markup is read as such. */
export function escaped(pieces: Piece[], place: Place): string {
  let rounds = MOST_MENDS * pieces.length
  while (mendsSomething(pieces, place)) if (--rounds < 0) giveUp(pieces)
  return joined(pieces)
}

function mendsSomething(pieces: Piece[], place: Place): boolean {
  const seen = pieces.flatMap((piece): Seen[] => [
    ...(piece.type === 'character' ? piece.backslashes : []).map((rule) => ({
      piece,
      text: '\\',
      start: 0,
      backslashFor: rule,
    })),
    { piece, text: 'isOpaque' in piece ? SLOT.open + SLOT.close : sourceOf(piece), start: 0 },
  ])
  const reading = { pieces, place, seen }
  let text = laidOut(seen)
  for (const stage of [...place.lineRules, ...(place.isValue ? IN_VALUE : IN_TEXT)]) {
    if (typeof stage === 'function') {
      for (const each of seen) if (!each.backslashFor) each.text = stage(each)
      text = laidOut(seen)
      continue
    }
    const matches = RULES[stage].matchesIn(text)
    const mends = (match: RegExpExecArray) => mendsMatch(match, stage, reading)
    // Marks pair up anew after each change. What the other rules find can all be mended at once.
    const isMended = MARKS.includes(stage) ? matches.some(mends) : matches.filter(mends).length > 0
    if (isMended || mendsLeftOver(stage, reading)) return true
    if (matches.length > 0) text = laidOut(seen)
  }
  return false
}

function laidOut(seen: Seen[]): string {
  let text = ''
  for (const each of seen) {
    each.start = text.length
    text += each.text
  }
  return text
}

const isEdge = ({ type }: Piece) => type === 'open' || type === 'close'
const isWaitingFor = (rule: RuleName, { piece, isRead }: Seen) =>
  !isRead && isEdge(piece) && piece.owner?.forms[0].rule === rule

/** Markup that its rule has not found, or a backslash that it has not taken away. */
function mendsLeftOver(rule: RuleName, { pieces, seen }: Reading): boolean {
  const left = seen.find((each) => (each.backslashFor === rule && !each.isRead) || isWaitingFor(rule, each))
  if (!left) return false
  return left.piece.type === 'character'
    ? withdrawBackslash(left.piece)
    : toNextForm(left.piece.owner) || giveUp(pieces)
}

function withdrawBackslash(character: Character): true {
  Object.assign(character, { backslashes: [], refusesBackslash: true })
  return true
}

const toNextForm = (markup: Markup | undefined): boolean =>
  markup !== undefined && markup.forms.length > 1 && markup.forms.shift() !== undefined

function giveUp(pieces: Piece[]): never {
  throw new Error(`AsciiDoc has no way to write "${joined(pieces)}"`)
}

/** Whether it changed any of them. */
const toReferences = (seen: Seen[]): boolean =>
  seen.filter(({ piece, isRead }) => !isRead && piece.type === 'character' && toReference(piece)).length > 0

/** A match, and what is seen in it. */
interface Found {
  rule: RuleName
  match: RegExpExecArray
  ranges: Partial<Record<string, Range>>
  /** What is seen in one of the pattern's groups, or in the whole match. */
  within(group?: string): Seen[]
}

/** A match that is as it was meant takes effect on what is seen, for the rules after this one. */
function mendsMatch(match: RegExpExecArray, rule: RuleName, reading: Reading): boolean {
  const { seen } = reading
  const ranges: Found['ranges'] = match.indices?.groups ?? {}
  if (ranges.gap) return insert(gap(), ranges.gap[0], reading)
  if (ranges.joiner) return insertJoiner(ranges.joiner[0], reading)

  function within(group?: string): Seen[] {
    const [from, to] = (group ? ranges[group] : match.indices?.[0]) ?? [0, 0]
    return seen.slice(...indexesOf(from, to, seen)).filter(({ text }) => text)
  }
  const found = { rule, match, ranges, within }
  if (ranges.escape) return mendsEscape(found, reading)
  const [key] = within('key')
  const owner = key?.isRead ? undefined : key?.piece.owner
  return owner?.forms[0].rule === rule ? mendsMarkup(owner, found, reading) : mendsText(found, reading)
}

/** The first that reaches into a range of the text, and the first beyond it. */
function indexesOf(from: number, to: number, seen: Seen[]): Range {
  const firstAt = (offset: number) => {
    let [low, high] = [0, seen.length]
    while (low < high) {
      const middle = (low + high) >> 1
      if ((seen[middle]?.start ?? 0) < offset) low = middle + 1
      else high = middle
    }
    return low
  }
  return [Math.max(firstAt(from + 1) - 1, 0), firstAt(to)]
}

/** A backslash must have been put there for this rule, and must not hide real markup. */
function mendsEscape({ rule, within }: Found, { pieces }: Reading): boolean {
  const [backslash] = within('escape')
  if (backslash?.piece.type !== 'character') return giveUp(pieces)
  if (!backslash.backslashFor) return toReference(backslash.piece)
  if (
    backslash.backslashFor !== rule ||
    within().some(({ piece, isRead }) => !isRead && piece.owner?.forms[0].rule === rule)
  )
    return withdrawBackslash(backslash.piece)
  Object.assign(backslash, { text: '', isRead: true })
  return false
}

function mendsMarkup(markup: Markup, { rule, match, ranges, within }: Found, reading: Reading): boolean {
  const { pieces, seen } = reading
  const [open, close] = seen.filter(({ piece }) => isEdge(piece) && piece.owner === markup) as [Seen, Seen]
  const [start] = ranges.start ?? ranges.roles ?? ranges.at ?? ranges.key ?? [0]
  const isWellPlaced = markup.forms[0].after?.test(match.input.charAt(start - 1)) ?? true
  if (isWellPlaced && open.start === start && close.start + close.text.length === match.index + match[0].length)
    return take(open, close, rule, seen)
  // Brackets that only happen to stand before a mark.
  if (ranges.roles && start !== open.start) return insert(separatorIn(reading.place), ranges.roles[1], reading)
  return toReferences(within('end')) || toNextForm(markup) || giveUp(pieces)
}

function mendsText({ rule, ranges, within }: Found, reading: Reading): boolean {
  const keys = within('key')
  const key = keys[0]?.piece
  if (!key || ranges.inert || (rule === 'attribute' && expansionOf(key) !== undefined)) return false
  // The quotation marks around a link's text would be curled by a backtick.
  if (key.type === 'syntax')
    return rule === 'doubleQuotes' && insert(separatorIn(reading.place), ranges.key?.[1] ?? 0, reading)
  if (key.type !== 'character') return toReferences(keys) || toNextForm(key.owner) || giveUp(reading.pieces)
  const { becomes } = RULES[rule]
  if (becomes && !key.isExact) {
    for (const [index, each] of keys.entries()) Object.assign(each, { text: index === 0 ? becomes : '', isRead: true })
    return false
  }

  const at = within('at')[0]?.piece ?? key
  if (!('escape' in ranges) || at.type !== 'character' || at.refusesBackslash || at.isFormula)
    return toReferences(keys) || giveUp(reading.pieces)
  at.backslashes.unshift(rule)
  return true
}

const separatorIn = ({ isValue }: Place): Piece => (isValue ? wordJoiner() : gap())

/** Markup has been read: tags stand in its place, and its address or formula is gone. */
function take(open: Seen, close: Seen, rule: RuleName, seen: Seen[]): false {
  const standIns = rule in PASSTHROUGH_RULES ? SLOT : TAGS
  const inner = seen.slice(seen.indexOf(open) + 1, seen.indexOf(close))
  const isOwnText = inner.every(({ piece }) => piece.owner === open.piece.owner) && /^(?:url|link|mail)$/.test(rule)
  for (const each of inner) {
    // The address would keep a backslash that a later rule takes from the text.
    if (isOwnText && each.piece.type === 'character') each.piece.refusesBackslash = true
    if (each.piece.owner === open.piece.owner && !isOwnText && !each.backslashFor)
      Object.assign(each, { text: '', isRead: true })
    else if (each.text === '\\]' && rule in LATER_RULES) each.text = ']'
  }
  Object.assign(open, { text: standIns.open, isRead: true })
  Object.assign(close, { text: standIns.close, isRead: true })
  return false
}

/** It joins the text before it, or else that after it. Code gets none, as no warning is about code. */
function insertJoiner(offset: number, reading: Reading): boolean {
  const shown = reading.seen.filter(({ text }) => text)
  const before = shown.findLast(({ start }) => start < offset)?.piece
  const beside = before?.type === 'character' ? before : shown.find(({ start }) => start >= offset)?.piece
  if (beside?.type !== 'character' || beside.isExact) return false
  reading.pieces.splice(reading.pieces.indexOf(beside) + Number(beside === before), 0, wordJoiner())
  return true
}

function insert(piece: Piece, offset: number, { pieces, seen }: Reading): true {
  const next = seen.find(({ start, text, isRead }) => start >= offset && (text || !isRead))?.piece
  const isInFormula = next?.type === 'character' && next.isFormula
  pieces.splice(next ? pieces.indexOf(next) : pieces.length, 0, isInFormula ? syntax('{}', next.owner) : piece)
  return true
}
