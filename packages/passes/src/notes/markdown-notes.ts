import { map, type Slide } from '@crossdeck/ir'
import { Parser } from 'htmlparser2'
import { withoutRawNotes } from '../raw-html/note-places.js'

/** The defaults of reveal.js's Markdown plug-in. Its separators are regular expressions, also those of the author. */
const NOTES_SEPARATOR = '^\\s*notes?:'
const SLIDE_SEPARATOR = '\\r?\\n---\\r?\\n'

/**
 * reveal.js's Markdown plug-in makes slides and notes in the page, from the text of a `<section data-markdown>`.
 * This takes out what it would make notes of.
 */
export function withoutMarkdownNotes(slide: Slide): Slide {
  const { data } = slide
  if (data?.markdown === undefined) return slide
  const slides = [data.separator || SLIDE_SEPARATOR, data['separator-vertical']].filter(Boolean).join('|')
  const note = new RegExp(
    `(?:${data['separator-notes'] || NOTES_SEPARATOR})[\\s\\S]*?(?=${slides}|(?![\\s\\S]))`,
    'gim',
  )
  return map(slide, (node) => {
    if (node.type !== 'raw') return undefined
    const { start, end } = templateIn(node.html)
    const markdown = withoutRawNotes(node.html.slice(start, end).replace(note, ''))
    return { ...node, html: node.html.slice(0, start) + markdown + node.html.slice(end) }
  })
}

/** The Markdown stands in a `textarea` or `script`, or else is all of the section. */
function templateIn(html: string): { start: number; end: number } {
  const range = { start: 0, end: html.length }
  const isTemplate = (name: string) => name === 'textarea' || name === 'script'
  const parser = new Parser({
    onopentag(name) {
      if (isTemplate(name)) range.start ||= parser.endIndex + 1
    },
    onclosetag(name, isImplied) {
      if (isTemplate(name) && !isImplied) range.end = Math.min(range.end, parser.startIndex)
    },
  })
  parser.end(html)
  return range
}
