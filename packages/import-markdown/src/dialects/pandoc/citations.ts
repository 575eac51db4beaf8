// `[@roe2021, p. 12]` and `@roe2021`, and Quarto's references such as `@fig-tide`.
import type { Position } from '@crossdeck/ir'
import { citation } from '@crossdeck/ir/internal'
import type { MarkdownIt, StateInline } from 'markdown-it'
import { basename } from 'pathe'
import type { Project } from '../../project.js'
import { pushLeaf } from '../../syntax/rules.js'
import { stringOf, stringsOf, type Values } from '../../syntax/yaml.js'
import { type Element, element, madeInline, type Node, textOf } from '../../tree.js'

const KEY = String.raw`@([\p{L}\p{N}_](?:[\p{L}\p{N}_]|[:.#$%&+?<>~/-](?=[\p{L}\p{N}_]))*)`
const IN_SENTENCE = new RegExp(String.raw`^${KEY}(?: \[((?![\^@])[^[\]]+)\](?![([{]))?`, 'u')
const WORK = new RegExp(String.raw`^(.*?)(?<![\p{L}\p{N}\\])-?${KEY},?(.*)$`, 'su')
const REFERENCE = /^(?:fig|tbl|lst|eq|sec|thm|lem|cor|prp|cnj|def|exm|exr)-/i
const BUILT_IN_STYLES = ['apa', 'ieee', 'chicago-author-date']

export class Library {
  /** Those of the new deck's header. */
  readonly attributes: Record<string, string> = {}
  isCited = false
  readonly #texts: string[] = []

  constructor(values: Values, position: Position, project: Project) {
    const keep = (name: string) => {
      const file = /\.(?:bib|bibtex|json|csl)$/i.test(name)
        ? project.find(name, position)
        : { problem: `${name} is neither BibTeX, CSL-JSON nor CSL` }
      if ('problem' in file) project.warn(`the citations lack a file: ${file.problem}`, position)
      return 'problem' in file ? [] : [{ path: project.keep(file, ''), text: file.text() }]
    }
    const files = stringsOf(values.bibliography).flatMap(keep)
    if (files.length === 0) return
    this.#texts = files.map(({ text }) => text)
    const style = stringOf(values.csl) ?? 'chicago-author-date'
    this.attributes['bibtex-file'] = files.map(({ path }) => path).join(', ')
    this.attributes['bibtex-style'] =
      BUILT_IN_STYLES.find((name) => name === basename(style, '.csl')) ?? keep(style)[0]?.path ?? 'chicago-author-date'
  }

  /** Any other word after an `@` is somebody's name on the web. */
  #has(key: string): boolean {
    return REFERENCE.test(key) || this.#texts.some((text) => text.includes(key))
  }

  readonly syntax = (parser: MarkdownIt): void =>
    parser.inline.ruler.before('link', 'citation', (state: StateInline, isSilent: boolean) => {
      const { src, pos, posMax, linkLevel } = state
      if (isSilent || linkLevel > 0 || !'[@'.includes(src.charAt(pos))) return false
      const rest = src.slice(pos, posMax)
      const written =
        /^\[[^[\]]+\](?![([{])/.exec(rest)?.[0] ??
        (/[\p{L}\p{N}]/u.test(src.charAt(pos - 1)) ? undefined : IN_SENTENCE.exec(rest)?.[0])
      if (!written || !worksIn(written).every(({ key }) => key && this.#has(key))) return false
      pushLeaf(state, '#citation', written)
      state.pos += written.length
      return true
    })

  read({ children, position }: Element): Node[] {
    const written = textOf(children)
    const works = worksIn(written)
    if (works.some(({ key }) => REFERENCE.test(key)))
      return works.flatMap(({ prefix, key }, at) => [
        `${at > 0 ? ', ' : ''}${prefix && `${prefix} `}`,
        element('a', position, [], { href: `#${key.replace(/^./, (letter) => letter.toLowerCase())}` }),
      ])
    this.isCited = true
    const cited = citation({
      form: written.startsWith('@') ? 'citenp' : 'cite',
      prefix: works[0]?.prefix,
      works: works.map(({ key, locator }) => ({ key, locator: locator.replace(/^(?:pp?\.|pages?)\s*/, '') })),
    })
    return [madeInline(cited, position)]
  }
}

function worksIn(written: string): { prefix: string; key: string; locator: string }[] {
  const [, key, locator = ''] = IN_SENTENCE.exec(written) ?? []
  if (key) return [{ prefix: '', key, locator }]
  return written
    .slice(1, -1)
    .split(/;|,(?=\s*-?@)/)
    .map((work) => {
      const [, prefix = '', name = '', rest = ''] = WORK.exec(work) ?? []
      return { prefix: prefix.trim(), key: name, locator: rest.trim() }
    })
}
