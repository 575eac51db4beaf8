import { parseStyle, serializeStyle } from './css.js'
import { elementsOf, type XmlElement } from './tree.js'

export const PAINTS = ['fill', 'stroke', 'color', 'stop-color', 'flood-color']

/** Replaces the paints of a drawing, in attributes and inline styles. `change` gets each in lower case. */
export function recolour(
  root: XmlElement,
  change: (paint: string, property: string, element: XmlElement) => string | undefined,
): void {
  for (const element of elementsOf(root)) {
    const { attributes } = element
    const changed = (property: string, value: string) =>
      (PAINTS.includes(property) ? change(value.toLowerCase(), property, element) : undefined) ?? value
    for (const name of PAINTS) if (attributes[name]) attributes[name] = changed(name, attributes[name])
    if (attributes.style)
      attributes.style = serializeStyle(
        parseStyle(attributes.style).map(({ property, value }) => [property, changed(property, value)]),
      )
  }
}
