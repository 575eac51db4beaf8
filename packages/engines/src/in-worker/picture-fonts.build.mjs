// The fonts for text in an SVG that is drawn as pixels, in base64. Arimo has the widths of Arial.
import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'

const FACES = ['latin', 'latin-ext', 'cyrillic', 'greek'].flatMap((subset) =>
  [400, 700].map((weight) => `arimo/files/arimo-${subset}-${weight}`),
)

export default [...FACES, 'jetbrains-mono/files/jetbrains-mono-latin-400'].map((face) =>
  readFileSync(createRequire(import.meta.url).resolve(`@fontsource/${face}-normal.woff2`), 'base64'),
)
