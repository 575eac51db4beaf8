import { Tokenizer } from 'htmlparser2'

/** A start or end tag, and where it stands in the markup. */
export interface Tag {
  name: string
  isEnd: boolean
  selfClosing: boolean
  attributes: Record<string, string>
  start: number
  /** Just after its `>`. */
  end: number
}

/** The tags in some markup. It need not be balanced, so no tree is built. */
export function scanTags(markup: string): Tag[] {
  const tags: Tag[] = []
  let tag: Tag
  let name = ''
  let value = ''
  const begin = (start: number, end: number, isEnd: boolean): Tag => ({
    name: markup.slice(start, end).toLowerCase(),
    isEnd,
    selfClosing: false,
    attributes: {},
    start: markup.lastIndexOf('<', start),
    end: markup.indexOf('>', end) + 1 || markup.length,
  })
  const ignore = () => undefined
  const tokenizer = new Tokenizer(
    {},
    {
      onopentagname(start, end) {
        tag = begin(start, end, false)
      },
      onattribname(start, end) {
        name = markup.slice(start, end)
        value = ''
      },
      onattribdata(start, end) {
        value += markup.slice(start, end)
      },
      onattribentity(codePoint) {
        value += String.fromCodePoint(codePoint)
      },
      onattribend() {
        if (/^[a-z][\w:.-]*$/i.test(name)) tag.attributes[name] ??= value
      },
      onopentagend: (end) => tags.push({ ...tag, end: end + 1 }),
      onselfclosingtag: (end) => tags.push({ ...tag, end: end + 1, selfClosing: true }),
      onclosetag: (start, end) => tags.push(begin(start, end, true)),
      oncdata: ignore,
      oncomment: ignore,
      ondeclaration: ignore,
      onend: ignore,
      onprocessinginstruction: ignore,
      ontext: ignore,
      ontextentity: ignore,
    },
  )
  tokenizer.write(markup)
  tokenizer.end()
  return tags
}

/** The markup with some of its tags replaced. A replacement may reach on to `until`, and takes the tags there with it. */
export function replaceTags(
  markup: string,
  replace: (tag: Tag, next: Tag | undefined) => string | { markup: string; until: number } | undefined,
): string {
  const tags = scanTags(markup)
  let result = ''
  let copiedTo = 0
  tags.forEach((tag, index) => {
    const replacement = tag.start < copiedTo ? undefined : replace(tag, tags[index + 1])
    if (replacement === undefined) return
    result += markup.slice(copiedTo, tag.start) + (typeof replacement === 'string' ? replacement : replacement.markup)
    copiedTo = typeof replacement === 'string' ? tag.end : replacement.until
  })
  return result + markup.slice(copiedTo)
}
