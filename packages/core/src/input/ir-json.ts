import { CrossdeckError, type Deck, messageOf, parseDeck } from '@crossdeck/ir'
import type { Report } from '../report.js'

/** Reads a deck from JSON. Of the given attributes, only those that a backend reads can still take effect. */
export function readIrJson(
  text: string,
  file: string,
  attributes: Readonly<Record<string, string>>,
  report: Report,
): Deck {
  let deck: Deck
  try {
    deck = parseDeck(JSON.parse(text))
  } catch (error) {
    if (error instanceof CrossdeckError) {
      // The fault is in the JSON. The node's own position only helps to find it there.
      const origin = error.position?.line ? ` (the node came from ${error.position.file}:${error.position.line})` : ''
      throw new CrossdeckError(error.code, error.message + origin, { position: { file } })
    }
    const position = { file, line: text.slice(0, offsetOfFault(messageOf(error), text)).split('\n').length }
    const reason = text.trim() ? messageOf(error).replace(/\s+/g, ' ') : 'the file is empty'
    throw new CrossdeckError('invalid-ir', `this is not valid JSON: ${reason}`, { position, cause: error })
  }
  for (const [written, value] of Object.entries(attributes)) {
    const name = written.toLowerCase().replace(/[!@]/g, '')
    if (name.startsWith('slides-'))
      report.warn('invalid-value', `${name} has no effect on IR JSON; set it when you write the JSON`, { file })
    if (written.includes('!')) delete deck.attributes[name]
    else if (!value.endsWith('@') || !(name in deck.attributes)) deck.attributes[name] = value.replace(/@$/, '')
  }
  return deck
}

/** V8 gives an offset, or quotes the ten characters on either side of the fault, or has reached the end. */
function offsetOfFault(message: string, text: string): number {
  const [, offset] = /at position (\d+)/.exec(message) ?? []
  if (offset) return Number(offset)
  const [, token = '', isCut, excerpt] = /^Unexpected token '(.+?)', (\.{3})?"(.*)"/s.exec(message) ?? []
  if (excerpt === undefined) return text.trimEnd().length
  return text.indexOf(excerpt) + (isCut ? 10 : excerpt.indexOf(token))
}
