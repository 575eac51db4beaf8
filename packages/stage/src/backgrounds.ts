import { computed, isTransparent } from './colours.js'
import { isPreview, readWords } from './config.js'
import { create, setData } from './dom.js'

const PAINT = ['color', 'gradient', 'image', 'video', 'iframe'].map((kind) => `data-background-${kind}`)

/** Whether the slide names a background of its own. */
export const isPainted = (slide: HTMLElement): boolean => PAINT.some((name) => slide.getAttribute(name))

/** Moves the background that a stylesheet gives a role or state from the slide's box to the whole window. */
export function paintFromStylesheets(slides: HTMLElement[]): void {
  const hasRole = ({ className }: HTMLElement) => className !== '' && className !== 'slide'
  // All are read before any is changed, so that styles are computed once.
  const found = slides
    .filter((slide) => hasRole(slide) || slide.dataset.state || isPainted(slide))
    .map((slide) => {
      const { backgroundColor, backgroundImage, backgroundSize, backgroundPosition, backgroundRepeat } =
        getComputedStyle(slide)
      return { slide, css: { backgroundColor, backgroundImage, backgroundSize, backgroundPosition, backgroundRepeat } }
    })

  for (const { slide, css } of found) {
    const hasColour = !isTransparent(css.backgroundColor)
    if (!hasColour && css.backgroundImage === 'none') continue
    const data = slide.dataset
    const picture = /^url\("([^"]*)"\)$/.exec(css.backgroundImage)?.[1]
    if (!isPainted(slide) && picture) {
      data.backgroundImage = picture
      // What the author left at CSS's defaults becomes what a slide's background usually is: covering and centred.
      if (css.backgroundSize !== 'auto') data.backgroundSize ??= css.backgroundSize
      if (css.backgroundPosition !== '0% 0%') data.backgroundPosition ??= css.backgroundPosition
      if (css.backgroundRepeat !== 'repeat') data.backgroundRepeat ??= css.backgroundRepeat
    } else if (!isPainted(slide) && css.backgroundImage !== 'none') data.backgroundGradient = css.backgroundImage
    if (hasColour) data.backgroundColor ??= css.backgroundColor
    slide.style.setProperty('background', 'none')
    slide.style.setProperty('background-color', 'transparent', 'important')
  }
}

/** Gives a title or section slide its theme's ground, unless a stylesheet has painted it. */
export function paintGrounds(slides: HTMLElement[]): void {
  const colours: Record<string, string> = {}
  for (const slide of slides) {
    const { ground, backgroundColor, backgroundGradient, backgroundImage, backgroundSide } = slide.dataset
    if (backgroundColor || backgroundGradient || (backgroundImage && !backgroundSide)) {
      setData(slide, 'ground', undefined)
      slide.querySelector('.slide-ornaments')?.remove()
    } else if (ground) {
      colours[ground] ??= computed(
        slide,
        'backgroundColor',
        `var(--slide-${ground === 'dark' ? 'background' : ground})`,
      )
      slide.dataset.backgroundColor = colours[ground]
    }
  }
}

export const cssUrl = (url: string): string => `url(${JSON.stringify(url)})`

/** An element that shows a slide's background. */
export function createBackdrop(slide: HTMLElement): HTMLElement {
  const data = slide.dataset
  const backdrop = create('div', { class: 'slide-backdrop' })
  setData(backdrop, 'side', data.backgroundSide)
  backdrop.style.backgroundColor = data.backgroundColor ?? ''
  backdrop.style.backgroundImage = data.backgroundGradient ?? ''

  let layer: HTMLElement | undefined
  if (data.backgroundImage) {
    layer = create('div')
    Object.assign(layer.style, {
      backgroundImage: cssUrl(data.backgroundImage),
      backgroundSize: data.backgroundSize,
      backgroundPosition: data.backgroundPosition,
      backgroundRepeat: data.backgroundRepeat,
    })
  } else if (data.backgroundVideo) {
    const video = create(
      'video',
      { playsinline: '' },
      ...data.backgroundVideo.split(',').map((src) => create('source', { src })),
    )
    video.loop = data.backgroundVideoLoop !== undefined
    video.muted = data.backgroundVideoMuted !== undefined || isPreview()
    if (data.backgroundSize === 'contain') video.style.objectFit = 'contain'
    layer = video
  } else if (data.backgroundIframe) {
    layer = create('iframe', {
      src: data.backgroundIframe,
      title: readWords().background,
      allow: 'autoplay; fullscreen',
      tabindex: '-1',
    })
  }
  if (layer) backdrop.appendChild(layer).style.opacity = data.backgroundOpacity ?? ''
  return backdrop
}
