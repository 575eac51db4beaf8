import type { Design } from '../definition.js'
import { FONTS } from './fonts.js'

/** A serif on warm paper, for lectures. It opens as a book does. */
export const paper: Design = {
  scheme: 'light',
  colours: {
    light: { background: '#fbf7ee', text: '#26211c', accent: '#8e2a1c' },
    dark: { background: '#211c18', text: '#f1e9d9', accent: '#eaa58b' },
  },
  series: ['#2f5570', '#8a6a14', '#4d6b3c', '#6d4266'],
  shades: { muted: 0.74, rule: 0.26 },
  leastContrast: 4.5,
  fonts: { text: FONTS.sourceSerif, heading: FONTS.sourceSerif, code: FONTS.jetBrainsMono },
  text: { size: 35, leading: 1.38 },
  titles: {
    content: { size: 1.5, weight: 600, leading: 1.15, tracking: -0.015 },
    title: { size: 2.6, weight: 600, leading: 1.08, tracking: -0.022 },
    section: { size: 2.3, weight: 400, leading: 1.12, tracking: -0.015, isItalic: true },
    fact: { size: 7.5, weight: 400, leading: 1.05, tracking: -0.03 },
    statement: { size: 2.3, weight: 400, leading: 1.16, tracking: -0.02, isItalic: true },
  },
  openings: {
    title: {
      align: 'center',
      place: 'middle',
      ornaments: [
        { shape: 'box', x: 32, y: 32, height: 656, stroke: 3 },
        { shape: 'box', x: 41, y: 41, height: 638, stroke: 1 },
      ],
    },
    section: { align: 'center', place: 'middle', bar: { width: 120, height: 2 } },
  },
  titleRule: { height: 1.5 },
  cards: 'ruled',
  corner: 0.1,
  fillsRoom: true,
}
