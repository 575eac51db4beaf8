import { all } from '../dom.js'
import { fontSizeOf, piecesOf } from './pieces.js'

/** What fitting leaves on elements. `styles/base/fitted.css` gives each its effect. */
const MARKS = [
  'shrunk',
  'resized',
  'wraps',
  'lifted',
  'sizeless',
  'unmoved',
  'paged',
  'tight',
  'unbroken',
  'turned',
  'headed',
  'lowered',
  'contained',
  'airy',
]

export function unmark(root: HTMLElement): void {
  for (const element of all(root, MARKS.map((name) => `[data-${name}]`).join()))
    for (const name of MARKS) delete element.dataset[name]
}

/** The largest value that passes, or the smallest when none does. It is left applied. */
export function largest(low: number, high: number, passes: (value: number) => boolean): number {
  if (passes(high)) return high
  if (!passes(low)) return low
  let good = low
  let bad = high
  for (let round = 0; round < 7; round++) {
    const middle = (good + bad) / 2
    if (passes(middle)) good = middle
    else bad = middle
  }
  passes(good)
  return good
}

/** How far an element can shrink before some of its text is smaller than `smallest`. Stray small print does not count. */
export function leastScale(element: HTMLElement, smallest: number): number {
  const texts = piecesOf(element).flatMap(({ element: holder, letters }) =>
    (letters || holder.matches('pre')) && !holder.closest('sup, sub')
      ? { size: fontSizeOf(holder), letters: letters ?? 1 }
      : [],
  )
  const count = (some: typeof texts) => some.reduce((sum, { letters }) => sum + letters, 0)
  const legible = texts.filter(({ size }) => size >= smallest)
  if (count(legible) < count(texts) * 0.75) return 1
  return Math.min(1, smallest / legible.reduce((least, { size }) => Math.min(least, size), fontSizeOf(element) * 1.5))
}

/**
 * Makes a block smaller while it keeps its width, so that its lines hold more. A theme may give sizes in pixels, which
 * a smaller font would not reach, and WebKit measures `zoom` wrongly. So it is laid out wider, and then scaled.
 */
export function shrink(block: HTMLElement, scale: number): void {
  delete block.dataset.shrunk
  if (scale >= 1) return
  const { marginInlineStart, marginInlineEnd, marginBottom } = getComputedStyle(block)
  const width = block.offsetWidth
  const wider = Math.floor(block.offsetWidth / scale)
  const margins = `${marginInlineStart} ${Number.parseFloat(marginInlineEnd) + width - wider - 1}px`
  for (const [name, value] of Object.entries({ scale, width: `${wider}px`, margins, below: marginBottom }))
    block.style.setProperty(`--shrunk-${name}`, String(value))
  block.dataset.shrunk = ''
  closeGapBelow(block)
}

/** A scaled block still takes up its full height. Call this when that has changed. */
export const closeGapBelow = (block: HTMLElement): void =>
  block.style.setProperty('--shrunk-height', `${block.offsetHeight}px`)

/** Sets the text of some elements to a part of the size that it has without this. */
export function resize(elements: HTMLElement[], factor: number): void {
  for (const element of elements) delete element.dataset.resized
  if (factor >= 1) return
  const sizes = elements.map(fontSizeOf)
  for (const [index, element] of elements.entries()) {
    element.style.setProperty('--resized', `${(sizes[index] ?? 0) * factor}px`)
    element.dataset.resized = ''
  }
}
