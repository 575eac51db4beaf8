// Lays marks over their pictures. It is a script of its own, which only the decks that have marks get.
import { MARK_RING, markSizeOn } from '@crossdeck/ir/internal'
import { readConfig } from './config.js'
import { all } from './dom.js'
import { atRest } from './fit/at-rest.js'

/** Where the picture itself is on the screen: inside its element's border, and without the bars that keep its shape. */
function shownPartOf(picture: Element): DOMRect {
  const outer = picture.getBoundingClientRect()
  const style = getComputedStyle(picture)
  const length = (name: string) => Number.parseFloat(style.getPropertyValue(name)) || 0
  const [left = 0, top = 0, right = 0, bottom = 0] = ['left', 'top', 'right', 'bottom'].map(
    (side) => length(`border-${side}-width`) + length(`padding-${side}`),
  )
  const scale = outer.width / (length('width') + (style.boxSizing === 'border-box' ? 0 : left + right)) || 1
  const room = { width: outer.width - (left + right) * scale, height: outer.height - (top + bottom) * scale }
  const aspect = aspectOf(picture, style.objectFit) || room.width / room.height
  const width = Math[style.objectFit === 'cover' ? 'max' : 'min'](room.width, room.height * aspect)
  const height = width / aspect
  const x = outer.x + left * scale + (room.width - width) / 2
  return new DOMRect(x, outer.y + top * scale + (room.height - height) / 2, width, height)
}

/** Nothing for a picture that takes the shape of its element. */
function aspectOf(picture: Element, fit: string): number | undefined {
  if (picture instanceof SVGSVGElement) return picture.viewBox.baseVal?.width / picture.viewBox.baseVal?.height
  if (!(picture instanceof HTMLImageElement)) return undefined
  // An SVG file keeps its shape by itself.
  const keepsShape = fit !== 'fill' || /^data:image\/svg|\.svg$/.test(picture.src)
  return keepsShape ? picture.naturalWidth / picture.naturalHeight : undefined
}

/** In percent of what holds both, so that it is right however the slide is scaled. */
function layOver(layer: HTMLElement): void {
  const next = layer.nextElementSibling
  const picture = next?.matches('a') ? next.firstElementChild : next
  layer.style.removeProperty('inset')
  const whole = layer.getBoundingClientRect()
  const shown = picture && shownPartOf(picture)
  if (!shown?.width || !whole.width || !whole.height) return
  const parts = [
    (shown.top - whole.top) / whole.height,
    (whole.right - shown.right) / whole.width,
    (whole.bottom - shown.bottom) / whole.height,
    (shown.left - whole.left) / whole.width,
  ]
  layer.style.inset = parts.map((part) => `${part * 100}%`).join(' ')
  layer.style.setProperty('--mark-size', `${markSizeOn({ width: layer.offsetWidth, height: layer.offsetHeight })}px`)
  layer.style.setProperty('--mark-ring', String(MARK_RING))
}

function placeMarksOn(slide: HTMLElement): void {
  const layers = all(slide, '.picture-marks')
  if (layers.length > 0) atRest(slide, readConfig().portable, () => layers.forEach(layOver))
}

addEventListener('crossdeck:laid-out', ({ target }) => placeMarksOn(target as HTMLElement), true)
// An overview shows slides that have not been fitted yet.
addEventListener('load', () => all(document, 'section[data-layout]').forEach(placeMarksOn))
