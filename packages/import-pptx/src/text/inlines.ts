// Runs as inlines. PowerPoint splits a word wherever it was edited, so runs that look alike are joined.
import { build, type Inline, type Span } from '@crossdeck/ir'
import { colourRoleOf } from '@crossdeck/ir/internal'
import { latexOf } from '../math/index.js'
import { remark, type State } from '../state.js'
import { usualOf } from './accents.js'
import type { Link, Paragraph, Run } from './read.js'

/** What all of a text has, and so needs no markup. */
export interface Plain {
  isBold?: boolean
  isItalic?: boolean
  isUnderlined?: boolean
  isMonospace?: boolean
  colourRole?: string
}

/** Something that may lie around runs. Those with one `key` share it. */
interface Wrapper {
  key(run: Run, plain: Plain): string | false | undefined
  wrap(inlines: Inline[], run: Run, state: State): Inline[]
}

const format = (name: Span['format'], has: (run: Run, plain: Plain) => boolean | undefined): Wrapper => ({
  key: (run, plain) => has(run, plain) && !run.math && name,
  wrap: (inlines) => [build.span(inlines, { format: name })],
})

const role = (
  of: (run: Run) => string | false | undefined,
  isPlain = (_plain: Plain, _role: string) => false,
): Wrapper => ({
  key(run, plain) {
    const name = !run.link && !run.math && of(run)
    return name && !isPlain(plain, name) && name
  },
  wrap: (inlines, run) => [build.span(inlines, { roles: [of(run) || ''] })],
})

/** Other addresses are of a file on someone's disk, or run something. */
const isWebAddress = (url: string): boolean => /^(?:https?|ftp|mailto|tel):/i.test(url)

function linked(inlines: Inline[], link: Link | undefined, state: State): Inline[] {
  if (link && 'url' in link && isWebAddress(link.url)) return [build.link(link.url.trim(), inlines)]
  const target = link && 'slide' in link && state.gathered.slideIds.get(link.slide)
  if (!target) remark(state, 'a link to a file or a hidden slide, which is text now')
  return target ? [{ type: 'xref', target, inlines }] : inlines
}

