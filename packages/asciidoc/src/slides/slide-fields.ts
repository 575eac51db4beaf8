import type { AbstractNode } from '@asciidoctor/core'
import type { Slide } from '@crossdeck/ir'
import type { DraftSlide } from '@crossdeck/passes/internal'
import { defined, unlessEmpty } from '@crossdeck/passes/internal'
import { amount, choice, flag, type Lookup } from '../attributes.js'
import { readCols } from '../grid-columns.js'
import { chooseVisibility } from '../notes/slips.js'
import type { State } from '../state.js'
import { SLIDE_ATTRIBUTES } from '../vocabulary/blocks.js'
import { readBackground } from './backgrounds.js'
import { readTiming } from './timing.js'

const SLIDE_ATTRIBUTE_NAMES = Object.keys(SLIDE_ATTRIBUTES)
const AUTO_ANIMATE = SLIDE_ATTRIBUTE_NAMES.filter((name) => name.startsWith('auto-animate'))

/** The settings of a slide, whether they come from a section, the header or a raw `<section>`. */
export interface SlideSource {
  lookup: Lookup
  roles: string[]
  options: string[]
  data: Record<string, string>
}

export function readSlideFields(source: SlideSource, node: AbstractNode, state: State): Partial<DraftSlide> {
  const { roles, options, data } = source
  const get: Lookup = (name) => source.lookup(name) ?? data[name] ?? (options.includes(name) ? '' : undefined)
  const hidesTitle = options.includes('notitle') || options.includes('conceal') || get('canvas-image') !== undefined
  return {
    // reveal.js would take a slide with this class for a step.
    roles: unlessEmpty(roles.filter((role) => role !== 'fragment')),
    options: unlessEmpty(options.filter((option) => !['notitle', 'conceal', ...AUTO_ANIMATE].includes(option))),
    data: unlessEmpty(
      Object.fromEntries(Object.entries(data).filter(([name]) => !SLIDE_ATTRIBUTE_NAMES.includes(name))),
    ),
    titleHidden: hidesTitle || undefined,
    titleRoles: unlessEmpty(get('hrole')?.split(/\s+/).filter(Boolean) ?? []),
    cols: readCols(source.lookup('cols'), { roles }, state),
    state: get('state') || undefined,
    visibility: chooseVisibility(get('visibility'), state),
    background: readBackground(get, roles, node, state),
    transition: readTransition(get, state),
    autoAnimate: readAutoAnimate(get, state),
    autoslide: amount('autoslide', get('autoslide'), state),
    timing: readTiming(get('timing'), state),
  }
}

/** Reads `zoom`, and `slide-in fade-out`. */
function readTransition(get: Lookup, state: State): Slide['transition'] {
  const transition: NonNullable<Slide['transition']> = {
    speed: choice('transition-speed', get('transition-speed'), SLIDE_ATTRIBUTES['transition-speed'].values, state),
  }
  for (const word of get('transition')?.split(/\s+/).filter(Boolean) ?? []) {
    const name = choice('transition', word.replace(/-(in|out)$/, ''), SLIDE_ATTRIBUTES.transition.values, state)
    if (!word.endsWith('-out')) transition.enter = name
    if (!word.endsWith('-in')) transition.leave = name
  }
  return unlessEmpty(defined(transition))
}

function readAutoAnimate(get: Lookup, state: State): Slide['autoAnimate'] {
  if (!flag(get('auto-animate'))) return undefined
  return defined({
    group: get('auto-animate-id') || undefined,
    easing: get('auto-animate-easing') || undefined,
    duration: amount('auto-animate-duration', get('auto-animate-duration'), state),
    unmatched: flag(get('auto-animate-unmatched')),
    restart: flag(get('auto-animate-restart')),
  })
}
