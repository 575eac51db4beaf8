import { contrast } from '@crossdeck/engines'
import { alignmentOf, hasOption, hasRole, type Inline, type Slide, stepOfFootnote } from '@crossdeck/ir'
import type { Content, Item } from '../model.js'
import { readBackdrop } from './backdrop.js'
import { contentOf, itemsOf } from './blocks.js'
import { runsOf } from './inlines.js'
import type { Setting, Tools } from './setting.js'
import { directed } from './setting.js'
import { flowOf, joined, paragraphOf, paragraphsIn, plain } from './text.js'

function byline(setting: Setting): Item[] {
  const { authors, revision = {} } = setting.deck.meta
  const people = authors.map(({ name, contact }): Inline[] => [
    { type: 'span', format: 'strong', inlines: [plain(name)] },
    ...(contact ? [plain('  '), ...contact] : []),
  ])
  const details = [revision.number?.replace(/^\d/, 'v$&'), revision.date, revision.remark]
    .filter(Boolean)
    .join(' \u00b7 ')
  return [
    ...people.flatMap((person, index) => flowOf(person, setting, { gap: index ? 0.2 : 0.9 })),
    ...flowOf([plain(details)], setting, { size: 0.8, gap: 0.3 }),
  ]
}

export async function readSlide(slide: Slide, tools: Tools): Promise<Content> {
  const { deck, template, media } = tools
  const backdrop = await readBackdrop(slide, tools)
  const { tone } = backdrop
  // These two are the theme's light and dark, whichever it uses for text.
  const ink = tone ? (tone === 'dark' ? 'lt1' : 'dk1') : 'tx1'
  const setting: Setting = {
    ...tools,
    position: slide.position,
    cues: [],
    style: tone ? { colour: { name: ink } } : {},
    ink,
    accent: tone ? ink : 'accent1',
    isDark: contrast(template.hexOf(ink), '#000') > 7,
    isToned: tone !== undefined,
    align: alignmentOf(slide) ?? (hasRole(slide, 'center') ? 'center' : undefined),
    direction: slide.direction,
    depth: 0,
  }
  const isCover = slide.kind === 'title'
  const hasFoot = !isCover && !hasOption(slide, 'nofooter')
  const { footer, logo, slideNumbers } = deck.settings
  const footnotes = ('nofootnotes' in deck.attributes ? [] : slide.footnotes).map(({ number, inlines, direction }) => {
    const index = stepOfFootnote(slide, number)
    const cues = index > 0 ? [{ index, until: index + 1 }] : []
    return paragraphOf(runsOf([plain(`${number}. `), ...inlines], setting), directed(setting, direction), {
      gap: 0,
      size: 0.56,
      cues,
    })
  })
  return {
    slide,
    title: slide.title && !slide.titleHidden ? runsOf(slide.title, setting) : undefined,
    items: joined([
      ...flowOf(slide.subtitle ?? [], directed(setting, slide.subtitleDirection), { size: isCover ? 1.35 : 1 }),
      ...(isCover ? byline(setting) : []),
      ...contentOf(slide, setting),
    ]),
    footnotes,
    footer: hasFoot && footer ? runsOf(footer, setting) : undefined,
    logo: hasFoot && logo ? media.picture(logo, deck.attributePositions?.['slides-logo']) : undefined,
    hasNumber: hasFoot && slideNumbers === true,
    notes: paragraphsIn(itemsOf(slide.notes, { ...setting, style: {}, align: undefined, isInNotes: true })),
    backdrop,
  }
}
