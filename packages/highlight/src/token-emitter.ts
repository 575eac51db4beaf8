import type { Emitter } from 'highlight.js'
import type { Token } from './token.js'

/** The classes by which highlight.js's themes know a scope: `title.class.inherited` is `hljs-title class_ inherited__`. */
function classesOf(scope: string): string {
  if (!scope.includes('.')) return `hljs-${scope}`
  const [kind, ...refinements] = scope.split('.')
  return [`hljs-${kind}`, ...refinements.map((name, index) => name + '_'.repeat(index + 1))].join(' ')
}

/**
 * Takes what highlight.js finds as tokens, in place of the HTML that it would write. highlight.js may change this
 * interface in any release, so its version is pinned, and a test compares the tokens with its own HTML.
 */
export class TokenEmitter implements Emitter {
  readonly tokens: Token[] = []
  #scopes: string[] = []

  addText({ length }: string): void {
    const last = this.tokens.at(-1)
    if (last?.scopes === this.#scopes) last.length += length
    else if (length > 0) this.tokens.push({ length, scopes: this.#scopes })
  }

  startScope(scope: string): void {
    this.#scopes = [...this.#scopes, classesOf(scope)]
  }

  endScope(): void {
    this.#scopes = this.#scopes.slice(0, -1)
  }

  // The parser calls the two above by these names too.
  openNode(scope: string): void {
    this.startScope(scope)
  }

  closeNode(): void {
    this.endScope()
  }

  __addSublanguage(embedded: TokenEmitter, language: string | undefined): void {
    const around = language ? [...this.#scopes, `language-${language}`] : this.#scopes
    for (const { length, scopes } of embedded.tokens) this.tokens.push({ length, scopes: [...around, ...scopes] })
  }

  finalize(): void {}

  toHTML(): string {
    return ''
  }
}
