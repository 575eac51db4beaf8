import { type AbstractBlock, type Document, Section } from '@asciidoctor/core'
import { plainText } from '@crossdeck/ir'
import type { DraftDeck, DraftInline, Reading } from '@crossdeck/passes/internal'
import { asLinkText } from '@crossdeck/passes/internal'
import { readCitationSettings } from './citations/settings.js'
import { parseInlines } from './inline/parse.js'
import { findMarksInText } from './notes/marks-in-text.js'
import type { State } from './state.js'
import { linkTextOfTheorem } from './theorems/titles.js'
import { findUnknownMacros } from './unknown-macros.js'

type Targets = Record<string, AbstractBlock & { type?: string }>

/** A draft for the shared passes, with AsciiDoc's answers to their questions. */
export function readingOf(draft: DraftDeck, document: Document, state: State): Reading {
  const targets: Targets = document.getRefs()
  const hasId = (id: string) => Object.hasOwn(targets, id)

  async function linkTextOf(id: string, style: string | undefined): Promise<DraftInline[] | undefined> {
    const target = hasId(id) ? targets[id] : undefined
    const theorem = target && state.theorems.get(target)
    if (theorem && target.context !== 'section' && !target.reftext)
      return linkTextOfTheorem(target, theorem, parseInlines(target.title, state), style)
    const text = parseInlines(await target?.xreftext(style), state)
    const isBareKey = target?.type === 'bibref' && plainText(asLinkText(text)).trim() === ''
    return isBareKey ? [{ type: 'text', value: `[${id}]` }] : text
  }

  return {
    draft,
    safe: state.options.safe,
    report: (diagnostic) => state.diagnostics.push({ ...diagnostic, position: diagnostic.position ?? state.position }),
    review(apart) {
      findMarksInText(apart, state)
      findUnknownMacros(apart, state)
    },
    hasId,
    idFrom: (words, { idRules }) => Section.generateId(words.replace(/[<&]/g, ''), { attributes: { ...idRules } }),
    linkTextOf,
    citationSettings: (request, first) => readCitationSettings(document, request, first, state),
  }
}
