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

const files = readdirSync(`${DIST}/theme`).filter((file) => file.endsWith('.css'))
const themes = Object.entries(read(files.map((file) => `theme/${file}`)))

// Four themes hold the same half megabyte of fonts, which the package needs only once.
const HELD_FONT = /data:font\/woff;base64,[\w+/=]+/g
const heldFonts = [...new Set(themes.flatMap(([, css]) => css.match(HELD_FONT) ?? []))]
const nameOf = (font) => `held-font-${heldFonts.indexOf(font)}`

/** Each theme by its file, the fonts that those held, and the `@font-face` rules of each face of each web font by its family. */
export default {
  ...Object.fromEntries(themes.map(([file, css]) => [file, css.replace(HELD_FONT, nameOf)])),
  ...Object.fromEntries(heldFonts.map((font) => [nameOf(font), font])),
  ...Object.fromEntries(
    Object.entries(WEB_FONTS).map(([family, [name, faces]]) => [
      family,
      faces.map((face) => facesOf(import.meta.url, `${name}/${face}.css`)),
    ]),
  ),
}
