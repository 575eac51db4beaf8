// The TeX in an entry's fields. The parser turns it into Unicode with a few HTML tags, and formulas go to MathJax.
import type { Inline, Span } from '@crossdeck/ir'
import type { Creator } from '@retorquere/bibtex-parser'
import { Parser as HtmlParser } from 'htmlparser2'
import { withoutHtml } from './html-in-fields.js'
import { ASTRONOMY_JOURNALS } from './journals.js'
import { linked } from './phrases.js'

export type Parser = typeof import('./bibtex.lazy.js').default

const FORMATS: Record<string, Span['format']> = {
  i: 'emphasis',
  b: 'strong',
  code: 'code',
  sub: 'subscript',
  sup: 'superscript',
}

/** What must not pass through the parser: an address, a formula, an angle bracket, and a logo that it would mimic. */
const SET_ASIDE =
  /\\url\s*\{(?<url>[^}]*)\}|\\href\s*\{(?<target>[^}]*)\}|(?<!\\)\$(?<formula>[^$]+)(?<!\\)\$|(?<bracket>[<>])|\\(?<logo>(?:La|Bib)?TeX)\b/g
/** A number between two characters for private use stands for it. */
const PLACEHOLDER = /\ue001(\d+)\ue002/
/** Two others stand for the brackets of a tag from the field's own HTML. */
const TAG = /\ue003(\/?\w+)\ue004/g

/** Commands that only steer TeX's spacing or breaking. */
const SILENT = /^\\(?:relax|protect|allowbreak|unskip|natexlab|[-/@])/

/** TeX puts an accent on a dotless i, and Unicode on the usual one. */
const composed = (text: string) => text.replace(/\u0131(?=\p{M})/gu, 'i').normalize('NFC')

function asideFor({ url, formula, bracket = '', logo }: Record<string, string | undefined>): Inline[] {
  if (url !== undefined) return linked(addressIn(url))
  if (formula) return [{ type: 'inlineMath', notation: 'latex', formula }]
  return [{ type: 'text', value: logo ?? bracket }]
}

/** Exports escape an address as if it were TeX, though it is not. */
export const addressIn = (field: string): string =>
  field.replace(/^\\url|\\(?=[_%&#$~])|[{}\s]/g, '').replaceAll('&amp;', '&')

export class Tex {
  readonly #aside: Inline[][] = []

  constructor(
    readonly parser: Parser,
    readonly warn: (message: string) => void,
  ) {}

  text = (source: string): Inline[] => this.inlinesOf(this.#read('title', source)?.title ?? '')

  /** Each part of a name is markup for `inlinesOf`. */
  names = (source: string): Creator[] => this.#read('author', source)?.author ?? []

  inlinesOf(markup: string): Inline[] {
    const root: Inline[] = []
    const open = [root]
    const onopentag = (name: string, { href }: Record<string, string>) => {
      const inlines: Inline[] = []
      const format = FORMATS[name]
      const [link] = this.#restored(href ?? '')
      open
        .at(-1)
        ?.push(link?.type === 'link' ? { ...link, inlines } : { type: 'span', ...(format && { format }), inlines })
      open.push(inlines)
    }
    const ontext = (text: string) => open.at(-1)?.push(...this.#restored(text))
    new HtmlParser({ onopentag, ontext, onclosetag: () => open.pop() }, { decodeEntities: false }).end(
      composed(markup).replace(TAG, '<$1>'),
    )
    return root
  }

  #read(field: 'title' | 'author', source: string) {
    if (!source) return undefined
    const guarded = withoutHtml(source, (tag) => `\ue003${tag}\ue004`)
      .replace(SET_ASIDE, (...match) => {
        const { target, ...others } = match.at(-1)
        if (target === undefined) return this.#setAside(asideFor(others))
        return `\\href{${this.#setAside(linked(addressIn(target)))}}`
      })
      // A lone one is meant as itself.
      .replace(/(?<!\\)[%$]/g, '\\$&')
    const { entries } = this.parser.parse(`@misc{key, ${field} = {${guarded}}}`, {
      sentenceCase: false,
      caseProtection: false,
      unsupported: (_node, command) => this.#unknown(command),
    })
    const fields = entries[0]?.fields
    if (fields?.[field]) return fields
    this.warn(`cannot read the TeX in "${source}", so it is shown as it is`)
    const whole = this.#setAside([{ type: 'text', value: source }])
    return { title: whole, author: [{ name: whole }] }
  }

  #setAside = (inlines: Inline[]): string => `\ue001${this.#aside.push(inlines) - 1}\ue002`

  #unknown(command: string): string {
    const journal = ASTRONOMY_JOURNALS.get(command.slice(1))
    if (journal) return journal
    if (SILENT.test(command)) return ''
    if (/^\\[\s,;:]/.test(command)) return ' '
    this.warn(`the command ${command} is unknown, so it is shown as it is`)
    return command
  }

  #restored(text: string): Inline[] {
    return text.split(PLACEHOLDER).flatMap((value, index): Inline | Inline[] => {
      if (index % 2 === 1) return this.#aside[Number(value)] ?? []
      return value ? { type: 'text', value } : []
    })
  }
}
