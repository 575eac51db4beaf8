// The parts that an author's own SVG file marks with the class `step`.
import { isShared, layerOf, PART } from './parts.js'
import { elementsOf, type XmlElement } from './tree.js'

/** These are laid out as one, so what is in them cannot come by itself. */
const WHOLE = /^(?:text|foreignObject|switch)$/
const DRAWS_NOTHING = /^(?:title|desc|metadata|script|set|animate\w*)$|:/
/** Beyond so many pictures in a pile, a part may cover what the file draws above it. */
const MOST_LAYERS = 60

const isMarked = ({ attributes }: XmlElement) => attributes.class?.split(/\s+/).includes('step') ?? false

const drawnIn = (element: XmlElement): XmlElement[] =>
  WHOLE.test(element.name)
    ? []
    : element.children.filter(
        (child): child is XmlElement =>
          typeof child !== 'string' && !isShared(child) && !DRAWS_NOTHING.test(child.name),
      )

/**
 * Numbers the marked parts as a slide's steps are: first by `data-step`, equal ones together, then the rest as written.
 * `strays` are the marked elements that cannot come by themselves.
 */
export function numberParts(root: XmlElement): { count: number; strays: XmlElement[] } {
  for (const { attributes } of elementsOf(root)) delete attributes[PART]
  const drawn = (element: XmlElement): XmlElement[] => drawnIn(element).flatMap((child) => [child, ...drawn(child)])
  const marked = drawn(root).filter(isMarked)
  const orderOf = ({ attributes }: XmlElement) => Number.parseFloat(attributes['data-step'] ?? '')
  const last = Math.max(0, ...marked.map(orderOf).filter(Number.isFinite))
  const moments = new Map(
    marked.map((each, at) => [each, Number.isFinite(orderOf(each)) ? orderOf(each) : last + 1 + at]),
  )
  // A key press that changes something inside a hidden part would seem to do nothing.
  for (const [element, moment] of moments)
    for (const inner of drawn(element)) if ((moments.get(inner) ?? moment) < moment) moments.set(inner, moment)
  const used = [...new Set(moments.values())].sort((a, b) => a - b)
  for (const [element, moment] of moments) element.attributes[PART] = String(used.indexOf(moment) + 1)
  return { count: used.length, strays: elementsOf(root).filter((each) => isMarked(each) && !moments.has(each)) }
}

/** A layer, with what it uses of the others as definitions. */
function withWhatItUses(layer: XmlElement, root: XmlElement): XmlElement {
  const own = elementsOf(layer)
  const wanted = new Set(own.map(({ attributes }) => attributes.href ?? attributes['xlink:href']))
  for (const { attributes } of own) wanted.delete(`#${attributes.id}`)
  const children = elementsOf(root).filter(({ attributes: { id } }) => id && wanted.has(`#${id}`))
  if (children.length > 0) layer.children.push({ name: 'defs', attributes: {}, children })
  return layer
}

/**
 * Takes a picture with numbered parts apart, into a pile that looks as it does. The first layer is of no part. What is
 * always there has a further one wherever it lies above a part.
 */
export function pileOf(root: XmlElement): { part: number; layer: XmlElement }[] {
  const pieces: [XmlElement, part: number][] = []
  const gather = (parent: XmlElement, around: number) => {
    for (const child of drawnIn(parent)) {
      const part = Number(child.attributes[PART] ?? around)
      delete child.attributes[PART]
      if (elementsOf(child).some(({ attributes }) => attributes[PART])) gather(child, part)
      else pieces.push([child, part])
    }
  }
  gather(root, 0)
  const inOrder = [0, ...pieces.map(([, part]) => part)]
  const runs = inOrder.filter((part, at) => part !== inOrder[at - 1])
  const keepsOrder = runs.length <= MOST_LAYERS
  const parts = keepsOrder ? runs : [...new Set(runs)]
  let at = 0
  for (const [element, part] of pieces) {
    at = parts.indexOf(part, keepsOrder ? at : 0)
    element.attributes[PART] = String(at + 1)
  }
  return parts.map((part, index) => ({ part, layer: withWhatItUses(layerOf(root, index + 1), root) }))
}
