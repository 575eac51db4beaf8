import type { Range } from '@crossdeck/passes/internal'
import { Tokenizer } from 'htmlparser2'

/** Where the tags and comments in a run of text stand. A script or style counts as one, with its content. */
export function findMarkup(text: string): Range[] {
  const ranges: Range[] = []
  let start = 0
  let isInCode = false
  const ignore = () => undefined
  const endAt = (index: number) => isInCode || ranges.push({ start, end: index + 1 })
  const tokenizer = new Tokenizer(
    { decodeEntities: false },
    {
      onopentagname(from, to) {
        start = from - 1
        isInCode = /^(?:script|style)$/i.test(text.slice(from, to))
      },
      onclosetag(from, to) {
        if (!isInCode) start = text.lastIndexOf('<', from)
        isInCode = false
        if (text.includes('>', to)) endAt(text.indexOf('>', to))
      },
      oncomment(from, to) {
        start = text.lastIndexOf('<', from - 1)
        if (to < text.length && text.startsWith('<!--', start)) endAt(to)
      },
      onopentagend: endAt,
      onselfclosingtag: endAt,
      onattribdata: ignore,
      onattribend: ignore,
      onattribentity: ignore,
      onattribname: ignore,
      oncdata: ignore,
      ondeclaration: ignore,
      onend: ignore,
      onprocessinginstruction: ignore,
      ontext: ignore,
      ontextentity: ignore,
    },
  )
  tokenizer.write(text)
  tokenizer.end()
  return isInCode ? [...ranges, { start, end: text.indexOf('>', start) + 1 || text.length }] : ranges
}
