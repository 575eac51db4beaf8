// What a drawing is called for those who cannot see it.
import { areaOf } from '@crossdeck/office/internal'
import { altOf as descriptionOf } from '../pictures/index.js'
import type { Shape } from '../shapes.js'
import { wordsOf } from '../text/read.js'
import { inRow } from './formulas.js'

const LONGEST = 100

const inOneLine = (text: string) => text.replace(/\s+/g, ' ').trim()

/** The author's words for the largest shape that has some, or else the first of the drawing's own. */
export function altOf(shapes: Shape[]): string | undefined {
  const described = shapes
    .toSorted((a, b) => areaOf(b.box) - areaOf(a.box))
    .map(descriptionOf)
    .find(Boolean)
  if (described) return described
  const labels = shapes.flatMap(({ text }) =>
    text ? inOneLine(text.paragraphs.map(({ runs }) => wordsOf({ runs: runs.flatMap(inRow) })).join(' ')) : [],
  )
  const letters = [...[...new Set(labels)].join(', ')]
  if (letters.length <= LONGEST) return letters.join('') || undefined
  const space = letters.lastIndexOf(' ', LONGEST)
  const start = letters.slice(0, space > LONGEST / 2 ? space : LONGEST).join('')
  return `${start.replace(/,$/, '')}…`
}
