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

type Stage = RuleName | ((seen: Seen) => string)

const SPECIAL: Record<string, string> = { '<': '&lt;', '>': '&gt;', '&': '&amp;' }
const withEntities = ({ piece, text, isRead }: Seen) =>
  isRead || (piece.type === 'character' && piece.reference)
    ? text
    : text.replace(/[<>&]/g, (sign) => SPECIAL[sign] ?? sign)
const withAttributes = ({ piece, text, isRead }: Seen) => (isRead ? text : (expansionOf(piece) ?? text))

const withoutReferences = ({ piece, text, isRead }: Seen) =>
  !isRead && piece.type === 'character' && piece.reference ? (SPECIAL[piece.value] ?? piece.value) : text

const namesIn = (rules: object) => Object.keys(rules) as RuleName[]
const ATTRIBUTES: Stage[] = [...namesIn(ATTRIBUTE_RULES), withAttributes]
const MARKS: Stage[] = [...namesIn(PASSTHROUGH_RULES), withEntities, ...namesIn(QUOTE_RULES)]
const LATER: Stage[] = [...namesIn(LATER_RULES), withoutReferences, ...namesIn(WARNING_RULES)]
const IN_TEXT = [...MARKS, ...ATTRIBUTES, ...LATER]
const IN_VALUE = [...ATTRIBUTES, ...MARKS, ...LATER]

/** What stands in the place of markup that has been read. A passthrough leaves no tags. */
const TAGS = { open: '<\x060>', close: '</\x060>' }
const SLOT = { open: '\x960', close: '\x97' }

