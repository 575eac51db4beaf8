const DEFAULT_SECONDS = 1
const DEFAULT_EASING = 'ease'
/** The part of the time for which new content waits, so that the old can make room. */
const HEAD_START = 0.2

/** In milliseconds. */
export interface Timing {
  duration: number
  delay: number
  easing: string
}

/** An element has the settings of what is around it, up to its slide, unless it has its own. */
function settingOf(element: Element, name: string): string | undefined {
  const attribute = `data-auto-animate-${name}`
  return element.closest(`[${attribute}]`)?.getAttribute(attribute) ?? undefined
}

function millisecondsOf(setting: string | undefined, fallback: number): number {
  const seconds = Number.parseFloat(setting ?? '')
  return 1000 * (Number.isFinite(seconds) && seconds >= 0 ? seconds : fallback)
}

/** `animate` throws at an easing that it does not know. */
function knownEasing(easing = DEFAULT_EASING): string {
  try {
    new KeyframeEffect(null, null, { easing })
    return easing
  } catch {
    return DEFAULT_EASING
  }
}

export const timingOf = (element: Element): Timing => ({
  duration: millisecondsOf(settingOf(element, 'duration'), DEFAULT_SECONDS),
  delay: millisecondsOf(settingOf(element, 'delay'), 0),
  easing: knownEasing(settingOf(element, 'easing')),
})

/** How an unmatched element fades in. Nothing if it is there at once. */
export function fadeOf(element: Element): Timing | undefined {
  if (settingOf(element, 'unmatched') === 'false') return undefined
  const { duration, delay, easing } = timingOf(element)
  return { duration: duration * (1 - HEAD_START), delay: delay + duration * HEAD_START, easing }
}
