import type { TokenKind } from './definition.js'

/** highlight.js's scopes for each kind of token, without `hljs-`. Where two match, the later one holds. */
export const TOKEN_SCOPES: Record<TokenKind | 'text', string[]> = {
  comment: ['comment', 'quote', 'code'],
  keyword: ['keyword', 'doctag', 'selector-tag', 'template-tag', 'name', 'variable.language_'],
  string: ['string', 'regexp', 'addition', 'link'],
  number: ['number', 'literal', 'symbol', 'bullet', 'variable', 'template-variable'],
  name: ['title', 'section', 'selector-id', 'selector-class'],
  type: ['type', 'built_in', 'attr', 'attribute', 'meta', 'title.class_'],
  deletion: ['deletion'],
  text: ['subst'],
}