/** The source of a phrase, in which text stays text and all markup is read as such. */
export function escaped(pieces: Piece[], place: Place): string {
  while (mendsSomething(pieces, place));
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
    { piece, text: sourceOf(piece), start: 0 },
  ])
  const reading = { pieces, place, seen }
  let text = laidOut(seen)
  for (const stage of [...place.lineRules, ...(place.isValue ? IN_VALUE : IN_TEXT)]) {
    if (typeof stage === 'function') {
      for (const each of seen) if (!each.backslashFor) each.text = stage(each)
      text = laidOut(seen)
      continue
    }
    const matches = [...text.matchAll(RULES[stage].pattern)]
    if (matches.some((match) => mendsMatch(match, stage, reading)) || mendsLeftOver(stage, seen)) return true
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

const isWaitingFor = (rule: RuleName, { piece, isRead }: Seen) =>
  !isRead && (piece.type === 'open' || piece.type === 'close') && piece.owner.forms[0].rule === rule

/** Markup that its rule has not found, or a backslash that it has not taken away. */
function mendsLeftOver(rule: RuleName, seen: Seen[]): boolean {
  const left = seen.find((each) => (each.backslashFor === rule && !each.isRead) || isWaitingFor(rule, each))
  if (!left) return false
  return left.piece.type === 'character' ? withdrawBackslash(left.piece) : toNextForm(left.piece.owner) || giveUp(seen)
}

function withdrawBackslash(character: Character): true {
  Object.assign(character, { backslashes: [], refusesBackslash: true })
  return true
}

const toNextForm = (markup: Markup | undefined): boolean =>
  markup !== undefined && markup.forms.length > 1 && markup.forms.shift() !== undefined

function giveUp(seen: Seen[]): never {
  throw new Error(
    `AsciiDoc has no way to write "${joined(seen.flatMap((each) => (each.backslashFor ? [] : each.piece)))}"`,
  )
}

/** Whether it changed any of them. */
const toReferences = (seen: Seen[]): boolean =>
  seen.filter(({ piece, isRead }) => !isRead && piece.type === 'character' && toReference(piece)).length > 0

/** A match that is as it was meant takes effect on what is seen, for the rules after this one. */
function mendsMatch(match: RegExpExecArray, rule: RuleName, reading: Reading): boolean {
  const { seen } = reading
  const ranges = match.indices?.groups ?? {}
  const between = ([from, to]: readonly [number, number] = [0, 0]) =>
    seen.filter(({ start }, index) => start < to && (seen[index + 1]?.start ?? Infinity) > from)
  if (ranges.gap) return insert(gap(), ranges.gap[0], reading)
  if (ranges.joiner) return !isInCode(ranges.joiner[0], seen) && insert(wordJoiner(), ranges.joiner[0], reading)

  const whole = between([match.index, match.index + match[0].length])
  const [backslash] = between(ranges.escape)
  if (backslash) {
    if (backslash.piece.type !== 'character') return giveUp(seen)
    if (!backslash.backslashFor) return toReference(backslash.piece)
    if (backslash.backslashFor !== rule || whole.some((each) => isWaitingFor(rule, each)))
      return withdrawBackslash(backslash.piece)
    Object.assign(backslash, { text: '', isRead: true })
    return false
  }

  const keys = between(ranges.key)
  const key = keys[0]?.piece
  if (key?.owner?.forms[0].rule === rule && !keys[0]?.isRead) {
    const open = seen.find(({ piece }) => piece.type === 'open' && piece.owner === key.owner) as Seen
    const close = seen.find(({ piece }) => piece.type === 'close' && piece.owner === key.owner) as Seen
    const [start] = ranges.start ?? ranges.roles ?? ranges.at ?? ranges.key ?? [0]
    const end = match.index + match[0].length
    const before = match.input.slice(Math.max(start - 1, 0), start)
    if (
      open.start === start &&
      close.start + close.text.length === end &&
      (key.owner.forms[0].after?.test(before) ?? true)
    )
      return take(open, close, rule, seen)
    if (ranges.roles && start < open.start)
      return insert(reading.place.isValue ? wordJoiner() : gap(), open.start, reading)
    return toReferences(between(ranges.end)) || toNextForm(key.owner) || giveUp(seen)
  }

  if (ranges.inert || key?.type === 'syntax' || (rule === 'attribute' && key && expansionOf(key) !== undefined))
    return false
  if (key?.type !== 'character') return toReferences(keys) || toNextForm(key?.owner) || giveUp(seen)
  if (RULES[rule].isTypographic && !key.isExact) return false
  const at = between(ranges.at)[0]?.piece ?? key
  if ('escape' in ranges && at.type === 'character' && !at.refusesBackslash && !at.isFormula) {
    at.backslashes.unshift(rule)
    return true
  }
  return toReferences(keys) || giveUp(seen)
}

/** Markup has been read: tags stand in its place, and its address or formula is gone. */
function take(open: Seen, close: Seen, rule: RuleName, seen: Seen[]): false {
  const standIns = rule in PASSTHROUGH_RULES ? SLOT : TAGS
  const inner = seen.slice(seen.indexOf(open) + 1, seen.indexOf(close))
  const isOwnText = inner.every(({ piece }) => piece.owner === open.piece.owner) && /^(?:url|link|mail)$/.test(rule)
  for (const each of inner) {
    if (each.piece.owner === open.piece.owner && !isOwnText && !each.backslashFor)
      Object.assign(each, { text: '', isRead: true })
    else if (each.text === '\\]' && rule in LATER_RULES) each.text = ']'
  }
  Object.assign(open, { text: standIns.open, isRead: true })
  Object.assign(close, { text: standIns.close, isRead: true })
  return false
}

function isInCode(offset: number, seen: Seen[]): boolean {
  const piece = seen.find(({ start, text }) => text && start >= offset)?.piece
  return piece?.type === 'character' && piece.isExact === true
}

function insert(piece: Piece, offset: number, { pieces, seen }: Reading): true {
  const next = seen.find(({ start }) => start >= offset)?.piece
  const isInFormula = next?.type === 'character' && next.isFormula
  pieces.splice(next ? pieces.indexOf(next) : pieces.length, 0, isInFormula ? syntax('{}', next.owner) : piece)
  return true
}
