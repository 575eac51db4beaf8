import { all, setData } from '../dom.js'

const PICTURES = '.slide-content :is(img, video, iframe, object, svg:not(.icon-shape, .formula, svg svg)):not(.notes *)'

/** Whether anything on the slide can give way to `--room`. */
export const hasPictures = (slide: HTMLElement): boolean =>
  slide.querySelector(`${PICTURES}, .slide-content :is(.has-focus, .stretch, .r-stretch)`) !== null

/** Our own styles heed `--room`. A picture that another's keep taller gets a mark, which only ever makes it smaller. */
export function limitPictures(slide: HTMLElement, room: number | undefined, slideHeight: number): void {
  slide.style.setProperty('--room', `${Math.floor(room ?? slideHeight)}px`)
  const pictures = all(slide, PICTURES)
  for (const picture of pictures) setData(picture, 'limited', undefined)
  if (room === undefined) return
  for (const picture of pictures.filter((each) => each.clientHeight > room + 1)) setData(picture, 'limited', '')
}

/** An SVG that has no size of its own gets none from a box that is only as wide as its content. */
export function markSizeless(slide: HTMLElement): void {
  for (const picture of all(
    slide,
    ':is(.imageblock, .imageblock > .content, .image) > :is(img, svg, object):not(.notes *)',
  ))
    if (picture.clientWidth === 0 && (picture as HTMLImageElement).naturalWidth !== 0) setData(picture, 'sizeless', '')
}
