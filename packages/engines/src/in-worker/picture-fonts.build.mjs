// The fonts for text in an SVG that is drawn as pixels, in base64, and the letters that they have. Arimo has the widths of
// Arial. Each face is one file, because resvg loses letters when a line needs several of Fontsource's subsets.
import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { create } from 'fontkit'
import subsetFont from 'subset-font'

/** Latin, accents, Greek, Cyrillic, Hebrew, Vietnamese, and punctuation, arrows and other signs. */
const WANTED =
  /[\u0020-\u024f\u02b9-\u02ff\u0370-\u04ff\u0590-\u05ff\u1e00-\u1eff\u2000-\u27ff\ufb01\ufb02]|[\u0300-\u036f]/u
const FACES = ['400Regular', '700Bold', '400Regular_Italic', '700Bold_Italic']

const read = (file) => readFileSync(createRequire(import.meta.url).resolve(file))
const faces = FACES.map((face) => read(`@expo-google-fonts/arimo/${face}/Arimo_${face}.ttf`))
const letters = create(faces[0])
  .characterSet.map((point) => String.fromCodePoint(point))
  .filter((letter) => WANTED.test(letter))
  .join('')

const files = []
for (const face of faces) files.push(await subsetFont(face, letters, { targetFormat: 'woff2', noHinting: true }))
files.push(read('@fontsource/jetbrains-mono/files/jetbrains-mono-latin-400-normal.woff2'))

export default { files: files.map((file) => file.toString('base64')), letters }
