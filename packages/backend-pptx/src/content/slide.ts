import {
  alignmentOf,
  arrangementOf,
  footerOf,
  hasOption,
  hasRole,
  type Inline,
  type Slide,
  stepOfFootnote,
} from '@crossdeck/ir'
import type { Content, Run } from '../model.js'
import { sceneOf } from '../scene/scene.js'
import { readBackdrop } from './backdrop.js'
import { itemsOf } from './blocks.js'
import { coverOf } from './cover.js'
import { runsOf } from './inlines.js'
import { directed, isMirrored, type Setting, styled, type Tools } from './setting.js'
import { bodyOf } from './slots.js'
import { flowOf, paragraphOf, paragraphsIn, plain } from './text.js'

function isCentred(slide: Slide, { template: { theme, isOwn } }: Tools): boolean {
  if (!isOwn) return hasRole(slide, 'center')
  const arrangement = arrangementOf(slide)
  if (hasRole(slide, 'center') || arrangement === 'fact') return true
  if (arrangement === 'content' || arrangement === 'untitled') return false
  return theme.openings[arrangement === 'section' ? 'section' : 'title'].align === 'center'
}

/** A fact's figure has the accent, and so has what is strong in a statement. */
function titleRuns(title: Inline[], setting: Setting): Run[] {
  const arrangement = arrangementOf(setting.slide)
  if (!setting.template.isOwn) return runsOf(title, setting)
  const colour = { name: setting.accent }
  if (arrangement === 'fact') return runsOf(title, styled(setting, { colour }))
  const runs = runsOf(title, setting)
  return arrangement === 'statement' ? runs.map((run) => (run.isBold ? { ...run, isBold: false, colour } : run)) : runs
}

export async function readSlide(slide: Slide, number: number | undefined, tools: Tools): Promise<Content> {
  const { deck, template, media, context } = tools
  const scene = sceneOf(slide, await readBackdrop(slide, tools), template, context)
  const setting: Setting = {
    ...tools,
    slide,
    scene,
    position: slide.position,
    cues: [],
    style: {},
    ink: scene.colours.ink,
    accent: scene.colours.accent,
    align: alignmentOf(slide) ?? (isCentred(slide, tools) ? 'center' : undefined),
    direction: slide.direction,
    lists: [],
  }
  const isCover = slide.kind === 'title'
  const hasFoot = !isCover && !hasOption(slide, 'nofooter')
  const { logo, slideNumbers } = deck.settings
  const footer = footerOf(slide, deck)
  const date = deck.meta.revision?.date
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
    scene,
    title: slide.title && titleRuns(slide.title, slide.titleHidden ? { ...setting, isInNotes: true } : setting),
    align: setting.align,
    ...(isCover
      ? coverOf(setting)
      : { subtitle: flowOf(slide.subtitle ?? [], directed(setting, slide.subtitleDirection)), ...bodyOf(setting) }),
    footnotes,
    footer: hasFoot && footer ? runsOf(footer, setting) : undefined,
    date: hasFoot && date && (footer || slideNumbers) ? [{ text: date }] : undefined,
    logo: hasFoot && logo ? media.picture(logo, deck.attributePositions?.['slides-logo']) : undefined,
    number: hasFoot && slideNumbers ? number : undefined,
    notes: paragraphsIn(itemsOf(slide.notes, { ...setting, style: {}, align: undefined, isInNotes: true })),
    isMirrored: isMirrored(setting),
  }
}
