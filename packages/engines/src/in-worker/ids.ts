import { elementsOf, type XmlElement } from '../svg/tree.js'

const ID_LISTS = ['id', 'aria-labelledby', 'aria-describedby']

/**
 * Numbers anew the ids that an engine took from a counter, which goes on from one drawing to the next. `isCounted`
 * tells them, and each ends in its number.
 */
export function renumberIds(root: XmlElement, isCounted: (id: string) => boolean): void {
  const elements = elementsOf(root)
  const names = new Map<string, string>()
  for (const { id } of elements.map(({ attributes }) => attributes))
    if (id && !names.has(id) && isCounted(id)) names.set(id, id.replace(/\d+$/, String(names.size)))
  if (names.size === 0) return

  const renamed = (id: string) => names.get(id) ?? id
  for (const { attributes } of elements) {
    for (const [name, value] of Object.entries(attributes)) {
      if (ID_LISTS.includes(name)) attributes[name] = names.get(value) ?? value.split(' ').map(renamed).join(' ')
      else if (name.endsWith('href') || value.includes('url('))
        attributes[name] = value.replace(/(?<=#)[^"')]+/g, renamed)
    }
  }
}
