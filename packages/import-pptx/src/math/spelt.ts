import { at, spellingIn, textIn, type Xml, x } from '@crossdeck/office/internal'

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
