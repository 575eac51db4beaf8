import type { LanguageFn } from 'highlight.js'

export type Grammars = Record<string, LanguageFn | undefined>
