import {
  type FootnoteRef,
  type Icon,
  type Inline,
  type InlineImage,
  type InlineMath,
  type Link,
  type NodeOf,
  plainText,
  type RawInline,
  type Span,
  type Xref,
} from '@crossdeck/ir'
import { instructionIn } from '@crossdeck/ir/internal'
import { pictureTarget, type State, unwritable } from '../state.js'
import { isNumbered } from '../steps.js'
import { escaped, type Place } from './escape.js'
import { type Character, characters, type Form, type Markup, opaque, type Piece, syntax, wordJoiner } from './pieces.js'
import { SECRET } from './rules.js'
import { inOneLine, tidy } from './tidy.js'

export interface Context {
  state: State
  place: Place
  lineBreak(): Piece[]
}

type Handlers = { [Type in Inline['type']]: (node: NodeOf<Type>, context: Context) => Piece[] }

const HANDLERS: Handlers = {
  text: ({ value }) => characters(value),
  span,
  link,
  xref,
  inlineImage,
  inlineMath,
  icon,
  footnoteRef,
  rawInline: citation,
  lineBreak: (_node, context) => context.lineBreak(),
  anchor: unwritable,
  keys: unwritable,
  button: unwritable,
  menu: unwritable,
  callout: unwritable,
}

export const piecesOf = (inlines: readonly Inline[], context: Context): Piece[] =>
  inlines.flatMap((node) => (HANDLERS[node.type] as (node: Inline, context: Context) => Piece[])(node, context))

function within(forms: Markup['forms'], content: (owner: Markup) => Piece[]): Piece[] {
  const owner = { forms }
  return [{ type: 'open', owner }, ...content(owner), { type: 'close', owner }]
}

const charactersIn = (pieces: Piece[]): Character[] =>
  pieces.filter((piece): piece is Character => piece.type === 'character' && !piece.isFormula)

/** Those that the pattern finds are written by their number. */
function withReferences<Pieces extends Piece[]>(pieces: Pieces, pattern: RegExp): Pieces {
  for (const character of charactersIn(pieces)) if (pattern.test(character.value)) character.reference = 'numeric'
  return pieces
}

const MARKS = {
  strong: ['*', '**'],
  emphasis: ['_', '__'],
  code: ['`', '``'],
  mark: ['#', '##'],
  deleted: ['#', '##'],
  superscript: ['^'],
  subscript: ['~'],
} as const

function span(node: Span, context: Context): Piece[] {
  const { format = 'mark', step } = node
  const number = step && isNumbered(step.index, context.state) ? `step=${step.index}` : undefined
  const roles = [step && !number && 'step', ...(node.roles ?? []), step?.effect].flatMap((role) =>
    role ? `.${role}` : [],
  )
  const words = [roles.join(''), number].filter(Boolean).join('%')
  const [first, ...others] = MARKS[format]
  const formOf = (mark: Form['rule']): Form => ({ rule: mark, open: (words && `[${words}]`) + mark, close: mark })

  const content = (format === 'code' && asLiteral(node.inlines, context)) || piecesOf(node.inlines, context)
  for (const character of charactersIn(content)) {
    if (format === 'code') character.isExact = true
    if (others.length === 0 && /\s/.test(character.value) && !character.reference)
      character.reference = context.place.isValue || !/[ \u00a0]/.test(character.value) ? 'numeric' : 'named'
  }
  return within([formOf(first), ...others.map(formOf)], () => content)
}

