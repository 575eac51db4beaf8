// Marks without their brackets. AsciiDoc takes `.notes` for a title, and `:visibility: hidden` for the deck's attribute.
import type { AbstractBlock } from '@asciidoctor/core'
import { describeRoles } from '@crossdeck/ir'
import type { State } from '../state.js'
import { entriesAbove } from '../unpublished/attribute-entries.js'
import type { SourceLine } from '../unpublished/line-trail.js'
import { entriesOf } from '../unpublished/lists.js'
import { partsOfShorthand } from './line-attributes.js'
import { type Loss, lossTo, marksIn } from './marks.js'
import { type Slip, slipInAttribute } from './misspelt.js'
import { makesNote } from './roles.js'

/** `.Notes` is a title, and so is a file's name such as `.notes.txt`. */
function slipInTitle(line: string): Slip | undefined {
  if (line === '.solution') return { written: line, meant: '[solution]' }
  const shorthand = /^((?:[.#%][a-z][\w-]*)+)\]?$/.exec(line)?.[1]
  const roles = partsOfShorthand(shorthand ?? '').flatMap((part) => (part.startsWith('.') ? part.slice(1) : []))
  const isMark = roles.some(makesNote) && roles.every((role) => makesNote(role) || role in describeRoles())
  return isMark ? { written: line, meant: `[${shorthand}]` } : undefined
}

/** `:notes:` and `:hidden:` may be there for an `ifdef`, and `:role: speaker` may describe the author. */
function slipInEntry(line: string, state: State): Slip | undefined {
  const [, name = '', value = ''] = /^:([\w-]+):\s*(\w+)$/.exec(line) ?? []
  const attributes = { [name]: value }
  const hides =
    marksIn(attributes).some(({ kind }) => kind === 'hidden') ||
    (name !== 'hidden' && slipInAttribute(name, attributes)?.meant === 'visibility=hidden')
  if (!hides && !(name === 'role' && value === 'notes')) return undefined
  // As in `[visibility={visibility}]`.
  if (state.trail.lines.some(({ text }) => text.includes(`{${name}}`))) return undefined
  return { written: line, meant: hides ? '[visibility=hidden]' : '[.notes]' }
}

/** What a line was meant to be, if that is a mark. */
export function slipInLine(line: string, state: State): Slip | undefined {
  if (line.startsWith('.')) return slipInTitle(line)
  return line.startsWith(':') ? slipInEntry(line, state) : undefined
}

/** The source has the lines that the parser drops, and the tree those that share their line with a table cell's start. */
export function findUnbracketedMark(node: AbstractBlock, state: State): Loss | undefined {
  const inSource = [...state.trail.preludeOf(node.sourceLocation), ...linesUnderTerms(node, state)]
  const inTree = [`.${ownTitleOf(node)}`, ...entriesAbove(node).map(({ name, value }) => `:${name}: ${value}`)]
  for (const { text, position } of [...inSource, ...inTree.map((text) => ({ text, position: state.position }))]) {
    const slip = slipInLine(text, state)
    if (slip) return lossTo(slip, position)
  }
  return undefined
}

/** The paragraph under a term joins its description, and loses its title. */
function linesUnderTerms(node: AbstractBlock, { trail }: State): SourceLine[] {
  if (node.context !== 'dlist') return []
  const terms = entriesOf(node).flatMap(([terms]) => terms)
  return terms.flatMap((term) => trail.lines[trail.indexOf(term.sourceLocation) + 1] ?? [])
}

/** A title above a heading is kept with the section, and also handed to its first block. */
function ownTitleOf({ context, attributes, title, parent }: AbstractBlock): string {
  if (context === 'section' || context === 'floating_title') return attributes.title ?? ''
  return title === parent.attributes.title ? '' : (title ?? '')
}
