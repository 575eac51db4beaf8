// One old slide as one of ours, or as several if its code moves.
import { type Block, build, map, type Slide, TRANSITIONS, visit } from '@crossdeck/ir'
import { slugOf } from '@crossdeck/ir/internal'
import { backgroundOf } from './background.js'
import type { OldSlide } from './dialects/definition.js'
import { blocksOf } from './html/blocks.js'
import { inlinesOf, showsSomething } from './html/inlines.js'
import { asRoles } from './html/looks.js'
import { cutAtMoves } from './html/moving-code.js'
import { isShown } from './html/rows.js'
import type { State } from './html/state.js'
import { Steps } from './html/steps.js'
import { takeOutUnseen } from './html/unseen.js'
import { asCover, looksLikeCover, withTitle } from './title.js'
import { classesOf, dataOf, type Element, element, elementsIn, hasClass, isHeading, textOf } from './tree.js'

/** The headings within a slide count from 3, whatever levels the author chose. */
function withHeadingsRanked(slide: Slide): Slide {
  const levels = new Set<number>()
  visit(slide.blocks, (node) => node.type === 'heading' && levels.add(node.level))
  const rankOf = (level: number) => Math.min(3 + [...levels].filter((each) => each < level).length, 6)
  return map(slide, (node) => (node.type === 'heading' ? { ...node, level: rankOf(node.level) } : undefined))
}

function settingsOf(section: Element): Partial<Slide> {
  const has = (name: string) => !['false', undefined].includes(dataOf(section, name))
  const visibility = hasClass(section, 'hidden') ? 'hidden' : dataOf(section, 'visibility')
  const transition = TRANSITIONS.find((name) => dataOf(section, 'transition')?.startsWith(name))
  return {
    roles: asRoles(classesOf(section)),
    visibility: visibility === 'hidden' || visibility === 'uncounted' ? visibility : undefined,
    transition: transition && { enter: transition, leave: transition },
    autoAnimate: has('auto-animate')
      ? { group: dataOf(section, 'auto-animate-id'), restart: has('auto-animate-restart') || undefined }
      : undefined,
    state: dataOf(section, 'state'),
  }
}

const isBlank = ({ title, blocks, background }: Slide) => !title && !background && !blocks.some(isShown)

const sourcesLeftOutOf = (section: Element): Block[] =>
  elementsIn([section]).flatMap(({ name, source }) => (name === '#remark' && source ? build.code(source) : []))

/** Their ids are the author's, or empty. */
export function readSlide(
  old: OldSlide,
  isFirst: boolean,
  given: Pick<State, 'project' | 'styles' | 'pixel' | 'findings'>,
): Slide[] {
  const { section } = old
  const heading = elementsIn([section]).find(isHeading)
  const name = slugOf(textOf(heading ?? [])) || 'drawing'
  const state: State = { ...given, steps: new Steps(), name, footnotes: [], remarks: [], moves: [] }
  const background = backgroundOf(section, state)
  const foot = element('p', section.position, structuredClone(old.footer ?? []))
  const spoken = [section, foot].flatMap((each) => takeOutUnseen(each, state))
  const footer = inlinesOf(foot.children, { ...state, steps: undefined, footnotes: undefined })
  const blocks = blocksOf(section.children, state)
  const notes = spoken.flatMap((nodes) => blocksOf(nodes, { ...state, steps: undefined }))
  const slide = withTitle({
    type: 'slide',
    kind: 'content',
    id: section.attributes.id ?? '',
    position: section.position,
    ...settingsOf(section),
    background,
    footer: showsSomething(footer) ? footer : [],
    steps: 0,
    blocks,
    notes,
    footnotes: state.footnotes ?? [],
  })
  if (isBlank(slide)) {
    state.findings.add('nothing to show')
    slide.blocks.push(...sourcesLeftOutOf(section))
  }
  if (slide.visibility === 'hidden') state.findings.add('hidden, as before')
  if (state.moves.length > 0) state.findings.add('code that moves, which now takes several slides')
  const isCover = old.isCover ?? (isFirst && looksLikeCover(slide))
  return cutAtMoves(withHeadingsRanked(isCover ? asCover(slide, !old.isCover) : slide), state.moves)
}
