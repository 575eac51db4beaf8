import { isPainted } from '@crossdeck/stage'
import type { RevealApi } from 'reveal.js'

const TRANSPARENT = 'rgba(0, 0, 0, 0)'

/**
 * To learn whether a background is dark, reveal.js has the browser compute the style of each that names no colour. That is a
 * quarter of its start, and our themes do not use the answer. So until it is ready, those are said to be transparent.
 */
export function spareBackgroundStyles(reveal: RevealApi): void {
  // The Markdown plug-in would copy the attribute to the slides that it makes.
  const sections = document.querySelectorAll<HTMLElement>(
    '.reveal .slides section:not([data-background], [data-markdown])',
  )
  const plain = [...sections].filter((section) => !isPainted(section))
  for (const section of plain) section.setAttribute('data-background-color', TRANSPARENT)
  reveal.on('ready', () => {
    // Meanwhile a script of the author's may have painted one.
    for (const section of plain.filter((each) => each.getAttribute('data-background-color') === TRANSPARENT)) {
      section.removeAttribute('data-background-color')
      const background = reveal.getSlideBackground(section)
      background?.style.removeProperty('background-color')
      if (!isPainted(section)) background?.removeAttribute('data-background-hash')
    }
  })
}

/** reveal.js escapes a background's URL again, which spoils one with an escaped comma, `#` or `?`. */
export function mendEscapedBackgrounds(slides: HTMLElement[], reveal: RevealApi): void {
  for (const slide of slides) {
    const { backgroundImage = '' } = slide.dataset
    if (backgroundImage.startsWith('data:') || !/%(?:2[346BCF]|3[ABDF]|40)/i.test(backgroundImage)) continue
    const background = reveal.getSlideBackground(slide)
    background?.setAttribute('data-loaded', 'true')
    background
      ?.querySelector<HTMLElement>('.slide-background-content')
      ?.style.setProperty('background-image', `url("${backgroundImage}")`)
  }
}
