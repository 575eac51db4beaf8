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
    if (error instanceof CrossdeckError)
      throw new CrossdeckError(error.code, error.message, { position: error.position ?? { file } })
    const offset = Number(/position (\d+)/.exec(messageOf(error))?.[1] ?? text.trimEnd().length)
    const position = { file, line: text.slice(0, offset).split('\n').length }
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
