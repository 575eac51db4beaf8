import languagesJson from 'embed:./languages.build.mjs'
import grammarParts from 'parts:./grammars.build.mjs'
import { nearest } from '@crossdeck/ir'
import type { HLJSApi, LanguageFn } from 'highlight.js'
import core from 'highlight.js/lib/core'
import { grammarNamed, OTHER_NAMES } from './other-names.js'
import type { Token } from './token.js'
import { TokenEmitter } from './token-emitter.js'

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
  #hljs: HLJSApi | undefined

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
    this.#hljs ??= privateInstance()
    // The commonest languages embed others only in markup and template strings, so those can often stay unloaded.
    const isAlone = /^(?:java|type)script$/.test(grammars[0]) && !/<[\w>]|`/.test(text)
    for (const grammar of isAlone ? [grammars[0]] : grammars) {
      const definition = this.#grammars[grammar]
      if (definition && !this.#hljs.getLanguage(grammar)) this.#hljs.registerLanguage(grammar, definition)
    }
    const result = this.#hljs.highlight(text, { language: grammars[0], ignoreIllegals: true })
    return result.errorRaised ? [{ length: text.length, scopes: [] }] : (result._emitter as TokenEmitter).tokens
  }
}

/** The grammars that are registered change the result, so no instance is shared. */
function privateInstance(): HLJSApi {
  const hljs = core.newInstance()
  hljs.configure({ __emitter: TokenEmitter })
  return hljs
}
