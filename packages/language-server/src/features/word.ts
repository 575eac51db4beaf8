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

/** Brackets that hold attributes: above a block, before a phrase, or after a macro's target. */
const LIST = String.raw`(?:^|[\s(]|\w::?[^\s[]*)\[`
const SHORTHAND = String.raw`(?:^|[\s(])\[[\w#.%-]*`

/** What stands before each kind of word, and what the word is made of. The first that fits counts. */
const PATTERNS = (
  [
    ['reference', String.raw`\{`, String.raw`[\w-]*`],
    [
      'citation',
      String.raw`\b(?:cite|citenp|bibitem):(?:[^\s[][^[\]]*| [^[\]:]*[^\s[\]:])?\[(?:[^\]]*,)?\s*`,
      String.raw`[^\s,()\]]*`,
    ],
    ['idInDeck', String.raw`(?:<<|\bxref:)(?<owner>[^\s#[,>]+)#`, String.raw`[^\s[,>]*`],
    ['target', String.raw`(?:<<|\bxref:)#?`, String.raw`[^\s#[,<>]*`],
    ['icon', String.raw`\bicon:`, String.raw`[\w-]*`],
    ['macroPath', '^(?<owner>include|image|video|audio|plantuml|mermaid|graphviz|chart|bibliography)::', '[^[]*'],
    ['macroPath', String.raw`\b(?<owner>image):(?!:)`, String.raw`[^\s[]*`],
    ['headerName', '^:!?', String.raw`[\w-]*`],
    ['headerValue', String.raw`^:(?<owner>[\w-]+): (?:.*[ ,])?`, String.raw`[^\s,]*`],
    ['role', String.raw`${SHORTHAND}\.|${LIST}(?:[^\]]*,\s*)?role=(?:"[^"]*)?(?<![\w-])`, String.raw`[\w-]*`],
    ['option', String.raw`${SHORTHAND}%|${LIST}(?:[^\]]*,\s*)?opt(?:s|ions)=(?:"[^"]*)?(?<![\w-])`, String.raw`[\w-]*`],
    ['blockValue', String.raw`${LIST}(?:[^\]]*,\s*)?(?<owner>[\w-]+)="?`, String.raw`[^,"\]]*`],
    ['blockName', String.raw`^\[(?:[^\]]*,\s*)?|^\w+::[^[]*\[[^\]]*,\s*`, String.raw`[\w-]*`],
  ] as const
).map(([kind, before, word]) => ({
  kind,
  before: new RegExp(`(?:${before})(?<start>${word})$`),
  rest: new RegExp(`^${word}`),
}))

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
  for (const { kind, before, rest } of PATTERNS) {
    const { start, owner = '' } = before.exec(text.slice(0, character))?.groups ?? {}
    if (start === undefined) continue
    const from = character - start.length
    const to = character + (rest.exec(text.slice(character))?.[0].length ?? 0)
    const range = { start: { line, character: from }, end: { line, character: to } }
    return { kind, owner, range, text: text.slice(from, to), typed: start, after: text.slice(to) }
  }
  return undefined
}
