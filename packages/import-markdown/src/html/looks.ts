// The roles that an element's style and classes come to.
import { build, type Inline, type Span } from '@crossdeck/ir'
import { colourRoleOf, fromHex, lengthOf, pixelsOf, readColour } from '@crossdeck/ir/internal'
import { classesOf, type Element, LABELLED } from '../tree.js'
import { isStepClass } from './steps.js'
import type { Style } from './style.js'

/** About the size of text in the old decks, in pixels. */
const USUAL_TEXT = 28
const NAMED_SIZES: Record<string, number> = {
  small: 0.7,
  smaller: 0.7,
  'x-small': 0.6,
  'xx-small': 0.5,
  'x-large': 1.5,
  'xx-large': 2,
}

/** These have been read, are what any slide does here to fit, or would make a note or a typo of what the audience saw. */
const NO_ROLE =
  /^(?:(?:non)?incremental|columns?|smaller|scrollable|absolute|nostretch|lightbox|panel-tabset|un(?:numbered|listed)|content-\w+|notes?|speaker|aside|hidden|solution|title|step|default)$/i
/** They mean the same here. */
const SHARED_ROLES = ['r-stack', 'r-stretch', 'stretch', 'r-fit-text']

export const asRoles = (classes: string[]): string[] =>
  classes.filter((name) => /^\p{L}[\p{L}\p{N}_-]*$/u.test(name) && !isStepClass(name) && !NO_ROLE.test(name))

/** Classes in HTML only style, but those in Markdown's own syntax name something. */
export const rolesOf = (element: Element): string[] =>
  asRoles(classesOf(element)).filter((name) => LABELLED in element.attributes || SHARED_ROLES.includes(name))

/** In times the usual size. */
function textSizeOf(style: Style, pixel: number): number {
  const length = lengthOf(style['font-size']?.replace('rem', 'em'), { settings: {} })
  if (!length) return NAMED_SIZES[style['font-size'] ?? ''] ?? 1
  return length.unit === 'px' ? (length.amount * pixel) / USUAL_TEXT : pixelsOf(length, { em: 1, whole: 1 })
}

export function sizeRoleOf(style: Style, pixel: number): string[] {
  const size = textSizeOf(style, pixel)
  return size <= 0.8 ? ['small'] : size >= 1.4 ? ['big'] : []
}

export const alignmentRoleOf = (style: Style): string[] =>
  ['center', 'right'].flatMap((side) => (style['text-align'] === side ? `text-${side}` : []))

/** The words with the colour, weight and lines that the style gives them. */
export function styled(inlines: Inline[], style: Style, extra: Partial<Span> = {}): Inline[] {
  const colour = readColour(style.color ?? '')
  const lines = ['underline', 'line-through'].filter((line) => style['text-decoration']?.includes(line))
  const roles = [...new Set([(colour && colourRoleOf(fromHex(colour.hex))) || [], lines, extra.roles ?? []].flat())]
  let result = inlines
  if (/^(?:bold|[6-9]00)/.test(style['font-weight'] ?? '')) result = [build.span(result, { format: 'strong' })]
  if (style['font-style'] === 'italic') result = [build.span(result, { format: 'emphasis' })]
  return roles.length > 0 || extra.step ? [build.span(result, { ...extra, roles })] : result
}

/** A width or height as AsciiDoc takes it. */
export function sizeOf(written: string | undefined, pixel: number): string | undefined {
  const length = lengthOf(written, { settings: {} })
  if (!length?.amount) return undefined
  const isOfWindow = /v[wh]$/.test(written ?? '')
  return length.unit === 'px'
    ? String(Math.round(length.amount * (isOfWindow ? 1 : pixel)))
    : length.amount + length.unit
}
