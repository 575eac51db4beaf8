import type { Deck } from '@crossdeck/ir'
import { POWERPOINT_2010, type Xml, x } from '@crossdeck/office/internal'
import type { Page } from '../placed.js'
import { withFallback } from './drawing.js'

const SPEEDS = { default: 'med', fast: 'fast', slow: 'slow' }
const POWERPOINT_2016 = { 'xmlns:p159': 'http://schemas.microsoft.com/office/powerpoint/2015/09/main' }
const LONGEST_MS = 59_000

function morphsFrom({ content, isFirst }: Page, previous: Page | undefined): boolean {
  const own = content.slide.autoAnimate
  const before = previous?.content.slide.autoAnimate
  return isFirst && own !== undefined && before !== undefined && own.group === before.group && !own.restart
}

/** How a page comes in. Auto-animate is Morph, by words so that code moves too, and a fade where there is no Morph. */
export function transitionXml(page: Page, previous: Page | undefined, { settings }: Deck): Xml | undefined {
  const { slide } = page.content
  const wait = (slide.autoslide ?? settings.autoslide) || undefined
  const attributes = { spd: SPEEDS[slide.transition?.speed ?? 'default'], advTm: wait && Math.min(wait, 2 ** 31) }
  if (morphsFrom(page, previous)) {
    const duration = Math.min(1000 * (slide.autoAnimate?.duration ?? 1), LONGEST_MS)
    return withFallback(
      { ...POWERPOINT_2016, Requires: 'p159' },
      x(
        'p:transition',
        { ...POWERPOINT_2010, ...attributes, 'p14:dur': duration },
        x('p159:morph', { option: 'byWord' }),
      ),
      x('p:transition', attributes, x('p:fade')),
    )
  }
  // A transition belongs to the slide that comes, so it also stands for the way in which the one before leaves.
  const before = previous?.content.slide.transition
  const leaving = page.isFirst && before?.leave !== before?.enter ? before?.leave : undefined
  const name = slide.transition?.enter ?? leaving ?? settings.transition ?? 'none'
  const effect = name === 'none' ? undefined : name === 'fade' || name === 'zoom' ? x(`p:${name}`) : x('p:push')
  return effect || wait ? x('p:transition', attributes, effect) : undefined
}
