// Formulas between dollar signs, by pandoc's rules, which keep "$5 and $6" text.
import type { MarkdownIt, StateBlock } from 'markdown-it'
import { inlineRule, lineAt, pushElement, pushInline, TERMINATES } from './rules.js'

export const DISPLAYED = { display: 'block' }

/** Within `$$`, a line that starts with `-` or `=` is no list or heading. So the formula's lines become one paragraph. */
function formulaLines(state: StateBlock, start: number, end: number, isSilent: boolean): boolean {
  const first = lineAt(state, start)
  if (!first.startsWith('$$') || first.includes('$$', 2)) return false
  let last = start + 1
  while (last < end && !/\$\$|^(?:---|#+ )/.test(lineAt(state, last))) last++
  // Below some text, these signs may close a formula that the text opened.
  if (last === end || !lineAt(state, last).includes('$$') || (isSilent && isFormulaOpen(state, start))) return false
  if (isSilent) return true
  state.line = last + 1
  const content = state.getLines(start, state.line, state.blkIndent, false).trim()
  pushElement(state, 'p', start, () => pushInline(state, content, start))
  return true
}

const isFormulaOpen = (state: StateBlock, line: number) =>
  state.getLines(state.line, line, 0, false).split('$$').length % 2 === 0

export function math(parser: MarkdownIt): void {
  parser.block.ruler.before('table', 'formula_lines', formulaLines, TERMINATES)
  parser.use(inlineRule('#math', /^\$\$([\s\S]+?)\$\$/, DISPLAYED))
  parser.use(inlineRule('#math', /^\$(?![\s$])((?:\\[\s\S]|[^\\$`])+?)(?<!\s)\$(?!\d)/))
  parser.use(
    inlineRule(
      '#math',
      /^(\\begin\{((?:equation|align|alignat|gather|multline|eqnarray)\*?)\}[\s\S]+?\\end\{\2\})/,
      DISPLAYED,
    ),
  )
}

/** Such a formula shows nothing. */
export const isDefinition = (formula: string): boolean =>
  /^\\(?:(?:re)?newcommand|def|require|DeclareMathOperator)\b/.test(formula)
