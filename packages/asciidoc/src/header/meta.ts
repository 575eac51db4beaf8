import type { Document } from '@asciidoctor/core'
import { type Meta, plainText } from '@crossdeck/ir'
import type { Draft, DraftInline } from '@crossdeck/passes/internal'
import { asLinkText, defined, unlessEmpty, withoutNotes } from '@crossdeck/passes/internal'
import { attribute, choice, rawAttribute, sourcePath } from '../attributes.js'
import { plainOf } from '../inline/markers.js'
import { parseInlines } from '../inline/parse.js'
import { readRoles } from '../labels.js'
import { chooseLanguage } from '../language.js'
import { makesNote } from '../notes/roles.js'
import type { State } from '../state.js'
import { substitutor } from '../unpublished/substitutions.js'
import { CONTENT_ATTRIBUTES } from '../vocabulary/header.js'
import { logoPath } from './brand-files.js'

const RIGHT_TO_LEFT = /^(?:ar|arc|ckb|dv|fa|he|ps|sd|ug|ur|yi)(?:-|$)/

/** Applies AsciiDoc's inline markup to a header attribute. Its special characters are escaped already. */
export async function headerInlines(document: Document, value: string, state: State): Promise<DraftInline[]> {
  const converted = await substitutor(document).applySubs(value, ['quotes', 'replacements', 'macros'])
  return parseInlines(converted, state, { tagsAreText: true })
}

export async function readMeta(document: Document, state: State): Promise<Draft<Meta>> {
  const get = (name: string) => attribute(document, name) || undefined
  const authors: Draft<Meta>['authors'] = []
  for (const author of document.getAuthors()) {
    // In `:author: Name <address>`, Asciidoctor leaves the address in the name.
    const [, name = author.name, address] = /^(.+) &lt;(\S+)&gt;$/.exec(author.name ?? '') ?? []
    const email = author.email ?? address
    const contact = email ? await headerInlines(document, email, state) : undefined
    if (name) authors.push(defined({ name: plainOf(name), contact }))
  }
  const isTitleNote = readRoles(document).some(makesNote) || get('title-slide-hrole')?.split(/\s+/).includes('notes')
  const title = rawAttribute(document, 'title') ?? (isTitleNote ? undefined : document.getHeader()?.title)
  const favicon = attribute(document, 'favicon')
  const image = attribute(document, 'slides-image')
  const direction = choice('dir', get('dir'), CONTENT_ATTRIBUTES.dir.values, state, state.positionOfAttribute('dir'))
  const language = chooseLanguage(get('lang'), state, state.positionOfAttribute('lang'))
  return defined({
    title: plainText(asLinkText(withoutNotes(parseInlines(title, state)))) || undefined,
    authors,
    revision: unlessEmpty(defined({ number: get('revnumber'), date: get('revdate'), remark: get('revremark') })),
    language,
    direction: direction ?? (RIGHT_TO_LEFT.test(language ?? '') ? 'rtl' : undefined),
    description: get('description'),
    keywords: get('keywords'),
    copyright: get('copyright'),
    applicationName: get('app-name'),
    favicon: favicon === undefined ? undefined : sourcePath(favicon || 'favicon.ico', undefined, state),
    url: attribute(document, 'slides-url'),
    image: image && logoPath(image, 'slides-image', document, state),
  })
}
