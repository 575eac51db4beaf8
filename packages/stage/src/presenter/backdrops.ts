import { createBackdrop, isPainted } from '../backgrounds.js'
import { readConfig } from '../config.js'
import type { Talk } from '../contract.js'
import { create, setData } from '../dom.js'
import { play } from '../media/playing.js'

const FADE_MS = 400

/** Paints the window behind the current slide. DZSlides scales the body, so the backdrop stands outside it. */
export function showBackdrops(talk: Talk): void {
  const root = document.documentElement
  const container = root.insertBefore(create('div', { class: 'backdrops', 'aria-hidden': 'true' }), document.body)
  for (const slide of talk.slides()) setData(slide, 'painted', isPainted(slide) ? '' : undefined)
  let shown: { signature: string; backdrop?: HTMLElement } | undefined

  talk.onChange((place) => {
    const slide = talk.slides()[place.slide]
    if (!slide) return
    // A film or page that the next slide shares keeps running.
    const signature = Object.entries(slide.dataset)
      .filter(([name]) => name.startsWith('background') && name !== 'backgroundAlt')
      .join()
    if (signature === shown?.signature) return
    const fades = shown && (slide.dataset.backgroundTransition ?? readConfig().transition) !== 'none'
    const leaving = shown?.backdrop
    const backdrop = isPainted(slide) ? container.appendChild(createBackdrop(slide)) : undefined
    shown = { signature, backdrop }
    setData(root, 'painted', backdrop && '')
    setData(root, 'interactive', slide.dataset.backgroundInteractive)

    const video = backdrop?.querySelector('video')
    if (video) play(video)
    leaving?.querySelector('video')?.pause()
    if (!fades) return leaving?.remove()
    backdrop?.style.setProperty('opacity', '0')
    // Reading the layout makes the change below a transition.
    void backdrop?.offsetWidth
    backdrop?.style.removeProperty('opacity')
    leaving?.style.setProperty('opacity', '0')
    setTimeout(() => leaving?.remove(), FADE_MS)
  })
}
