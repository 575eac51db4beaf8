// The width of each character of our fonts, in thousandths of the font's size. Reading the fonts takes a font engine,
// so it is done when crossdeck is built.
import { readdirSync } from 'node:fs'
import { createRequire } from 'node:module'
import path from 'node:path'
import { openSync } from 'fontkit'

/** Runs of neighbouring code points, each as its first code point and then the widths. */
function widthsOf(name, weight) {
  const folder = path.join(
    path.dirname(createRequire(import.meta.url).resolve(`@fontsource/${name}/package.json`)),
    'files',
  )
  const widths = new Map()
  for (const file of readdirSync(folder).filter((each) => each.endsWith(`-${weight}-normal.woff2`))) {
    const font = openSync(path.join(folder, file))
    for (const point of font.characterSet.filter((each) => font.hasGlyphForCodePoint(each)))
      widths.set(point, Math.round((font.glyphForCodePoint(point).advanceWidth * 1000) / font.unitsPerEm))
  }
  const runs = []
  for (const [point, width] of [...widths].sort(([a], [b]) => a - b)) {
    if (!widths.has(point - 1)) runs.push([point])
    runs.at(-1).push(width)
  }
  return runs
}

// Arimo has the widths of Arial.
export default {
  inter: widthsOf('inter', 400),
  'inter-bold': widthsOf('inter', 700),
  arial: widthsOf('arimo', 400),
  'arial-bold': widthsOf('arimo', 700),
}
