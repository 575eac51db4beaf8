import { all, setData } from '../dom.js'
import { fontSizeOf } from './pieces.js'
import { largest } from './shrinking.js'

/** The least size that a title gets, in pixels. Below the second, a figure would be none, and wraps instead. */
const LEAST = { title: 30, figure: 96 }
/** The part of the slide's height that a title may take, and the part that it keeps however many authors there are. */
const MOST_HEIGHT = 0.62
const LEAST_HEIGHT = 0.25

/** The height that the subtitle, the authors and the date leave for the title. */
function leftByByline(slide: HTMLElement, title: HTMLElement): number {
  const last = all(slide, ':scope > :is(.subtitle, .byline, .revision)').at(-1)
  if (!last) return Infinity
  const { paddingTop, paddingBottom } = getComputedStyle(slide)
  const below = last.offsetTop + last.offsetHeight - title.offsetTop - title.offsetHeight
  return slide.clientHeight - Number.parseFloat(paddingTop) - Number.parseFloat(paddingBottom) - below
}

/** Makes a title smaller if it is very tall, or a word of it too wide, or all of a figure. It is broken only when that is not enough. */
export function fitTitle(slide: HTMLElement, height: number): void {
  const title = slide.querySelector<HTMLElement>(':scope > :is(h1, h2):first-child')
  if (!title) return
  slide.style.removeProperty('--title-fit')
  const isNarrow = () => title.scrollWidth <= title.clientWidth + 1
  const most = Math.min(height * MOST_HEIGHT, Math.max(leftByByline(slide, title), height * LEAST_HEIGHT))
  const fits = () => isNarrow() && title.offsetHeight <= most
  if (fits()) return
  const size = fontSizeOf(title)
  const shrink = (least: number, most: number) =>
    largest(Math.min(least / size, most), most, (part) => {
      slide.style.setProperty('--title-fit', String(part))
      return fits()
    })
  const mayShrink = !('nofit' in slide.dataset)
  const isFigure = slide.matches('[data-headline~="one-line"]')
  const part = mayShrink ? shrink(isFigure ? LEAST.figure : LEAST.title, 1) : 1
  setData(title, 'wraps', isNarrow() ? undefined : '')
  if (mayShrink && isFigure) shrink(LEAST.title, part)
}
