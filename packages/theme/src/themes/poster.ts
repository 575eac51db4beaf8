import type { Design } from '../definition.js'
import { FONTS } from './fonts.js'

/** Tall capitals and whole slides of colour, for a keynote. */
export const poster: Design = {
  scheme: 'light',
  colours: {
    light: { background: '#f7f4f0', text: '#171412', accent: '#c8290b' },
    dark: { background: '#171412', text: '#f7f4f0', accent: '#ff6a45' },
  },
  series: ['#3d3835', '#9a6a00', '#1f6683', '#7c746c'],
  shades: { muted: 0.74, rule: 0.24 },
  leastContrast: 4.5,
  fonts: { text: FONTS.inter, heading: FONTS.oswald, code: FONTS.jetBrainsMono },
  text: { size: 33, leading: 1.38 },
  titles: {
    content: { size: 1.9, weight: 600, leading: 1.08, tracking: 0, isCapitals: true },
    title: { size: 4.8, weight: 600, leading: 1, tracking: -0.01, isCapitals: true },
    section: { size: 3.9, weight: 600, leading: 1.02, tracking: -0.005, isCapitals: true },
    fact: { size: 10, weight: 600, leading: 1.05, tracking: -0.015 },
    statement: { size: 3.3, weight: 600, leading: 1.06, tracking: -0.005, isCapitals: true },
  },
  openings: {
    title: { ground: 'accent', align: 'start', place: 'foot' },
    section: { ground: 'dark', align: 'start', place: 'foot', bar: { width: 140, height: 20 } },
  },
  cards: 'ruled',
  corner: 0,
  fillsRoom: true,
}
