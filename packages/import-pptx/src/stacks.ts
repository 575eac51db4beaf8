// PowerPoint's sections as vertical stacks.
import type { Deck, Slide } from '@crossdeck/ir'
import { at, childrenOf, type Design, descendantsOf } from '@crossdeck/office/internal'
import type { Sheet } from './sheet.js'

/** The parts of the slides that start a section. A file without sections may still have slides that head one. */
export function sectionStartsIn({ presentation, parts, main }: Design, sheets: Sheet[]): Set<string> {
  const sections = descendantsOf(presentation).filter(({ name }) => name.endsWith(':section'))
  const firsts = sections.flatMap(
    (section) => descendantsOf(section).find(({ name }) => name.endsWith(':sldId'))?.attributes.id ?? [],
  )
  if (firsts.length < 2)
    return new Set(sheets.filter(({ layout }) => layout.xml?.attributes.type === 'secHead').map(({ path }) => path))
  const entries = childrenOf(at(presentation, 'p:sldIdLst')).filter(({ attributes }) =>
    firsts.includes(attributes.id ?? ''),
  )
  return new Set(
    parts
      .related(main, 'slide')
      .flatMap(({ id, target }) => (entries.some(({ attributes }) => attributes['r:id'] === id) ? target : [])),
  )
}

/** The title slide heads no stack, so the rest of its section stays in a row. */
export function stacked(slides: Slide[], startsSection: (index: number) => boolean): Deck['slides'] {
  const groups: Slide[][] = []
  let isInSection = false
  for (const [index, slide] of slides.entries()) {
    if (isInSection && !startsSection(index)) groups.at(-1)?.push(slide)
    else groups.push([slide])
    isInSection = slide.kind !== 'title' && (isInSection || startsSection(index))
  }
  return groups.flatMap((group): Deck['slides'] => (group.length > 1 ? [{ type: 'stack', slides: group }] : group))
}
