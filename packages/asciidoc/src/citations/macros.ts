// The macros of asciidoctor-bibtex.
import type { Inline as InlineNode, Registry } from '@asciidoctor/core'
import type { Citation } from '@crossdeck/passes/internal'
import { defined } from '@crossdeck/passes/internal'
import { attribute } from '../attributes.js'
import type { LowerBlock } from '../blocks/blocks.js'
import { plainOf } from '../inline/markers.js'

const FORMS = ['cite', 'citenp', 'bibitem'] as const

/** Words may stand between the colon and the bracket, as in `cite:see also[key]`. */
const MACRO = /\\?\b((?:cite|citenp|bibitem):(?:[^\s[][^[\n]{0,200})?)\[([^[\]]+)\]/
const WORK = /([^\s,()]+)\s*(?:\(([^)]*)\))?/g

export const mayCite = (line: string): boolean => /(?:cite|citenp|bibitem|bibliography):/.test(line)

/** An extension of the author's wins. */
export function registerCitations(registry: Registry): void {
  if (!FORMS.some((name) => registry.findInlineMacroExtension(name))) {
    registry.inlineMacro('cite', function () {
      this.match(MACRO)
      this.parseContentAs('text')
      this.process((parent, target, { text }) => this.createInline(parent, 'citation', String(text), { target }))
    })
  }
  if (!registry.findBlockMacroExtension('bibliography')) {
    registry.blockMacro('bibliography', function () {
      this.positionalAttributes('bibtex-style')
      this.process((parent, target, attributes) =>
        this.createBlock(
          parent,
          'bibliography',
          [],
          { ...attributes, 'bibtex-file': target },
          { content_model: 'empty' },
        ),
      )
    })
  }
}

/** AsciiDoc has made its typographic replacements by now, which a key does not have. */
const asTyped = (key: string) =>
  key.replaceAll('\u2019', "'").replaceAll('\u2014\u200b', '--').replaceAll('\u2026\u200b', '...')

export function readCitation({ target, text }: InlineNode): Citation {
  const [name, ...prefix] = plainOf(target ?? '').split(':')
  const works = [...plainOf(text ?? '').matchAll(WORK)].map(([, key = '', locator]) =>
    defined({
      key: asTyped(key),
      locator: locator?.trim().replace(/(?<=\d)(?:\u2014\u200b|-+)(?=\d)/g, '\u2013') || undefined,
    }),
  )
  const form = FORMS.find((each) => each === name) ?? 'cite'
  return defined({ type: 'citation', form, prefix: prefix.join(':').trim() || undefined, works })
}

export const lowerBibliography: LowerBlock = (node, common) => ({
  type: 'bibliographyRequest',
  ...common,
  file: attribute(node, 'bibtex-file') || undefined,
  style: attribute(node, 'bibtex-style') ?? attribute(node, 'style'),
})
