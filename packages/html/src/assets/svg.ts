import { type Attributes, type Html, serializeAttributes, trusted } from '../html.js'
import { replaceTags, scanTags } from './tags.js'

const DRAWING_ELEMENTS =
  /^(?:svg|g|defs|marker|path|polygon|polyline|line|rect|circle|ellipse|text|tspan|textpath|title|style|stop|(?:linear|radial)gradient|clippath)$/

/** The width of a drawing in its own units. */
export const naturalWidth = (svg: string): number => Number(/viewBox="\S+ \S+ ([\d.]+)/.exec(svg)?.[1] ?? 400)

/** An SVG document as an element of the page, with our attributes on it. Without `links`, it can only draw. */
export function inlineSvg(
  source: string,
  attributes: Attributes,
  { idPrefix = '', links = true } = {},
): Html | undefined {
  const root = scanTags(source).find((tag) => tag.name === 'svg' && !tag.isEnd)
  if (!root) return undefined
  const { width, height, ...own } = root.attributes
  const isDiagram = idPrefix !== ''
  const isResized = isDiagram || Boolean(attributes.width || attributes.height || attributes.style)
  const [w, h] = [width, height].map((length) => Number.parseFloat(length ?? ''))
  const viewBox = own.viewBox ?? (w && h && !width?.endsWith('%') ? `0 0 ${w} ${h}` : undefined)
  const given = Object.fromEntries(Object.entries(attributes).filter(([, value]) => value !== undefined))
  const opening = serializeAttributes({ ...(!isResized && { width, height }), ...own, viewBox, ...given })

  let inner = source.slice(root.end, source.lastIndexOf('</svg>')).replace(/<!--[\s\S]*?-->|<\?[\s\S]*?\?>|\0/g, '')
  if (isDiagram) inner = inner.replace(/(\sid="|url\(#|href="#)/g, `$1${idPrefix}`)
  if (!links) {
    inner = replaceTags(inner, (tag) => {
      if (!DRAWING_ELEMENTS.test(tag.name)) return ''
      const inert = Object.entries(tag.attributes).filter(([name]) => !/^on|href$/i.test(name))
      return tag.isEnd
        ? undefined
        : `<${tag.name}${serializeAttributes(Object.fromEntries(inert))}${tag.selfClosing ? '/' : ''}>`
    })
  }
  return trusted(`<svg${opening}>${inner}</svg>`)
}
