import { setData } from '../dom.js'
import { fontSizeOf } from './pieces.js'
import { largest } from './shrinking.js'

/** The least size that a title gets, in pixels. Below the second, a figure would be none, and wraps instead. */
const LEAST = { title: 30, figure: 96 }
/** The part of the slide's height that a title may take. */
const MOST_HEIGHT = 0.62

/** Makes a title smaller if it is very tall, or a word of it too wide, or all of a figure. It is broken only when that is not enough. */
export function fitTitle(slide: HTMLElement, height: number): void {
  const title = slide.querySelector<HTMLElement>(':scope > :is(h1, h2):first-child')
  if (!title) return
  slide.style.removeProperty('--title-fit')
  const isNarrow = () => title.scrollWidth <= title.clientWidth + 1
  const fits = () => isNarrow() && title.offsetHeight <= height * MOST_HEIGHT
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
