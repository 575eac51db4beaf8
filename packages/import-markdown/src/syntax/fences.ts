import MarkdownIt, { type Token } from 'markdown-it'

/** Whether a fence has no closing line, or runs over another one's start. Then it holds more than code. */
export function isLeftOpen({ type, map, markup, content }: Token): boolean {
  if (type !== 'fence' || !map) return false
  const lines = content.match(/[^\n]*\n|[^\n]+/g) ?? []
  return map[1] - map[0] < lines.length + 2 || lines.some((line) => line.trimStart().startsWith(markup))
}

/**
 * The text with dots for its fenced code, so that a search finds nothing there, and all else in its place.
 * If a fence was left open, nothing is masked, as what seems to be code may be a note.
 */
export function withCodeMasked(text: string): string {
  const fences = new MarkdownIt().parse(text, {}).filter(({ type }) => type === 'fence')
  if (fences.some(isLeftOpen)) return text
  const lines = text.split('\n')
  for (const [opening, end] of fences.flatMap(({ map }) => (map ? [map] : [])))
    for (let at = opening + 1; at < end - 1; at++) lines[at] = '.'.repeat(lines[at]?.length ?? 0)
  return lines.join('\n')
}
