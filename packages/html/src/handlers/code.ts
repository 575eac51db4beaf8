import { colourInlines, textOf } from '@crossdeck/highlight/internal'
import { type Code, hasOption, type Inline } from '@crossdeck/ir'
import { type Content, type Html, h } from '../html.js'
import type { RenderState } from '../renderer.js'
import { diagramBlock } from './diagram.js'
import type { DefaultHandler } from './index.js'
import { blockTitle } from './parts.js'
import { withTerminalStyles } from './terminal.js'

export const code: DefaultHandler<'code'> = (node, state) => {
  const drawing = state.tools.drawings.listing(node)
  if (drawing && node.diagram) return diagramBlock(node, drawing, node.diagram, state)

  const { kind, language } = node
  state.needs.add('codeFont')
  if (kind === 'listing') state.needs.add('codeColours')
  const attributes = {
    class: [kind === 'listing' && 'hljs', language && `language-${language}`],
    'data-lang': language,
  }
  return listingBlock(node, state, Boolean(language) && 'highlight', h('code', attributes, codeLines(node, state)))
}

/** An element for each line, which knows its number and the steps that light it. */
export function codeLines(node: Code, state: RenderState): Html[] {
  const { focus, firstLine } = node
  if (firstLine !== undefined) state.needs.add('lineNumbers')
  return splitLines(highlighted(node, state)).map((line, index) => {
    const litIn = focus?.flatMap((group, at) =>
      group.lines.some(({ from, to }) => from <= index + 1 && index + 1 <= to) ? at : [],
    )
    const attributes = {
      class: ['line', node.data?.id !== undefined && 'hljs-ln-code', litIn && !litIn.includes(0) && 'dimmed'],
      'data-line': firstLine && firstLine + index,
      'data-lit': litIn?.join(' '),
    }
    return h('span', attributes, withTerminalStyles(line, state), '\n')
  })
}

/** All that stands around the content of a listing's `pre`. */
export function listingBlock(node: Code, state: RenderState, preClass: string | false, content: Content): Html {
  // Auto-animate moves code line by line only when it is the `pre` that has the id.
  const { id: animationId, ...data } = node.data ?? {}
  const marks = node.focus?.map(
    ({ step }, group) =>
      step && h('i', { class: 'fragment custom', hidden: true, 'data-fragment-index': step - 1, 'data-focus': group }),
  )
  const pre = { class: [preClass, hasOption(node, 'nowrap') && 'nowrap'], 'data-id': animationId, dir: 'ltr' }
  return h(
    'div',
    state.attributes(
      animationId === undefined ? node : { ...node, data },
      `${node.kind}block`,
      node.focus && 'has-focus',
    ),
    blockTitle(node, state),
    h('div', { class: 'content' }, h('pre', pre, content)),
    marks,
  )
}

function highlighted({ language, inlines }: Code, state: RenderState): Inline[] {
  if (!language) return inlines
  const warn = (message: string) => state.warn('unknown-language', message)
  const tokens = state.tools.highlighter.tokenize(textOf(inlines), language, warn)
  return tokens ? colourInlines(inlines, tokens) : inlines
}

/** Each line's inlines. Markup that spans lines is opened again on each. */
function splitLines(inlines: Inline[]): Inline[][] {
  const lines: Inline[][] = [[]]
  for (const node of inlines) {
    const parts = linesOf(node)
    for (let index = 0; index < parts.length; index++) {
      const part = parts[index]
      if (index > 0) lines.push([])
      if (part) lines.at(-1)?.push(part)
    }
  }
  return lines
}

/** What a node puts on each line that it touches. */
function linesOf(node: Inline): (Inline | undefined)[] {
  if (node.type === 'lineBreak') return [undefined, undefined]
  if (node.type === 'text')
    return node.value.includes('\n') ? node.value.split('\n').map((value) => ({ type: 'text', value })) : [node]
  const lines = 'inlines' in node ? splitLines(node.inlines) : []
  if (lines.length < 2) return [node]
  return lines.map((inlines, index) => ({ ...node, ...(index > 0 && { id: undefined }), inlines }))
}
