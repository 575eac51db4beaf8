import type { Deck } from '@crossdeck/ir'
import type { FileNames, ImportedFile } from '@crossdeck/ir/internal'
import { entry } from './attributes.js'
import { type Cover, coverOf, writeHeader } from './header.js'
import { phrase } from './inline/phrase.js'
import { contentOf, enterSlide, writeSlide } from './slide.js'
import { createState } from './state.js'

/** The deck's source, and the data files that it names. It throws if the deck has a node that it cannot write. */
export function writeAsciidoc(deck: Deck, names: FileNames): { text: string; files: ImportedFile[] } {
  const state = createState(deck, names)
  const stacks = deck.slides.map((each) => (each.type === 'stack' ? [...each.slides] : [each]))
  const parts: string[][] = []

  let cover: Cover | undefined
  const first = stacks[0]?.[0]
  if (first?.kind === 'title') {
    stacks[0]?.shift()
    const slide = enterSlide(first, state)
    cover = coverOf(slide, state)
    parts.push(contentOf(slide, state))
  }

  const usualFooter = phrase(deck.settings.footer ?? [], 'value', state)
  let footer = usualFooter
  for (const [index, slide] of stacks.flatMap((slides) => [...slides.entries()])) {
    const own = slide.footer ? phrase(slide.footer, 'value', state) : usualFooter
    if (own !== footer) parts.push([entry(own ? 'slides-footer' : 'slides-footer!', own)])
    footer = own
    parts.push(...writeSlide(slide, index === 0 ? 2 : 3, state))
  }

  const all = [writeHeader(deck, cover, state), ...parts].filter((lines) => lines.length > 0)
  return { text: `${all.map((lines) => lines.join('\n')).join('\n\n')}\n`, files: state.files }
}
