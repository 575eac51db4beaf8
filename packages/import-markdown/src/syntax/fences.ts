import MarkdownIt from 'markdown-it'

/**
 * The text with dots for its fenced code, so that a search finds nothing there, and all else in its place.
 * `areClosed` is false if a fence runs to the end or over another one's start, and so holds more than code.
 */
export function withCodeMasked(text: string): { masked: string; areClosed: boolean } {
  const lines = text.split('\n')
  let areClosed = true
  for (const { type, map, markup, content } of new MarkdownIt().parse(text, {})) {
    if (type !== 'fence' || !map) continue
    const [opening, last] = [map[0], map[1] - 1]
    const holdsFence = content.split('\n').some((line) => line.trimStart().startsWith(markup))
    if (holdsFence || last === opening || !lines[last]?.includes(markup)) areClosed = false
    for (let at = opening + 1; at < last; at++) lines[at] = '.'.repeat(lines[at]?.length ?? 0)
  }
  return { masked: lines.join('\n'), areClosed }
}
