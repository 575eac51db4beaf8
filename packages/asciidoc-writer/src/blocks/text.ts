import type { Agenda, Heading, MathBlock, Paragraph, Raw, ThematicBreak } from '@crossdeck/ir'
import { instructionIn } from '@crossdeck/ir/internal'
import { phrase } from '../inline/phrase.js'
import { inOneLine } from '../inline/tidy.js'
import { unwritable } from '../state.js'
import { linesOf, withoutDirective } from './code.js'
import { delimited, type Handler, linesAbove } from './common.js'
import { blockMacro } from './media.js'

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

export const agenda: Handler<Agenda> = (node, state) => [...linesAbove(node, state), 'toc::[]']

export const raw: Handler<Raw> = (node, state) => {
  const instruction = instructionIn(node)
  if (instruction?.type === 'macro')
    return [...linesAbove(node, state), blockMacro(instruction.name, instruction.target, {})]
  if (instruction?.type !== 'comment') return unwritable(node)
  return linesOf(instruction.text).map((line) => `// ${inOneLine(line)}`.trimEnd())
}
