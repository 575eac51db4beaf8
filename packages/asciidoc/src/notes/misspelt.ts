// Which attributes were meant to be a mark, and are none.
import { nearest } from '@crossdeck/ir'
import { plainOf } from '../inline/markers.js'
import { type Attributes, partsOfShorthand } from './line-attributes.js'
import { makesNote } from './roles.js'

export interface Slip {
  written: string
  meant: string
}

const NOTE = '.notes'
const HIDDEN = 'visibility=hidden'
const SOLUTION = '[solution]'

const MEANT_BY_OPTION = new Map([
  ['notes', NOTE],
  ['speaker', NOTE],
  ['hidden', HIDDEN],
  ['hide', HIDDEN],
  [HIDDEN, HIDDEN],
  ['solution', SOLUTION],
])

/** These hold a sentence, which may well be about marks. */
const PROSE = /^(?:title|caption|alt|reftext|attribution|citetitle|data-notes)$/
const ADMONITION = /^(?:NOTE|TIP|IMPORTANT|WARNING|CAUTION)$/
/** Without a comma, two attributes run into one value. */
const MISSING_COMMA =
  /(?<! ) +(?=visibility=["']?hidden|role=["']?(?:notes|speaker|aside)\b)|(?<=^visibility=hidden) +(?=\S)/i

const wordsOf = (text: string): string[] => text.match(/[\p{L}\d_-]+/gu) ?? []

/** `.note` is a role that stylesheets use, and a word with another letter, such as `.nodes` or `.speakers`, is another word. */
export const isSlipForNotes = (role: string): boolean =>
  !makesNote(role) &&
  (/^speaker(?:[-_ ]?notes?)?$/i.test(role) ||
    (/^sp[eakr]+$/i.test(role) && nearest(role, ['speaker']) !== undefined) ||
    (/^(?!note$)[notes]+$/i.test(role) && nearest(role, ['notes']) !== undefined))

/** Whether one of its words is the role of a note, or a slip for it. */
export const namesNote = (text: string): boolean =>
  wordsOf(text).some((word) => makesNote(word) || isSlipForNotes(word))

const isSlipForHidden = (value: string): boolean =>
  value.toLowerCase() !== 'hidden' &&
  (/^(?:hide|invisible|none|false|no|off)$/i.test(value) || nearest(value, ['hidden']) !== undefined)

/** `evolution` and `pollution` are other words. */
const isSlipForSolution = (word: string): boolean =>
  /^(?:answers?|sol|soln)$/i.test(word) || (/^[so]/i.test(word) && nearest('solution', [word]) !== undefined)

function slipInRole(role: string): Slip | undefined {
  if (isSlipForNotes(role)) return { written: `.${role}`, meant: NOTE }
  // As in `role=.notes` and `role="big,notes"`.
  const words = wordsOf(role)
  return words[0] !== role && namesNote(role) ? { written: role, meant: words.join(' ') } : undefined
}

function meantByStyle(style: string): string | undefined {
  if (/^(?:visibility[ :]+)?hidden;?$/i.test(style)) return HIDDEN
  if (/^(?:notes?|solution)$/i.test(style)) return undefined
  if (style === 'speaker' || isSlipForNotes(style)) return NOTE
  const [first = ''] = wordsOf(style)
  if (isSlipForSolution(first)) return SOLUTION
  if (first === 'role') return namesNote(style) ? NOTE : undefined
  // With a space in it, AsciiDoc takes `.notes .big` or `NOTE. speaker` for one long style.
  const isShorthand = /^[.#%]/.test(style) || ADMONITION.test(first)
  return isShorthand && namesNote(style) ? style.replace(/[ :]+(?=[.#%])/g, '').replace(/\.?[ :]+/g, '.') : undefined
}

function meantByUnnamed(position: string, value: string, { style }: Attributes): string | undefined {
  // As in `[NOTE,speaker]`.
  if (position === '2' && makesNote(value) && ADMONITION.test(String(style))) return NOTE
  // As in `[#first,solution]`.
  if (position === '2' && value === 'solution') return SOLUTION
  // Only first in the brackets above a block does a dot start a role.
  return value.startsWith('.') && makesNote(value.slice(1)) ? 'role=notes' : undefined
}

function meantByNamed(name: string, value: string): string | undefined {
  if (name === 'role') return undefined
  if (/^(?:data-)?visibility$/.test(name)) return isSlipForHidden(value) ? HIDDEN : undefined
  if (makesNote(value)) return /^(?:roles?|class)$/i.test(name) ? NOTE : undefined
  if (name === 'hidden') return /^(?:true|yes|hidden)$/i.test(value) ? HIDDEN : undefined
  return value === 'hidden' && nearest(name.replace(/^data-/, ''), ['visibility', 'visible']) ? HIDDEN : undefined
}

const slip = (written: string, meant: string | undefined): Slip | undefined => (meant ? { written, meant } : undefined)

/** What one of the attributes was meant to be, if that is a mark. */
export function slipInAttribute(name: string, attributes: Attributes): Slip | undefined {
  const raw = attributes[name]
  if (typeof raw !== 'string' || PROSE.test(name)) return undefined
  const value = plainOf(raw)
  if (name.endsWith('-option')) {
    const option = name.slice(0, -'-option'.length)
    return slip(`%${option}`, MEANT_BY_OPTION.get(option.toLowerCase()))
  }
  const isUnnamed = /^\d/.test(name)
  const written = isUnnamed || name === 'style' ? value : `${name}=${value}`
  if (MISSING_COMMA.test(written)) return slip(written, written.replace(MISSING_COMMA, ','))
  // Asciidoctor sets `cloaked-context` on a block whose style an extension took.
  if (name === 'style') return 'cloaked-context' in attributes ? undefined : slip(written, meantByStyle(value))
  return slip(written, isUnnamed ? meantByUnnamed(name, value, attributes) : meantByNamed(name, value))
}

/** The slips among the attributes of a block or section. */
export function slipsIn(attributes: Attributes): Slip[] {
  const roles = typeof attributes.role === 'string' ? plainOf(attributes.role).split(/\s+/) : []
  const slips = [...roles.map(slipInRole), ...Object.keys(attributes).map((name) => slipInAttribute(name, attributes))]
  return slips.filter((slip) => slip !== undefined)
}

/** The attributes that `style#id.role%option` stands for, but for the id. */
function spellOut(shorthand: string): Attributes {
  if (shorthand.includes(' ')) return { style: shorthand }
  const attributes: Attributes = {}
  for (const part of partsOfShorthand(shorthand)) {
    if (part.startsWith('.')) attributes.role = `${attributes.role ?? ''} ${part.slice(1)}`
    else if (part.startsWith('%')) attributes[`${part.slice(1)}-option`] = ''
    else if (!part.startsWith('#')) attributes.style = part
  }
  return attributes
}

/** The slips of one attribute line, whether or not it reaches a block. */
export function slipsOnLine(line: Attributes, isExtensionStyle: (style: string) => boolean): Slip[] {
  const { 1: shorthand, ...others } = line
  const attributes = { ...spellOut(String(shorthand ?? '')), ...others }
  if (isExtensionStyle(String(attributes.style))) delete attributes.style
  return slipsIn(attributes)
}
