// The one series or label that a chart sets apart by its colour.
import { isGrey, isRound, toHex } from '@crossdeck/ir/internal'
import { at, childrenOf, colourElementIn, colourOf, type Palette, type Xml } from '@crossdeck/office/internal'
import { settingOf } from './cells.js'
import type { Reading, Series } from './plots.js'

interface Paint {
  hex: string
  isMuted: boolean
  /** It is a shade of another colour. */
  isShade: boolean
}

function paintOf(owner: Xml | undefined, palette: Palette): Paint | undefined {
  const looks = [at(owner, 'c:marker', 'c:spPr'), at(owner, 'c:spPr'), at(owner, 'c:spPr', 'a:ln')]
  const element = looks.map((look) => colourElementIn(at(look, 'a:solidFill'))).find(Boolean)
  if (!element) return undefined
  const hex = toHex(colourOf(element, palette))
  const name = element.attributes.val ?? ''
  // A theme's grey accent is only the next colour in its row.
  const isMuted = /^(?:tx|bg)1$/.test(name) || (!name.startsWith('accent') && isGrey(hex))
  return { hex, isMuted, isShade: Boolean(at(element, 'a:lumMod')) }
}

/** The point that has another colour than all the rest, which have one. */
function oddPointOf({ xml, values }: Series, hasOwnColours: boolean, palette: Palette): number | undefined {
  const own = new Map(childrenOf(xml, 'c:dPt').map((each) => [Number(settingOf(each, 'idx')), paintOf(each, palette)]))
  const usual = hasOwnColours ? undefined : paintOf(xml, palette)
  const paints = values.map((_, point) => own.get(point) ?? usual)
  if (hasOwnColours && paints.includes(undefined)) return undefined
  const colours = paints.map((paint) => paint?.hex)
  if (new Set(colours).size !== 2) return undefined
  const [odd, ...others] = [...new Set(colours)]
    .flatMap((hex) => (colours.indexOf(hex) === colours.lastIndexOf(hex) ? colours.indexOf(hex) : []))
    .filter((point) => paints[point] && !paints[point].isMuted && !(values.length === 2 && paints[point].isShade))
  return others.length === 0 ? odd : undefined
}

export function highlightOf({ chart, sources }: Reading, palette: Palette): string | undefined {
  const names = sources.map(({ name }) => name)
  const isOnce = (text: string | undefined, all: (string | undefined)[]) =>
    Boolean(text) && all.filter((each) => each === text).length === 1
  const [bright, ...others] = sources.filter(({ xml }) => !paintOf(xml, palette)?.isMuted)
  if (sources.length > 1 && bright && others.length === 0) return isOnce(bright.name, names) ? bright.name : undefined
  const [label, ...rest] = sources.map((each) => each.labels[oddPointOf(each, isRound(chart), palette) ?? -1])
  return rest.every((each) => each === label) && isOnce(label, chart.labels) && !names.includes(label)
    ? label
    : undefined
}
