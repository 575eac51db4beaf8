import { type Background, type Block, plainText, type Slide } from '@crossdeck/ir'
import { attributeLine } from './attributes.js'
import { writeBlocks } from './blocks/blocks.js'
import { labelsOf } from './blocks/common.js'
import { isPlainParagraph } from './blocks/containers.js'
import { blockMacro } from './blocks/media.js'
import { phrase } from './inline/phrase.js'
import { pictureTarget, type State } from './state.js'
import { planSteps } from './steps.js'

type Named = Record<string, string | number | undefined>

/** Call it before anything of a slide is written. It gives the slide to write. */
export function enterSlide(written: Slide, state: State): Slide {
  const { slide, lastNumberedStep } = planSteps(written)
  state.slide = { title: plainText(slide.title ?? []), lastNumberedStep, footnotes: slide.footnotes }
  return slide
}

const placementOf = ({ side, size, position, repeat, opacity, transition, alt }: Background): Named => ({
  side,
  size: size === 'cover' ? undefined : size,
  position,
  repeat,
  opacity,
  transition,
  alt,
})

const flag = (isSet: boolean | undefined) => (isSet ? 'true' : undefined)

/** The attributes of a slide that the title slide takes too, with `title-slide-` before them. */
export function settingsOf(slide: Slide, state: State): Named {
  const { background = {}, transition: { enter, leave, speed } = {}, autoAnimate } = slide
  const ofBackground: Named = {
    color: background.color,
    gradient: background.gradient,
    image: background.image && pictureTarget(background.image, state),
    video: background.video?.map((source) => pictureTarget(source, state)).join(','),
    iframe: background.iframe,
    'video-loop': flag(background.loop),
    'video-muted': flag(background.muted),
    interactive: flag(background.interactive),
    ...placementOf(background),
  }
  return {
    visibility: slide.visibility,
    ...Object.fromEntries(Object.entries(ofBackground).map(([name, value]) => [`background-${name}`, value])),
    transition: enter === leave ? enter : [enter && `${enter}-in`, leave && `${leave}-out`].filter(Boolean).join(' '),
    'transition-speed': speed,
    'auto-animate-id': autoAnimate?.group,
    'auto-animate-easing': autoAnimate?.easing,
    'auto-animate-duration': autoAnimate?.duration,
    'auto-animate-unmatched': autoAnimate?.unmatched?.toString(),
    state: slide.state === 'title' && slide.kind === 'title' ? undefined : slide.state,
    hrole: slide.titleRoles?.join(' '),
    autoslide: slide.autoslide,
    timing: slide.timing,
  }
}

/** A note is a paragraph, or else an open block. */
function asNote(notes: Block[]): Block[] {
  const [first, ...others] = notes
  if (!first) return []
  if (others.length === 0 && isPlainParagraph(first)) return [{ ...first, roles: ['notes'] }]
  const isFrame =
    others.length === 0 && first.type === 'container' && first.kind === 'open' && !first.roles?.length && !first.lang
  return [
    isFrame ? { ...first, roles: ['notes'] } : { type: 'container', kind: 'open', roles: ['notes'], blocks: notes },
  ]
}

export const contentOf = ({ blocks, notes }: Slide, state: State): string[] =>
  writeBlocks([...blocks, ...asNote(notes)], state)

/** The parts of a slide, between which an empty line belongs. `level` is the number of its equals signs. */
export function writeSlide(written: Slide, level: number, state: State): string[][] {
  // Only the title slide has a subtitle.
  const lead: Block[] = written.subtitle ? [{ type: 'paragraph', roles: ['lead'], inlines: written.subtitle }] : []
  const slide = enterSlide({ ...written, subtitle: undefined, blocks: [...lead, ...written.blocks] }, state)
  const { background = {}, autoAnimate } = slide
  const { image, color, gradient } = background
  const title = phrase(slide.title ?? [], 'heading', state)
  const labels = labelsOf(slide, state)
  const above = attributeLine({
    ...labels,
    options: [
      slide.titleHidden && title !== '' && 'notitle',
      autoAnimate && 'auto-animate',
      autoAnimate?.restart && 'auto-animate-restart',
      ...(slide.options ?? []),
    ],
    named: { ...labels.named, ...settingsOf(image ? { ...slide, background: { color, gradient } } : slide, state) },
  })
  const picture =
    image && blockMacro('image', pictureTarget(image, state), { style: 'background', named: placementOf(background) })
  return [[...above, `${'='.repeat(level)} ${title || '!'}`], picture ? [picture] : [], contentOf(slide, state)]
}
