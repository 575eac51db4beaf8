import { type Code, type Diagram, type Focus, type Inline, plainText } from '@crossdeck/ir'
import { withoutReferences } from '../attributes.js'
import { unwritable } from '../state.js'
import { delimited, type Handler, linesAbove, noteCaption } from './common.js'

const DIRECTIVE = /^(?:include|ifdef|ifndef|ifeval|endif)::.*\[.*\]$/
const CALLOUT = /<!?(|--)(?:\d+|\.)\1>(?=(?: ?\\?<!?\1(?:\d+|\.)\1>)*$)/g

/** AsciiDoc keeps no space at the end of a line, and no empty line at either end of a block. */
export function linesOf(text: string): string[] {
  const lines = text
    .split(/\r\n?|[\n\v\f\u0085\u2028\u2029]/)
    .map((line) => line.replace(/[^\P{Cc}\t]/gu, '').trimEnd())
  return lines.slice(Math.max(lines.findIndex(Boolean), 0), lines.findLastIndex(Boolean) + 1)
}

export const withoutDirective = (line: string): string => (DIRECTIVE.test(line) ? `\\${line}` : line)

/** As in `all|2..3,5`, by the numbers that the lines show. */
function highlightOf({ focus, firstLine = 1 }: Code, count: number): string | undefined {
  const rangeOf = ({ from, to }: Focus['lines'][number]) =>
    from === 1 && to === count && count > 1
      ? 'all'
      : [...new Set([from, to])].map((line) => line + firstLine - 1).join('..')
  return focus?.map(({ lines }) => lines.map(rangeOf).join(',')).join('|')
}

/** It holds a callout's place while the line is escaped. Unicode keeps it for such uses. */
const MARK = '\ufdd0'

function textOf(inline: Inline): string {
  if (inline.type === 'callout') return `${MARK}${inline.number}>`
  return inline.type === 'text' || inline.type === 'lineBreak'
    ? plainText([inline]).replaceAll(MARK, '')
    : unwritable(inline)
}

export const code: Handler<Code> = (node, state, { isInTable }) => {
  if (node.diagram) throw new Error('the diagram of a listing cannot be written as AsciiDoc')

  // No backslash saves these lines: a directive would lose its own, and a table drops what looks like a comment.
  const isLost = (line: string) =>
    (line.startsWith('\\') && DIRECTIVE.test(line.slice(1))) || (isInTable && line.startsWith('//'))
  const written = linesOf(node.inlines.map(textOf).join(''))
  const needsAttributes = written.some(isLost)
  const lines = written.map((line) => {
    const text = needsAttributes ? (isLost(line) ? '{empty}' : '') + withoutReferences(line) : line
    return withoutDirective(text).replace(CALLOUT, '\\$&').replaceAll(MARK, '<')
  })

  const isSource = node.kind === 'listing' && Boolean(node.language ?? node.isSource)
  const above = linesAbove({ ...node, lang: undefined }, state, {
    style: isSource ? 'source' : undefined,
    unnamed: [isSource ? node.language : undefined],
    options: [node.firstLine !== undefined && 'linenums'],
    named: {
      syntax: isSource ? undefined : node.language,
      start: node.firstLine === 1 ? undefined : node.firstLine,
      highlight: highlightOf(node, written.length),
      subs: needsAttributes ? '+attributes' : undefined,
    },
  })
  return [...above, ...delimited(node.kind === 'listing' ? '----' : '....', lines)]
}

export const diagram: Handler<Diagram> = (node, state) => {
  const { notation, alt, width, height, layout, text } = node
  noteCaption(node, 'figure', state)
  const above = linesAbove(node, state, { style: notation, named: { alt, width, height, layout } })
  return [...above, ...delimited('----', linesOf(text).map(withoutDirective))]
}
