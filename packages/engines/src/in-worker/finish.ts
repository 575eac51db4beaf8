import type { Drawing } from '../jobs/diagram.js'
import { parseStyle, serializeStyle } from '../svg/css.js'
import { makeInert } from '../svg/inert.js'
import { countParts, PART } from '../svg/parts.js'
import { PAINTS } from '../svg/recolour.js'
import { elementsOf, serializeXml, type XmlElement } from '../svg/tree.js'
import { isMonospaceFamily } from './css/values.js'
import { textSizeOf } from './text-size.js'

/** The font that text was measured in, and then narrower ones. */
export const FONT = 'Inter, Helvetica, Arial, sans-serif'

/** Makes a drawing of an engine's SVG. Text gets the font that it was measured in, unless `keepsFont`. */
export function finish(root: XmlElement, keepsFont = isMonospaceFamily): Omit<Drawing, 'hasOwnColours'> {
  makeInert(root)
  for (const { attributes } of elementsOf(root)) {
    if (!keepsFont(attributes['font-family'] ?? '')) delete attributes['font-family']
    const style = new Map(parseStyle(attributes.style ?? '').map(({ property, value }) => [property, value]))
    if (!keepsFont(style.get('font-family') ?? '')) style.delete('font-family')
    // It would change what `currentColor` is, and so the colours that a page gives the palette.
    style.delete('color')
    delete attributes.color
    for (const name of Object.keys(attributes))
      if ((name.startsWith('data-') && name !== PART) || (PAINTS.includes(name) && style.has(name)))
        delete attributes[name]
    attributes.style = serializeStyle(style)
    if (!attributes.style) delete attributes.style
  }
  const { width: _width, height: _height, preserveAspectRatio: _ratio, ...own } = root.attributes
  const box = own.viewBox
    ?.trim()
    .split(/[\s,]+/)
    .map(Number) ?? [0, 0, ...[_width, _height].map((size) => Number.parseFloat(size ?? ''))]
  const [, , width = 0, height = 0] = box
  if (!(width > 0 && height > 0)) throw new Error('the engine drew nothing')
  root.attributes = { xmlns: 'http://www.w3.org/2000/svg', ...own, viewBox: box.join(' '), 'font-family': FONT }
  return { svg: serializeXml(root), width, height, textSize: textSizeOf(root), parts: countParts(root) || undefined }
}
