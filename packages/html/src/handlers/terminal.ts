import { type TerminalStyle, terminalInk, terminalStyleOf } from '@crossdeck/highlight/internal'
import type { Inline } from '@crossdeck/ir'
import { fromHex } from '@crossdeck/ir/internal'
import { type Content, declarations, h } from '../html.js'
import type { RenderState } from '../renderer.js'

/** A line of code, with the styles that a terminal gave it. */
export function withTerminalStyles(line: Inline[], state: RenderState): Content {
  if (!line.some(terminalStyleOf)) return state.render(line)
  return line.map((node) => {
    const style = terminalStyleOf(node)
    return style && node.type === 'span'
      ? h('span', { ...state.attributes(node), style: cssOf(style) }, state.render(node.inlines))
      : state.render(node)
  })
}

function cssOf(style: TerminalStyle): string {
  const lines = [style.isUnderlined && 'underline', style.isStruck && 'line-through'].filter(Boolean)
  const [onLight, onDark] = [terminalInk(style, 'light'), terminalInk(style, 'dark')]
  const varies = onLight && onDark && onLight !== onDark
  const plain = declarations({
    'background-color': style.backgroundColor,
    'font-weight': style.isBold ? 'bold' : undefined,
    'font-style': style.isItalic ? 'italic' : undefined,
    'text-decoration': lines.join(' ') || undefined,
    color: varies ? `light-dark(${onLight},${onDark})` : onLight,
  })
  return varies ? `${plain};color:${byTextAround(onLight, onDark)}` : (plain ?? '')
}

/**
 * A code theme or a stylesheet can make a listing dark on a light slide, which `light-dark()` cannot know. The listing's
 * own text tells: if that is light, each channel goes to its upper bound, and else to its lower one.
 */
function byTextAround(onLight: string, onDark: string): string {
  const channelOf = (colour: string, index: number) => Math.round((fromHex(colour)[index] ?? 0) * 255)
  const channels = [0, 1, 2].map(
    (index) => `clamp(${channelOf(onLight, index)},(g - 127)*255,${channelOf(onDark, index)})`,
  )
  return `rgb(from currentColor ${channels.join(' ')})`
}
