// citeproc-js takes text with a few HTML tags, and gives HTML.
import { type Inline, plainText, type Span } from '@crossdeck/ir'
import { Parser } from 'htmlparser2'
import { join } from '../phrases.js'
import { OTHERS } from './variables.js'

const TAGS: Partial<Record<NonNullable<Span['format']>, [open: string, close: string]>> = {
  // What is in italics, such as the name of a species, keeps its case.
  emphasis: ['<i><span class="nocase">', '</span></i>'],
  strong: ['<b>', '</b>'],
  subscript: ['<sub>', '</sub>'],
  superscript: ['<sup>', '</sup>'],
}
export const SMALL_CAPS = 'small-caps'
/** A role for text whose case no style may change. It is gone from what a style gives. */
export const KEEPS_CASE = 'nocase'
const ROLE_TAGS = new Map([
  [SMALL_CAPS, '<span style="font-variant:small-caps;">'],
  [KEEPS_CASE, '<span class="nocase">'],
])

/** What citeproc-js would take for a tag or a pattern of replacement, and the ends of a placeholder. */
const SET_ASIDE = /[<>$\ue010\ue011]/g
const PLACEHOLDER = /\ue010(\d+)\ue011/

/** How a run of text is set. A tag inside another may take back what that one did. */
interface Look {
  emphasis?: boolean
  strong?: boolean
  superscript?: boolean
  subscript?: boolean
  underline?: boolean
  [SMALL_CAPS]?: boolean
  /** The id of the item that it is about. */
  item?: string
}

const OF_TAGS: Record<string, Look | undefined> = {
  i: { emphasis: true },
  em: { emphasis: true },
  b: { strong: true },
  sup: { superscript: true },
  sub: { subscript: true },
}
const OF_STYLES: Record<string, Look | undefined> = {
  'font-style:normal;': { emphasis: false },
  'font-weight:normal;': { strong: false },
  'font-variant:small-caps;': { [SMALL_CAPS]: true },
  'font-variant:normal;': { [SMALL_CAPS]: false },
  'text-decoration:underline;': { underline: true },
  'text-decoration:none;': { underline: false },
  baseline: { superscript: false, subscript: false },
}
const FORMATS = ['emphasis', 'strong', 'superscript', 'subscript'] as const
const ROLES = [SMALL_CAPS, 'underline'] as const

export interface Run extends Look {
  inline: Inline
}

/** Says which item some HTML is about. */
export const ofItem = (id: string, html = ''): string => `<span data-item="${id}">${html}</span>`

export const itemAtEndOf = (html: string): string | undefined => /data-item="(\w+)"><\/span>\s*$/.exec(html)?.[1]

/** Carries inlines through citeproc-js. What it does not know, such as a formula, waits here behind a placeholder. */
export class Markup {
  readonly #aside: Inline[] = []
  /** The same thing has the same placeholder, as titles and names are compared. */
  readonly #placeholders = new Map<string, string>()

  text = (value: string): string =>
    value.replace(/[\r\n]+/g, ' ').replace(SET_ASIDE, (sign) => this.#setAside({ type: 'text', value: sign }))

  write = (inlines: Inline[]): string => inlines.map((inline) => this.#writeOne(inline)).join('')

  #writeOne(inline: Inline): string {
    if (inline.type === 'text') return this.text(inline.value)
    if (inline.type !== 'span') return this.#setAside(inline)
    const role = ROLE_TAGS.get(inline.roles?.[0] ?? '')
    const tags = inline.format ? TAGS[inline.format] : role ? [role, '</span>'] : ['', '']
    return tags ? tags[0] + this.write(inline.inlines) + tags[1] : this.#setAside(inline)
  }

  #setAside(inline: Inline): string {
    const key = JSON.stringify(inline)
    const placeholder = this.#placeholders.get(key) ?? `\ue010${this.#aside.push(inline) - 1}\ue011`
    this.#placeholders.set(key, placeholder)
    return placeholder
  }

