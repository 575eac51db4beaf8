import type { Inline } from '@crossdeck/ir'
import { decodeHTMLStrict } from 'entities/decode'

/** A Unicode noncharacter. It is taken out of all input, so only the converter can write a marker. */
export const MARK = '\ufdd0'

/**
 * Asciidoctor has no inline tree: it converts each construct to a string at once. Our converter keeps the node aside,
 * and writes numbered markers around its text. They are shaped like tags, which Asciidoctor's patterns step over.
 */
export interface Marker {
  node: Inline
  /** A footnote's name, and its text with markers. */
  footnote?: { name?: string; text?: string }
}

const MARKER = new RegExp(`<(/?)${MARK}(\\d+)>`, 'g')

export function findMarkers(text: string): RegExpExecArray[] {
  const matches: RegExpExecArray[] = []
  for (let match = MARKER.exec(text); match; match = MARKER.exec(text)) matches.push(match)
  return matches
}

export function mark(markers: Marker[], marker: Marker, text = ''): string {
  const index = markers.push(marker) - 1
  return `<${MARK}${index}>${text}</${MARK}${index}>`
}

export const decodeEntities = (text: string): string => (text.includes('&') ? decodeHTMLStrict(text) : text)

export const withoutMarkers = (text: string): string =>
  text.includes(MARK) ? text.replace(MARKER, '').replaceAll(MARK, '') : text

/** Converted text as the author typed it, without formatting. */
export const plainOf = (text: string): string => decodeEntities(withoutMarkers(text))
