// From a few chosen colours to all that a slide needs.

import type { Scheme } from '@crossdeck/ir'
import { contrast, mixed } from '@crossdeck/ir/internal'
import type { Colours, Design, MainColours } from './definition.js'
import { BLACK, legibleOn, schemeOn, WHITE } from './shades.js'
import { light } from './themes/light.js'

/** As they are on the grounds of the light and the dark theme. */
const USUAL: Record<Scheme, Pick<Colours, 'code' | 'admonitions'>> = {
  light: {
    code: {
      background: '#f4f5f9',
      text: '#1b2030',
      comment: '#5d6678',
      keyword: '#9627b8',
      string: '#0d6f43',
      number: '#a8480a',
      name: '#2450d0',
      type: '#0a6a80',
      deletion: '#b8281c',
    },
    admonitions: { note: '#1d5fc4', tip: '#12703f', important: '#7b36c9', caution: '#b8281c', warning: '#8f5400' },
  },
  dark: {
    code: {
      background: '#1d2230',
      text: '#e3e7f0',
      comment: '#9aa4b8',
      keyword: '#d9a2ff',
      string: '#8fdcae',
      number: '#ffb783',
      name: '#93b8ff',
      type: '#74d5e6',
      deletion: '#ff9a8f',
    },
    admonitions: { note: '#7fb4ff', tip: '#6fd6a0', important: '#c9a4ff', caution: '#ff9a8f', warning: '#f5c05a' },
  },
}
/** Text also stands in tinted boxes, so a derived colour is measured against the ground with this much of the text in it. */
const DEEPEST_TINT = 0.1
const TEXT_CONTRAST = 7
/** Of white on a dark ground that is made from a brand's colour. */
const DARK_GROUND_CONTRAST = 12

const mapValues = <Key extends string>(values: Record<Key, string>, change: (value: string) => string) =>
  Object.fromEntries(Object.entries<string>(values).map(([key, value]) => [key, change(value)])) as Record<Key, string>

/** A box is a shade towards the text. On a ground that is neither light nor dark, that would leave too little contrast. */
function boxOn({ background, text }: MainColours, scheme: Scheme): string {
  if (contrast(background, scheme === 'dark' ? WHITE : BLACK) >= 9) return mixed(text, 0.06, background)
  return scheme === 'dark' ? mixed(BLACK, 0.45, background) : mixed(WHITE, 0.6, background)
}

/** Adds the colours of code and admonitions, which can be read on this ground. */
export function completed(main: MainColours, scheme: Scheme, least: number): Colours {
  const usual = USUAL[scheme]
  const plain = light.colours[scheme]
  if (main.background === plain.background && least === light.leastContrast) return { ...main, ...usual }
  const box = boxOn(main, scheme)
  const tinted = mixed(main.text, DEEPEST_TINT, main.background)
  const tokens = mapValues({ ...usual.code, text: main.text }, (colour) => legibleOn(box, colour, least))
  return {
    ...main,
    code: { ...tokens, background: box },
    admonitions: mapValues(usual.admonitions, (colour) => legibleOn(tinted, colour, least, scheme)),
  }
}

/** The ground decides whether a deck is light or dark. Without one, light text asks for a dark ground. */
export function schemeWith({ background, text }: Partial<MainColours>, usual: Scheme): Scheme {
  if (background) return schemeOn(background)
  if (!text) return usual
  return schemeOn(text) === 'dark' ? 'light' : 'dark'
}

/** What is given stays as it is. What is not is the theme's, made legible on the ground. */
function onGround(own: MainColours, given: Partial<MainColours>, least: number): MainColours {
  const background = given.background ?? own.background
  const text = given.text ?? legibleOn(background, own.text, TEXT_CONTRAST)
  // A theme's colour for headings goes with its accent and its ground, and not with a brand's.
  const heading = given.heading ?? (given.text || given.accent || given.background ? undefined : own.heading)
  const accent =
    given.accent ?? legibleOn(mixed(text, DEEPEST_TINT, background), own.accent, least, schemeOn(background))
  return { background, text, heading, accent }
}

/** The colours of both schemes under a brand, whose own are those of `scheme`. */
export function branded(design: Design, brand: Partial<MainColours>, scheme: Scheme): Design['colours'] {
  if (Object.keys(brand).length === 0) return design.colours
  const least = design.leastContrast
  const main = onGround(design.colours[scheme], brand, least)
  const other = scheme === 'dark' ? 'light' : 'dark'
  const tone = brand.heading ?? brand.accent
  // A dark title slide in a light deck takes the brand's hue, where the theme's is more than a grey.
  const isHued = other === 'dark' && tone !== undefined && design.colours.light.heading !== undefined
  const ground = isHued ? legibleOn(WHITE, tone, DARK_GROUND_CONTRAST) : design.colours[other].background
  const own = { ...design.colours[other], accent: brand.accent ?? design.colours[other].accent }
  const second = onGround(own, { background: ground }, least)
  return scheme === 'dark' ? { dark: main, light: second } : { light: main, dark: second }
}
