// What a cover says besides its title: in the layout's places for those things, or else below the subtitle.
import type { Inline } from '@crossdeck/ir'
import type { Content, Item, Placeholder } from '../model.js'
import { coverPlacesOf } from '../template/bodies.js'
import { contentOf } from './blocks.js'
import { directed, type Setting, styled } from './setting.js'
import { flowOf, joined, plain } from './text.js'

/** As parts of the size in the subtitle's place. A template has that of the subtitle there, and our theme that of the rest. */
const SIZES = { own: { subtitle: 1.35, rest: 1 }, template: { subtitle: 1, rest: 0.75 } }
const BETWEEN = ' \u00b7 '

export function coverOf(setting: Setting): Pick<Content, 'subtitle' | 'items' | 'slots'> {
  const { slide, deck, scene, template } = setting
  const { authors, revision = {} } = deck.meta
  const places = coverPlacesOf(scene.layout)
  const sizes = SIZES[template.isOwn ? 'own' : 'template']
  // Without a subtitle, the authors have its place.
  const size = slide.subtitle ? sizes.rest : Math.max(sizes.rest, 0.9)
  const slot = (place: Placeholder | undefined, items: Item[]) =>
    place && items.length > 0 ? [{ place, items: joined(items) }] : []

  const people = authors.map(({ name, contact }): Inline[] => [
    template.isOwn ? { type: 'span', format: 'strong', inlines: [plain(name)] } : plain(name),
    ...(contact ? [plain('\u2002'), ...contact] : []),
  ])
  const details = [revision.number?.replace(/^\d/, 'v$&'), places.date ? undefined : revision.date, revision.remark]
    .filter(Boolean)
    .join(BETWEEN)
  const names = people.flatMap((person, index) => (index > 0 ? [plain(', '), ...person] : person))
  return {
    slots: [
      ...slot(places.author, flowOf(names, setting)),
      ...slot(places.date, flowOf([plain(revision.date ?? '')], setting)),
    ],
    subtitle: flowOf(slide.subtitle ?? [], directed(setting, slide.subtitleDirection), { size: sizes.subtitle }),
    items: joined([
      ...(places.author ? [] : people).flatMap((person, index) =>
        flowOf(person, setting, { gap: index ? 0.2 : 0.9, size }),
      ),
      ...flowOf([plain(details)], setting, { size: 0.8 * size, gap: 0.3 }),
      ...contentOf(slide, sizes.rest === 1 ? setting : styled(setting, { size: sizes.rest })),
    ]),
  }
}
