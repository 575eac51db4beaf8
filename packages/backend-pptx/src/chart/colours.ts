// A chart's paints as colours of the theme, so that a new theme changes them.

import { contrastOf, type Rgba } from '@crossdeck/ir'
import {
  CHART_COLOURS,
  type ChartPaint,
  distanceForAll,
  isDark,
  saturated,
  toHex,
  towards,
} from '@crossdeck/ir/internal'
import { brightened, named } from '@crossdeck/office/internal'
import { chartColoursOf } from '@crossdeck/theme/internal'
import type { Colour } from '../model.js'
import type { SlideColours } from '../scene/colours.js'
import type { Template } from '../template/open.js'

const ACCENTS = [1, 2, 3, 4, 5, 6].map((number) => ({ name: `accent${number}` }))
/** Office's own yellow has little more on white. */
const LEAST_CONTRAST = 1.6
/** Colours that are nearer than this are taken for one. */
const LEAST_DISTANCE = 0.07
/** Shades of PowerPoint's palette, away from the background, for more series than accents. */
const SHADES = [0.5, 0.25, 0.75]

const inHundredths = (part: number) => Math.round((part || 0) * 100) / 100

function hslOf([red, green, blue]: Rgba) {
  const [most, least] = [Math.max(red, green, blue), Math.min(red, green, blue)]
  return { lightness: (most + least) / 2, saturation: (most - least) / (1 - Math.abs(most + least - 1)) || 0 }
}

export class ChartColours {
  readonly #series: Colour[]
  /** What muted series and the grid are shades of. A template's body text may be in one of its accents. */
  readonly #plain: Colour

  constructor(
    readonly slide: SlideColours,
    template: Template,
  ) {
    this.#plain = ['tx1', 'bg1'].map((name) => ({ name })).find((each) => this.#contrastOf(each) >= 4.5) ?? this.ink
    const shades = SHADES.flatMap((shade) =>
      ACCENTS.map((accent) => ({ ...accent, brightness: slide.isDark ? shade : -shade })),
    )
    const wanted = template.isOwn ? this.#ofOwnTheme(template) : ACCENTS
    const seen = [...wanted, ...shades, this.#plain].filter((each) => this.#contrastOf(each) >= LEAST_CONTRAST)
    const apart: Colour[] = []
    for (const colour of seen)
      if (apart.length < CHART_COLOURS && apart.every((other) => this.#distanceOf(colour, other) >= LEAST_DISTANCE))
        apart.push(colour)
    const isWholeSet = template.isOwn && wanted.every((colour) => seen.includes(colour))
    this.#series = isWholeSet ? wanted : [...new Set([...apart, ...seen])]
  }

  get ink(): Colour {
    return { name: this.slide.ink }
  }

  /** For the lines between slices and stacked bars. */
  get paper(): Colour {
    const hex = toHex(this.slide.paper)
    return { name: ['bg1', 'bg2'].find((name) => toHex(this.#look({ name })) === hex) ?? hex }
  }

  /** A weak paint is a shade that looks like its mix with the background. Transparency would let the grid through. */
  of({ colour, strength }: ChartPaint): Colour {
    const full = (colour !== 'ink' && this.#series[colour % this.#series.length]) || this.#plain
    if (strength === 1) return full
    const from = hslOf(named(full.name, this.slide.palette))
    const to = hslOf(towards(this.slide.paper, this.#look(full), strength))
    const brightness =
      to.lightness > from.lightness
        ? (to.lightness - from.lightness) / (1 - from.lightness)
        : to.lightness / from.lightness - 1
    const saturation = from.saturation > to.saturation ? to.saturation / from.saturation : 1
    return { name: full.name, brightness: inHundredths(brightness), saturation: inHundredths(saturation) }
  }

  /** For text on a fill. */
  on(paint: ChartPaint): Colour {
    const fill = this.#look(this.of(paint))
    const ofTheme = [this.ink, { name: 'bg1' }, { name: 'tx1' }].find(
      (each) => contrastOf(this.#look(each), fill) >= 4.5,
    )
    return ofTheme ?? { name: isDark(fill) ? '#ffffff' : '#000000' }
  }

  /** The accents are made for the theme's own background. A dark slide in a light deck gets the colours of a page. */
  #ofOwnTheme({ theme }: Template): Colour[] {
    const scheme = this.slide.isDark ? 'dark' : 'light'
    return chartColoursOf(theme, scheme).map((name, index) => (scheme === theme.scheme && ACCENTS[index]) || { name })
  }

  #look = ({ name, brightness = 0, saturation = 1 }: Colour): Rgba =>
    brightened(saturated(named(name, this.slide.palette), saturation), brightness)

  #contrastOf = (colour: Colour): number => contrastOf(this.#look(colour), this.slide.paper)

  #distanceOf = (one: Colour, other: Colour): number => distanceForAll(toHex(this.#look(one)), toHex(this.#look(other)))
}
