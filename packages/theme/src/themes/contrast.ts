import type { Design } from '../definition.js'
import { FONTS } from './fonts.js'

/** For a washed-out projector: black on white, in heavy letters that are hard to confuse, with nothing that is only pale. */
export const contrast: Design = {
  scheme: 'light',
  colours: {
    light: { background: '#ffffff', text: '#000000', accent: '#0030b8' },
    dark: { background: '#000000', text: '#ffffff', accent: '#ffd60a' },
  },
  series: ['#c43a00', '#00733e', '#9c1090', '#404040'],
  shades: { muted: 1, rule: 0.7 },
  leastContrast: 7,
  fonts: { text: FONTS.atkinson, heading: FONTS.atkinson, code: FONTS.atkinsonMono },
  text: { size: 37, leading: 1.3 },
  titles: {
    content: { size: 1.52, weight: 800, leading: 1.1, tracking: -0.015 },
    title: { size: 2.9, weight: 800, leading: 1.02, tracking: -0.025 },
    section: { size: 2.6, weight: 800, leading: 1.04, tracking: -0.02 },
    fact: { size: 7.5, weight: 800, leading: 1.02, tracking: -0.03 },
    statement: { size: 2.4, weight: 800, leading: 1.08, tracking: -0.02 },
  },
  openings: {
    title: {
      align: 'start',
      place: 'middle',
      ornaments: [{ shape: 'box', x: -2000, y: -2000, width: 2052, height: 5000 }],
    },
    section: { ground: 'dark', align: 'start', place: 'middle', bar: { width: 200, height: 18 } },
  },
  titleRule: { height: 6, isAccent: true },
  cards: 'outlined',
  corner: 0,
  fillsRoom: true,
}