/** An address that was only typed is a link in AsciiDoc, and better so. */
function withTypedLinks(runs: Run[]): Run[] {
  return runs.map((run) => {
    const [url] = /^https?:\/\/[\w.-]+\.[a-z]{2,}(?:[/?#][\w/?#=&%+~.:-]*[\w/])?$/.exec(run.text) ?? []
    return url && !run.link && !run.isMonospace ? { ...run, link: { url } } : run
  })
}

/** Of two that reach equally far, the earlier is the outer. */
const WRAPPERS: Wrapper[] = [
  { key: ({ link }) => link && JSON.stringify(link), wrap: (inlines, { link }, state) => linked(inlines, link, state) },
  role(
    (run) => !run.isMonospace && colourRoleOf(run.colour),
    ({ colourRole }, name) => name === colourRole,
  ),
  format('mark', ({ highlight }) => highlight && colourRoleOf(highlight) !== undefined),
  role((run) => run.isStruck && 'line-through'),
  role(
    (run) => run.isUnderlined && 'underline',
    ({ isUnderlined }) => isUnderlined ?? false,
  ),
  format('strong', (run, plain) => run.isBold && !plain.isBold && !run.isMonospace),
  format('emphasis', (run, plain) => run.isItalic && !plain.isItalic),
  format('code', (run, plain) => run.isMonospace && !plain.isMonospace),
  format('superscript', ({ shift }) => shift === 'up'),
  format('subscript', ({ shift }) => shift === 'down'),
]

const isSpace = ({ text, math }: Run) => !math && text.trim() === ''

/** With the runs that look alike as one. */
function joined(runs: readonly Run[]): Run[] {
  const lookOf = (run: Run) => WRAPPERS.map((wrapper) => wrapper.key(run, {})).join()
  const result: Run[] = []
  for (const run of runs) {
    const last = result.at(-1)
    if (last && !last.math && !run.math && lookOf(last) === lookOf(run)) last.text += run.text
    else result.push({ ...run })
  }
  return result
}

/** Each space or line break is a run of its own, and there is none at either end or beside another. */
function spacedOnce(runs: readonly Run[]): Run[] {
  const result: Run[] = []
  let gap: Run | undefined
  for (const run of runs) {
    const pieces = run.math ? [run.text] : run.text.replace(/[\u200b\ufeff]/g, '').split(/(\s*[^\S\u00a0\u202f]\s*)/)
    for (const piece of pieces.filter((text) => text || run.math).map((text) => ({ ...run, text }))) {
      if (!isSpace(piece)) {
        if (gap && result.length > 0) result.push(gap)
        result.push(piece)
        gap = undefined
      } else if (gap?.text !== '\n')
        gap = { ...piece, text: /[\n\v]/.test(piece.text) ? '\n' : piece.text === '\u00a0' ? piece.text : ' ' }
    }
  }
  return result
}

/** How many runs from one on have the same of something. A space between two of them counts, and one at the end does not. */
function reachOf(wrapper: Wrapper, runs: Run[], start: number, plain: Plain): number {
  const key = wrapper.key(runs[start] as Run, plain)
  let end = start
  for (let at = start; key && at < runs.length; at++) {
    const run = runs[at] as Run
    if (run.text === '\n' || (!isSpace(run) && wrapper.key(run, plain) !== key)) break
    if (!isSpace(run)) end = at + 1
  }
  return end - start
}

function leafOf({ math, text }: Run): Inline {
  if (math) return { type: 'inlineMath', notation: 'latex', formula: latexOf(math) }
  return text === '\n' ? { type: 'lineBreak' } : build.text(text)
}

function nested(runs: Run[], wrappers: Wrapper[], plain: Plain, state: State): Inline[] {
  const inlines: Inline[] = []
  const add = (inline: Inline) => {
    const last = inlines.at(-1)
    if (inline.type === 'text' && last?.type === 'text') last.value += inline.value
    else inlines.push(inline)
  }
  for (let at = 0; at < runs.length; ) {
    const run = runs[at] as Run
    const reaches = wrappers.map((wrapper) => (isSpace(run) ? 0 : reachOf(wrapper, runs, at, plain)))
    const reach = Math.max(0, ...reaches)
    const outer = reach > 0 ? wrappers[reaches.indexOf(reach)] : undefined
    const inner = wrappers.filter((wrapper) => wrapper !== outer)
    for (const inline of outer?.wrap(nested(runs.slice(at, at + reach), inner, plain, state), run, state) ?? [
      leafOf(run),
    ])
      add(inline)
    at += Math.max(reach, 1)
  }
  return inlines
}

/** What is plain in running text: its usual colour. */
export const plainIn = (runs: readonly Run[]): Plain => ({
  colourRole: usualOf(runs, ({ colour }) => colourRoleOf(colour)),
})

/** What is plain in a title or a table's head, which a theme sets in its own way. */
export const plainInHeading = (runs: readonly Run[]): Plain => ({
  ...plainIn(runs),
  isBold: usualOf(runs, ({ isBold }) => isBold),
  isUnderlined: runs.every((run) => run.isUnderlined || isSpace(run)),
  isItalic: runs.every((run) => run.isItalic || isSpace(run)),
})

export const inlinesOf = (runs: readonly Run[], state: State, plain = plainIn(runs)): Inline[] =>
  nested(
    withTypedLinks(spacedOnce(joined(runs))),
    WRAPPERS,
    { ...plain, isMonospace: state.gathered.isSetInMonospace },
    state,
  )

/** For a title, whose lines were broken only to fit. */
export const inOneLine = (paragraphs: readonly Pick<Paragraph, 'runs'>[] = []): Run[] =>
  paragraphs.flatMap(({ runs }) =>
    [...runs, ...runs.slice(0, 1).map((run) => ({ ...run, math: undefined, text: ' ' }))].map((run) =>
      run.math ? run : { ...run, text: run.text.replace(/[\n\v]/g, ' ') },
    ),
  )

export const inLines = (lines: Inline[][]): Inline[] =>
  lines.flatMap((line, index): Inline[] => (index > 0 ? [{ type: 'lineBreak' }, ...line] : line))

/** Several paragraphs as one line of a heading. */
export function headingOf(paragraphs: readonly Pick<Paragraph, 'runs'>[], state: State): Inline[] {
  const runs = inOneLine(paragraphs)
  return inlinesOf(runs, state, plainInHeading(runs))
}
