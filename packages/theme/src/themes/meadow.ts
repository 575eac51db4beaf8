import type { Design } from '../definition.js'
import { FONTS } from './fonts.js'

/** Round and green, for a class or a workshop. */
export const meadow: Design = {
  scheme: 'light',
  colours: {
    light: { background: '#f5f8ef', text: '#22332b', heading: '#14452f', accent: '#1c7347' },
    dark: { background: '#123c2b', text: '#eef6e4', accent: '#c4e777' },
  },
  series: ['#b3541e', '#2a6a94', '#85701a', '#8c4678'],
  shades: { muted: 0.78, rule: 0.2 },
  leastContrast: 4.5,
  fonts: { text: FONTS.nunito, heading: FONTS.fraunces, code: FONTS.jetBrainsMono },
  text: { size: 35, leading: 1.36 },
  titles: {
    content: { size: 1.56, weight: 600, leading: 1.12, tracking: -0.02 },
    title: { size: 2.8, weight: 600, leading: 1.04, tracking: -0.028 },
    section: { size: 2.3, weight: 600, leading: 1.08, tracking: -0.025 },
    fact: { size: 7.2, weight: 600, leading: 1.05, tracking: -0.035 },
    statement: { size: 2.35, weight: 600, leading: 1.12, tracking: -0.025 },
  },
  openings: {
    title: {
      ground: 'dark',
      align: 'start',
      place: 'middle',
      ornaments: [
        { shape: 'circle', x: 60, y: 760, radius: 380, opacity: 0.13, isFromEnd: true },
        { shape: 'circle', x: -60, y: 420, radius: 240, opacity: 0.2, isFromEnd: true },
        { shape: 'circle', x: 150, y: 140, radius: 62, isFromEnd: true },
      ],
      reserve: 0.14,
    },
    section: {
      align: 'center',
      place: 'middle',
      ornaments: [
        { shape: 'circle', x: 20, y: 10, radius: 210, opacity: 0.12 },
        { shape: 'circle', x: 250, y: 130, radius: 30, opacity: 0.5 },
        { shape: 'circle', x: 30, y: 740, radius: 260, opacity: 0.12, isFromEnd: true },
      ],
    },
  },
  cards: 'filled',
  corner: 0.7,
  fillsRoom: true,
}
