// Formulas that our own backend has written as something else.
import { at, isSame, spellingIn, textIn, type Xml, x } from '@crossdeck/office/internal'
import type { Shape } from '../shapes.js'
import type { Text } from '../text/read.js'

/** A paragraph's runs, in which those that our own backend has spelt a formula with are that formula again. */
export function withSpeltFormulas(runs: Xml[]): Xml[] {
  const result: Xml[] = []
  for (let index = 0, run = runs[0]; run; run = runs[++index]) {
    const properties = at(run, 'a:rPr')
    const formula = spellingIn(properties)
    let text = ''
    let end = index
    while (formula && text.length < formula.text.length && runs[end]?.name === 'a:r')
      text += textIn(at(runs[end++], 'a:t'))
    if (formula?.text !== text) {
      result.push(run)
      continue
    }
    // Its first letter's slant and height are not those of the formula.
    const { i: _italic, b: _bold, baseline: _baseline, ...attributes } = properties?.attributes ?? {}
    result.push(x('a14:m', {}, x('a:rPr', attributes, properties?.children), formula.math))
    index = end - 1
  }
  return result
}

/** A slide's shapes, in which a formula's pile of pictures is one shape with that formula. `read` reads a text body. */
export function withPiledFormulas(shapes: Shape[], read: (body: Xml) => Text | undefined): Shape[] {
  const taken = new Set<Shape>()
  return shapes.flatMap((shape, index): Shape | [] => {
    if (taken.has(shape)) return []
    const formula = spellingIn(at(shape.xml, 'p:nvPicPr', 'p:nvPr'))
    if (!formula || formula.text.trim() !== shape.alt) return shape
    const above = shapes.slice(index + 1)
    const end = above.findIndex(({ kind, frame }) => kind !== 'picture' || !isSame(frame, shape.frame))
    const rows = above.slice(0, end < 0 ? undefined : end)
    for (const row of rows) taken.add(row)
    const body = x('p:txBody', {}, x('a:p', {}, x('a14:m', {}, x('m:oMathPara', {}, formula.math))))
    const xml = x('p:sp', {}, body)
    return { ...shape, kind: 'shape', xml, lineage: [xml], placeholder: undefined, text: read(body), rows }
  })
}
