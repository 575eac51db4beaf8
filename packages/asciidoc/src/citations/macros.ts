// The macros of asciidoctor-bibtex.
import type { Document, Inline as InlineNode, Registry } from '@asciidoctor/core'
import type { Citation } from '@crossdeck/passes/internal'
import { defined } from '@crossdeck/passes/internal'
import { attribute } from '../attributes.js'
import type { LowerBlock } from '../blocks/blocks.js'
import { decodeEntities, plainOf } from '../inline/markers.js'
import { shieldFromMarkup } from '../unpublished/passthroughs.js'

const FORMS = ['cite', 'citenp', 'bibitem'] as const

/** Words may stand before the bracket, as in `cite:see also[key]`. After a space, they must not be prose or a link. */
const WORDS = String.raw`[^\s[][^[\n]{0,200}|[ \u00a0][^[\n:]{0,200}[^\s[:]`
const OPENING = `(?:cite|citenp|bibitem):(?:${WORDS})?`
const MACRO = new RegExp(String.raw`\\?\b(${OPENING})\[([^[\]]+)\]`)
/** As it is typed, it may follow the underscore of an emphasis. */
const TYPED_MACRO = new RegExp(String.raw`(?<![a-zA-Z\d])(${OPENING}\[)([^[\]]+)(?<!\\)(?=\])`, 'g')
/** A key, and the pages in parentheses. A key that is a DOI may have some of its own. */
const WORK = /([^\s,(][^\s,]*?)(?:\s*\(((?:[^()]|\([^()]*\))*)\))?(?=[\s,]|$)/g

export const mayCite = (line: string): boolean => /(?:cite|citenp|bibitem|bibliography):/.test(line)

/** A key such as `roe__2020` or `c++` is no markup. */
export const withKeysKept = (text: string, keep: (key: string) => string): string =>
  text.replace(
    TYPED_MACRO,
    (_macro, opening: string, works: string) =>
      opening + works.replace(WORK, (work, key: string) => keep(key) + work.slice(key.length)),
  )

/** An extension of the author's wins. */
export function registerCitations(registry: Registry, document: Document): void {
  if (!FORMS.some((name) => registry.findInlineMacroExtension(name))) {
    // The value of an attribute, such as a footer, is escaped already.
    shieldFromMarkup(document, (text, keep) => withKeysKept(text, (key) => keep(decodeEntities(key))))
    registry.inlineMacro('cite', function () {
      this.match(MACRO)
      this.parseContentAs('text')
      this.process((parent, target, { text }) =>
        this.createInline(parent, 'citation', '', { target, attributes: { works: text } }),
      )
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

/** A macro that came from an attribute has had AsciiDoc's typographic replacements, which a key does not have. */
const asTyped = (key: string) =>
  key.replaceAll('\u2019', "'").replaceAll('\u2014\u200b', '--').replaceAll('\u2026\u200b', '...')

export function readCitation({ target, attributes }: InlineNode): Citation {
  const [name, ...prefix] = plainOf(target ?? '').split(':')
  const works = [...plainOf(attributes.works ?? '').matchAll(WORK)].map(([, key = '', locator]) =>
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
