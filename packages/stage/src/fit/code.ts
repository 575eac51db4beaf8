import { SMALLEST_CODE } from '@crossdeck/ir/internal'
import { all, setData } from '../dom.js'
import { boxAround, fontSizeOf, piecesOf } from './pieces.js'
import { largest, resize } from './shrinking.js'

/** Below this part of its size, code outgrows the height that a theme allows it instead. */
const SMALLEST_FOR_HEIGHT = 0.75

/** The elements that give a listing its font size, and may cut it off. */
const partsOf = (pre: HTMLElement) => [pre, ...all(pre, ':scope > code')]
const isTooWide = (box: HTMLElement) => box.clientWidth > 0 && box.scrollWidth > box.clientWidth + 1
const cutsOff = (box: HTMLElement) =>
  box.scrollHeight > box.clientHeight + 2 &&
  box.scrollHeight > box.clientHeight + fontSizeOf(box) / 2 &&
  box.clientHeight > 2 &&
  getComputedStyle(box).overflowY !== 'visible'

/** Whether a box hides some of its text at a side, and not just some padding. */
const hidesSideways = (box: HTMLElement) =>
  getComputedStyle(box).overflowX !== 'visible' && boxAround(piecesOf(box)).right > box.offsetWidth + 1

/**
 * Has each listing give way by itself: to its width, and to a height that a theme sets. `smallest` is the least font
 * size, and `scale` says how far the slide around it has shrunk already. With `mayStandOut`, a listing is left wider
 * than its box as long as all its text is seen.
 */
export function fitCode(content: HTMLElement, smallest: number, scale: number, mayStandOut: () => boolean): void {
  for (const pre of all(content, 'pre:not(.notes *)')) {
    const parts = partsOf(pre)
    for (const part of parts) for (const mark of ['resized', 'wraps', 'lifted']) setData(part, mark, undefined)
    const scrolls = pre.closest('.has-focus:not([data-unrolled])') !== null
    const isTooTall = () => !scrolls && parts.some(cutsOff)
    const lacksWidth = parts.some((part) => isTooWide(part) && (hidesSideways(part) || !mayStandOut()))
    if (!lacksWidth && !isTooTall()) continue

    const least = (part: number) => Math.min(1, Math.max(part / scale, smallest / Math.min(...parts.map(fontSizeOf))))
    const forWidth = least(pre.matches('.nowrap') ? 0 : SMALLEST_CODE)
    const forHeight = least(SMALLEST_FOR_HEIGHT)
    const passes = (test: () => boolean) => (factor: number) => {
      resize(parts, factor)
      return test()
    }
    const factor = largest(
      forWidth,
      1,
      passes(() => !parts.some(isTooWide)),
    )
    if (parts.some(isTooWide)) setData(pre, 'wraps', '')
    largest(
      Math.min(forHeight, factor),
      factor,
      passes(() => !isTooTall()),
    )
    if (!isTooTall()) continue
    resize(parts, factor)
    for (const part of parts) setData(part, 'lifted', '')
  }
}

/** Nobody scrolls a box during a talk, so one that hides text grows to hold it. */
export function liftEdges(content: HTMLElement): void {
  for (const box of all(content, ':not(pre, pre *, svg, svg *, .notes *, .reader-text, .reader-text *, textarea)')) {
    const hides = cutsOff(box) || (isTooWide(box) && /auto|scroll/.test(getComputedStyle(box).overflowX))
    if (hides && box.textContent.trim()) setData(box, 'lifted', '')
  }
}

/** A listing scrolls to its lit lines. Where those are more than it can show at once, it is shown whole instead. */
export function unrollCrowded(content: HTMLElement): boolean {
  const crowded = all(content, '.has-focus:not([data-unrolled])').filter((listing) => {
    const lines = all(listing, '.line[data-lit]:not([data-lit=""])')
    const groups = new Set(lines.flatMap(({ dataset }) => dataset.lit?.split(' ') ?? []))
    return [...groups].some((group) => {
      const lit = lines.filter(({ dataset }) => dataset.lit?.split(' ').includes(group))
      const height = (lit.at(-1)?.offsetTop ?? 0) - (lit[0]?.offsetTop ?? 0) + (lit.at(-1)?.offsetHeight ?? 0)
      // A step that lights all lines gives the overview, and the others show the parts.
      const isOverview = groups.size > 1 && lit.length === all(listing, '.line').length
      return !isOverview && height > (listing.querySelector('code')?.clientHeight ?? 0) + 2
    })
  })
  for (const listing of crowded) setData(listing, 'unrolled', '')
  return crowded.length > 0
}
