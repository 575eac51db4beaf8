// Which cells of a table have a colour, and what their text then needs.
import type { Scheme } from './backend.js'
import { COLOUR_ROLES, type ColourRole } from './colour-roles.js'
import { contrast, mixed, opaque, paintedOver, readColour } from './colours/css.js'
import { isDark } from './colours/rgba.js'
import type { Block, Paragraph, TableCell } from './schema/block.js'
import type { Inline } from './schema/inline.js'
import { mapAll } from './traverse.js'

/** All text in a coloured cell, links too. Only black or white can be read on every colour. */
export const CELL_TEXT: Record<Scheme, string> = { light: '#000000', dark: '#ffffff' }

/** A tint is opaque, so that it has the same hue on every slide of its scheme. */
const PAPER: Record<Scheme, string> = { light: '#ffffff', dark: '#16181d' }

/** The soft shades of a colour that a status cell has on light and on dark slides. */
export const tintsOf = ({ onLight, onDark }: ColourRole): Record<Scheme, string> => ({
  light: mixed(onDark, 0.42, PAPER.light),
  dark: mixed(onLight, 0.55, PAPER.dark),
})

/** The colour that a cell has, and what it holds then. */
export interface Colouring {
  /** A role such as `green-background` that all of its text had. It wins over a `backgroundColor`, which earlier cells hand down. */
  role?: string
  /** Opaque, on a light slide and on a dark one. */
  colours: Record<Scheme, string>
  /** Without that role, and without the colours of text that could not be read there. */
  blocks: Block[]
}

/** What large text needs. The author has chosen such a colour, so it stays for as long as it can. */
const LEAST_CONTRAST = 3
const SUFFIX = '-background'
const colourOf = (role: string) => (role.endsWith(SUFFIX) ? COLOUR_ROLES.get(role.slice(0, -SUFFIX.length)) : undefined)

const isContent = (node: Inline) =>
  node.type === 'text' ? node.value.trim() !== '' : node.type !== 'anchor' && node.type !== 'footnoteRef'

/** Looks through whatever is around all of the text, such as bold type. A colour must not show before its step. */
function takeRole<Holder extends Paragraph | Inline>(node: Holder): { role: string; rest: Holder } | undefined {
  if (!('inlines' in node) || ('step' in node && node.step)) return undefined
  const [only, ...others] = node.inlines.filter(isContent)
  const inner = only && others.length === 0 ? takeRole(only) : undefined
  if (inner)
    return { ...inner, rest: { ...node, inlines: node.inlines.map((each) => (each === only ? inner.rest : each)) } }
  const written = ('roles' in node && node.roles) || []
  const role = written.findLast(colourOf)
  const roles = written.filter((each) => !colourOf(each))
  return role ? { role, rest: { ...node, roles: roles.length > 0 ? roles : undefined } } : undefined
}

function statusOf({ blocks }: TableCell): Colouring | undefined {
  const [only] = blocks
  const taken = blocks.length === 1 && only?.type === 'paragraph' ? takeRole(only) : undefined
  const colour = taken && colourOf(taken.role)
  return colour && { role: taken.role, colours: tintsOf(colour), blocks: [taken.rest] }
}

function ownColouringOf({ backgroundColor, blocks }: TableCell, paper: string | undefined): Colouring | undefined {
  const colour = backgroundColor ? readColour(backgroundColor) : undefined
  if (!colour?.alpha) return undefined
  const on = (scheme: Scheme) => paintedOver({ hex: paper ?? PAPER[scheme], alpha: 1 }, colour).hex
  return { colours: { light: on('light'), dark: on('dark') }, blocks }
}

/** Whether a background, spelled as in CSS, is light or dark. */
export const schemeOn = (colour: string): Scheme => (isDark(opaque(colour)) ? 'dark' : 'light')

function isFaint(role: string, ground: string): boolean {
  const shades = COLOUR_ROLES.get(role)
  return !!shades && contrast(schemeOn(ground) === 'dark' ? shades.onDark : shades.onLight, ground) < LEAST_CONTRAST
}

/** Nothing for a cell that is clear. `paper` is the slide's colour, if that is known. */
export function colouringOf(cell: TableCell, paper?: string): Colouring | undefined {
  const colouring = statusOf(cell) ?? ownColouringOf(cell, paper)
  if (!colouring) return undefined
  const isLegible = (role: string) => !Object.values(colouring.colours).some((ground) => isFaint(role, ground))
  const blocks = mapAll(colouring.blocks, (node) => {
    const roles = ('roles' in node && node.roles) || []
    return roles.some(colourOf) || roles.every(isLegible) ? undefined : { ...node, roles: roles.filter(isLegible) }
  })
  return { ...colouring, blocks }
}
