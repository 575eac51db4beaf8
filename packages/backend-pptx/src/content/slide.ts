import { contrast } from '@crossdeck/engines'
import { alignmentOf, arrangementOf, hasOption, hasRole, type Inline, type Slide, stepOfFootnote } from '@crossdeck/ir'
import type { Content, Item, Run } from '../model.js'
import { inkOn } from '../template/own-theme.js'
import { readBackdrop } from './backdrop.js'
import { contentOf, itemsOf } from './blocks.js'
import { runsOf } from './inlines.js'
import type { Setting, Tools } from './setting.js'
import { directed, styled } from './setting.js'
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

function isCentred(slide: Slide, { template: { theme } }: Tools): boolean {
  const arrangement = arrangementOf(slide)
  if (hasRole(slide, 'center') || arrangement === 'fact') return true
  if (arrangement === 'content' || arrangement === 'untitled') return false
  return theme.openings[arrangement === 'section' ? 'section' : 'title'].align === 'center'
}

/** A fact's figure has the accent, and so has what is strong in a statement. */
function titleRuns(title: Inline[], setting: Setting): Run[] {
  const arrangement = arrangementOf(setting.slide)
  const colour = { name: setting.accent }
  if (arrangement === 'fact') return runsOf(title, styled(setting, { colour }))
  const runs = runsOf(title, setting)
  return arrangement === 'statement' ? runs.map((run) => (run.isBold ? { ...run, isBold: false, colour } : run)) : runs
}

export async function readSlide(slide: Slide, tools: Tools): Promise<Content> {
  const { deck, template, media } = tools
  const backdrop = await readBackdrop(slide, tools)
  const { tone } = backdrop
  const ink = tone ? inkOn(tone) : 'tx1'
  const setting: Setting = {
    ...tools,
    slide,
    position: slide.position,
    cues: [],
    style: tone ? { colour: { name: ink } } : {},
    ink,
    accent: tone ? ink : 'accent1',
    isDark: contrast(template.hexOf(ink), '#000') > 7,
    isToned: tone !== undefined,
    align: alignmentOf(slide) ?? (isCentred(slide, tools) ? 'center' : undefined),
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
    title: slide.title && !slide.titleHidden ? titleRuns(slide.title, setting) : undefined,
    align: setting.align,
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
