// An empty line or a slide's separator would cut a comment, and show its rest. That may be a speaker's note. So each
// comment is first put on one line, where nothing can cut it.
import MarkdownIt from 'markdown-it'
import type { Project } from '../project.js'
import { folded, partOf, type Source } from './source.js'

const [OPEN, CLOSE] = ['<!--', '-->']
const PROBE = `${OPEN}\ufdd1${CLOSE}`

/** Whether the parser takes these signs for a comment's start, as it does not in code. */
function opensComment(before: string, restOfLine: string, parser: InstanceType<typeof MarkdownIt>): boolean {
  const tokens = parser.parse(before + PROBE + restOfLine, {}).flatMap((token) => token.children ?? token)
  const holder = tokens.find(({ content }) => content.includes(PROBE))
  return holder?.type === 'code_block' ? /^\s*</.test(holder.content) : Boolean(holder?.type.startsWith('html_'))
}

export function withCommentsFolded(source: Source, project: Project): Source {
  const { text } = source
  const parser = new MarkdownIt({ html: true })
  let result = ''
  // No code is open after a comment, so the parser can start again from there.
  let done = 0
  for (const { index: start } of text.matchAll(/<!--(?!.*-->)/g)) {
    const end = text.indexOf(CLOSE, start)
    const [restOfLine = ''] = text.slice(start + OPEN.length).split('\n', 1)
    if (start < done || !opensComment(text.slice(done, start), restOfLine, parser)) continue
    const startsLine = !text.slice(text.lastIndexOf('\n', start) + 1, start).trim()
    if (end < 0 && startsLine)
      project.warn(
        `this comment is never closed, so it hides what follows; add "${CLOSE}"`,
        partOf(source, start).position,
      )
    // Within a sentence, the signs may be meant as text.
    if (end < 0 || (!startsLine && text.lastIndexOf(OPEN, end) > start)) continue
    result += text.slice(done, start) + folded(text.slice(start, end))
    done = end
  }
  return { ...source, text: result + text.slice(done) }
}