/** What plus signs cannot shield, as AsciiDoc finds it before it looks for them. */
const BREAKS_LITERAL = /\+|\$\$|pass:|cite|bibitem|(?:::|;;)\s|''|^\s|\s$|\[\[|anchor:/

/** Code that would need escapes is easier to read as `+__init__+`. */
function asLiteral(inlines: Inline[], { place }: Context): Piece[] | undefined {
  const [only] = inlines
  if (place.isValue || inlines.length > 1 || only?.type !== 'text' || BREAKS_LITERAL.test(only.value)) return undefined
  if (escaped(characters(only.value, { isExact: true }), { lineRules: [] }) === only.value) return undefined
  return within([{ rule: 'literal', open: '+', close: '+' }], (owner) => [syntax(only.value, owner)])
}

const address = (text: string, owner: Markup): Character[] =>
  withReferences(characters(inOneLine(text), { owner, isExact: true }), /[\s[\]\\]/)

/** The last of these must not be taken for an escape of the bracket, nor for the `^` that asks for a new window. */
function inBrackets(pieces: Piece[]): Piece[] {
  for (const character of charactersIn(pieces)) character.isInBrackets = true
  withReferences(pieces.slice(-1), /[\\^]/)
  return pieces
}

const WEB_SCHEME = /^(?:https?|file|ftp|irc):\/\/(?=.)/
const PLAIN_URL = /^[^\s[\]<>]*[a-z\d/]$/i
const PLAIN_MAIL = /^mailto:([\w.-]+@[a-z\d][\w.-]*\.[a-z]{2,5})$/i

function link(node: Link, context: Context): Piece[] {
  const { url, window, tooltip } = node
  const words = node.inlines.every(({ type }) => type === 'text') ? plainText(node.inlines) : undefined
  const scheme = WEB_SCHEME.exec(url)?.[0]
  const mail = PLAIN_MAIL.exec(url)?.[1]
  const isNewWindow = window === '_blank' && !tooltip && !context.place.isValue
  const attributes = Object.entries({ title: tooltip, window: isNewWindow ? undefined : window }).filter(
    ([, value]) => value,
  )
  const isPlain = !window && !tooltip

  const prefix = scheme ?? (mail && isPlain && !plainText(node.inlines).includes(',') ? 'mailto:' : '')
  const formsWith = (close: string): Markup['forms'] => {
    const macro: Form = { rule: scheme ? 'url' : 'link', open: scheme || !prefix ? `link:${prefix}` : prefix, close }
    return scheme ? [{ ...macro, open: scheme }, macro] : [macro]
  }
  const target = (owner: Markup) => {
    const pieces = address(url.slice(prefix.length), owner)
    withReferences(pieces.slice(0, 1), /:/)
    return pieces
  }
  if (isPlain && scheme && words === url && PLAIN_URL.test(url))
    return within([{ rule: 'url', open: scheme, close: '', after: /^[\s(>]?$/ }, ...formsWith('[]')], target)
  if (prefix === 'mailto:' && words === mail)
    return within([{ rule: 'mail', open: '', close: '', after: /^[\s(]?$/ }, ...formsWith('[]')], target)

  return within(formsWith(']'), (owner) => {
    const text = inBrackets(piecesOf(node.inlines, context))
    if (attributes.length > 0 && SECRET.test(plainText(node.inlines))) text.unshift(wordJoiner())
    if (isNewWindow) text.push(...characters('^', { owner }))
    const others = attributes.flatMap(([name, value = '']) => [
      syntax(`,${name}=`, owner),
      ...quoted(characters(inOneLine(value), { owner }), owner),
    ])
    // With an equals sign, the text is read as a list of attributes.
    const mayBeList = /^["'\s]|,|^[\p{L}\p{M}\p{N}_-]+\s*=|\n|\s$/u.test(plainText(node.inlines))
    const content =
      others.length > 0 ? [...quoted(text, owner), ...others] : withReferences(text, mayBeList ? /=/ : /$^/)
    return [...target(owner), syntax('[', owner), ...content]
  })
}

const quoted = (pieces: Piece[], owner: Markup): Piece[] => [
  syntax('"', owner),
  ...withReferences(inBrackets(pieces), /"/),
  syntax('"', owner),
]

function xref(node: Xref, context: Context): Piece[] {
  return within([{ rule: 'xref', open: '<<', close: '>>' }], (owner) => {
    const text = piecesOf(node.inlines, context)
    withReferences(text.slice(0, 1), /\s/)
    withReferences(text.slice(-1), />/)
    return [...address(node.target, owner), ...(text.length > 0 ? [syntax(',', owner)] : []), ...text]
  })
}

function inlineImage(node: InlineImage, { state }: Context): Piece[] {
  const { alt, width, height, tooltip } = node
  const attributes = Object.entries({
    alt,
    width,
    height,
    link: node.link?.url,
    window: node.link?.window,
    title: tooltip,
  })
  return within([{ rule: 'image', open: 'image:', close: ']' }], (owner) => {
    const list = attributes.flatMap(([name, written]) => {
      if (written === undefined) return []
      const value = characters(inOneLine(written), { owner, isExact: name === 'link' })
      const isPlain = /^[\p{L}\p{N}][^,="]*(?<!\s)$/u.test(written) && written !== 'None'
      const label = name === 'alt' && isPlain && !SECRET.test(written) ? ',' : `,${name}=`
      return [syntax(label, owner), ...(isPlain ? inBrackets(value) : quoted(value, owner))]
    })
    const [first, ...rest] = list
    const opening = syntax(`[${first?.type === 'syntax' ? first.source.slice(1) : ''}`, owner)
    return [...address(pictureTarget(node.source, state), owner), opening, ...rest]
  })
}

function inlineMath({ notation, formula }: InlineMath, { state }: Context): Piece[] {
  state.needs.latex ||= notation === 'latex'
  // A backslash at the end would escape the bracket, and dollar signs around it all would be taken off.
  const text = inOneLine(formula)
    .trim()
    .replace(/[\\$]$/, '$& ')
  return within([{ rule: 'formula', open: notation === 'latex' ? 'stem:[' : 'asciimath:[', close: ']' }], (owner) =>
    characters(text, { owner, isFormula: true, isInBrackets: true }),
  )
}

const ICON_SETS = { solid: 'fas', regular: 'far', brands: 'fab' }

function icon({ name, set }: Icon): Piece[] {
  return within([{ rule: 'image', open: 'icon:', close: ']' }], (owner) => [
    ...address(name, owner),
    syntax(set ? `[set=${ICON_SETS[set]}` : '[', owner),
  ])
}

function footnoteRef({ number }: FootnoteRef, context: Context): Piece[] {
  const inlines = context.state.slide.footnotes.find((footnote) => footnote.number === number)?.inlines ?? []
  return within([{ rule: 'footnote', open: 'footnote:[', close: ']' }], () =>
    inBrackets(piecesOf(tidy(inlines), { ...context, lineBreak: () => characters(' ') })),
  )
}

/** Any other sign could end the macro, or be read as markup. */
const plainWords = (text: string) => text.replace(/[^\p{L}\p{M}\p{N}.,\u00a7\u2013-]+/gu, ' ').trim()

function citation(node: RawInline): Piece[] {
  const cited = instructionIn(node)
  if (cited?.type !== 'citation') return unwritable(node)
  const works = cited.works.map(({ key, locator }) => key + (locator ? `(${plainWords(locator)})` : ''))
  return [opaque(`${cited.form}:${plainWords(cited.prefix ?? '')}[${works.join(',')}]`)]
}
