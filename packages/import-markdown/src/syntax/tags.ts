// HTML's own elements, and a rule for tags that CommonMark does not know.
import type { MarkdownIt, StateBlock, StateInline } from 'markdown-it'
import { wordsIn } from '../tree.js'
import { lineAt, pushInline, TERMINATES } from './rules.js'

export const BLOCK_TAGS: ReadonlySet<string> = new Set(
  wordsIn(`address article aside audio blockquote canvas caption center dd details dialog div dl dt embed fieldset figcaption figure
  footer form h1 h2 h3 h4 h5 h6 header hgroup hr iframe li main menu nav object ol p pre section summary table tbody td tfoot th
  thead tr ul video`),
)
const OTHER_TAGS: ReadonlySet<string> = new Set(
  wordsIn(`a abbr b bdi bdo big body br button cite code col colgroup del dfn em font head html i image img input ins kbd label
  legend link mark math meta meter noscript option picture progress q rp rt ruby s samp script select small source span strike
  strong style sub sup svg template textarea time title track tt u var wbr`),
)

export const isHtml = (name: string): boolean => BLOCK_TAGS.has(name) || OTHER_TAGS.has(name)

/** Only where a tag ends. The HTML parser reads it. */
const TAG = /^<\/?([a-z][\w.-]*(?::[\w-]+)?)(?:\s(?:"[^"]*"|'[^']*'|[^"'<>])*)?\/?>/i

export const nameOfTag = (text: string): string | undefined => TAG.exec(text)?.[1]?.toLowerCase()

/** Vue's tags may have names such as `carbon:edit`, and attributes such as `@click` or `#right`. */
export function looseTags(parser: MarkdownIt): void {
  parser.inline.ruler.before('autolink', 'loose_tag', (state: StateInline, isSilent: boolean) => {
    const tag = state.src[state.pos] === '<' && TAG.exec(state.src.slice(state.pos, state.posMax))?.[0]
    // Links need CommonMark's own rule, which keeps an address within one from becoming another.
    if (!tag || /^<(?:a\s+href="[^"]*"|\/a)>$/i.test(tag)) return false
    if (!isSilent) state.push('html_inline', '', 0).content = tag
    state.pos += tag.length
    return true
  })
}

/** CommonMark takes all lines after a tag for HTML, up to an empty one. With this rule they stay Markdown. */
export const markdownWithinTags = (applies: (name: string) => boolean) => (parser: MarkdownIt) => {
  function tagLine(state: StateBlock, start: number, end: number, isSilent: boolean): boolean {
    if (!lineAt(state, start).startsWith('<')) return false
    const rest = state.getLines(start, end, state.blkIndent, false).trimStart()
    const [tag, name = ''] = TAG.exec(rest) ?? []
    if (!tag || !applies(name.toLowerCase())) return false
    const [after = ''] = rest.slice(tag.length).split('\n', 1)
    if (after.trim() && !BLOCK_TAGS.has(name.toLowerCase())) return false
    if (isSilent) return true
    state.line = start + tag.split('\n').length
    pushInline(state, tag + after, start)
    return true
  }
  parser.block.ruler.before('html_block', 'tag_line', tagLine, TERMINATES)
}
