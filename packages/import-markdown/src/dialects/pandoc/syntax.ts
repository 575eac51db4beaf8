// What pandoc's Markdown adds to CommonMark, apart from tables and citations.
import type { MarkdownIt, StateBlock, StateCore, StateInline } from 'markdown-it'
import definitionLists from 'markdown-it-deflist'
import subscripts from 'markdown-it-sub'
import superscripts from 'markdown-it-sup'
import { attributes, attributesAt } from '../../syntax/attributes.js'
import {
  inlineRule,
  lineAt,
  lineRule,
  linesWhile,
  type Plugin,
  pushBlocks,
  pushElement,
  pushInline,
  setAttributes,
  TERMINATES,
} from '../../syntax/rules.js'
import { BLOCK_TAGS, looseTags, markdownWithinTags } from '../../syntax/tags.js'
import { LABELLED } from '../../tree.js'

/** `::: name` or `::: {.name}` opens a div, and colons alone close one. */
function fencedDiv(state: StateBlock, start: number, _end: number, isSilent: boolean): boolean {
  const words = /^:{3,}\s*(.*?)[\s:]*(?:<!--.*-->\s*)?$/.exec(lineAt(state, start))?.[1]
  if (words === undefined || isSilent) return words !== undefined
  const token = state.push(words ? 'div_open' : 'div_close', '', 0)
  // Braces that pandoc could not read may still be meant for a note.
  setAttributes(token, attributesAt(words)?.attributes ?? { class: words.replace(/[{}.]/g, ' '), [LABELLED]: '' })
  token.map = [start, start + 1]
  state.line = start + 1
  return true
}

/** Lines that start with `|` keep their ends. */
function lineBlock(state: StateBlock, start: number, end: number): boolean {
  const lines = linesWhile(state, start, end, (line) => /^\|(?: |$)/.test(line))
  if (lines.length === 0) return false
  const content = lines.flatMap((line) => line.slice(1).trim() || []).join('\\\n')
  pushElement(state, 'p', start, () => pushInline(state, content, start))
  state.line = start + lines.length
  return true
}

/** As in `a.`, `(ii)`, `B)` or `#.`. A capital with a full stop needs two spaces, as it may be an initial. */
const FANCY_MARKER = /^(?:\((\d+|[a-z]|[ivx]+|@\w*)\) |([a-z]|[ivx]+|#)[.)] |([A-Z])(?:\) |\. {2}))/

function fancyList(state: StateBlock, start: number, end: number): boolean {
  const label = FANCY_MARKER.exec(lineAt(state, start))?.slice(1).join('')
  if (!label || /^p\. \d/.test(lineAt(state, start))) return false
  const indent = state.sCount[start] ?? 0
  const items: { line: number; lines: string[] }[] = []
  let line = start
  for (; line < end; line++) {
    const own = state.sCount[line] ?? 0
    const marker = own === indent ? FANCY_MARKER.exec(lineAt(state, line))?.[0] : undefined
    if (marker) items.push({ line, lines: [lineAt(state, line).slice(marker.length).trimStart()] })
    else if (own > indent || state.isEmpty(line))
      items.at(-1)?.lines.push(' '.repeat(Math.max(own - indent - 4, 0)) + lineAt(state, line))
    else break
  }
  const list = pushElement(state, 'ol', start, () => {
    for (const item of items) pushElement(state, 'li', item.line, () => pushBlocks(state, item.lines, item.line))
  })
  const type = label === 'i' ? 'i' : /[a-z]/.test(label[0] ?? '') ? 'a' : /[A-Z]/.test(label) ? 'A' : '1'
  setAttributes(list, {
    type,
    start: String(Number(label) || (type === '1' || type === 'i' ? 1 : Number.parseInt(label[0] ?? '', 36) - 9)),
  })
  state.line = line
  return true
}

/** `--` and `---` are dashes. */
function typography({ tokens }: StateCore): void {
  for (const { children } of tokens)
    for (const token of children ?? []) {
      if (token.type === 'text' && !token.content.includes('://'))
        token.content = token.content.replaceAll('---', '\u2014').replaceAll('--', '\u2013')
      // At a paragraph's end, it breaks the line.
      if (token.type === 'text' && token === children?.at(-1)) token.content = token.content.replace(/\\$/, '')
    }
}

/** A backslash before a space keeps the words together. */
function fixedSpace(state: StateInline, isSilent: boolean): boolean {
  if (!state.src.startsWith('\\ ', state.pos)) return false
  if (!isSilent) state.pending += '\u00a0'
  state.pos += 2
  return true
}

/** A file's name may have spaces. */
function spacesInPaths(parser: MarkdownIt): void {
  const { parseLinkDestination } = parser.helpers
  parser.helpers = {
    ...parser.helpers,
    parseLinkDestination(text, start, max) {
      const path = /^[^\n()<"]* [^\n()"]*\.\w{2,4}(?=\)| ")/.exec(text.slice(start, max))?.[0]
      return path ? { ok: true, pos: start + path.length, str: path } : parseLinkDestination(text, start, max)
    },
  }
}

function rules(parser: MarkdownIt): void {
  parser.block.ruler.before('table', 'fenced_div', fencedDiv, TERMINATES)
  parser.block.ruler.before('paragraph', 'line_block', lineBlock)
  parser.block.ruler.before('reference', 'fancy_list', fancyList)
  parser.inline.ruler.before('escape', 'fixed_space', fixedSpace)
  parser.core.ruler.before('text_join', 'typography', typography)
}

export const PANDOC_SYNTAX: Plugin[] = [
  definitionLists,
  subscripts,
  superscripts,
  attributes,
  looseTags,
  spacesInPaths,
  rules,
  markdownWithinTags((name) => BLOCK_TAGS.has(name) && name !== 'pre'),
  lineRule('#pause', /^(?:\. \. \.|\\pause)\s*$/),
  lineRule('#include', /^\{\{<\s*include\s+["']?(.+?)["']?\s*>\}\}\s*$/),
  inlineRule('#shortcode', /^\{\{<\s*(.+?)\s*>\}\}/),
]
