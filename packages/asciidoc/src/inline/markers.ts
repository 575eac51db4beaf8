import type { Position } from '@crossdeck/ir'
import type { DraftInline } from '@crossdeck/passes/internal'
import { isNote } from '@crossdeck/passes/internal'
import { decodeHTMLStrict } from 'entities/decode'

/**
 * A control character. It is taken out of all input, so only the converter can write a marker. One beyond Latin-1 would
 * have V8 compile each of Asciidoctor's patterns a second time, for wide strings.
 */
export const MARK = '\x06'

/**
 * Asciidoctor has no inline tree: it converts each construct to a string at once. Our converter keeps the node aside,
 * and writes numbered markers around its text. They are shaped like tags, which Asciidoctor's patterns step over.
 */
export interface Marker {
  node: DraftInline
  /** A footnote's text, with markers. */
  footnoteText?: string
  /** Warns of what is wrong in a macro's brackets. A title is converted before its line is known, so this comes later. */
  check?: (position: Position) => void
}

const MARKER = new RegExp(`<(/?)${MARK}(\\d+)n?>`, 'g')
/** A note's markers end in `n`. A comma in an attribute list can cut off either of them. */
const NOTE = new RegExp(`<${MARK}(\\d+)n>[^]*?(?:</${MARK}\\1n>|$)`, 'g')
const END_OF_NOTE = new RegExp(`^[^]*</${MARK}\\d+n>`)

export function findMarkers(text: string): RegExpExecArray[] {
  const matches: RegExpExecArray[] = []
  for (let match = MARKER.exec(text); match; match = MARKER.exec(text)) matches.push(match)
  return matches
}

export function mark(markers: Marker[], marker: Marker, text = ''): string {
  const name = `${MARK}${markers.push(marker) - 1}${isNote(marker.node) ? 'n' : ''}`
  return `<${name}>${text}</${name}>`
}

export const decodeEntities = (text: string): string => (text.includes('&') ? decodeHTMLStrict(text) : text)

/** Where only plain text can stand, a note would be there for all to read, so it goes with its markers. */
export const withoutMarkers = (text: string): string =>
  text.includes(MARK) ? text.replace(NOTE, '').replace(END_OF_NOTE, '').replace(MARKER, '').replaceAll(MARK, '') : text

/** Converted text as the author typed it, without formatting. */
export const plainOf = (text: string): string => decodeEntities(withoutMarkers(text))
