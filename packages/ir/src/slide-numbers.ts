/** A slide of the IR, or the `dataset` of one in a page. */
interface Countable {
  visibility?: string
}

/** The number that the audience sees on each of some slides. A hidden or uncounted slide has none. */
export function numbersOf(slides: readonly Countable[]): (number | undefined)[] {
  let count = 0
  return slides.map(({ visibility }) => (visibility === 'uncounted' || visibility === 'hidden' ? undefined : ++count))
}

/** How far a talk has come, as "3 / 20". A dash stands for a slide that has no number. */
export function progressAt(slides: readonly Countable[], index: number): string {
  const numbers = numbersOf(slides)
  return `${numbers[index] ?? '\u2013'} / ${numbers.findLast(Boolean) ?? 0}`
}
