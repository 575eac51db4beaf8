// The parts of a drawing that come with steps. An engine gives their elements a number, from 1.
import { elementsOf, replaceElements, type XmlElement } from './tree.js'

export const PART = 'data-part'

/** What draws nothing by itself, and what any part may refer to. */
export const isShared = ({ name }: XmlElement): boolean =>
  /^(?:defs|style|marker|symbol|pattern|mask|clipPath|filter|\w+Gradient)$/.test(name)

const partOf = ({ attributes }: XmlElement): number => Number(attributes[PART] ?? 0)

export const countParts = (root: XmlElement): number => Math.max(0, ...elementsOf(root).map(partOf))

/** Puts each element of a part into a group with the given attributes, which its own styles then cannot overrule. */
export function wrapParts(root: XmlElement, attributesOf: (part: number) => Record<string, string> | undefined): void {
  replaceElements(root, (element) => {
    const attributes = partOf(element) > 0 ? attributesOf(partOf(element)) : undefined
    delete element.attributes[PART]
    return attributes && [{ name: 'g', attributes, children: [element] }]
  })
}

/** Gives each element of a part the attributes itself, for markup that has no groups. */
export function markParts(root: XmlElement, attributesOf: (part: number) => Record<string, string> | undefined): void {
  for (const element of elementsOf(root).filter(partOf)) {
    Object.assign(element.attributes, attributesOf(partOf(element)))
    delete element.attributes[PART]
  }
}

/** The drawing with only one of its parts, or for 0 with all that is in none. Each keeps its place. */
export function layerOf(element: XmlElement, part: number, around = 0): XmlElement {
  const own = partOf(element) || around
  const { [PART]: _part, ...attributes } = element.attributes
  const children = element.children.flatMap((child): XmlElement['children'] => {
    if (typeof child === 'string') return own === part ? [child] : []
    if (isShared(child)) return [child]
    const isWanted =
      (partOf(child) || own) === part || (part > 0 && elementsOf(child).some((each) => partOf(each) === part))
    return isWanted ? [layerOf(child, part, own)] : []
  })
  return { name: element.name, attributes, children }
}
