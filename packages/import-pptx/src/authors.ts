// Which words on a cover are people's names.
import { isBlank, type Paragraph, withoutStart, wordsOf } from './text/read.js'

export interface Byline {
  line: Paragraph
  names: string[]
  /** What follows the names in their line, such as an address. */
  rest: Paragraph
}

const WORD = String.raw`\p{Lu}[\p{L}\p{M}'’.-]*`
const NAME = new RegExp(`^${WORD}(?: (?:${WORD}|van|von|de[rnl]?|d[aiu]|l[ae]|bin|al)){0,2} ${WORD}$`, 'u')
/** As in "Presented by:". */
const BEFORE_NAMES =
  /^\s*(?:(?:\p{L}+ )?(?:by|par|von|por|door)(?:\s*:\s*|\s+)|(?:author|speaker|presenter)s?\s*:\s*)?/iu
const AFTER_NAME = /(\s*(?:[,;&·|\n]|\s(?:and|und|et|y|e|и)\s)\s*)/
/** Lines with these are written as names are, and are none. */
const NO_PERSON =
  /\b(?:univ\w+|institut\w*|school|college|department|faculty|labs?|inc|ltd|gmbh|corp\w*|company|group|team|services|conference|workshop|meetup|summit|course|lecture|session|report|review|project|introduction|presentation|overview|the|analysis|update|engineer|manager|director|developer|science|systems?)\b/i

/** Nothing unless the line starts with a name. */
function bylineIn(line: Paragraph, known: string): Byline | undefined {
  const text = wordsOf(line)
  const isName = (words: string) =>
    words.toLowerCase() === known.toLowerCase() || (NAME.test(words) && !NO_PERSON.test(words))
  const names: string[] = []
  let length = BEFORE_NAMES.exec(text)?.[0].length ?? 0
  const parts = text.slice(length).split(AFTER_NAME)
  for (let at = 0; at < parts.length; at += 2) {
    const name = (parts[at] ?? '').replace(/\s+/g, ' ').trim()
    if (!name || !isName(name)) break
    names.push(name)
    length += (parts[at]?.length ?? 0) + (parts[at + 1]?.length ?? 0)
    // The next line may name a firm.
    if (parts[at + 1]?.includes('\n')) break
  }
  const rest = withoutStart(line.runs, length)
  const losesMore = line.runs.some((run, at) => (run.link || run.math) && rest[at]?.text !== run.text)
  return names.length > 0 && !losesMore ? { line, names, rest: { ...line, runs: rest } } : undefined
}

/** The first line with names, and those right after it that look the same. `known` is what the file says of its author. */
export function bylinesIn(lines: Paragraph[], known: string): Byline[] {
  const bylines: Byline[] = []
  for (const line of lines) {
    const byline = bylineIn(line, known)
    const [first] = bylines
    if (first && (!byline || line.size !== first.line.size || !isBlank(byline.rest))) break
    if (byline) bylines.push(byline)
  }
  return bylines
}
