import { setData } from '../dom.js'
import type { Fitting } from './fitting.js'
import type { Fit } from './index.js'
import { breakIntoPages } from './pages.js'
import { boxesIn } from './pieces.js'
import { closeGapBelow, largest } from './shrinking.js'
import { addTurns } from './turns.js'

/** The part of the slide's height that the sign below a page takes. */
const SIGN = 0.035

/** Takes as few pages as the smallest text would, and then the largest text that needs no more. */
export function spreadOverPages(fitting: Fitting, content: HTMLElement): Fit {
  const { slide, space, edges, look } = fitting
  const least = Math.min(fitting.leastScale, fitting.adjustments.scale)
  // A page keeps its content's margins inside, so they must be measured there.
  setData(content, 'contained', '')
  fitting.adjust({ scale: least })
  const available = Math.max(edges.contentHeight() - space.height * SIGN, space.height / 4)
  const heightAt = (scale: number) => Math.floor(available / look.zoomAt(scale))
  const pagesAt = (scale: number) => {
    fitting.adjust({ scale, room: heightAt(scale) * 0.7 })
    return breakIntoPages(content, heightAt(scale))
  }
  const fewest = pagesAt(least).length
  const scale = largest(least, 1, (value) => pagesAt(value).length <= fewest && edges.excessWidth() === 0)
  const pages = pagesAt(scale)
  content.style.setProperty('--page-height', `${heightAt(scale)}px`)
  setData(content, 'paged', '')
  // A browser remembers the page that an earlier fit had turned to.
  content.scrollTop = 0
  closeGapBelow(content)
  if (pages.length === 1) return fitting.result(false)
  addTurns(slide, content, pages)
  slide.style.setProperty('--page-foot', `${boxesIn(slide)(content.getBoundingClientRect()).bottom}px`)
  return { ...fitting.result(true), pages: pages.length }
}
