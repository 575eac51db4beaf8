// The colours and fonts of crossdeck's light and dark themes.
import type { Scheme } from '@crossdeck/ir'
import { fill } from '../write/drawing.js'
import { emu, NAMESPACES, type Xml, x } from '../xml.js'

const SLOTS = [
  'dk1',
  'lt1',
  'dk2',
  'lt2',
  'accent1',
  'accent2',
  'accent3',
  'accent4',
  'accent5',
  'accent6',
  'hlink',
  'folHlink',
]
/** After the first, the accents are the colours of code: keywords, strings, numbers, names and types. */
const COLOURS = {
  light: '1B2030 FFFFFF 5D6678 F4F5F9 4338DC 9627B8 0D6F43 A8480A 2450D0 0A6A80 4338DC 4338DC',
  dark: '12151E E9ECF3 1D2230 9AA4B8 A3ACFF D9A2FF 8FDCAE FFB783 93B8FF 74D5E6 A3ACFF A3ACFF',
}

export const THEME_TYPE = 'application/vnd.openxmlformats-officedocument.theme+xml'

export function theme(scheme: Scheme): Xml {
  const values = COLOURS[scheme].split(' ')
  const font = (name: string) =>
    x(name, {}, x('a:latin', { typeface: 'Arial' }), x('a:ea', { typeface: '' }), x('a:cs', { typeface: '' }))
  const thrice = (name: string, make: () => Xml) => x(name, {}, make(), make(), make())
  const plain = () => fill({ name: 'phClr' })
  const elements = x(
    'a:themeElements',
    {},
    x(
      'a:clrScheme',
      { name: 'crossdeck' },
      SLOTS.map((slot, index) => x(`a:${slot}`, {}, x('a:srgbClr', { val: values[index] }))),
    ),
    x('a:fontScheme', { name: 'crossdeck' }, font('a:majorFont'), font('a:minorFont')),
    x(
      'a:fmtScheme',
      { name: 'crossdeck' },
      thrice('a:fillStyleLst', plain),
      thrice('a:lnStyleLst', () => x('a:ln', { w: emu(1) }, plain())),
      thrice('a:effectStyleLst', () => x('a:effectStyle', {}, x('a:effectLst'))),
      thrice('a:bgFillStyleLst', plain),
    ),
  )
  return x('a:theme', { 'xmlns:a': NAMESPACES['xmlns:a'], name: `crossdeck ${scheme}` }, elements)
}

export function colourMap(scheme: Scheme): Record<string, string> {
  const [back, text] = scheme === 'dark' ? ['dk', 'lt'] : ['lt', 'dk']
  return {
    bg1: `${back}1`,
    tx1: `${text}1`,
    bg2: `${back}2`,
    tx2: `${text}2`,
    ...Object.fromEntries(SLOTS.slice(4).map((slot) => [slot, slot])),
  }
}
