import type { Design, Ornament } from '../definition.js'
import { FONTS } from './fonts.js'

const rings = (x: number, y: number, radii: number[]): Ornament[] =>
  radii.map((radius, index) => ({
    shape: 'circle',
    x,
    y,
    isFromEnd: true,
    radius,
    stroke: 2,
    opacity: 0.6 * 0.62 ** index,
  }))

/** Deep blue and technical, for a dark hall. */
export const night: Design = {
  scheme: 'dark',
  colours: {
    light: { background: '#f6f9fc', text: '#16233c', accent: '#00705f' },
    dark: { background: '#0a1328', text: '#d3dcee', heading: '#ffffff', accent: '#52e5c4' },
  },
  series: ['#3567c9', '#8250d0', '#b8437a', '#a8641a'],
  shades: { muted: 0.76, rule: 0.22 },
  leastContrast: 4.5,
  fonts: { text: FONTS.plexSans, heading: FONTS.spaceGrotesk, code: FONTS.jetBrainsMono },
  text: { size: 34, leading: 1.38 },
  titles: {
    content: { size: 1.65, weight: 500, leading: 1.1, tracking: -0.035 },
    title: { size: 3.1, weight: 500, leading: 1, tracking: -0.045 },
    section: { size: 2.5, weight: 500, leading: 1.04, tracking: -0.04 },
    fact: { size: 8, weight: 500, leading: 1.02, tracking: -0.055 },
    statement: { size: 2.6, weight: 500, leading: 1.08, tracking: -0.04 },
  },
  openings: {
    title: {
      align: 'start',
      place: 'foot',
      ornaments: [
        { shape: 'circle', x: 170, y: 130, radius: 34, isFromEnd: true },
        ...rings(170, 130, [84, 150, 232, 330, 444]),
      ],
      reserve: 0.12,
    },
    section: {
      align: 'start',
      place: 'middle',
      ornaments: [
        { shape: 'circle', x: 120, y: 360, radius: 16, isFromEnd: true },
        ...rings(120, 360, [56, 112, 184, 272]),
      ],
      reserve: 0.2,
    },
  },
  cards: 'filled',
  corner: 0.45,
  fillsRoom: true,
}
