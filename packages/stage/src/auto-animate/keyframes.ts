// Each function gives the keyframes for one kind of difference, or nothing where there is none. A keyframe that stands
// alone is the start, and the end is whatever the element's styles say.
import type { Box } from '../fit/pieces.js'
import { type Appearance, type Size, sizeOf } from './appearance.js'
import { PICTURE, TEXT } from './content.js'

/** Lines of text can be neither scaled nor translated. */
const isInLine = (element: Element) => getComputedStyle(element).display === 'inline' && !element.matches(PICTURE)
const isRightToLeft = (element: Element) => getComputedStyle(element).direction === 'rtl'

/** Letters are scaled, as a font size that glides makes them tremble, and fitting may insist on its own. */
export function scaling(element: Element, from: Appearance, now: Appearance): Keyframe[] | undefined {
  const scale = from.magnitude / now.magnitude
  if (!Number.isFinite(scale) || scale === 0 || Math.abs(scale - 1) < 0.002) return undefined
  if (isInLine(element)) return [{ offset: 0, fontSize: `${from.magnitude / now.unit}px` }]
  return [{ offset: 0, scale: String(scale), composite: 'add' }]
}

const times = (value: string, factor: number) =>
  value.replace(/[\d.]+(?=px)/g, (length) => (Number(length) * factor).toFixed(1))

/** The margins inside a box reach out of it where it has no padding above or below, so zero would be a jump. */
function startOf(name: string, start: string, end: string): string {
  if (!/^padding(?:Top|Bottom)/.test(name) || start === end) return start
  if (Number.parseFloat(end) === 0) return end
  return Number.parseFloat(start) === 0 ? '0.1px' : start
}

export function restyling(from: Appearance, now: Appearance): Keyframe[] | undefined {
  const changes = Object.entries(from.styles).flatMap(([name, value]) => {
    const end = times(now.styles[name] ?? '', 1)
    const start = startOf(name, times(value, from.unit / now.unit), end)
    return start === end ? [] : [[name, start]]
  })
  return changes.length > 0 ? [{ offset: 0, ...Object.fromEntries(changes) }] : undefined
}

const inUnits = ({ width, height }: Size, unit: number): Size => ({ width: width / unit, height: height / unit })
const differ = (a: Size, b: Size, across: number, down: number) =>
  Math.abs(a.width - b.width) > across || Math.abs(a.height - b.height) > down

/** A box that cannot be seen matters only where it breaks the lines of its text in other places. */
function needsResizing(element: Element, from: Appearance, now: Appearance, rest: Appearance): boolean {
  if (element.matches(PICTURE) || isInLine(element)) return false
  if (from.hasGround || rest.hasGround || element.matches('pre, table'))
    return [now, rest].some(({ size, unit }) => differ(inUnits(from.size, now.unit), inUnits(size, unit), 1.5, 1.5))
  if (!element.matches(TEXT)) return false
  const text = inUnits(sizeOf(rest.seen), rest.unit)
  return differ(inUnits(sizeOf(from.seen), now.unit), text, text.width * 0.05, rest.magnitude / rest.unit / 2)
}

/** Text that is scaled about any other point than the one it is aligned to would swerve while its box changes. */
function originOf(element: Element): Keyframe {
  const { textAlign, transform, rotate, scale } = getComputedStyle(element)
  if (transform !== 'none' || rotate !== 'none' || scale === 'none') return {}
  const side = /left|center|right/.exec(textAlign)?.[0] ?? (isRightToLeft(element) ? 'right' : 'left')
  return { transformOrigin: `${side} top` }
}

const SAMPLES = Array.from({ length: 17 }, (_, index) => index / 16)
const mix = (start: number, end: number, part: number) => start + (end - start) * part

/** The box itself changes, so that neither its corners nor what it holds are squeezed. */
export function resizing(
  element: Element,
  from: Appearance,
  now: Appearance,
  rest: Appearance,
): Keyframe[] | undefined {
  if (!needsResizing(element, from, now, rest)) return undefined
  const start = inUnits(from.size, now.unit)
  const end = inUnits(rest.size, rest.unit)
  // A table is as tall as its rows. And a taller box would lose the place that it is scrolled to.
  const keepsHeight = element.matches('table') || (element.scrollTop > 0 && start.height > end.height)
  const held: Keyframe = {
    boxSizing: 'border-box',
    flex: 'none',
    minWidth: 0,
    maxWidth: 'none',
    ...(!keepsHeight && { minHeight: 0, maxHeight: 'none' }),
    ...(/auto|scroll/.test(getComputedStyle(element).overflow) && { overflow: 'hidden' }),
    ...originOf(element),
  }
  // The width is what is left after scaling, or the box would bulge on the way. The height must change evenly, as the
  // boxes that it pushes count on that.
  return SAMPLES.map((part) => ({
    ...held,
    width: `${mix(from.size.width, rest.size.width, part) / mix(now.unit, rest.unit, part)}px`,
    ...(!keepsHeight && { height: `${mix(start.height, end.height, part)}px` }),
  }))
}

function anchorOf(element: Element, { left, top, right, bottom }: Box): { x: number; y: number } {
  if (element.matches(PICTURE)) return { x: (left + right) / 2, y: (top + bottom) / 2 }
  return { x: isRightToLeft(element) ? right : left, y: top }
}

/** `unit` is the slide's pixels for one of a translation. */
export function moving(element: Element, from: Appearance, now: Appearance, unit: number): Keyframe[] | undefined {
  const start = anchorOf(element, from.seen)
  const end = anchorOf(element, now.seen)
  const x = (start.x - end.x) / unit
  const y = (start.y - end.y) / unit
  if (!(Math.hypot(x, y) > 0.25)) return undefined
  if (!isInLine(element)) return [{ offset: 0, translate: `${x}px ${y}px`, composite: 'add' }]
  return [1, 0].map((part) => ({
    position: 'relative',
    left: `${x * part}px`,
    right: 'auto',
    top: `${y * part}px`,
  }))
}
