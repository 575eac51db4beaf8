import type { Design, Opening } from '../definition.js'
import { FONTS } from './fonts.js'

const opening: Opening = { align: 'start', place: 'middle', bar: { width: 76, height: 8 } }

/** Plain, and at home anywhere. */
export const light: Design = {
  scheme: 'light',
  colours: {
    light: { background: '#ffffff', text: '#1b2030', accent: '#4338dc' },
    dark: { background: '#12151e', text: '#e9ecf3', accent: '#a3acff' },
  },
  shades: { muted: 0.72, rule: 0.2 },
  leastContrast: 4.5,
  fonts: { text: FONTS.inter, heading: FONTS.inter, code: FONTS.jetBrainsMono },
  text: { size: 34, leading: 1.4 },
  titles: {
    content: { size: 1.53, weight: 700, leading: 1.15, tracking: -0.025 },
    title: { size: 3, weight: 700, leading: 1.06, tracking: -0.035 },
    section: { size: 2.3, weight: 700, leading: 1.06, tracking: -0.035 },
    fact: { size: 7.5, weight: 700, leading: 1.05, tracking: -0.045 },
    statement: { size: 2.5, weight: 700, leading: 1.12, tracking: -0.03 },
  },
  openings: { title: opening, section: opening },
  cards: 'filled',
  corner: 0.35,
  fillsRoom: true,
}

export const dark: Design = { ...light, scheme: 'dark' }
