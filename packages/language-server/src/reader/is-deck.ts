// Most AsciiDoc is no deck, and warnings about slides would only be in its author's way. docs/editors.md has these rules.
import path from 'node:path'
import { findBackend } from '@crossdeck/core'
import { type Deck, slidesOf } from '@crossdeck/ir'

const NAME = /(?:^|[^a-z])(?:slides?|deck|talk|presentation|lecture)(?:[^a-z]|$)/i
const ATTRIBUTE = '(?:slides-|title-slide-|revealjs|deckjs|dzslides|pptx-)'

/** What a comment such as `// crossdeck: off` says. */
export function verdictOfComment(text: string): boolean | undefined {
  const [comment, off] = /^\/\/\s*crossdeck(:\s*off)?\s*$/m.exec(text) ?? []
  return comment === undefined ? undefined : !off
}

/** The signs that need no parser, and so also serve for a file that cannot be parsed. */
export function looksLikeDeck(file: string, text: string): boolean {
  const [head = ''] = text.split(/^==/m, 1)
  const [, backend = ''] = /^:backend: +(\S+)/m.exec(head) ?? []
  return (
    NAME.test(path.parse(file).name) ||
    new RegExp(`^:${ATTRIBUTE}`, 'm').test(head) ||
    findBackend(backend) !== undefined
  )
}

export const actsLikeDeck = (deck: Deck): boolean =>
  Object.keys(deck.attributes).some((name) => new RegExp(`^${ATTRIBUTE}`).test(name)) ||
  slidesOf(deck).some(({ notes, steps }) => notes.length > 0 || steps > 0)
