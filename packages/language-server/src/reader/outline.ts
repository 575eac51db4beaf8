import { linkTargetsIn } from '@crossdeck/core/tools'
import { type Deck, plainText, slidesOf } from '@crossdeck/ir'
import type { Outline, SlideEntry, Source } from './jobs.js'
import { absolute } from './options.js'

export function outlineOf(deck: Deck, source: Source): Outline {
  const numbers = new Map(slidesOf(deck).map((slide, index) => [slide, index + 1]))
  const slides = deck.slides.flatMap((entry) =>
    (entry.type === 'stack' ? entry.slides : [entry]).flatMap((slide, index): SlideEntry | [] => {
      // A slide's hidden blocks follow it as one more, which the author did not write.
      if (!numbers.has(slide) && !slide.title) return []
      const title =
        plainText(slide.title ?? [])
          .replace(/\s+/g, ' ')
          .trim() || '(untitled)'
      const detail = numbers.has(slide) ? `Slide ${numbers.get(slide)}` : 'Hidden'
      return { title, detail, position: absolute(slide.position, source), isBelow: index > 0 }
    }),
  )
  const positions = Object.entries(deck.attributePositions ?? {}).map(([name, position]) => [
    name,
    absolute(position, source),
  ])
  return {
    slides,
    targets: linkTargetsIn(deck).map((target) => ({ ...target, position: absolute(target.position, source) })),
    attributes: deck.attributes,
    attributePositions: Object.fromEntries(positions),
  }
}
