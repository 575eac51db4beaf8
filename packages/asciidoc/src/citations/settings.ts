import type { Document } from '@asciidoctor/core'
import type { Position, SourceFile, SourceFiles } from '@crossdeck/ir'
import type { BibliographyRequest } from '@crossdeck/passes/internal'
import { type CitationSettings, STYLE_NAMES } from '@crossdeck/passes/internal'
import { attribute, choice, flag, sourcePath } from '../attributes.js'
import { chooseLanguage } from '../language.js'
import type { State } from '../state.js'
import { CITATION_ATTRIBUTES } from '../vocabulary/header.js'

/** `first` is where the deck first needs them. */
export function readCitationSettings(
  document: Document,
  request: BibliographyRequest | undefined,
  first: Position | undefined,
  state: State,
): CitationSettings {
  const get = (name: string) => attribute(document, `bibtex-${name}`) || undefined
  const at = (name: string) => (get(name) ? state.positionOfAttribute(`bibtex-${name}`) : request?.position)
  const style = choice('bibtex-style', get('style') ?? request?.style, STYLE_NAMES, state, at('style')) ?? 'ieee'
  const order = choice('bibtex-order', get('order'), CITATION_ATTRIBUTES['bibtex-order'].values, state, at('order'))

  const [open = '', close] = (get('citation-template') ?? '[$id]').split('$id')
  if (close === undefined)
    state.warn('invalid-value', ':bibtex-citation-template: must have $id in it, as in ($id)', at('citation-template'))
  return {
    files: openFiles(get('file') ?? request?.file, at('file') ?? first, state),
    style,
    language: chooseLanguage(get('locale'), state, at('locale')),
    isAlphabetical: order === 'alphabetical',
    brackets: close === undefined ? ['[', ']'] : [open, close],
    isStrict: flag(attribute(document, 'bibtex-throw')) ?? false,
  }
}

/** The files that `:bibtex-file:` names. Without it, those beside the deck count. */
export const bibtexNames = (written: string | undefined, files: SourceFiles): string[] =>
  written?.split(/(?<=\.bib)[\s,]+/i) ?? files.list('.').filter((name) => /\.bib$/i.test(name))

function openFiles(written: string | undefined, position: Position | undefined, state: State): SourceFile[] {
  const { files } = state.options
  const names = bibtexNames(written, files)
  if (names.length === 0)
    state.warn('missing-file', 'citations need a BibTeX file; name it with :bibtex-file:', position)
  return names.flatMap((name) => {
    const file = files.open(sourcePath(name, undefined, state))
    if (!('problem' in file)) return file
    state.warn(file.code, file.problem, position)
    return []
  })
}
