import type { Document } from '@asciidoctor/core'
import { type Position, type SourceFile, type SourceFiles, suggest } from '@crossdeck/ir'
import type { BibliographyRequest } from '@crossdeck/passes/internal'
import { type CitationSettings, STYLE_NAMES } from '@crossdeck/passes/internal'
import { posix } from '@crossdeck/platform'
import { loadPeer } from '@crossdeck/platform/internal'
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
  const order = choice('bibtex-order', get('order'), CITATION_ATTRIBUTES['bibtex-order'].values, state, at('order'))

  const [open = '', close] = (get('citation-template') ?? '[$id]').split('$id')
  if (close === undefined)
    state.warn('invalid-value', ':bibtex-citation-template: must have $id in it, as in ($id)', at('citation-template'))
  return {
    files: openFiles(get('file') ?? request?.file, at('file') ?? first, state),
    ...chooseStyle(get('style') ?? request?.style, at('style'), state),
    language: chooseLanguage(get('locale'), state, at('locale')),
    isAlphabetical: order === 'alphabetical',
    brackets: close === undefined ? ['[', ']'] : [open, close],
    isStrict: flag(attribute(document, 'bibtex-throw')) ?? false,
  }
}

/** A name such as `nature`, which asciidoctor-bibtex takes, stands for `nature.csl`. */
function chooseStyle(
  written: string | undefined,
  position: Position | undefined,
  state: State,
): Pick<CitationSettings, 'style' | 'csl'> {
  const style = STYLE_NAMES.find((name) => name === (written ?? 'ieee').toLowerCase())
  if (style || !written) return { style: style ?? 'ieee' }
  const { files } = state.options
  const isPath = /[./\\]/.test(written)
  const file = files.open(sourcePath(isPath ? written : `${written}.csl`, undefined, state))
  if ('problem' in file) {
    if (isPath) state.warn(file.code, file.problem, position)
    else
      state.warn(
        'invalid-value',
        `"${written}" is not a value of bibtex-style, and there is no ${written}.csl; ${suggest(written, STYLE_NAMES)}`,
        position,
      )
    return { style: 'ieee' }
  }
  const openBeside = (name: string) => {
    const found = files.open(posix.join(posix.dirname(file.path), name))
    return 'problem' in found ? undefined : found
  }
  return { style: 'ieee', csl: { file, position, openBeside, loadProcessor: () => loadPeer('citeproc') } }
}

/** The files that `:bibtex-file:` names. Without it, those beside the deck count. */
export const bibtexNames = (written: string | undefined, files: SourceFiles): string[] =>
  written?.split(/(?<=\.(?:bib|json))[\s,]+/i) ?? files.list('.').filter((name) => /\.bib$/i.test(name))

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
