import { readdirSync } from 'node:fs'
import { facesOf } from '../../../../scripts/fontsource.mjs'
import { DIST, read } from './read.mjs'

const STATIC_FACES = ['400', '700', '400-italic']
/** The web fonts that the themes import, and where we have them offline. */
const WEB_FONTS = {
  Lato: ['@fontsource/lato', STATIC_FACES],
  Ubuntu: ['@fontsource/ubuntu', ['300', '700', '300-italic']],
  'News+Cycle': ['@fontsource/news-cycle', ['400', '700']],
  Montserrat: ['@fontsource-variable/montserrat', ['wght']],
  Quicksand: ['@fontsource-variable/quicksand', ['wght']],
  'Open+Sans': ['@fontsource-variable/open-sans', ['wght', 'wght-italic']],
}

/** Each theme by its file, and the `@font-face` rules of each face of each web font by its family. */
export default {
  ...read(
    readdirSync(`${DIST}/theme`)
      .filter((file) => file.endsWith('.css'))
      .map((file) => `theme/${file}`),
  ),
  ...Object.fromEntries(
    Object.entries(WEB_FONTS).map(([family, [name, faces]]) => [
      family,
      faces.map((face) => facesOf(import.meta.url, `${name}/${face}.css`)),
    ]),
  ),
}
