import { plainText } from '@crossdeck/ir'
import { findAll, lowered } from './lowering.js'

export const plain = (nodes) => plainText(nodes).replaceAll('\u00a0', ' ')

/** A deck that cites from `files`, with the text of its paragraphs, of its entries and of each slide's footnotes. */
export async function citing(header, body, files) {
  const result = await lowered(`${header}\n\n== A\n\n${body}`, { files })
  return {
    ...result,
    paragraphs: result.slides.flatMap(({ blocks }) => findAll(blocks, 'paragraph')).map(plain),
    entries: findAll(result.deck, 'listItem').map(plain),
    footnotes: result.slides.map(({ footnotes = [] }) => footnotes.map(({ inlines }) => plain(inlines))),
  }
}
