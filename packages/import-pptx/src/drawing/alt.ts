// What a drawing is called for those who cannot see it.
import { areaOf } from '@crossdeck/office/internal'
import type { Shape } from '../shapes.js'
import { wordsOf } from '../text/read.js'
import { inRow } from './formulas.js'

const LONGEST = 100
/** Programs fill in the name or the address of a picture's file. */
const FILE = /^(?:https?:|[a-z]:\\)|\.(?:png|jpe?g|gif|svg|[ew]mf|tiff?|bmp|pdf|webp)$/i

const inOneLine = (text: string) => text.replace(/\s+/g, ' ').trim()

/** The author's words for the largest shape that has some, or else the first of the drawing's own. */
export function altOf(shapes: Shape[]): string | undefined {
  const [described] = shapes.filter(({ alt }) => alt && !FILE.test(alt)).sort((a, b) => areaOf(b.box) - areaOf(a.box))
  if (described?.alt) return inOneLine(described.alt)
  const labels = shapes.flatMap(({ text }) =>
    text ? inOneLine(text.paragraphs.map(({ runs }) => wordsOf({ runs: runs.flatMap(inRow) })).join(' ')) : [],
  )
  const letters = [...[...new Set(labels)].join(', ')]
  if (letters.length <= LONGEST) return letters.join('') || undefined
  const space = letters.lastIndexOf(' ', LONGEST)
  const start = letters.slice(0, space > LONGEST / 2 ? space : LONGEST).join('')
  return `${start.replace(/,$/, '')}…`
}
