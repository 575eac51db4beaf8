// A theme's colours and fonts in PowerPoint's terms.

import type { Scheme } from '@crossdeck/ir'
import { emu, NAMESPACES, type Xml, x } from '@crossdeck/office/internal'
import type { Font, Theme } from '@crossdeck/theme'
import { fill } from '../../write/drawing.js'

/** After the first, the accents are the colours of code, unless the deck has a chart. */
export const TOKEN_SLOTS = {
  keyword: 'accent2',
  string: 'accent3',
  number: 'accent4',
  name: 'accent5',
  type: 'accent6',
} as const
const ACCENTS = ['accent1', ...Object.values(TOKEN_SLOTS), 'hlink', 'folHlink']

/** By the names in the theme's part, in the order of the schema. The second text colour is that of headings, or else a muted one. */
function slotsOf({ scheme, colours }: Theme, chartColours?: string[]): Record<string, string> {
  const { background, text, heading, accent, code } = colours[scheme]
  const second = heading ?? code.comment
  const grounds =
    scheme === 'dark'
      ? { dk1: background, lt1: text, dk2: code.background, lt2: second }
      : { dk1: text, lt1: background, dk2: second, lt2: code.background }
  const tokens = Object.entries(TOKEN_SLOTS).map(([kind, slot], index) => [
    slot,
    chartColours?.[index + 1] ?? code[kind as keyof typeof TOKEN_SLOTS],
  ])
  return { ...grounds, accent1: accent, ...Object.fromEntries(tokens), hlink: accent, folHlink: accent }
}

export const THEME_TYPE = 'application/vnd.openxmlformats-officedocument.theme+xml'

/** A series that someone adds to a chart gets the next accent, so `chartColours` become the accents. */
export function themeXml(theme: Theme, chartColours?: string[]): Xml {
  const font = (name: string, { office }: Font) =>
    x(name, {}, x('a:latin', { typeface: office }), x('a:ea', { typeface: '' }), x('a:cs', { typeface: '' }))
  const thrice = (name: string, make: () => Xml) => x(name, {}, make(), make(), make())
  const plain = () => fill({ name: 'phClr' })
  const colours = Object.entries(slotsOf(theme, chartColours)).map(([slot, hex]) =>
    x(`a:${slot}`, {}, x('a:srgbClr', { val: hex.slice(1).toUpperCase() })),
  )
  const elements = x(
    'a:themeElements',
    {},
    x('a:clrScheme', { name: 'crossdeck' }, colours),
    x(
      'a:fontScheme',
      { name: 'crossdeck' },
      font('a:majorFont', theme.fonts.heading),
      font('a:minorFont', theme.fonts.text),
    ),
    x(
      'a:fmtScheme',
      { name: 'crossdeck' },
      thrice('a:fillStyleLst', plain),
      thrice('a:lnStyleLst', () => x('a:ln', { w: emu(1) }, plain())),
      thrice('a:effectStyleLst', () => x('a:effectStyle', {}, x('a:effectLst'))),
      thrice('a:bgFillStyleLst', plain),
    ),
  )
  return x('a:theme', { 'xmlns:a': NAMESPACES['xmlns:a'], name: `crossdeck ${theme.name}` }, elements)
}

export function colourMap(scheme: Scheme): Record<string, string> {
  const [back, text] = scheme === 'dark' ? ['dk', 'lt'] : ['lt', 'dk']
  return {
    bg1: `${back}1`,
    tx1: `${text}1`,
    bg2: `${back}2`,
    tx2: `${text}2`,
    ...Object.fromEntries(ACCENTS.map((slot) => [slot, slot])),
  }
}

/** The theme's light and dark, whichever it uses for text. */
export const inkOn = (tone: Scheme): string => (tone === 'dark' ? 'lt1' : 'dk1')
