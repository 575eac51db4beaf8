// AsciiDoc takes what stands between plus signs for a passthrough, and drops the signs. In "C++ and C++17" nobody means that.
import type { AbstractBlock, Document } from '@asciidoctor/core'
import type { Position } from '@crossdeck/ir'
import { withKeysKept } from './citations/macros.js'
import type { State } from './state.js'
import { childrenOf, writtenTextOf, writtenTitleOf } from './unpublished/tree.js'

/** The passthroughs that Asciidoctor takes out first. Only those between `++` or `+++` have groups. */
const PASSTHROUGH = /(\\?)(\+\+\+?)([\s\S]*?)\2|\$\$[\s\S]*?\$\$|pass:[a-z,-]*\[(?:|[\s\S]*?[^\\])\]/g
/** What is left can still start one with its second sign, as in "C++17 and A+". */
const WITH_SINGLE_SIGNS = /[\p{L}\d]\+\+(?:\S|\S[\s\S]*?\S)\+(?![\p{L}\d_])/u
const ENDS_IN_NAME = /(?<![\p{L}\d])(?:[cg]|vc|clang|notepad|libc|libstdc)$/iu
const ENDS_IN_WORD = /[\p{L}\d]$/u
const STARTS_WITH_WORD = /^[\p{L}\d]/u
const LONGEST_WORD = 20

const blanked = (text: string) => '_'.repeat(text.length)

/** Signs that are meant as a passthrough stand around something, and signs that are meant as text cling to a word. */
function areMeantAsText(before: string, between: string, after: string): boolean {
  if (ENDS_IN_NAME.test(before)) return true
  if (!/\s/.test(between)) return false
  if (ENDS_IN_WORD.test(before)) return ENDS_IN_WORD.test(between) || STARTS_WITH_WORD.test(after)
  return STARTS_WITH_WORD.test(between) && /[\s`]$/.test(between) && STARTS_WITH_WORD.test(after)
}

/** Where the first sign stands that is lost by mistake. */
function findLostSign(text: string): number | undefined {
  for (const { 0: whole, 1: backslash, 3: between, index } of text.matchAll(PASSTHROUGH)) {
    if (backslash || between === undefined) continue
    const before = text.slice(Math.max(index - LONGEST_WORD, 0), index)
    if (areMeantAsText(before, between, text.charAt(index + whole.length))) return index
  }
  const single = WITH_SINGLE_SIGNS.exec(text.replace(PASSTHROUGH, blanked))
  return single ? single.index + 1 : undefined
}

/** Warns of each title, paragraph, item, cell and footer that loses plus signs. */
export function warnOfLostPlusSigns(document: Document, state: State): void {
  const { lines } = state.trail
  if (!lines.some(({ text }) => text.includes('++'))) return

  function check(text: string | undefined, positionOf: (line: string) => Position | undefined): void {
    const at = text?.includes('++') ? findLostSign(withKeysKept(text, blanked)) : undefined
    if (text === undefined || at === undefined) return
    const [before, after] = [text.slice(0, at), text.slice(at)]
    const line = before.slice(before.lastIndexOf('\n') + 1) + after.split('\n', 1)[0]
    const word = `${/[\p{L}\d]*$/u.exec(before.slice(-LONGEST_WORD))?.[0]}++`
    const message = `"${word}" loses its plus signs, as AsciiDoc pairs them with the next ones in this text; write {cpp} for C++, and {pp} for any other ++`
    state.warn('lost-plus-signs', message, positionOf(line))
  }

  function checkBlock(node: AbstractBlock): void {
    const start = Math.max(state.trail.indexOf(node.sourceLocation), 0)
    const find = (line: string, isAbove: boolean) => {
      const has = ({ text }: { text: string }) => text.includes(line)
      const found = isAbove ? lines.slice(0, start + 1).findLast(has) : lines.slice(start).find(has)
      return found?.position ?? state.trail.locate(node.sourceLocation)
    }
    check(writtenTitleOf(node), (line) => find(line, true))
    check(writtenTextOf(node), (line) => find(line, false))
    for (const child of childrenOf(node)) checkBlock(child)
  }

  for (const { name, position } of state.entryLines)
    if (name === 'slides-footer') check(state.trail.textAt(position), () => position)
  for (const block of [document.getHeader() ?? [], document.blocks].flat()) checkBlock(block)
}
