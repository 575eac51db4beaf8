import { readWords } from '../config.js'
import { all, create } from '../dom.js'

const PICTURES =
  ':is(.imageblock, .reading-figure, span.image) :is(img, svg[role="img"]:not(.diagram, .chart)):not(a *)'

/** Shows a picture as high as the screen allows. It then scrolls sideways. */
function enlarge(picture: HTMLElement): void {
  const copy = picture.cloneNode(true) as HTMLElement
  for (const name of ['style', 'width', 'height', 'tabindex', 'class']) copy.removeAttribute(name)
  const { width, height } = picture.getBoundingClientRect()
  copy.style.setProperty('--aspect', String(width / height))
  // A drawing without a background of its own was made for the slide's.
  copy.style.background = picture.closest('section')?.dataset.backgroundColor ?? ''
  const close = create('button', { type: 'button', 'aria-label': readWords().close }, '×')
  const dialog = create('dialog', { class: 'reading-enlarged', 'aria-label': readWords().enlarge }, close, copy)
  dialog.addEventListener('click', () => dialog.close())
  dialog.addEventListener('close', () => dialog.remove())
  document.body.appendChild(dialog).showModal()
  copy.scrollIntoView({ inline: 'center', block: 'nearest' })
}

export function offerEnlarging(slides: HTMLElement[]): void {
  for (const picture of slides.flatMap((slide) => all(slide, PICTURES))) {
    if (!picture.closest('span.image')) picture.tabIndex = 0
    picture.dataset.enlarges = ''
    picture.addEventListener('click', ({ target }) => (target as Element).closest('a') || enlarge(picture))
    picture.addEventListener('keydown', (event) => {
      if (event.key !== 'Enter' || event.target !== picture) return
      event.preventDefault()
      enlarge(picture)
    })
  }
}
