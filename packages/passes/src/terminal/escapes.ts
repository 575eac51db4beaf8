import type { Span } from '@crossdeck/ir'
import { toHex } from '@crossdeck/ir/internal'
import type { AnserJsonEntry } from 'anser'
import { defined, unlessEmpty } from '../drafts/fields.js'

type Anser = typeof import('./anser.lazy.js').default
export type TerminalStyle = NonNullable<Span['terminal']>

/** Text in one style. */
export interface Piece {
  text: string
  style?: TerminalStyle
}

export const ESCAPE = '\x1b'
const BELL = '\x07'
const BACKSPACE = '\b'

/** The three forms that ECMA-48 gives a sequence: with parameters, with a text such as a window's title, and short. */
const SEQUENCE = new RegExp(
  [
    `${ESCAPE}\\[([0-?]*)[ -/]*([@-~]?)`,
    `${ESCAPE}[\\]PX^_][^${BELL}${ESCAPE}\\n]*(?:${BELL}|${ESCAPE}\\\\)?`,
    `${ESCAPE}[ -/]*[0-~]?`,
  ].join('|'),
  'g',
)
const OVERSTRUCK = new RegExp(`[^\\n]${BACKSPACE}`, 'gu')
const OTHER_CONTROLS = new RegExp(`[^\\P{Cc}\\t\\n${ESCAPE}]`, 'gu')
/** It asks for the usual font, and so changes nothing. Anser gives no style to what stands before the first sequence. */
const NO_CHANGE = `${ESCAPE}[10m`

const FAINT = '#808080'
/** Behind inverted text that has no colour. White would not show on a light listing. */
const INVERTED = '#c8c8c8'

/** Anser knows `38;2;1;2;3`, but neither `38:2::1:2:3` nor the kinds and colours of underlines. */
function withSemicolons(parameter: string): string[] {
  const [code = '', ...values] = parameter.split(':')
  if (values.length === 0) return [code]
  if (code === '4') return [values[0] === '0' ? '24' : '4']
  if (code !== '38' && code !== '48') return []
  return values[0] === '2' ? [code, '2', ...values.slice(-3)] : [code, ...values]
}

/** Leaves only the sequences that set a style. Anser would leave parts of the others in the text. */
function withOnlyStyles(text: string): string {
  const styles = text.replace(SEQUENCE, (_sequence, parameters = '', command) => {
    const codes = command === 'm' && /^[\d:;]*$/.test(parameters) ? parameters.split(';').flatMap(withSemicolons) : []
    return codes.length > 0 ? `${ESCAPE}[${codes.join(';')}m` : ''
  })
  return styles.replace(OVERSTRUCK, '').replace(OTHER_CONTROLS, '')
}

/** Anser writes a colour as `187, 0, 0`. */
function hexOf(colour: string | null): string | undefined {
  if (!colour) return undefined
  const [red = 0, green = 0, blue = 0] = colour.split(',').map((part) => Number(part) / 255)
  return toHex([red, green, blue, 1])
}

function styleOf(entry: AnserJsonEntry): TerminalStyle | undefined {
  const has = (name: AnserJsonEntry['decorations'][number]) => entry.decorations.includes(name) || undefined
  const behind = hexOf(entry.bg)
  const isInverted = 'isInverted' in entry && entry.isInverted
  return unlessEmpty(
    defined({
      color: hexOf(entry.fg) ?? (has('dim') && FAINT),
      backgroundColor: isInverted && behind === '#ffffff' ? INVERTED : behind,
      isBold: has('bold'),
      isItalic: has('italic'),
      isUnderlined: has('underline'),
      isStruck: has('strikethrough'),
    }),
  )
}

/** Reads one terminal's output piece by piece. A style holds from one piece to the next. */
export function terminalReader(Anser: Anser): (text: string) => Piece[] {
  const anser = new Anser()
  return (text) =>
    anser.ansiToJson(NO_CHANGE + withOnlyStyles(text), { remove_empty: true }).map((entry) => ({
      // What the terminal concealed may be a password.
      text: entry.decorations.includes('hidden') ? entry.content.replace(/\S/gu, ' ') : entry.content,
      style: styleOf(entry),
    }))
}
