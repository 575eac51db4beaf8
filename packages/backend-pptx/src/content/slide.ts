import { alignmentOf, footerOf, hasOption, hasRole, layoutOf, type Slide, stepOfFootnote } from '@crossdeck/ir'
import { headlineLayoutOf, isDark, logosOn, ROLE_SIZES, TEXT_SIZES } from '@crossdeck/ir/internal'
import type { Content, Logo } from '../model.js'
import { sceneOf } from '../scene/scene.js'
import { readBackdrop } from './backdrop.js'
import { itemsOf } from './blocks.js'
import { coverOf } from './cover.js'
import { titleRuns } from './headlines.js'
import { runsOf } from './inlines.js'
import { directed, isMirrored, type Setting, styleOfLang, type Tools } from './setting.js'
import { bodyOf } from './slots.js'
import { flowOf, paragraphOf, paragraphsIn, plain } from './text.js'

function isCentred(slide: Slide, { template: { theme, isOwn } }: Tools): boolean {
  if (hasRole(slide, 'center')) return true
  if (!isOwn) return false
  const headline = headlineLayoutOf(slide)
  if (headline) return headline.align === 'center' || theme.openings.title.align === 'center'
  const layout = layoutOf(slide)
  return (layout === 'title' || layout === 'section') && theme.openings[layout].align === 'center'
}

function logosOf({ slide, deck, scene: { layout, ground, colours }, media, pictures }: Setting): Logo[] {
  // A template's footer may stand on a band of another colour.
  const foot = slide.kind === 'title' ? undefined : (layout.footer ?? layout.number)
  return logosOn(slide, deck).flatMap((logo) => {
    const isOnDark = foot ? isDark(ground.behind(foot.box).paper) : colours.isDark
    const { source, position } = (isOnDark && logo.onDark) || logo
    const file = media.picture(source, position)
    return file ? { file, outline: pictures.outlineOf(source) } : []
  })
}

export async function readSlide(slide: Slide, number: number | undefined, tools: Tools): Promise<Content> {
  const { deck, template, context } = tools
  const scene = sceneOf(slide, await readBackdrop(slide, tools), template, context)
  const setting: Setting = {
    ...tools,
    slide,
    scene,
    position: slide.position,
    cues: [],
    style: { size: slide.roles?.map((role) => ROLE_SIZES.get(role)).findLast(Boolean), ...styleOfLang(slide) },
    ink: scene.colours.ink,
    accent: scene.colours.accent,
    align: alignmentOf(slide) ?? (isCentred(slide, tools) ? 'center' : undefined),
    direction: slide.direction,
    lists: [],
  }
  const isCover = slide.kind === 'title'
  const hasFoot = !isCover && !hasOption(slide, 'nofooter')
  const { slideNumbers } = deck.settings
  const footer = footerOf(slide, deck)
  const date = deck.meta.revision?.date
  const footnotes = ('nofootnotes' in deck.attributes ? [] : slide.footnotes).map(({ number, inlines, direction }) => {
    const index = stepOfFootnote(slide, number)
    const cues = index > 0 ? [{ index, until: index + 1 }] : []
    return paragraphOf(runsOf([plain(`${number}. `), ...inlines], setting), directed(setting, direction), {
      gap: 0,
      size: TEXT_SIZES.footnote,
      cues,
    })
  })
  return {
    slide,
    scene,
    words: tools.words,
    title: slide.title && titleRuns(slide.title, slide.titleHidden ? { ...setting, isInNotes: true } : setting),
    align: setting.align,
    ...(isCover
      ? coverOf(setting)
      : { subtitle: flowOf(slide.subtitle ?? [], directed(setting, slide.subtitleDirection)), ...bodyOf(setting) }),
    footnotes,
    footer: hasFoot && footer ? runsOf(footer, setting, {}) : undefined,
    date: hasFoot && date && (footer || slideNumbers) ? [{ text: date }] : undefined,
    logos: logosOf(setting),
    number: hasFoot && slideNumbers ? number : undefined,
    notes: paragraphsIn(
      itemsOf(slide.notes, { ...setting, style: styleOfLang(slide), align: undefined, isInNotes: true }),
    ),
    isMirrored: isMirrored(setting),
  }
}
