// markdown-it, set up for one dialect, and the way from its tokens to a tree.
import type { Position } from '@crossdeck/ir'
import MarkdownIt, { type MarkdownItOptions, type Token } from 'markdown-it'
import footnotes from 'markdown-it-footnote'
import type { Project } from '../project.js'
import { type Attributes, type Element, element, isElement, type Node, seenIn } from '../tree.js'
import { withCommentsFolded } from './comments.js'
import { isLeftOpen } from './fences.js'
import { math } from './math.js'
import type { Plugin } from './rules.js'
import { below, dedented, lineEndsIn, positionsIn, type Source, unfolded } from './source.js'
import { isHtml, nameOfTag } from './tags.js'
import { TreeBuilder } from './tree-builder.js'

/** A token of a block, with its place. */
export type Located = Token & { position: Position }

type Footnotes = { list?: { label?: string; tokens?: Token[] }[] }

const attributesOf = ({ attrs }: Token): Attributes =>
  Object.fromEntries((attrs ?? []).map(([name, value]) => [name, String(value)]))

/** The index of the token that closes a fenced div, or the length. */
export function endOfDiv(tokens: Token[], start: number): number {
  let depth = 0
  for (let index = start; index < tokens.length; index++) {
    depth += Number(tokens[index]?.type === 'div_open') - Number(tokens[index]?.type === 'div_close')
    if (depth === 0) return index
  }
  return tokens.length
}

export class Markdown {
  readonly #parser

