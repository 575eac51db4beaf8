import type { AbstractBlock } from '@asciidoctor/core'
import { type Focus, LIMITS } from '@crossdeck/ir'
import type { DraftFocus } from '@crossdeck/passes/internal'
import { below } from '@crossdeck/passes/internal'
import { attribute } from '../attributes.js'
import { parseInlines } from '../inline/parse.js'
import { isInRanges, parseLineRanges } from '../source/line-ranges.js'
import type { State } from '../state.js'
import type { LowerBlock } from './blocks.js'

export const lowerCode: LowerBlock = async (node, common, state) => {
  // The text starts below the delimiter.
  state.position = below(common.position, 1)
  const converted: string = (await node.content()) ?? ''
  const inlines = parseInlines(converted, state)
  state.position = common.position

  const start = Number(attribute(node, 'start'))
  const first = Number.isInteger(start) && start >= 1 && start <= LIMITS.lineNumber ? start : 1
  const isNumbered = node.hasOption('linenums') || node.hasAttribute('linenums')
  const wraps = node.document.hasAttribute('prewrap') || common.options?.includes('nowrap')
  const highlight = attribute(node, 'highlight')
  const lines = () => ({ first: isNumbered ? first : 1, count: converted.split('\n').length })
  return {
    type: 'code',
    ...common,
    options: wraps ? common.options : [...(common.options ?? []), 'nowrap'],
    kind: node.context === 'listing' ? 'listing' : 'literal',
    language: languageOf(node),
    isSource: (node.style === 'source' && !languageOf(node)) || undefined,
    firstLine: isNumbered ? first : undefined,
    focus: highlight ? readFocus(highlight, lines(), common.step?.order, state) : undefined,
    inlines,
  }
}

function languageOf(node: AbstractBlock): string | undefined {
  return (node.style === 'source' ? attribute(node, 'language') : attribute(node, 'syntax'))?.trim() || undefined
}

/** `highlight` counts lines as the listing shows them. */
function readFocus(
  text: string,
  shown: { first: number; count: number },
  order: number | undefined,
  state: State,
): DraftFocus[] | undefined {
  const groups: DraftFocus[] = []
  for (const group of text.split('|')) {
    const ranges = parseLineRanges(/^\s*(all|\*)?\s*$/.test(group) ? '1..' : group, state.position)
    if (!ranges) {
      state.warn('invalid-value', `cannot read highlight="${text}"; write it like highlight="1|2..3|5,7"`)
      return undefined
    }
    const lines: Focus['lines'] = []
    for (let line = 1; line <= shown.count; line++) {
      if (!isInRanges(line + shown.first - 1, ranges)) continue
      const last = lines.at(-1)
      if (last?.to === line - 1) last.to = line
      else lines.push({ from: line, to: line })
    }
    if (lines.length === 0) {
      const span = `${shown.first} to ${shown.first + shown.count - 1}`
      state.warn('invalid-value', `highlight="${group}" names none of this listing's lines, which are ${span}`)
    }
    groups.push(
      groups.length === 0
        ? { lines }
        : { lines, pendingStep: order === undefined ? {} : { order: order + groups.length } },
    )
  }
  return groups
}
