// Publishers give their titles to Crossref with HTML, JATS or MathML in them, and reference managers pass that on.
import { Parser } from 'htmlparser2'

/** Each element that is taken for markup, with the tag that stands for it. `span` changes nothing. */
const TAGS = new Map(
  Object.entries({
    i: 'i em italic cite',
    b: 'b strong bold',
    code: 'code tt monospace',
    sub: 'sub inf subscript',
    sup: 'sup superscript',
    span: `span a font p div title u underline ovl overline sc scp small roman named-content styled-content ext-link
      formula inline-formula alternatives tex tex-math math semantics mrow mi mn mo ms mtext mspace mstyle mpadded
      mfenced menclose mover munder munderover msub msup msubsup mfrac msqrt mmultiscripts mprescripts none
      annotation annotation-xml`,
  }).flatMap(([tag, names]) => names.split(/\s+/).map((name) => [name, tag])),
)
/** What MathML's elements make of their children, by position. */
const CHILD_TAGS: Record<string, (string | undefined)[]> = {
  msub: [undefined, 'sub'],
  msup: [undefined, 'sup'],
  msubsup: [undefined, 'sub', 'sup'],
  mmultiscripts: [undefined, 'sub', 'sup', undefined, 'sub', 'sup'],
}

/** How exports spell the characters of markup, in TeX or in HTML once more. */
const SPELLINGS: [RegExp, string][] = [
  [/\$\\mathsemicolon\$/g, ';'],
  [/(?:\{\\&\}|\\?&)(?:amp;)*(?:\{\\#\}|\\?#)(?=x?[\da-f]+;)/gi, '&#'],
  [/(?:\{\\&\}|\\?&)(?:amp;)*(?=[a-z][a-z\d]+;)/gi, '&'],
  [/\{\\textless\}|\\textless\b(?:\{\}|\s*)|\$\\less\$|\$<\$|&lt;/g, '<'],
  [/\{\\textgreater\}|\\textgreater\b(?:\{\}|\s*)|\$\\greater\$|\$>\$|&gt;/g, '>'],
]
/** A tag, or a character at which the parser would look for one or for an entity. */
const MARKUP = /<(\/?)([a-z][\w:-]*)(?:\s+[\w:-]+=(?:"[^"<]*"|'[^'<]*'|[^\s<>]+))*\s*(\/?)>|<|&(?!#?\w+;)/gi

const localName = (name: string) => name.toLowerCase().replace(/^\w+:/, '')

/** Only a known element that is opened and closed is markup, so `a < b`, `List<T>` and "the <b> tag" stay text. */
function withTextEscaped(source: string): string {
  const tags = [...source.matchAll(MARKUP)]
  const written = new Set(tags.map(([, slash, name]) => `${slash}${name}`.toLowerCase()))
  return source.replace(MARKUP, (found, _slash, name = '', isEmpty = '') => {
    if (localName(name) === 'br') return ' '
    const isPaired = isEmpty || (written.has(name.toLowerCase()) && written.has(`/${name.toLowerCase()}`))
    return isPaired && TAGS.has(localName(name)) ? found : found.replaceAll('&', '&amp;').replaceAll('<', '&lt;')
  })
}

/** The field as TeX alone. `write` gives what stands for a tag such as `i` or `/i` in it. */
export function withoutHtml(field: string, write: (tag: string) => string): string {
  const source = SPELLINGS.reduce((text, [spelling, character]) => text.replace(spelling, character), field)
  if (!/[<&]/.test(source)) return source
  let tex = ''
  const open: { name: string; tag: string; children: number }[] = []
  const add = (text: string) => {
    // It says the same formula again, in another notation.
    if (!open.some(({ name }) => name.startsWith('annotation'))) tex += text
  }
  const onopentag = (written: string) => {
    const name = localName(written)
    const parent = open.at(-1)
    const place = parent ? parent.children++ : 0
    const tag = CHILD_TAGS[parent?.name ?? '']?.[place] ?? TAGS.get(name) ?? 'span'
    if (parent?.name === 'mfrac' && place === 1) add('/')
    if (name === 'msqrt') add('\u221a')
    open.push({ name, tag, children: 0 })
    if (tag !== 'span') add(write(tag))
  }
  const onclosetag = () => {
    const tag = open.pop()?.tag ?? 'span'
    if (tag !== 'span') add(write(`/${tag}`))
  }
  new Parser({ onopentag, onclosetag, ontext: add }, { recognizeSelfClosing: true }).end(
    // HTML reads no tags inside a title.
    withTextEscaped(source).replace(/(<\/?)title\b/gi, '$1span'),
  )
  return tex
}
