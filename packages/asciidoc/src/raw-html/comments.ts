import { escapeUTF8 } from 'entities/escape'
import { Parser } from 'htmlparser2'

/** In Markdown decks, a comment is how a note is written. This spells each one as raw HTML spells a note. */
export function commentsAsNotes(html: string): string {
  let result = ''
  let copiedTo = 0
  const parser = new Parser({
    oncomment(text) {
      const end = Math.min(parser.endIndex + 1, html.length)
      const start = html.lastIndexOf('<!', end - text.length - 1)
      result += `${html.slice(copiedTo, start)}<span class="notes">${escapeUTF8(text.trim())}</span>`
      copiedTo = end
    },
  })
  parser.end(html)
  return result + html.slice(copiedTo)
}
