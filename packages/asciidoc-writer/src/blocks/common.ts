// What stands above any block: its attributes and its title.
import type { Block, Slide, Step } from '@crossdeck/ir'
import { type Attributes, attributeLine } from '../attributes.js'
import { phrase } from '../inline/phrase.js'
import type { State } from '../state.js'
import { isNumbered, partStepsOf } from '../steps.js'

/** The markers of the lists that a block stands in, outermost first. A delimited block starts anew. */
export interface Nesting {
  markers: readonly string[]
  isInTable?: boolean
}

/** Gives the lines of a block, or none if it shows nothing. */
export type Handler<Node> = (node: Node, state: State, nesting: Nesting) => string[]

export interface Own extends Attributes {
  /** That of the first item or row. */
  step?: Step
  /** How it is asked for, if not as `%step`. */
  stepAs?: { option: string } | { role: string }
}

/** What slides and blocks have in common. */
export function labelsOf(node: Block | Slide, state: State): Attributes {
  const { id, roles, options, lang, direction, data = {} } = node
  const named = Object.entries(data).map(([name, value]) => [name === 'pptx-layout' ? name : `data-${name}`, value])
  return {
    id: id?.startsWith('_') && !state.targets.has(id) ? undefined : id,
    roles,
    options,
    named: { cols: 'cols' in node ? node.cols : undefined, lang, dir: direction, ...Object.fromEntries(named) },
  }
}

function stepAttributes(node: Block, { step = node.step, stepAs }: Own, state: State): Attributes {
  const index = step?.index ?? partStepsOf(node)[0]
  if (index === undefined) return {}
  const number = isNumbered(index, state) ? index : undefined
  const plain = step && !number ? 'step' : undefined
  return {
    roles: [stepAs && 'role' in stepAs && stepAs.role, step?.effect],
    options: [stepAs ? 'option' in stepAs && stepAs.option : plain],
    named: { step: number },
  }
}

/** `own` is what the block's handler adds. */
export function linesAbove(node: Block, state: State, own: Own = {}): string[] {
  const labels = labelsOf(node, state)
  const step = stepAttributes(node, own, state)
  const all = [labels, own, step]
  const title = phrase(node.title ?? [], 'title', state)
  return [
    ...attributeLine({
      ...own,
      id: labels.id,
      roles: all.flatMap(({ roles = [] }) => roles).filter((role) => role !== 'step' && role !== 'discrete'),
      options: all.flatMap(({ options = [] }) => options),
      named: Object.assign({}, ...[own, labels, step].map(({ named = {} }) => withValues(named))),
    }),
    ...(title ? [`.${title}`] : []),
  ]
}

const withValues = (named: NonNullable<Attributes['named']>) =>
  Object.fromEntries(Object.entries(named).filter(([, value]) => value !== undefined))

/** AsciiDoc numbers what has a title, unless the header says otherwise. */
export function noteCaption(node: Block, kind: 'figure' | 'table' | 'example', { needs }: State): void {
  if (node.title && node.caption === undefined) needs.noCaptions.add(kind)
}

/** The content between two delimiters, which are as long as they must be to differ from all its lines. */
export function delimited(shortest: string, content: readonly string[]): string[] {
  let delimiter = shortest
  while (content.includes(delimiter)) delimiter = delimiter === '--' ? '~~~~' : delimiter + delimiter.slice(-1)
  return [delimiter, ...content, delimiter]
}
