// A word that is wider than its line is broken wherever the line ends. This gives it a hyphen. CSS's `hyphens: auto` would
// break words that fit too, and does nothing in a browser without the language's dictionary, such as a headless Chromium.
import { all, setData } from '../dom.js'
import { syllableStartsIn } from './syllables.js'

/** `fitted.css` gives it a soft hyphen, so the slide's text stays as it is. */
const HYPHEN = 'crossdeck-hyphen'
const NOT_PROSE = 'pre, code, kbd, samp, svg, math, script, style, textarea, .notes, .reader-text'
/** Letters of the scripts that are hyphenated. */
const WORD = /[\p{sc=Latin}\p{sc=Cyrillic}\p{sc=Greek}\p{M}]{4,}/gu
/** In an address, a file's name or a number, a hyphen would be taken for a part of it. */
const LITERAL = /[\d_@\\=]|:\/|^\W*\/|\p{L}\.\p{L}/u
const AUTHORS_HYPHEN = '\u00ad'

const linesOf = (text: Text, start = 0, end = text.length): DOMRect[] => {
  const range = new Range()
  range.setStart(text, start)
  range.setEnd(text, end)
  return [...range.getClientRects()].filter(({ width }) => width > 0)
}

const proseIn = (node: Node): Text[] =>
  [...node.childNodes].flatMap((child) => {
    if (child instanceof Text) return child.length > 3 ? child : []
    return child instanceof Element && !child.matches(NOT_PROSE) ? proseIn(child) : []
  })

/** The places where the broken words of a text may get a hyphen. */
function placesIn(text: Text, startsIn: (word: string) => number[]): number[] {
  const lines = linesOf(text)
  if (lines.length < 2) return []
  // A broken word fills a line, and no letter is wider than the line is high. That spares measuring most words.
  const fewest = Math.max(...lines.map(({ width, height }) => width / height))
  return [...text.data.matchAll(/\S+/g)]
    .filter(([token]) => token.length >= fewest && !LITERAL.test(token) && !token.includes(AUTHORS_HYPHEN))
    .flatMap((token) => [...token[0].matchAll(WORD)].map(({ 0: word, index }) => ({ word, at: token.index + index })))
    .filter(({ word, at }) => new Set(linesOf(text, at, at + word.length).map(({ top }) => top)).size > 1)
    .flatMap(({ word, at }) => startsIn(word).map((start) => at + start))
}

const letterStartsIn = (word: string): number[] => [...word.matchAll(/(?<=..)\p{L}(?=.)/gu)].map(({ index }) => index)

/** Hyphenates the words that are broken as the slide is now: between syllables, or anywhere in one that is too wide itself. */
export function addHyphens(slide: HTMLElement): void {
  for (const startsIn of [syllableStartsIn, letterStartsIn]) {
    // All is measured before anything changes, so that the slide is laid out only once.
    const found = proseIn(slide).map((text) => ({ text, places: placesIn(text, startsIn) }))
    if (found.every(({ places }) => places.length === 0)) return
    setData(slide, 'hyphenated', '')
    for (const { text, places } of found)
      for (const place of places.reverse()) text.splitText(place).before(document.createElement(HYPHEN))
  }
}

export function removeHyphens(slide: HTMLElement): void {
  setData(slide, 'hyphenated', undefined)
  for (const hyphen of all(slide, HYPHEN)) {
    const holder = hyphen.parentNode
    hyphen.remove()
    holder?.normalize()
  }
}
