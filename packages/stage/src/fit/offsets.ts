import { all, setData } from '../dom.js'
import { boxAround, piecesOf } from './pieces.js'

const MOVABLE = ':is(div, p, ul, ol, table, blockquote):not(.fragment, .notes *, svg *)'

/**
 * A theme may centre a block by moving it down half its parent's height, and up half its own. Our wrapper has no height,
 * so the block would only move up, and out of the slide.
 */
export function undoHalfCentring(content: HTMLElement): void {
  for (const block of all(content, MOVABLE)) {
    const { transform, position } = getComputedStyle(block)
    if (position !== 'relative' || Math.abs(new DOMMatrix(transform).f + block.offsetHeight / 2) > 2) continue
    const { top } = block.getBoundingClientRect()
    setData(block, 'unmoved', '')
    if (block.getBoundingClientRect().top <= top) setData(block, 'unmoved', undefined)
  }
}

/** Where a slide has no margin, as with reveal.js's `disableLayout`, a large title would touch the window's top. */
export function lowerTitle(slide: HTMLElement): void {
  const title = slide.querySelector<HTMLElement>(':scope > :is(h1, h2):first-child')
  const above = title ? -boxAround(piecesOf(title, slide)).top - slide.offsetTop : 0
  if (!title || above < 1) return
  title.style.setProperty('--lowered', `${Number.parseFloat(getComputedStyle(title).paddingTop) + above}px`)
  setData(title, 'lowered', '')
}
