import type { Diagnostic, Position } from '@crossdeck/ir'
import type { DraftBlock, DraftSlide } from '@crossdeck/passes/internal'
import { isNote } from '@crossdeck/passes/internal'
import type { AttributeLine } from '../unpublished/attribute-lines.js'
import { type Attributes, partsOfShorthand } from './line-attributes.js'
import type { Slip } from './misspelt.js'
import { makesNote } from './roles.js'

/** What an attribute line can say that keeps something from the audience. */
export type Mark = { kind: 'note'; role: string } | { kind: 'note-text' } | { kind: 'hidden' } | { kind: 'solution' }

/** The marks among the attributes of one line. The first, without a name, may be `style#id.role%option`. */
export function marksIn(attributes: Attributes): Mark[] {
  const marks: Mark[] = []
  for (const part of partsOfShorthand(String(attributes[1] ?? ''))) {
    const role = part.startsWith('.') ? part.slice(1) : /^notes$/i.test(part) && 'notes'
    if (role && makesNote(role)) marks.push({ kind: 'note', role })
    if (/^solution$/i.test(part)) marks.push({ kind: 'solution' })
  }
  if (typeof attributes.role === 'string')
    for (const role of attributes.role.split(/\s+/).filter(makesNote)) marks.push({ kind: 'note', role })
  if (attributes['data-notes']) marks.push({ kind: 'note-text' })
  if (/^hidden$/i.test(String(attributes.visibility ?? attributes['data-visibility']))) marks.push({ kind: 'hidden' })
  return marks
}

function hasEffect({ kind }: Mark, lowered: DraftBlock | DraftSlide): boolean {
  const node = lowered.type === 'backdrop' ? lowered.visual : lowered
  const data = 'data' in node ? node.data : undefined
  if (kind === 'note') return isNote(node)
  if (kind === 'solution') return node.type === 'slide' ? node.kind !== 'title' : 'theorem' in node
  if (kind === 'note-text') return data?.notes !== undefined
  return ('visibility' in node ? node.visibility : data?.visibility) === 'hidden'
}

/** Something that the audience sees, though the author has tried to keep it from them. */
export type Loss = Omit<Diagnostic, 'severity'>

export const lossOf = (written: string, advice: string, position: Position | undefined, code = 'near-miss'): Loss => ({
  code,
  message: `"${written}" has no effect here, so the audience sees what it marks; ${advice}`,
  position,
})

export const lossTo = ({ written, meant }: Slip, position: Position | undefined): Loss =>
  lossOf(written, `did you mean "${meant}"?`, position)

const WHERE_IT_GOES =
  'put it directly above its block or heading, and after a list item leave a blank line before it, or a line with +'

/** Accounts for every mark in the source: it takes effect, or it is lost, and then the author is told. */
export class MarkLedger {
  readonly lost: { message: string; position?: Position }[] = []
  readonly #settled = new Set<AttributeLine>()
  readonly #advice = new Map<AttributeLine, string>()
  readonly #reportedLines = new Set<string>()

  constructor(readonly diagnostics: Diagnostic[]) {}

  /** Enters what a node of Asciidoctor's was lowered to. */
  settle(lines: readonly AttributeLine[], lowered: readonly (DraftBlock | DraftSlide)[]): void {
    for (const line of lines) {
      if (line.marks.length === 0) continue
      if (line.marks.every((mark) => lowered.every((each) => hasEffect(mark, each)))) this.#settled.add(line)
      else if (lowered[0]?.type === 'pageBreak')
        this.#advice.set(
          line,
          `a page break cannot be a ${line.marks[0]?.kind === 'solution' ? 'solution' : 'note'}; mark the blocks below it`,
        )
      else if (lowered[0]?.type === 'slide' && lowered[0].kind === 'title')
        this.#advice.set(
          line,
          'for the title slide, write :title-slide-visibility: hidden, or a [.notes] block below the header',
        )
    }
  }

  /** Hands over the slips of the lines that reached a node, for the caller to report. */
  takeSlips(lines: readonly AttributeLine[]): Slip[] {
    const slips: Slip[] = []
    for (const line of lines) {
      if (line.slips.length > 0) this.#settled.add(line)
      slips.push(...line.slips)
    }
    return slips
  }

  /** Reports those of the document's lines that were not settled. */
  close(lines: readonly AttributeLine[], positionOf: (line: AttributeLine) => Position | undefined): void {
    for (const line of lines) {
      const position = positionOf(line)
      if (this.#settled.has(line)) continue
      const [slip] = line.slips
      const advice = this.#advice.get(line) ?? WHERE_IT_GOES
      if (slip) this.lose(lossOf(slip.written, `did you mean "${slip.meant}"? Also, ${advice}`, position))
      else this.lose(lossOf(line.text, advice, position, 'lost-mark'))
    }
  }

  /** One mistake can be found in several ways, so a line is reported only once. */
  lose({ code, message, position }: Loss): void {
    const line = `${position?.file}:${position?.line ?? message}`
    if (this.#reportedLines.has(line)) return
    this.#reportedLines.add(line)
    this.lost.push(position ? { message, position } : { message })
    this.diagnostics.push({ severity: 'warning', code, message, position })
  }
}
