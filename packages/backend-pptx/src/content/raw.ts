import { Parser } from 'htmlparser2'

const BREAKS = /^(?:br|p|div|li|tr|h[1-6]|pre|blockquote|section|figcaption|dt|dd)$/
const UNSEEN = /^(?:script|style|template)$/

/** The text that some markup shows, with `\n` between its blocks. */
export function textInHtml(html: string): string {
  let text = ''
  let unseen = 0
  new Parser({
    onopentag(name) {
      if (UNSEEN.test(name)) unseen++
      text += BREAKS.test(name) ? '\n' : /^t[dh]$/.test(name) ? ' ' : ''
    },
    onclosetag(name, isImplied) {
      if (UNSEEN.test(name)) unseen--
      if (BREAKS.test(name) && !isImplied) text += '\n'
    },
    ontext(part) {
      if (unseen === 0) text += part.replace(/\s+/g, ' ')
    },
  }).end(html)
  return text.replace(/ *\n\s*/g, '\n')
}