  #restored = (text: string): Inline[] =>
    text
      .split(PLACEHOLDER)
      .flatMap((part, index) => (index % 2 === 1 ? (this.#aside[Number(part)] ?? []) : join('', part)))

  /** The number in the margin of an entry is followed by a space, and any other block starts a line. */
  read(html: string): Run[] {
    const runs: Run[] = []
    const looks: Look[] = [{}]
    let gap: Inline | undefined
    let text = ''
    const flush = () => {
      const last = runs.at(-1)?.inline
      const shown = gap || !last ? text.replace(/^[ \n]+/, '') : text
      text = ''
      if (!shown || /^ *\n\s*$/.test(shown)) return
      if (gap && last && !(gap.type === 'text' && /\s$/.test(plainText([last])))) runs.push({ inline: gap })
      gap = undefined
      for (const inline of this.#restored(shown)) runs.push({ ...looks.at(-1), inline })
    }
    const space: Inline = { type: 'text', value: ' ' }
    new Parser({
      onopentag: (name, { style = '', class: role, 'data-item': item }) => {
        flush()
        if (name === 'div') gap = role === 'csl-block' || role === 'csl-indent' ? { type: 'lineBreak' } : (gap ?? space)
        looks.push({ ...looks.at(-1), ...OF_TAGS[name], ...OF_STYLES[style], ...(item && { item }) })
      },
      ontext(more) {
        text += more
      },
      onclosetag(name) {
        flush()
        if (name === 'div') gap ??= space
        looks.pop()
      },
      onend: flush,
    }).end(html)
    return runs
  }
}

/** Puts "et al." in the place of the name that stands for `and others`, and of what joins it to the one before. */
export function withEtAl(html: string, { and, etAl }: { and: string; etAl: string }): string {
  const [first = '', ...rest] = html.split(OTHERS)
  return rest.reduce((before, after) => {
    const [, text = '', tags = ''] = /^(.*?)((?:<[^>]+>)*)$/s.exec(before) ?? []
    const bare = text.trimEnd()
    // In a script without spaces, "and" follows the name at once.
    const joint =
      [/^[\p{sc=Latin}\p{sc=Cyrillic}\p{sc=Greek}]/u.test(and) ? ` ${and}` : and, '&#38;'].find((word) =>
        bare.endsWith(word),
      ) ?? ''
    const names = bare.slice(0, bare.length - joint.length).replace(/[\s,;/]+$/, '')
    return `${names} ${tags}${etAl}${etAl.endsWith('.') ? after.replace(/^((?:<[^>]+>)*)\./, '$1') : after}`
  }, first)
}

function formatted({ inline, ...look }: Run): Inline {
  const roles = ROLES.filter((role) => look[role])
  return FORMATS.filter((format) => look[format]).reduce<Inline>(
    (inner, format) => ({ type: 'span', format, inlines: [inner] }),
    roles.length > 0 ? { type: 'span', roles, inlines: [inline] } : inline,
  )
}

/** A style writes the start of a DOI's address itself, which then belongs into the link. */
function withWholeAddresses(runs: Run[]): Run[] {
  const whole = [...runs]
  for (const [index, run] of runs.entries()) {
    const [before, link] = [whole[index - 1], run.inline]
    if (link.type !== 'link' || before?.inline.type !== 'text') continue
    const start = /https?:\/\/(?:dx\.)?doi\.org\/$/.exec(before.inline.value)
    if (!start) continue
    whole[index - 1] = { ...before, inline: { type: 'text', value: start.input.slice(0, start.index) } }
    whole[index] = { ...run, inline: { ...link, inlines: join('', start[0], link.inlines) } }
  }
  return whole
}

/** `targetOf` gives the id that a run leads to. What stands between two runs with one target leads there too. */
export function inlinesOf(runs: Run[], targetOf?: (run: Run) => string | undefined): Inline[] {
  const targets = runs.map((run) => (run.inline.type === 'link' ? undefined : targetOf?.(run)))
  const groups: { target?: string; inlines: Inline[] }[] = []
  for (const [index, run] of withWholeAddresses(runs).entries()) {
    const isBetween = run.inline.type === 'text' && targets[index - 1] === targets[index + 1]
    const target = targets[index] ?? (isBetween ? targets[index + 1] : undefined)
    const last = groups.at(-1)
    if (last && last.target === target) last.inlines.push(formatted(run))
    else groups.push({ target, inlines: [formatted(run)] })
  }
  return groups.flatMap(({ target, inlines }): Inline[] =>
    target ? [{ type: 'xref', target, inlines: join('', inlines) }] : join('', inlines),
  )
}
