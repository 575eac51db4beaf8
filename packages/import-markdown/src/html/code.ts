import { type Block, build, type Code, type Diagram, type Focus, type Inline, LIMITS } from '@crossdeck/ir'
import { dedented } from '../syntax/source.js'
import { classesOf, dataOf, type Element, elementsIn, textOf } from '../tree.js'
import type { State } from './state.js'

/** Marks a listing whose lines end in `<1>`, and the list that explains them. */
export const CALLOUTS = 'data-callouts'

const NOTATIONS = new Map<string, Diagram['notation']>([
  ['mermaid', 'mermaid'],
  ['plantuml', 'plantuml'],
  ['puml', 'plantuml'],
  ['dot', 'graphviz'],
  ['graphviz', 'graphviz'],
])

/** As in `1-2|4,6|all`. `skipped` is the number of empty lines that were taken off the top. */
function focusOf(written: string, count: number, skipped: number, { steps }: State): Focus[] | undefined {
  const groups = written.split('|').map((group) =>
    group.split(',').flatMap((range) => {
      const [first = '', last = first] = range.split('-').map((line) => line.trim())
      const [from, to] = /^\d+$/.test(first)
        ? [Number(first) - skipped, last ? Number(last) - skipped : count]
        : [1, count]
      const lines = { from: Math.max(from, 1), to: Math.min(to, count) }
      return lines.from <= lines.to ? lines : []
    }),
  )
  // A group that lights no line cannot be written, so it lights all.
  const all = groups.map((lines) => (lines.length > 0 ? lines : [{ from: 1, to: count }]))
  if (!steps || (all.length === 1 && all[0]?.[0]?.from === 1 && all[0][0].to === count)) return undefined
  return all.map((lines, at) => ({ lines, step: at > 0 ? steps.next() : undefined }))
}

const withCallouts = (text: string): Inline[] =>
  text
    .split(/<(\d+)>[ \t]*$/m)
    .map((part, at) => (at % 2 === 1 ? { type: 'callout', number: Number(part) } : build.text(part)))

/** A fenced block, a `pre`, or Mermaid's own `div`. */
export function readCode(element: Element, state: State): Block[] {
  const parts = elementsIn([element])
  const setting = (name: string) => parts.map((each) => dataOf(each, name)).find((value) => value !== undefined)
  const named = parts
    .flatMap(classesOf)
    .find((name) => /^lang(?:uage)?-|^mermaid$/.test(name))
    ?.replace(/^lang(?:uage)?-/, '')
  const language = /^[\w+#.-]+/.exec(element.attributes.info ?? named ?? '')?.[0].toLowerCase()
  const written = textOf(element.children).trimEnd()
  const whole = setting('trim') === undefined ? written : dedented(written).replace(/^\n+/, '')
  const text = whole.replace(/^(?:[ \t]*\n)+/, '')
  if (!text) return []

  const notation = NOTATIONS.get(language ?? '')
  if (notation) return [{ type: 'diagram', notation, text, alt: element.attributes.alt }]
  if (language === 'math') return [{ type: 'math', notation: 'latex', formula: text }]

  const count = text.split('\n').length
  const lines = setting('line-numbers') ?? setting('code-line-numbers')
  const first = Number(setting('ln-start-from') ?? (lines === 'true' || lines === '' ? 1 : 0))
  const title = element.attributes.filename
  const extra: Partial<Code> = {
    language,
    title: title ? [build.text(title)] : undefined,
    firstLine: Number.isInteger(first) && first >= 1 && first + count < LIMITS.lineNumber ? first : undefined,
    focus: lines ? focusOf(lines, count, whole.split('\n').length - count, state) : undefined,
  }
  return [build.code(text, CALLOUTS in element.attributes ? { ...extra, inlines: withCallouts(text) } : extra)]
}
