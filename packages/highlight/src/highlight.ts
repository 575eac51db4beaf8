import languagesJson from 'embed:./languages.build.mjs'
import grammarParts from 'parts:./grammars.build.mjs'
import { nearest } from '@crossdeck/ir'
import type { LanguageFn } from 'highlight.js'
import { createLowlight } from 'lowlight'
import { grammarNamed, OTHER_NAMES } from './other-names.js'
import type { Token } from './token.js'
import { tokensIn } from './tokens-in.js'

type Grammars = Record<string, LanguageFn | undefined>

const PLAIN = /^(?:text|txt|plain|plaintext|none|no-?highlight|output|log|csv|raw)$/
/** Any two short names are alike, and most that are unknown are other languages: `hcl` is no slip for `icl`. */
const SHORTEST_GUESSED = 4

let languages: Map<string, string[]> | undefined

/** A language's grammar, and then those that it embeds. */
function grammarsFor(language: string): string[] | undefined {
  languages ??= new Map(Object.entries<string[]>(JSON.parse(languagesJson)))
  return languages.get(language.toLowerCase()) ?? languages.get(grammarNamed(language.toLowerCase()) ?? '')
}

/** Highlights with highlight.js. */
export class Highlighter {
  /** The grammars that are registered change the result, so no instance is shared. */
  readonly #lowlight = createLowlight()
  readonly #grammars: Grammars

  private constructor(grammars: Grammars) {
    this.#grammars = grammars
  }

  /** Loads the grammars for some languages, or for any. */
  static async load(wanted: Iterable<string> | 'all'): Promise<Highlighter> {
    const names =
      wanted === 'all'
        ? Object.keys(grammarParts)
        : [...wanted].filter((name) => !PLAIN.test(name)).flatMap((name) => grammarsFor(name) ?? [])
    const loading = [...new Set(names)].map(async (name) => [name, await grammarParts[name]?.<LanguageFn>()] as const)
    return new Highlighter(Object.fromEntries(await Promise.all(loading)))
  }

  tokenize(text: string, language: string, warn: (message: string) => void): Token[] | undefined {
    const name = language.toLowerCase()
    if (PLAIN.test(name)) return undefined
    const grammars = grammarsFor(name)
    if (!grammars?.[0]) {
      const known = [...(languages?.keys() ?? []), ...OTHER_NAMES].filter((each) => each[0] === name[0])
      const guess = name.length >= SHORTEST_GUESSED ? nearest(name, known) : undefined
      warn(
        `there is no grammar for "${language}", so it is plain text; ${guess ? `did you mean "${guess}"?` : 'write "text" if that is what you want'}`,
      )
      return undefined
    }
    // The commonest languages embed others only in markup and template strings, so those can often stay unloaded.
    const isAlone = /^(?:java|type)script$/.test(grammars[0]) && !/<[\w>]|`/.test(text)
    for (const grammar of isAlone ? [grammars[0]] : grammars) {
      const definition = this.#grammars[grammar]
      if (definition && !this.#lowlight.registered(grammar)) this.#lowlight.register(grammar, definition)
    }
    try {
      return tokensIn(this.#lowlight.highlight(grammars[0], text).children)
    } catch {
      // A grammar can go round in circles on some text, or nest it deeper than the stack goes.
      warn(`the grammar for "${language}" cannot read this listing, so it is plain text`)
      return [{ length: text.length, scopes: [] }]
    }
  }
}
