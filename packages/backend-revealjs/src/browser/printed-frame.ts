import type { Driver } from '@crossdeck/stage'
import type { RevealApi } from 'reveal.js'

type Size = ReturnType<Driver['size']>

const CONTROLS =
  '.backgrounds, .controls, .progress, .playback, .slide-number, .speaker-notes, .pause-overlay, .r-overlay, .jump-to-slide, .scrollbar, .scroll-page, .searchbox, .slide-menu-wrapper, .slide-menu-button'

/** Gives a printed slide the number and the backgrounds that it has on the screen. */
export function printedFrame(reveal: RevealApi, portable: boolean): Driver['printedFrame'] {
  return {
    omitted: CONTROLS,
    finish(sheet, slide, size) {
      const { slideNumber, showSlideNumber, parallaxBackgroundImage } = reveal.getConfig()
      if (!portable) styleBackground(sheet, slide, reveal)
      if (parallaxBackgroundImage) sheet.prepend(parallaxOf(slide, size, reveal))
      if (slideNumber && showSlideNumber !== 'speaker') sheet.querySelector('.reveal')?.append(numberOf(slide, reveal))
    },
  }
}

/** Gives the sheet's backdrop the markup of reveal.js's own, which an author's rules may dim, blur or paint. */
function styleBackground(sheet: HTMLElement, slide: HTMLElement, reveal: RevealApi): void {
  const live = reveal.getSlideBackground(slide)
  if (!live) return
  const backdrop = sheet.querySelector<HTMLElement>(':scope > .slide-backdrop') ?? document.createElement('div')
  const layer = backdrop.firstElementChild ?? backdrop.appendChild(document.createElement('div'))
  layer.classList.add('slide-background-content')
  backdrop.classList.add(...live.classList, 'present')
  backdrop.classList.remove('past', 'future')
  backdrop.style.display = 'block'

  // On paper reveal.js makes each background opaque, so the author's opacity is read beforehand.
  const probe = Object.assign(document.createElement('div'), { className: backdrop.className })
  live.after(probe)
  backdrop.style.setProperty('opacity', getComputedStyle(probe).opacity, 'important')
  probe.remove()

  const backgrounds = Object.assign(document.createElement('div'), { className: 'backgrounds' })
  backgrounds.append(backdrop)
  sheet.querySelector('.reveal')?.prepend(backgrounds)
}

function numberOf(slide: HTMLElement, reveal: RevealApi): HTMLElement {
  const number = document.createElement('div')
  number.className = 'slide-number'
  const link = number.appendChild(document.createElement('a'))
  const parts = numberParts(slide, reveal)
  for (const [index, name] of ['a', 'delimiter', 'b'].slice(0, parts.length).entries()) {
    const part = { className: `slide-number-${name}`, textContent: String(parts[index]) }
    link.append(Object.assign(document.createElement('span'), part), ' ')
  }
  return number
}

/** reveal.js tells only the number of the slide that it shows. These are its formats. */
function numberParts(slide: HTMLElement, reveal: RevealApi): unknown[] {
  const format: unknown = reveal.getConfig().slideNumber
  if (typeof format === 'function') return format(slide)
  const own = slide.dataset.visibility === 'uncounted' ? 0 : 1
  const count = reveal.getSlidePastCount(slide) + own
  if (format === 'c/t') return [count, '/', reveal.getTotalSlides()]
  if (format === 'c' || reveal.getHorizontalSlides().length === 1) return [count]
  const { h, v = 0 } = reveal.getIndices(slide)
  return slide.parentElement?.matches('section') ? [h + own, format === 'h/v' ? '/' : '.', v + 1] : [h + own]
}

function parallaxOf(slide: HTMLElement, page: Size, reveal: RevealApi): HTMLElement {
  const config = reveal.getConfig()
  const { h, v = 0 } = reveal.getIndices(slide)
  const [width = 0, height = width] = (config.parallaxBackgroundSize ?? '').split(' ').map(Number.parseFloat)
  const rows = slide.parentElement?.matches('section') ? slide.parentElement.children.length : 1
  // Unless the deck sets a stride, the picture's spare part is spread over the slides.
  const stride = (spare: number, count: number) => (count > 1 && spare / (count - 1)) || 0
  const x = h * (config.parallaxBackgroundHorizontal ?? stride(width - page.width, reveal.getHorizontalSlides().length))
  const y = v * (config.parallaxBackgroundVertical ?? stride(height - page.height, rows))

  const layer = document.createElement('div')
  layer.className = 'slide-backdrop'
  layer.dataset.backgroundImage = config.parallaxBackgroundImage
  Object.assign(layer.style, {
    backgroundImage: `url(${JSON.stringify(config.parallaxBackgroundImage)})`,
    backgroundSize: config.parallaxBackgroundSize || 'auto',
    backgroundRepeat: config.parallaxBackgroundRepeat || 'repeat',
    backgroundPosition: `${-x}px ${-y}px`,
  })
  return layer
}
