// What our rules for markdown-it share.
import type { MarkdownIt, StateBlock, StateInline, Token } from 'markdown-it'
import type { Attributes } from '../tree.js'
import { dedented } from './source.js'

export type Plugin = (parser: MarkdownIt) => void

/** A block rule with these options needs no empty line above it. */
export const TERMINATES = { alt: ['paragraph', 'reference', 'blockquote', 'list'] }

/** Without its indent. */
export const lineAt = ({ src, bMarks, tShift, eMarks }: StateBlock, line: number): string =>
  src.slice((bMarks[line] ?? 0) + (tShift[line] ?? 0), eMarks[line] ?? 0)

/** The lines from `start` on, for as long as they pass the test. */
export function linesWhile(state: StateBlock, start: number, end: number, passes: (line: string) => boolean): string[] {
  const lines: string[] = []
  for (let line = start; line < end && passes(lineAt(state, line)); line++) lines.push(lineAt(state, line))
  return lines
}

export function setAttributes(token: Token, attributes: Attributes): void {
  for (const [name, value] of Object.entries(attributes)) if (value !== undefined) token.attrSet(name, value)
}

/** A token that becomes an element of that name, with the text as its content. */
export function pushLeaf(
  state: StateBlock | StateInline,
  name: string,
  text: string,
  attributes: Attributes = {},
): Token {
  const token = state.push('leaf', name, 0)
  token.content = text
  setAttributes(token, attributes)
  return token
}

/** Puts some tokens between those that open and close an element. */
export function pushElement(state: StateBlock, tag: string, line: number, pushContent: () => void): Token {
  const open = state.push(`${tag}_open`, tag, 1)
  open.map = [line, line + 1]
  pushContent()
  state.push(`${tag}_close`, tag, -1)
  return open
}

export function pushInline(state: StateBlock, content: string, line: number): void {
  Object.assign(state.push('inline', '', 0), { content, children: [], map: [line, line + 1] })
}

/** Markdown that was cut out of some lines, as a table's cell is. */
export function pushBlocks(state: StateBlock, lines: string[], line: number): void {
  const tokens: Token[] = []
  state.md.block.parse(dedented(['', ...lines].join('\n')).slice(1), state.md, state.env, tokens)
  for (const token of tokens)
    state.tokens.push(
      Object.assign(token, { level: token.level + state.level, map: token.map?.map((each) => each + line) }),
    )
}

/** A rule for a line that is an element by itself. The pattern's first group is its text. */
export const lineRule =
  (name: string, pattern: RegExp): Plugin =>
  (parser) => {
    function rule(state: StateBlock, start: number, _end: number, isSilent: boolean): boolean {
      const match = pattern.exec(lineAt(state, start))
      if (!match || isSilent) return match !== null
      pushLeaf(state, name, match[1] ?? '').map = [start, start + 1]
      state.line = start + 1
      return true
    }
    parser.block.ruler.before('fence', name, rule, TERMINATES)
  }

/** A rule for an element within a line. The pattern starts with `^`, and its first group is the text. */
export const inlineRule =
  (name: string, pattern: RegExp, attributes: Attributes = {}): Plugin =>
  (parser) =>
    parser.inline.ruler.before('escape', name, (state: StateInline, isSilent: boolean) => {
      const match = pattern.exec(state.src.slice(state.pos, state.posMax))
      if (!match) return false
      if (!isSilent) pushLeaf(state, name, match[1] ?? '', attributes)
      state.pos += match[0].length
      return true
    })