  constructor(
    readonly project: Project,
    plugins: Plugin[] = [],
    options: MarkdownItOptions = {},
  ) {
    this.#parser = new MarkdownIt({ html: true, linkify: true, ...options })
    this.#parser.linkify.set({ fuzzyLink: false })
    // Addresses stay as they were typed. They are checked when they become links.
    Object.assign(this.#parser, { validateLink: () => true, normalizeLink: String, normalizeLinkText: String })
    this.#parser.use(footnotes).disable('footnote_tail').use(math)
    for (const plugin of plugins) this.#parser.use(plugin)
  }

  /** The blocks' tokens. A footnote's text becomes the children of each token that cites it. */
  tokens(written: Source): Located[] {
    const source = withCommentsFolded(written, this.project)
    const environment: { footnotes?: Footnotes } = {}
    const positions = positionsIn(source)
    let position = source.position
    const all = this.#parser.parse(source.text, environment).map((token) => {
      position = (token.map && positions[token.map[0]]) || position
      return Object.assign(token, { position })
    })
    for (const fence of all.filter(isLeftOpen))
      this.project.warn(
        `this code block or one before it is never closed, so a note may be shown as code; add "${fence.markup}"`,
        fence.position,
        'unclosed-block',
      )
    for (const token of all.flatMap(({ children }) => children ?? []))
      if (isProse(token, source.text)) token.type = 'text'
    return this.#withFootnotesPlaced(all, environment.footnotes ?? {})
  }

  #withFootnotesPlaced(all: Located[], { list = [] }: Footnotes): Located[] {
    const tokens: Located[] = []
    const texts = new Map<unknown, Located[]>()
    let into = tokens
    for (const token of all) {
      if (token.type === 'footnote_reference_open') {
        into = []
        texts.set(token.meta?.label, into)
      } else if (token.type === 'footnote_reference_close') into = tokens
      else into.push(token)
    }
    for (const token of tokens.flatMap(({ children }) => children ?? [])) {
      const footnote = token.type === 'footnote_ref' ? list[Number(token.meta?.id)] : undefined
      if (footnote) token.children = footnote.tokens ?? texts.get(footnote.label) ?? []
    }
    for (const [label, [first]] of texts)
      if (first && !list.some((footnote) => footnote.label === label))
        this.project.warn(`nothing cites the footnote "${label}", so it is left out`, first.position)
    return tokens
  }

  tree(source: Source): Node[] {
    return this.treeOf(this.tokens(source), source.position)
  }

  /** Text that was indented within a comment or a setting. */
  indented(text: string, position: Position): Node[] {
    return this.tree({ text: dedented(unfolded(text)), position })
  }

  /** A title or a footer, without the paragraph around it. */
  phrase(text: string, position: Position): Node[] {
    const nodes = this.indented(text, position)
    const [only, second] = seenIn(nodes)
    if (second || !isElement(only)) return nodes
    // As a phrase, "1. May" is no list.
    return only.name === 'p' ? only.children : this.treeOf(this.#parser.parseInline(text, {}), position)
  }

  /** HTML with no Markdown in it. */
  html(text: string, position: Position): Node[] {
    const builder = new TreeBuilder(position)
    builder.type(text, position)
    return builder.finish()
  }

  treeOf(tokens: Token[], position: Position): Node[] {
    const builder = new TreeBuilder(position)
    this.#feed(tokens, position, builder)
    return builder.finish()
  }

  #feed(tokens: Token[], start: Position, builder: TreeBuilder): void {
    let position = start
    for (let index = 0; index < tokens.length; index++) {
      const token = tokens[index] as Token & Partial<Located>
      position = token.position ?? position
      if (token.type === 'div_open') {
        // It has a tree of its own, so that a stray `</div>` cannot end a note early.
        const end = endOfDiv(tokens, index)
        builder.append(
          element('#div', position, this.treeOf(tokens.slice(index + 1, end), position), attributesOf(token)),
        )
        index = end
      } else this.#feedOne(token, position, builder)
      position = below(position, token.type.endsWith('break') ? 1 : lineEndsIn(token.content))
    }
  }

  #feedOne(token: Token, position: Position, builder: TreeBuilder): void {
    const { type, content, children } = token
    // People indent what is within tags, and mean no code by it.
    const isIndentedText = type === 'code_block' && (builder.isWithinTags() || content.trimStart().startsWith('<!--'))
    const whole = this.#elementOf(token, position)
    if (isIndentedText)
      this.#feed(this.tokens({ text: dedented(`\n${content}`).slice(1), position }), position, builder)
    else if (whole) builder.append(whole)
    else if (type === 'inline') this.#feed(children ?? [], position, builder)
    else if (type.startsWith('html_')) builder.type(content, position)
    else if (token.tag !== 'p' || !builder.isWithinTags('svg')) builder.write(this.#htmlOf(token), position)
  }

  /** For a token that is a whole element, and in which no HTML can open or close. */
  #elementOf(token: Token, position: Position): Element | undefined {
    const { type, tag, content, info } = token
    const children = token.children ?? []
    const { renderer, options } = this.#parser
    const made = (name: string, nodes: Node[], own?: Attributes) =>
      element(name, position, nodes, { ...attributesOf(token), ...own })
    if (type === 'fence' || type === 'code_block') return made('#code', [unfolded(content)], { info: info.trim() })
    if (type === 'code_inline' || type === 'leaf') return made(tag, [unfolded(content)])
    if (type === 'footnote_ref') return made('#footnote', this.treeOf(children, position))
    if (type !== 'image') return undefined
    return made('img', this.treeOf(children, position), { alt: renderer.renderInlineAsText(children, options, {}) })
  }

  #htmlOf(token: Token): string {
    const { renderer, options, utils } = this.#parser
    if (token.type === 'text' || token.type === 'emoji') return utils.escapeHtml(token.content)
    if (token.type === 'softbreak' && !options.breaks) return '\n'
    if (token.type.endsWith('list_open')) token.attrSet('data-marker', token.markup)
    return token.tag && renderer.renderToken([token], 0, options).trim()
  }
}

/** In `Option<T>` or `<file>`, the brackets are meant to be seen. */
function isProse({ type, content }: Token, text: string): boolean {
  const name = type === 'html_inline' && /^<\w[^/=]*>$/.test(content) ? nameOfTag(content) : undefined
  return name !== undefined && !isHtml(name) && !text.toLowerCase().includes(`</${name}`)
}
