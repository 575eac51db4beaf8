// What a picture is called, and what it is said to show.
import type { Shape } from '../shapes.js'

const FILE_NAME =
  /^[^\n]*?([^\\/\n]+)\.(?:png|jpe?g|gif|svg|tiff?|bmp|webp|pdf|eps|[ew]mf|heic|mp[34g]|m4[av]|mov|wm[av]|avi|wav)$/i
const ADDRESS = /^(?:[a-z][a-z\d+.-]*:\/\/\S*|data:\S*|(?:[a-z]:\\|\\\\).*)$/i
/** Office signs its own descriptions in a last paragraph, in the user's language: as automatic, or as made by AI. */
const BY_MACHINE = /auto[mn]|otomati|автомат|αυτόματ|自动|自動|자동|אוטומט|تلقائي|อัตโนมัติ|tự động|人工智|الذكاء|tekoäly/i
const BY_AI = /\b(?:AI|IA|KI)\b|ИИ|ШІ/
/** What search engines call each picture that is copied from them. */
const FROM_SEARCH = /^(?:See the source image|Related image)$/
/** A file's name without its extension, as WPS writes it. */
const SERIAL = /^(?:IMG_\d+|[\da-f]{16,})$/i
const LONGEST_SIGNATURE = 110
/** The names that programs give, such as `Picture 3`, `Google Shape;57;p13`, `pasted-image` and `IMG_2041`. */
const GIVEN_BY_PROGRAM =
  /\s\d+$|;|\d{4}|^(?:pasted|dropped|image|img|pic(?:ture)?\d*$|screen ?shot|untitled|unknown|download|media\d)/i
const MOST_WORDS_IN_NAME = 6

/** The author's description. A file's name or address, which programs put there, is none. */
export function altOf({ alt = '' }: Pick<Shape, 'alt'>): string | undefined {
  const paragraphs = alt.trim().split(/\n\s*\n/)
  const last = paragraphs.length > 1 ? (paragraphs.at(-1) ?? '') : ''
  if (last.length <= LONGEST_SIGNATURE && (BY_MACHINE.test(last) || BY_AI.test(last))) paragraphs.pop()
  const text = paragraphs.join(' ').replace(/\s+/g, ' ')
  return text && ![FILE_NAME, ADDRESS, FROM_SEARCH, SERIAL].some((pattern) => pattern.test(text)) ? text : undefined
}

/** The words for its file, if it has telling ones. */
export function nameOf(shape: Pick<Shape, 'alt' | 'name'>): string | undefined {
  const alt = altOf(shape)
  // Office's guesses, such as "A picture containing text, clock", tell less than the slide's title.
  const isOwn = alt === shape.alt?.replace(/\s+/g, ' ')
  const stems = [shape.alt ?? '', shape.name].map((text) => FILE_NAME.exec(text)?.[1])
  return [isOwn ? alt : undefined, ...stems, FILE_NAME.test(shape.name) ? undefined : shape.name].find(
    (words) =>
      words &&
      /\p{L}{2}/u.test(words) &&
      !/[\da-f]{12}/i.test(words) &&
      words.split(' ').length <= MOST_WORDS_IN_NAME &&
      (words === alt || !GIVEN_BY_PROGRAM.test(words)),
  )
}
