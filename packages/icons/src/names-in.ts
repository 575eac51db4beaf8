import { type Deck, visit } from '@crossdeck/ir'

const namesInMarkup = (markup: string) => markup.match(/(?<=fa-)[\w-]+/g) ?? []

/** The names in a deck that may be those of icons. Raw HTML and diagrams name theirs by a class such as `fa-star`. */
export function iconNamesIn(deck: Deck): Set<string> {
  const names: string[][] = deck.insertions.map(({ html }) => namesInMarkup(html))
  visit(deck, (node) => {
    if (node.type === 'icon') names.push([node.name])
    if (node.type === 'diagram') names.push(namesInMarkup(node.text))
    if (node.type === 'raw' || node.type === 'rawInline') names.push(namesInMarkup(node.html))
  })
  return new Set(names.flat())
}
