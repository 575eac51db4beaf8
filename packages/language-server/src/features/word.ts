// What the cursor is on. The text is being typed, so this looks at one line and expects nothing to be closed.
import type { Position, Range } from 'vscode-languageserver'

export type Kind =
  | 'reference'
  | 'citation'
  | 'idInDeck'
  | 'target'
  | 'icon'
  | 'macroPath'
  | 'headerName'
  | 'headerValue'
  | 'role'
  | 'option'
  | 'blockValue'
  | 'blockName'
  | 'style'
  | 'chartWord'
  | 'cellName'
  | 'blockMacro'
  | 'inlineMacro'

export interface Word {
  kind: Kind
  text: string
  /** Its part before the cursor. */
  typed: string
  /** The attribute, macro or file that it belongs to. */
  owner: string
  range: Range
  /** What follows it on the line. */
  after: string
}

const LONGEST_LINE = 1000
const DELIMITER = /^(?:-{4,}|\.{4,}|\+{4,}|\/{4,}|```)/

/** What a phrase's brackets can follow: a space, a cell's bar, or other markup. */
const BEFORE_PHRASE = String.raw`(?:^|[\s(|*_"])`
/** Brackets that hold attributes: above a block, before a phrase, or after a macro's target. */
const LIST = String.raw`(?:${BEFORE_PHRASE}|\w::?[^\s[]*|^\w+::[^[]*)\[`
const SHORTHAND = String.raw`${BEFORE_PHRASE}\[[\w#.%-]*`
/** The entries before this one in such brackets. A comma between quotes ends none. */
const ENTRIES = String.raw`(?:[^\]"]|"[^"]*")*,\s*`
/** In the brackets of a chart, where its kind and options can stand anywhere. */
const IN_CHART = String.raw`(?:^\[chart(?=[,%#.])${ENTRIES}|^chart::[^[]*\[(?:${ENTRIES})?)`
const NAME = String.raw`[\w-]*`

/** What stands before each kind of word, what the word is made of, and what must follow. The first that fits counts. */
const SHAPES: [kind: Kind, before: string, word: string, after?: string][] = [
  ['cellName', String.raw`\{set:`, NAME],
  ['reference', String.raw`\{`, NAME],
  [
    'citation',
    String.raw`\b(?:cite|citenp|bibitem):(?:[^\s[][^[\]]*| [^[\]:]*[^\s[\]:])?\[(?:[^\]]*,)?\s*`,
    String.raw`[^\s,()\]]*`,
  ],
  ['idInDeck', String.raw`(?:<<|\bxref:)(?<owner>[^\s#[,>]+)#`, String.raw`[^\s[,>]*`],
  ['target', String.raw`(?:<<|\bxref:)#?`, String.raw`[^\s#[,<>]*`],
  ['icon', String.raw`\bicon:`, NAME],
  ['macroPath', '^(?<owner>[a-z]+)::(?! )', '[^[]*'],
  ['macroPath', String.raw`\b(?<owner>image):(?!:)`, String.raw`[^\s[]*`],
  ['headerName', '^:!?', NAME],
  ['headerValue', String.raw`^:(?<owner>[\w-]+): (?:.*[ ,])?`, String.raw`[^\s,]*`],
  ['role', String.raw`${SHORTHAND}\.|${LIST}(?:${ENTRIES})?role=(?:"[^"]*)?(?<![\w-])`, NAME],
  ['option', String.raw`${SHORTHAND}%|${LIST}(?:${ENTRIES})?opt(?:s|ions)=(?:"[^"]*)?(?<![\w-])`, NAME],
  ['option', `${IN_CHART}[a-z%-]*%`, NAME],
  ['blockValue', String.raw`${LIST}(?:${ENTRIES})?(?<owner>[\w-]+)="?`, String.raw`[^,"\]]*`],
  ['blockName', `${LIST}(?:${ENTRIES})?`, NAME, '='],
  ['chartWord', IN_CHART, NAME],
  ['style', String.raw`^\[`, NAME],
  // The first entry of a picture or a link is its text.
  ['blockName', String.raw`(?:^|^\w+::[^[]*|\b(?:image|xref):[^\s[]+)\[${ENTRIES}`, NAME],
  ['blockName', String.raw`(?:^(?!image)\w+::[^[]*|\bicon:[\w-]+)\[(?:${ENTRIES})?`, NAME],
  ['blockMacro', '^', '[a-z]*', '::(?! )'],
  ['inlineMacro', String.raw`(?<!\w)`, '[a-z]*', String.raw`:(?!//)[^\s[]*\[`],
]

const PATTERNS = SHAPES.map(([kind, before, word, after = '']) => ({
  kind,
  before: new RegExp(`(?:${before})(?<start>${word})$`),
  rest: new RegExp(`^${word}(?=${after})`),
}))

/** One word in small letters where a block starts is more likely a macro than the start of a sentence. */
const mayBecomeMacro = (lines: string[], line: number): boolean =>
  /^[a-z]+$/.test(lines[line] ?? '') && /^(?:\s*|\+|--|={4,}|\*{4,}|\[.*\]|\.[^\s.].*)$/.test(lines[line - 1] ?? '')

function isInListing(lines: string[], line: number): boolean {
  let open: string | undefined
  for (const text of lines.slice(0, line)) {
    const delimiter = text.startsWith('```') ? '```' : DELIMITER.exec(text)?.[0] === text.trimEnd() && text.trimEnd()
    if (delimiter && (!open || delimiter === open)) open = open ? undefined : delimiter
  }
  return open !== undefined
}

export function wordAt(lines: string[], { line, character }: Position): Word | undefined {
  const text = lines[line] ?? ''
  if (text.length > LONGEST_LINE || text.startsWith('//')) return undefined
  if (!text.startsWith('include::') && isInListing(lines, line)) return undefined
  const found = (kind: Kind, from: number, to: number, owner = ''): Word => ({
    kind,
    owner,
    range: { start: { line, character: from }, end: { line, character: to } },
    text: text.slice(from, to),
    typed: text.slice(from, character),
    after: text.slice(to),
  })
  if (mayBecomeMacro(lines, line)) return found('blockMacro', 0, text.length)
  for (const { kind, before, rest } of PATTERNS) {
    const { start, owner } = before.exec(text.slice(0, character))?.groups ?? {}
    const end = rest.exec(text.slice(character))?.[0]
    if (start !== undefined && end !== undefined)
      return found(kind, character - start.length, character + end.length, owner)
  }
  return undefined
}
