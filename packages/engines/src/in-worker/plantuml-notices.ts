import { elementsOf, textIn, type XmlElement } from '../svg/tree.js'
import { boxOf } from './dom/geometry.js'
import { inPage } from './dom/page.js'
import { fromTree } from './dom/trees.js'

/** Around what is left of the drawing. */
const MARGIN = 8

const isBanner = (node: XmlElement | string) =>
  typeof node !== 'string' && node.attributes.stroke === '#FFDD88' && node.attributes.fill === '#FFFFCC'
const isNotice = (node: XmlElement | string) =>
  typeof node !== 'string' && node.name === 'text' && node.attributes['font-family'] === 'monospace'

/** PlantUML paints its advice to the author on a banner above the diagram. This takes that out, and returns its lines. */
export function takeOutNotices(root: XmlElement): string[] {
  const holder = elementsOf(root).find(({ children }) => children.some(isBanner))
  if (!holder) return []
  const start = holder.children.findIndex(isBanner)
  const banner = boxOf(inPage(fromTree(holder.children[start] as XmlElement)))
  const isOnBanner = (node: XmlElement | string) =>
    isNotice(node) && banner !== undefined && Number((node as XmlElement).attributes.y) < banner.y + banner.height
  const notices = holder.children.filter(isOnBanner)
  if (notices.length === 0) return []
  holder.children = holder.children.filter((node, index) => index !== start && !notices.includes(node))

  const rest = boxOf(inPage(fromTree(root)))
  if (rest) {
    const box = [rest.x - MARGIN, rest.y - MARGIN, rest.width + 2 * MARGIN, rest.height + 2 * MARGIN]
    root.attributes.viewBox = box.map(Math.round).join(' ')
  }
  return notices.map((notice) => textIn(notice).replace(/\s+/g, ' ').trim())
}
