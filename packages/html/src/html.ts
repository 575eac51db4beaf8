const BRAND = Symbol.for('crossdeck.html')

/** Markup that is safe to put into a page as it is. A plain string never is: it gets escaped. */
export interface Html {
  readonly markup: string
}

/** What an element can hold. Strings are text. */
export type Content = Html | string | number | false | null | undefined | readonly Content[]

type Word = string | false | undefined

/** `true` gives an attribute without a value, `false` and `undefined` give none, and a list is joined with spaces. */
export type Attributes = Readonly<Record<string, Html | string | number | boolean | undefined | readonly Word[]>>

const VOID_ELEMENTS = new Set(['br', 'col', 'embed', 'hr', 'img', 'input', 'link', 'meta', 'source', 'track', 'wbr'])
// NUL delimits the placeholders of assets, so text must not hold one.
const ESCAPES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;', '\0': '\ufffd' }
const NEEDS_ESCAPE = /[&<>"\0]/
const SPECIAL = new RegExp(NEEDS_ESCAPE, 'g')
const NAME = /^[a-z][\w:.-]*$/i

const escapeCharacter = (character: string) => ESCAPES[character] ?? character
const escapeText = (text: string): string => (NEEDS_ESCAPE.test(text) ? text.replace(SPECIAL, escapeCharacter) : text)

class Markup implements Html {
  constructor(readonly markup: string) {}
}
// A plug-in may bring its own copy of this package, so `instanceof` would not do.
Object.defineProperty(Markup.prototype, BRAND, { value: true })

/** Vouches for markup. Never pass it an author's text. */
export const trusted = (markup: string): Html => new Markup(markup)

export function serialize(content: Content): string {
  if (typeof content === 'string') return escapeText(content)
  if (typeof content === 'number') return String(content)
  if (!content) return ''
  if (Array.isArray(content)) {
    let markup = ''
    for (const part of content) markup += serialize(part)
    return markup
  }
  if (BRAND in content) return (content as Html).markup
  throw new TypeError('expected text, or markup from h(), html() or trusted()')
}

/** Joins text and markup, without an element around them. */
export const html = (...content: Content[]): Html => trusted(serialize(content))

function joinWords(words: readonly Word[]): string | undefined {
  let joined: string | undefined
  for (const word of words) if (word) joined = joined ? `${joined} ${word}` : word
  return joined
}

export function serializeAttributes(attributes: Attributes): string {
  let markup = ''
  for (const name in attributes) {
    let value = attributes[name]
    if (Array.isArray(value)) value = joinWords(value)
    if (value === undefined || value === false) continue
    if (!NAME.test(name)) throw new TypeError(`"${name}" is not the name of an attribute`)
    markup += value === true ? ` ${name}` : ` ${name}="${serialize(value as Content)}"`
  }
  return markup
}

/** Makes an element. Text and attribute values are escaped. */
export function h(tag: string, attributes: Attributes = {}, ...content: Content[]): Html {
  if (!NAME.test(tag)) throw new TypeError(`"${tag}" is not the name of an element`)
  const open = `<${tag}${serializeAttributes(attributes)}>`
  return trusted(VOID_ELEMENTS.has(tag) ? open : `${open}${serialize(content)}</${tag}>`)
}

/** A script element that no text in the code can end early. With a value in place of code, it holds that as JSON. */
export function script(code: string | object, attributes: Attributes = {}): Html {
  if (typeof code !== 'string') {
    return h(
      'script',
      { type: 'application/json', ...attributes },
      trusted(JSON.stringify(code).replaceAll('<', '\\u003c')),
    )
  }
  const guarded = code.replace(/<(\/script)/gi, '<\\$1').replaceAll('<!--', '\\x3C!--')
  return h('script', attributes, trusted(guarded.replaceAll('\0', '\\x00')))
}

/** A style element that no text in the rules can end early. With a layer, its rules go into that cascade layer. */
export function style(css: string, layer?: string): Html {
  const guarded = css.replace(/<(\/style)/gi, '<\\$1').replaceAll('\0', '\ufffd')
  return h('style', {}, trusted(layer ? `@layer ${layer}{${guarded}\n}` : guarded))
}

/** A `style` attribute from the declarations that have a value. A value cannot add a declaration of its own. */
export function declarations(properties: Readonly<Record<string, string | undefined>>): string | undefined {
  const set = Object.entries(properties).filter(([, value]) => value && !/[;{}\\]|url\(/i.test(value))
  return set.map(([name, value]) => `${name}:${value}`).join(';') || undefined
}
