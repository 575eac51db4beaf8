// A background fills its slide, and not the window. One that is there to be looked at becomes a picture in the text.
import { createBackdrop, isPainted } from '../backgrounds.js'
import { create } from '../dom.js'

/** A picture behind the text of this many slides is the deck's decoration. */
const OFTEN = 3

const hasContent = (slide: HTMLElement): boolean =>
  [...slide.querySelectorAll(':scope > :not(.slide-footer, .slide-ornaments, .reader-text)')].some(
    (each) => each.textContent.trim() || each.querySelector('img, svg, video, iframe, object'),
  )

/** Takes it out of the background. */
function figureOf(slide: HTMLElement, isDecoration: boolean): HTMLElement | undefined {
  const { dataset } = slide
  const { backgroundImage, backgroundVideo, backgroundIframe, backgroundAlt = '', backgroundSize = 'cover' } = dataset
  if (backgroundImage) {
    const isTiled = /^repeat/.test(dataset.backgroundRepeat ?? '')
    const isBehind = hasContent(slide) && (backgroundSize === 'cover' || isDecoration)
    if (!dataset.backgroundSide && (isTiled || isBehind)) return undefined
    delete dataset.backgroundImage
    delete dataset.backgroundSample
    slide.querySelector(':scope > .reader-text')?.remove()
    return create('img', { src: backgroundImage, alt: backgroundAlt })
  }
  if (
    backgroundVideo &&
    hasContent(slide) &&
    (dataset.backgroundVideoLoop ?? dataset.backgroundVideoMuted) !== undefined
  ) {
    // It stands still, and nothing is known of its colours.
    dataset.veiled = ''
    return undefined
  }
  delete dataset.backgroundVideo
  delete dataset.backgroundIframe
  if (backgroundVideo) return create('video', {}, ...backgroundVideo.split(',').map((src) => create('source', { src })))
  return backgroundIframe ? create('a', { href: backgroundIframe }, backgroundAlt || backgroundIframe) : undefined
}

export function paintBackgrounds(slides: HTMLElement[]): void {
  const uses = new Map<string | undefined, number>()
  for (const { dataset } of slides) uses.set(dataset.backgroundImage, (uses.get(dataset.backgroundImage) ?? 0) + 1)
  for (const slide of slides.filter(isPainted)) {
    const isAll = !hasContent(slide)
    const figure = figureOf(slide, (uses.get(slide.dataset.backgroundImage) ?? 0) >= OFTEN)
    if (figure) {
      const block = create('div', { class: 'reading-figure' }, figure)
      block.toggleAttribute('data-fills', isAll && !figure.matches('a'))
      slide.insertBefore(block, slide.querySelector(':scope > :is(.footnotes, .slide-footer)'))
    }
    delete slide.dataset.backgroundSide
    if (isPainted(slide)) slide.append(createBackdrop(slide))
  }
}
