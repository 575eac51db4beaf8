import { type Inline, type Meta, plainText } from '@crossdeck/ir'
import { attribute, choice, defined, rawAttribute, sourcePath, unlessEmpty } from '../attributes.js'
import { asLabel } from '../inline/label.js'
import { plainOf } from '../inline/markers.js'
import { parseInlines } from '../inline/parse.js'
import type { Document, State } from '../state.js'

const RIGHT_TO_LEFT = /^(?:ar|arc|ckb|dv|fa|he|ps|sd|ug|ur|yi)(?:[-_]|$)/i

/** Applies AsciiDoc's inline markup to a header attribute. Its special characters are escaped already. */
export async function headerInlines(document: Document, value: string, state: State): Promise<Inline[]> {
  const substitutor = document as unknown as { applySubs(text: string, subs: string[]): Promise<string> }
  const converted = await substitutor.applySubs(value, ['quotes', 'replacements', 'macros'])
  return parseInlines(converted, state, { tagsAreText: true })
}

export async function readMeta(document: Document, state: State): Promise<Meta> {
  const get = (name: string) => attribute(document, name) || undefined
  const authors: Meta['authors'] = []
  for (const author of document.getAuthors()) {
    // In `:author: Name <address>`, Asciidoctor leaves the address in the name.
    const [, name = author.name, address] = /^(.+) &lt;(\S+)&gt;$/.exec(author.name ?? '') ?? []
    const email = author.email ?? address
    const contact = email ? await headerInlines(document, email, state) : undefined
    if (name) authors.push(defined({ name: plainOf(name), contact }))
  }
  const title = rawAttribute(document, 'title') ?? document.getHeader()?.title
  const favicon = attribute(document, 'favicon')
  const direction = choice('dir', get('dir'), ['ltr', 'rtl'], state, state.positionOfAttribute('dir'))
  return defined({
    title: title ? plainText(asLabel(parseInlines(title, state))) : undefined,
    authors,
    revision: unlessEmpty(defined({ number: get('revnumber'), date: get('revdate'), remark: get('revremark') })),
    language: get('lang'),
    direction: direction ?? (RIGHT_TO_LEFT.test(get('lang') ?? '') ? 'rtl' : undefined),
    description: get('description'),
    keywords: get('keywords'),
    copyright: get('copyright'),
    applicationName: get('app-name'),
    favicon: favicon === undefined ? undefined : sourcePath(favicon || 'favicon.ico', undefined, state),
  })
}
