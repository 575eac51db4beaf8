// The keywords in a picture's alt text, as in `![bg left w:300 A harbour](harbour.jpg)`.
import { readColour } from '@crossdeck/ir/internal'
import {
  addAttributes,
  type Element,
  element,
  isHeading,
  isNamed,
  isUnseen,
  ROW,
  rewrite,
  seenIn,
  wordsIn,
} from '../../tree.js'

const KEYWORDS = {
  background: /^(bg)$/,
  side: /^(left|right)(?::.*)?$/,
  width: /^w(?:idth)?:(.+)$/,
  height: /^h(?:eight)?:(.+)$/,
  size: /^(cover|contain|fit|auto|[\d.]+%)$/,
  opacity: /^opacity:([\d.]+)$/,
  vertical: /^(vertical)$/,
  // Marp's manual suggests this word for a rule of one's own.
  centre: /^(center)$/,
  filter: /^(blur|brightness|contrast|drop-shadow|grayscale|hue-rotate|invert|opacity|saturate|sepia)(?::.*)?$/,
}
/** In any other picture, these are words of its alt text. */
const ONLY_FOR_BACKGROUNDS = ['side', 'vertical']

type Keywords = Partial<Record<keyof typeof KEYWORDS, string>>

function readKeywords(picture: Element): Keywords {
  const words = wordsIn(picture.attributes.alt)
  const patterns = Object.entries(KEYWORDS).filter(
    ([name]) => words.includes('bg') || !ONLY_FOR_BACKGROUNDS.includes(name),
  )
  const keywords: Keywords = {}
  const alt: string[] = []
  for (const word of words) {
    const [name, pattern] = patterns.find(([, each]) => each.test(word)) ?? []
    if (name) Object.assign(keywords, { [name]: pattern?.exec(word)?.[1] })
    else alt.push(word)
  }
  const { width, height, background } = keywords
  addAttributes(picture, { alt: alt.join(' '), ...(!background && { width, height }) })
  return keywords
}

function setBackground(
  section: Element,
  { attributes }: Element,
  { side, size, width, height, opacity }: Keywords,
): void {
  addAttributes(section, {
    'data-background-image': attributes.src,
    'data-background-alt': attributes.alt || undefined,
    'data-background-side': side,
    'data-background-size': (size ?? width ?? height ?? 'cover') === 'cover' ? undefined : 'contain',
    'data-background-opacity': opacity,
  })
}

/** A slide has one background. Where Marp shows several, they become pictures: beside the content, or after it. */
function placeSeveral(section: Element, pictures: Element[], { side, vertical }: Keywords): void {
  const { position } = section
  const row = vertical ? pictures.map((each) => element('p', position, [each])) : [element('p', position, pictures)]
  const content = seenIn(section.children)
  if (!side || content.length === 0) return void section.children.push(...row)
  const [first] = content
  const above = section.children.filter((node) => isUnseen(node) || (node === first && isHeading(node)))
  const columns = [section.children.filter((node) => !above.includes(node)), row].map((each) =>
    element('div', position, each),
  )
  section.children = [...above, element(ROW, position, side === 'left' ? columns.reverse() : columns)]
}

export function readPictures(section: Element): void {
  const backgrounds: [Element, Keywords][] = []
  rewrite(section, (picture) => {
    // This was the paragraph of some backgrounds.
    if (picture.name === 'p' && seenIn(picture.children).every((node) => isNamed(node, 'br')))
      return picture.children.filter(isUnseen)
    // The alt text of an `img` tag has no keywords.
    if (picture.name !== 'img' || picture.source) return undefined
    const keywords = readKeywords(picture)
    if (!keywords.background) return undefined
    const { src = '' } = picture.attributes
    if (readColour(src)) addAttributes(section, { 'data-background-color': src })
    else backgrounds.push([picture, keywords])
    return []
  })
  const [first, second] = backgrounds
  const all: Keywords = Object.assign({}, ...backgrounds.map(([, keywords]) => keywords))
  const pictures = backgrounds.map(([picture]) => picture)
  if (second) placeSeveral(section, pictures, all)
  else if (first) setBackground(section, ...first)
}
