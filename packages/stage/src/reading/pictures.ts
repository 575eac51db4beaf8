// Pictures, drawings and films, at sizes that suit a page of text.
import { all } from '../dom.js'
import { numberSteps } from '../steps.js'

/** What is left of an author's size in pixels. A picture in a line keeps to the text, which is half as large here. */
const SHARES = { inLine: 0.52, block: 0.7 }
/** The sizes of a drawing's text, in pixels. */
const LABELS = { smallest: 12, usual: 16 }
/** For the sake of a stray small label, a drawing gets no wider than this many times its box. */
const WIDEST = 3.5

function limitOf(picture: HTMLElement, side: 'width' | 'height'): string | undefined {
  const written = picture.style[side] || picture.getAttribute(side) || ''
  const amount = Number.parseFloat(written)
  const isInLine = picture.closest('span.image') !== null
  if (written.endsWith('em')) return written
  if (written.endsWith('%')) return side === 'width' ? `${amount * (isInLine ? 1 : 2.5)}%` : undefined
  return amount > 0 ? `${amount * (isInLine ? SHARES.inLine : SHARES.block)}px` : undefined
}

/** The author's size becomes a limit, so that no picture loses its shape. */
export function sizePictures(slide: HTMLElement): void {
  for (const picture of all(slide, 'img:not(.slide-logo), object, svg[role="img"]:not(.diagram, .chart)')) {
    for (const side of ['width', 'height'] as const) {
      const limit = limitOf(picture, side)
      if (limit) picture.style.setProperty(`--most-${side}`, limit)
    }
  }
}

/** A chart comes with a second drawing of itself for a narrow screen. */
export function useNarrowCharts(slide: HTMLElement): void {
  const narrow = matchMedia('(max-width: 600px)').matches ? all<HTMLTemplateElement>(slide, 'svg.chart + template') : []
  for (const template of narrow) template.previousElementSibling?.replaceWith(template.content)
  if (narrow.length > 0) numberSteps(slide)
}

/** Nothing starts by itself, so everything needs its controls. */
export function readyMedia(slide: HTMLElement): void {
  for (const frame of all<HTMLIFrameElement>(slide, 'iframe'))
    Object.assign(frame, { loading: 'lazy', allow: frame.allow.replace('autoplay', "autoplay 'none'") })
  for (const each of all(slide, '[data-src]:is(img, iframe, video, audio, source)'))
    each.setAttribute('src', each.dataset.src ?? '')
  for (const media of all<HTMLMediaElement>(slide, 'video, audio'))
    Object.assign(media, { controls: true, autoplay: false, preload: 'metadata' })
}

function widthOf(drawing: SVGSVGElement): string | undefined {
  const { width } = drawing.getBoundingClientRect()
  const scaleOf = (text: SVGTextElement) => {
    const { a = 0, b = 0 } = text.getScreenCTM() ?? {}
    return Math.hypot(a, b)
  }
  const sizes = all<SVGTextElement>(drawing, 'text')
    .filter((text) => text.textContent.trim())
    .map((text) => Number.parseFloat(getComputedStyle(text).fontSize) * scaleOf(text))
    .filter(Boolean)
    .sort((one, other) => one - other)
  const [smallest, usual] = [sizes[0], sizes[sizes.length >> 1]]
  if (!smallest || !usual) return undefined
  const least = `min(${Math.ceil((width * LABELS.smallest) / smallest)}px, ${WIDEST * 100}%)`
  return `max(${least}, min(100%, ${Math.round((width * LABELS.usual) / usual)}px))`
}

/** A drawing is as wide as the page, unless its text would be too large, or too small: then it scrolls. */
export function sizeDrawings(slides: HTMLElement[]): void {
  const drawings = slides.flatMap((slide) => all<SVGSVGElement>(slide, 'svg:is(.diagram, .chart)'))
  const widths = drawings.map(widthOf)
  for (const [index, { style }] of drawings.entries()) style.setProperty('--drawn-width', widths[index] ?? null)
}
