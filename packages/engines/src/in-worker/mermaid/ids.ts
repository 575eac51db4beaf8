import { elementsOf, type XmlElement } from '../../svg/tree.js'

const ID_LISTS = ['id', 'aria-labelledby', 'aria-describedby']

/** Mermaid takes the numbers in its ids from counters that go on from one drawing to the next. These start anew. */
export function renumberIds(root: XmlElement): void {
  const elements = elementsOf(root)
  const names = new Map<string, string>()
  const counts = new Map<string, number>()
  for (const { id } of elements.map(({ attributes }) => attributes)) {
    if (!id || names.has(id)) continue
    const stem = id.replace(/-?\d+/g, '')
    const count = counts.get(stem) ?? 0
    counts.set(stem, count + 1)
    names.set(id, count === 0 && stem ? stem : `${stem}-${count}`)
  }

  const renamed = (id: string) => names.get(id) ?? id
  for (const { attributes } of elements) {
    for (const [name, value] of Object.entries(attributes)) {
      if (ID_LISTS.includes(name)) attributes[name] = names.get(value) ?? value.split(' ').map(renamed).join(' ')
      else if (name.endsWith('href') || value.includes('url('))
        attributes[name] = value.replace(/(?<=#)[^"')]+/g, renamed)
    }
  }
}
