import {
  type Admonition,
  type Block,
  type Container,
  type Inline,
  type Paragraph,
  plainText,
  type Quote,
} from '@crossdeck/ir'
import { gridLayoutIn, THEOREM_TITLE } from '@crossdeck/ir/internal'
import { phrase } from '../inline/phrase.js'
import { tidy } from '../inline/tidy.js'
import type { State } from '../state.js'
import { writeBlocks } from './blocks.js'
import { delimited, type Handler, linesAbove, noteCaption } from './common.js'

const DELIMITERS = { open: '--', sidebar: '****', example: '====', collapsible: '====' }

/** It has nothing but its text, so it needs no line above it. */
export const isPlainParagraph = (block: Block | undefined): block is Paragraph =>
  block?.type === 'paragraph' &&
  !(block.id ?? block.title ?? block.step ?? block.lang ?? block.data) &&
  !block.roles?.length &&
  !block.options?.length

/** The rest of a theorem's title is its kind and number, which a build adds. */
const ownTitleIn = (title: Inline[] = []) =>
  title.flatMap((node) => (node.type === 'span' && node.roles?.includes(THEOREM_TITLE) ? node.inlines : []))

export const container: Handler<Container> = (node, state, nesting) => {
  const { theorem } = node
  if (node.kind === 'example' && !theorem) noteCaption(node, 'example', state)
  const above = linesAbove(theorem ? { ...node, title: ownTitleIn(node.title) } : node, state, {
    style: theorem?.kind,
    options: [node.kind === 'collapsible' && 'collapsible'],
    // On a grid, `%step` would be one for each part.
    stepAs: gridLayoutIn(node) && { role: 'fragment' },
  })
  return [...above, ...delimited(DELIMITERS[node.kind], writeBlocks(node.blocks, state, nesting))]
}

export const admonition: Handler<Admonition> = (node, state, nesting) => {
  const style = node.kind.toUpperCase()
  const [first, ...others] = node.blocks
  const text = others.length === 0 && isPlainParagraph(first) && phrase(first.inlines, 'item', state)
  if (text) return [...linesAbove(node, state), ...`${style}: ${text}`.split('\n')]
  return [...linesAbove(node, state, { style }), ...delimited('====', writeBlocks(node.blocks, state, nesting))]
}

function credit(inlines: Inline[], state: State) {
  const words = plainText(tidy(inlines))
  const isText = inlines.every(({ type }) => type === 'text') && !words.includes('[')
  return isText ? words || undefined : { phrase: phrase(inlines, 'singleQuoted', state) }
}

export const quote: Handler<Quote> = (node, state, nesting) => {
  if (node.kind === 'verse') throw new Error('a verse cannot be written as AsciiDoc')
  const unnamed = [node.attribution, node.citation].map((inlines = []) => credit(inlines, state))
  const above = linesAbove(node, state, unnamed.some(Boolean) ? { style: 'quote', unnamed } : {})
  return [...above, ...delimited('____', writeBlocks(node.blocks, state, nesting))]
}
