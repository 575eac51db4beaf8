// What parts pandoc's slides: headings down to the slide level, and rules.
import type { Position } from '@crossdeck/ir'
import { endOfDiv, type Located, type Markdown } from '../../syntax/markdown.js'
import type { Source } from '../../syntax/source.js'
import { splitFrontMatter } from '../../syntax/yaml.js'

export interface WrittenSlide {
  tokens: Located[]
  position: Position
  /** That of the heading that starts it. */
  level?: number
}

/** With the files that `{{< include >}}` names in their places. */
export function tokensOf(source: Source, markdown: Markdown, within: string[] = []): Located[] {
  const { project } = markdown
  const files = [...within, source.position.file]
  return markdown.tokens(source).flatMap((token) => {
    if (token.tag !== '#include') return token
    const read = project.read(token.content, token.position)
    if ('text' in read && !files.includes(read.position.file))
      return tokensOf(splitFrontMatter(read).body, markdown, files)
    project.warn(
      `a file is left out: ${'problem' in read ? read.problem : `${token.content} would include itself`}`,
      token.position,
    )
    return []
  })
}

const levelOf = ({ type, tag }: Located) => (type === 'heading_open' ? Number(tag.slice(1)) : undefined)

/** Whether each token stands in no list, quotation or div. A div that is never closed ends with its slide. */
function outermostIn(tokens: Located[], { project }: Markdown): boolean[] {
  let end = -1
  return tokens.map((token, index) => {
    if (index <= end) return false
    const closing = token.type === 'div_open' ? endOfDiv(tokens, index) : -1
    if (closing === tokens.length)
      project.warn('this div is never closed, so it ends with its slide; add ":::"', token.position, 'unclosed-block')
    else end = closing
    return token.level === 0
  })
}

/** The highest level of heading that content follows directly. */
function usualLevelOf(tokens: Located[], isOutermost: boolean[]): number {
  const levels = tokens.flatMap((token, index) => {
    const next = tokens[index + 3]
    return (isOutermost[index] && next && next.type !== 'hr' && !levelOf(next) && levelOf(token)) || []
  })
  return Math.min(...levels, 6)
}

export function split(
  tokens: Located[],
  given: number | undefined,
  markdown: Markdown,
): { slides: WrittenSlide[]; slideLevel: number } {
  const isOutermost = outermostIn(tokens, markdown)
  const slideLevel = given ?? usualLevelOf(tokens, isOutermost)
  const slides: WrittenSlide[] = []
  for (const [index, token] of tokens.entries()) {
    const { position } = token
    const level = levelOf(token)
    const last = slides.at(-1)
    const isRule = isOutermost[index] && token.type === 'hr'
    const isTitle = isOutermost[index] && level !== undefined && level <= slideLevel
    if (isRule || isTitle || !last) slides.push({ tokens: [], position, level: isTitle ? level : undefined })
    if (!isRule) slides.at(-1)?.tokens.push(token)
  }
  return { slides, slideLevel }
}
