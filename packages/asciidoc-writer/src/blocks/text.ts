import type { Heading, MathBlock, Paragraph, Raw, ThematicBreak } from '@crossdeck/ir'
import { textOfComment } from '@crossdeck/ir/internal'
import { phrase } from '../inline/phrase.js'
import { inOneLine } from '../inline/tidy.js'
import { unwritable } from '../state.js'
import { linesOf, withoutDirective } from './code.js'
import { delimited, type Handler, linesAbove } from './common.js'

export const paragraph: Handler<Paragraph> = (node, state) => {
  const text = phrase(node.inlines, 'paragraph', state)
  const above = linesAbove(node, state)
  return text || above.length > 0 ? [...above, ...(text || '{empty}').split('\n')] : []
}

export const heading: Handler<Heading> = (node, state) => [
  ...linesAbove(node, state, { style: 'discrete' }),
  `${'='.repeat(node.level)} ${phrase(node.inlines, 'heading', state) || '{empty}'}`,
]

export const math: Handler<MathBlock> = (node, state) => {
  const isLatex = node.notation === 'latex'
  state.needs.latex ||= isLatex
  const own = {
    style: isLatex ? 'stem' : 'asciimath',
    options: [node.partSteps && 'step-rows'],
    named: { alt: node.alt },
  }
  return [...linesAbove(node, state, own), ...delimited('++++', linesOf(node.formula).map(withoutDirective))]
}

export const thematicBreak: Handler<ThematicBreak> = (node, state) => [...linesAbove(node, state), "'''"]

export const raw: Handler<Raw> = (node) =>
  linesOf(textOfComment(node) ?? unwritable(node)).map((line) => `// ${inOneLine(line)}`.trimEnd())
