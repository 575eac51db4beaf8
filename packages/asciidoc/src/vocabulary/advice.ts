// What to tell an author about a word that its kind of block does not take.
import { describeRoles, nearest } from '@crossdeck/ir'
import { BLOCK_KINDS, canBeGrid, homesOf, KINDS, type Kind, listed, MACRO_KINDS, type Sort, takes } from './kinds.js'

export interface Word {
  sort: Sort
  name: string
}

export interface Advice {
  text: string
  /** A typo is worth a warning even where someone else's code could read the word. */
  isTypo?: boolean
}

/** Words from HTML and from other tools for slides, which are too far from ours for `nearest`. */
const OUR_WORD_FOR = new Map([
  ['%fragment', 'step'],
  ['%incremental', 'step'],
  ['class', 'role'],
  ['target', 'window'],
  ['lang', 'language'],
  ['columns', 'cols'],
])

const ALL_STYLES: string[] = Object.values(KINDS).flatMap(({ styles }) => styles)

export const spelled = ({ sort, name }: Word): string => (sort === 'options' ? `%${name}` : name)

const isKnownRole = (name: string): boolean => Object.hasOwn(describeRoles(), name)

const didYouMean = (meant: string, isTypo = false): Advice => ({ text: `did you mean "${meant}"?`, isTypo })

/** As in `[notitle]`, `[column.is-half]` and `[source java]`: the words are right, and the signs around them are not. */
function withRightSigns({ sort, name }: Word, kind: Kind): string | undefined {
  if (takes(kind, 'options', name)) return `%${name}`
  if (sort === 'attributes') return undefined
  if (takes(kind, 'styles', name)) return name
  if (!kind.takesAnyStyle && isKnownRole(name)) return `.${name}`
  const [, first = '', sign = '', rest] = /^([\w-]+)(\s*[:=]\s*|\s+)([^\s.#%]\S*)$/.exec(name) ?? []
  if (sign.trim() && takes(kind, 'attributes', first)) return `${first}=${rest}`
  if (ALL_STYLES.includes(first)) return `${first},${rest}`
  // With a space in it, AsciiDoc takes all for one long style.
  return /^[\w-]*(?:\s*[.#%][\w-]+)+$/.test(name) ? name.replace(/\s+/g, '') : undefined
}

function adviceOnUnknown({ sort, name }: Word, kind: Kind): string | undefined {
  if (sort === 'options') return `the options here are ${listed(kind.options.map((option) => `%${option}`)) || 'none'}`
  if (sort === 'attributes')
    return kind === MACRO_KINDS.link
      ? "if it is part of the link's text, put that text in double quotes"
      : 'only a name that starts with data- is kept for your own stylesheet or plug-in'
  if (/^[a-z-]+\s*:/.test(name)) return 'for CSS, give it a role, and name a stylesheet with :customcss:'
  if (!/^[\w-]+$/.test(name)) return 'to show this line as text, put {empty} before it'
  if (kind.takesAnyStyle) return undefined
  const asLanguage = kind === BLOCK_KINDS.listing ? `for a language, write [source,${name}]; ` : ''
  return `${asLanguage}for a role, write [.${name}]; for an extension's block, load the extension with -r`
}

/** `isWritten` tells of the words that the block has already, which the author cannot have meant. */
export function adviceOn(word: Word, kind: Kind, isWritten: (word: Word) => boolean): Advice | undefined {
  const { sort, name } = word
  if (sort === 'styles' && name === 'note')
    return { text: 'the audience sees this block; write "NOTE" or ".notes"', isTypo: true }

  const ours = OUR_WORD_FOR.get(spelled(word))
  if (ours && takes(kind, sort, ours)) return didYouMean(spelled({ sort, name: ours }), true)
  const signed = withRightSigns(word, kind)
  if (signed) return didYouMean(signed)
  if (spelled(word) === 'cols' && canBeGrid(kind)) return { text: 'it needs a role such as ".cards" beside it' }
  const homes = homesOf(sort, name)
  if (homes) return { text: `it is for ${homes}` }

  // A style decides what kind a block is, so with a typo in it the block is of another.
  const known = sort === 'styles' && !kind.takesAnyStyle ? [...kind.styles, ...ALL_STYLES] : kind[sort]
  const meant = nearest(name, known)
  if (meant && !isWritten({ sort, name: meant })) return didYouMean(spelled({ sort, name: meant }), true)
  const text = adviceOnUnknown(word, kind)
  return text ? { text } : undefined
}

/** Only first in the brackets above a block does `%` start an option, or a dot a role. */
export function adviceOnUnnamed(value: string, kind: Kind): Advice | undefined {
  const name = value.slice(1)
  if (value.startsWith('%') && takes(kind, 'options', name)) return didYouMean(`opts=${name}`, true)
  return value.startsWith('.') && isKnownRole(name) ? didYouMean(`role=${name}`, true) : undefined
}
