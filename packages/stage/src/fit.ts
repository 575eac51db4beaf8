import { all, setData } from './dom.js'

/** Text is never set smaller than this part of its size. */
const SMALLEST_TEXT = 0.45
const SMALLEST_CODE = 0.62
/** The part of the slide's height that pictures keep while the text has its full size. */
const LEAST_ROOM = 0.36
const FLEXIBLE =
  '.slide-content :is(img, video, iframe, object, svg:not(.icon-shape, .formula, svg svg), .has-focus, .stretch, .r-stretch)'

/** How a slide came out. */
export interface Fit {
  /** From 1 for full size down to the floor. */
  scale: number
  overflows: boolean
}

/** The largest value that passes, or the smallest when none does. It is left applied. */
function largest(low: number, high: number, passes: (value: number) => boolean): number {
  if (passes(high)) return high
  if (!passes(low)) return low
  let [good, bad] = [low, high]
  for (let round = 0; round < 7; round++) {
    const middle = (good + bad) / 2
    if (passes(middle)) good = middle
    else bad = middle
  }
  passes(good)
  return good
}

/** Makes a slide fit its `height`: first the pictures give way, and then, under a portable theme, the text shrinks. */
export function fit(slide: HTMLElement, height: number, portable: boolean): Fit {
  const restore = layOut(slide, portable)
  const content = slide.querySelector<HTMLElement>('.slide-content')
  const mayShrink = portable && slide.dataset.nofit === undefined
  const isTooTall = () =>
    slide.scrollHeight > height + 1 || (portable && !!content && content.scrollHeight > content.clientHeight + 1)
  const isTooWide = () => !!content && content.scrollWidth > content.clientWidth + 1
  // Centred content spills into the padding before the slide itself overflows.
  const spills = () => portable && slide.dataset.layout !== 'content' && bottomOf(slide) > height - 40
  const fitsWith = (room: number, scale: number) => {
    slide.style.setProperty('--room', `${Math.floor(room)}px`)
    slide.style.setProperty('--fit', scale.toFixed(3))
    return !isTooTall() && !spills()
  }

  setData(slide, 'overflows', undefined)
  fitsWith(height, 1)
  fillWidth(slide, height)
  if (portable) fitCode(slide, mayShrink)

  let scale = 1
  const leastRoom = height * LEAST_ROOM
  if (mayShrink) scale = largest(SMALLEST_TEXT, 1, (value) => fitsWith(leastRoom * value, value) && !isTooWide())
  if (slide.querySelector(FLEXIBLE))
    largest(leastRoom * scale * (mayShrink ? 1 : 0.6), height / scale, (room) => fitsWith(room, scale))

  const overflows = isTooTall() || (portable && isTooWide())
  if (mayShrink && overflows) {
    setData(slide, 'overflows', '')
    content?.setAttribute('tabindex', '0')
  }
  restore()
  return { scale, overflows }
}

function bottomOf(slide: HTMLElement): number {
  const inFlow = all(slide, ':scope > :is(h1, h2, .byline, .revision, .slide-content)')
  return Math.max(0, ...inFlow.map((child) => child.offsetTop + child.offsetHeight))
}

/** A slide that is out of view has no layout until it is displayed. */
function layOut(slide: HTMLElement, portable: boolean): () => void {
  const hidden = [slide, slide.parentElement].filter(
    (each): each is HTMLElement => !!each && getComputedStyle(each).display === 'none',
  )
  const before = hidden.map((element) => element.style.display)
  for (const element of hidden) element.style.display = element === slide && portable ? 'flex' : 'block'
  slide.dataset.measuring = ''
  return () => {
    for (const [index, element] of hidden.entries()) element.style.display = before[index] ?? ''
    delete slide.dataset.measuring
  }
}

/** Code with long lines gets smaller by itself, and wraps only when that is not enough. */
function fitCode(slide: HTMLElement, mayShrink: boolean): void {
  for (const code of all(slide, '.slide-content pre > code')) {
    const pre = code.parentElement as HTMLElement
    pre.style.removeProperty('--code-size')
    setData(pre, 'wraps', undefined)
    if (code.scrollWidth <= code.clientWidth) continue
    const size = Number.parseFloat(getComputedStyle(pre).fontSize)
    // The scroll width leaves out the padding at the end.
    const ratio = code.clientWidth / (code.scrollWidth + size * 1.2)
    if (mayShrink) pre.style.setProperty('--code-size', `${size * Math.max(ratio, SMALLEST_CODE)}px`)
    if (!mayShrink || ratio < SMALLEST_CODE) setData(pre, 'wraps', '')
  }
}

/** Sizes `r-fit-text` to the width that it has. */
function fillWidth(slide: HTMLElement, height: number): void {
  for (const element of all(slide, '.slide-content .r-fit-text')) {
    const { style } = element
    style.removeProperty('--fitted-size')
    const available = element.clientWidth
    element.dataset.natural = ''
    const size = (Number.parseFloat(getComputedStyle(element).fontSize) * available) / element.offsetWidth
    delete element.dataset.natural
    style.setProperty('--fitted-size', `${Math.min(size * 0.99, height * 0.6)}px`)
  }
}
