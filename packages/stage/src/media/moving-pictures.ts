import { cssUrl } from '../backgrounds.js'
import type { Talk } from '../contract.js'
import { all } from '../dom.js'
import { watchComing } from './coming.js'
import { freshCopyOf, mayMove } from './fresh-copies.js'

const PICTURES = 'img:not([srcset]), img[data-restarted], object[data], svg:not(svg *, .formula)'

/** The copy goes into `srcset`, as auto-animate and the author's rules know a picture by its `src`. */
async function restartImage(image: HTMLImageElement): Promise<void> {
  const copy = await freshCopyOf(image.src)
  if (!copy) return
  URL.revokeObjectURL(image.srcset)
  image.srcset = copy
  image.dataset.restarted = ''
}

function restartDrawing(svg: SVGSVGElement): void {
  svg.setCurrentTime(0)
  const animated = [svg, ...all<SVGElement>(svg, '*')].filter((each) => getComputedStyle(each).animationName !== 'none')
  if (animated.length === 0) return
  // The browser forgets an animation that has ended, so each is taken away and given back.
  const styles = animated.map(({ style }) => style.cssText)
  for (const { style } of animated) style.setProperty('animation-name', 'none', 'important')
  svg.getAnimations({ subtree: true })
  for (const [index, { style }] of animated.entries()) style.cssText = styles[index] ?? ''
}

async function restart(picture: Element): Promise<void> {
  if (picture instanceof HTMLImageElement) await restartImage(picture)
  else if (picture instanceof SVGSVGElement) restartDrawing(picture)
  // It loads again when it is put into the page again.
  else if (picture instanceof HTMLObjectElement && (await mayMove(picture.data)))
    picture.parentNode?.insertBefore(picture, picture.nextSibling)
}

/** Starts each GIF and animated SVG when its slide or step comes. `layerOf` finds what shows the slide's background. */
export function restartPictures(talk: Talk, layerOf: (slide: HTMLElement) => HTMLElement | null | undefined): void {
  watchComing(talk, PICTURES, restart)

  // A background that the next slide shares keeps running.
  let background: { source: string; copy: Promise<string | undefined> } | undefined
  talk.onChange(async (place) => {
    const slide = talk.slides()[place.slide]
    const source = slide?.dataset.backgroundImage ?? ''
    if (source !== background?.source) background = { source, copy: freshCopyOf(source) }
    const layer = slide && source ? layerOf(slide) : undefined
    const copy = await background.copy
    if (layer && copy) layer.style.backgroundImage = cssUrl(copy)
  })
}
