import { CrossdeckError, type Deck, messageOf, parseDeck } from '@crossdeck/ir'
import type { Report } from '../report.js'

/** Reads a deck from JSON. Of the given attributes, only those that a backend reads can still take effect. */
export async function readIrJson(
  text: string,
  file: string,
  attributes: Readonly<Record<string, string>>,
  report: Report,
): Promise<Deck> {
  let deck: Deck
  try {
    deck = parseDeck(JSON.parse(text))
  } catch (error) {
    if (error instanceof CrossdeckError) {
      // The fault is in the JSON. The node's own position only helps to find it there.
      const origin = error.position?.line ? ` (the node came from ${error.position.file}:${error.position.line})` : ''
      throw new CrossdeckError(error.code, error.message + origin, { position: { file } })
    }
    const position = { file, line: await lineOfFault(text) }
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

/** V8's message does not always tell. */
async function lineOfFault(text: string): Promise<number | undefined> {
  const { default: visit } = await import('./json-visitor.lazy.js')
  let first: number | undefined
  const onError = (_code: unknown, _offset: number, _length: number, line: number) => {
    first ??= line + 1
  }
  try {
    // Trimmed, so that a text which stops too early is at fault in its last line, and not below it.
    visit(text.trimEnd(), { onError }, { disallowComments: true })
  } catch (error) {
    // Brackets can be nested deeper than this parser's stack.
    if (!(error instanceof RangeError)) throw error
  }
  return first
}
