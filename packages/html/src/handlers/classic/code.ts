import type { Code, Deck } from '@crossdeck/ir'
import { h } from '../../html.js'
import { codeLines, listingBlock } from '../code.js'
import { diagramBlock } from '../diagram.js'
import type { DefaultHandler } from '../index.js'

const asksForColours = ({ attributes, settings }: Deck) =>
  Boolean(attributes['source-highlighter'] || settings.codeTheme)

/** Only a listing of source code has a `code` element, which is what themes give a box and a height. */
export const code: DefaultHandler<'code'> = (written, state) => {
  const drawing = state.tools.drawings.listing(written)
  if (drawing && written.diagram) return diagramBlock(written, drawing, written.diagram, state)
  const { language, isSource, focus, firstLine = focus && 1 } = written
  const isCode = Boolean(language || isSource || firstLine)
  const isColoured = isCode && written.kind === 'listing' && asksForColours(state.deck)
  const node: Code = { ...written, firstLine }
  const lines = codeLines(isColoured ? node : { ...node, language: undefined }, state)
  if (!isCode) return listingBlock(node, state, false, lines)

  if (isColoured) state.needs.add('codeColours')
  const digits = firstLine && String(firstLine + lines.length - 1).length
  const attributes = {
    class: [`language-${language ?? 'none'}`, isColoured && 'hljs', isColoured && language],
    'data-lang': language,
    style: digits ? `--digits:${digits}` : undefined,
  }
  return listingBlock(node, state, isColoured ? 'code-wrapper' : 'highlight', h('code', attributes, lines))
}
