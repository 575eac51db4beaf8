import { GROWTH } from '@crossdeck/ir'
import { setData } from '../dom.js'
import type { Fitting } from './fitting.js'
import { boxAround, piecesOf } from './pieces.js'

/** Lets a lone picture take the room. The remedies then find how much there is. */
export function growPicture(slide: HTMLElement): void {
  const picture = slide.dataset.grows === 'picture' && slide.querySelector<HTMLImageElement>('.slide-content img')
  if (picture && picture.naturalWidth > 0 && !/^data:image\/svg|\.svg$/.test(picture.src))
    picture.style.setProperty('--largest', `${picture.naturalWidth * GROWTH.mostZoom}px`)
}

/** Sets a short slide's text larger and looser, as long as it leaves room around it and needs no more lines. */
export function growText(fitting: Fitting): void {
  const { slide, content } = fitting
  if (slide.dataset.grows !== 'text' || !content) return
  const lines = piecesOf(content).length
  const suits = (scale: number) => {
    fitting.adjust({ scale })
    const { top, bottom } = boxAround([...content.children].map((block) => block.getBoundingClientRect()))
    return (
      bottom - top <= content.getBoundingClientRect().height * GROWTH.mostHeight &&
      piecesOf(content).length <= lines &&
      fitting.isSeenWhole() &&
      !content.querySelector('[data-shrunk], [data-resized]')
    )
  }
  setData(content, 'airy', '')
  if ([...GROWTH.scales, 1].some(suits)) return
  setData(content, 'airy', undefined)
  fitting.adjust({})
}
