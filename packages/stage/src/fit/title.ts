import { setData } from '../dom.js'

/** The least part of its size that a title keeps. A figure starts so large that it may give up more. */
const LEAST = { title: 0.55, figure: 0.3 }

/** Makes a title smaller if a word of it is too wide, or all of a figure. It is broken only when that is not enough. */
export function fitTitle(slide: HTMLElement): void {
  const title = slide.querySelector<HTMLElement>(':scope > :is(h1, h2):first-child')
  if (!title) return
  slide.style.removeProperty('--title-fit')
  if (title.scrollWidth <= title.clientWidth + 1) return
  const needed = (0.98 * title.clientWidth) / title.scrollWidth
  const least = 'nofit' in slide.dataset ? 1 : LEAST[slide.dataset.layout === 'fact' ? 'figure' : 'title']
  slide.style.setProperty('--title-fit', String(Math.max(needed, least)))
  setData(title, 'wraps', needed < least ? '' : undefined)
}
