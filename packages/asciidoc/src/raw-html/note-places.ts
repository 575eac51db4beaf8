import { Parser } from 'htmlparser2'

/** From the first character to just after the last. */
export interface Range {
  start: number
  end: number
}

export interface NotePlaces {
  /** The outermost elements that are notes. */
  elements: (Range & { contentEnd: number; isClosed: boolean })[]
  /** The tags and attributes that only say that something is a note. A `data-notes` attribute has its `note`. */
  marks: (Range & { note?: string })[]
}

const VOID_ELEMENTS = /^(?:area|br|embed|hr|img|input|source|track|wbr)$/

/** reveal.js and deck.js spell a note with a class, and DZSlides with a role. */
const marksNote = (name: string, value: string) =>
  (name === 'class' && value.split(/\s+/).includes('notes')) || (name === 'role' && value.trim() === 'note')

/** Finds the notes in some markup. */
export function findNotePlaces(html: string): NotePlaces {
  const places: NotePlaces = { elements: [], marks: [] }
  const open: { start: number; isNote: boolean; isVoid: boolean }[] = []
  let marks: NotePlaces['marks'] = []
  let openNotes = 0
  let hasEnded = false
  const here = (): Range => ({ start: parser.startIndex, end: parser.endIndex + 1 })
  // The parser's own start is wrong after an end tag that closed nothing.
  let tagStart = 0

  const parser = new Parser({
    onopentagname() {
      tagStart = html.lastIndexOf('<', parser.endIndex - 1)
      marks = []
    },
    onattribute(name, value) {
      const range = { start: parser.startIndex, end: parser.endIndex }
      if (name === 'data-notes') marks.push({ ...range, note: value })
      else if (marksNote(name, value)) marks.push(range)
    },
    onopentag(name) {
      const isNote = marks.some(({ note }) => note === undefined)
      const isVoid = VOID_ELEMENTS.test(name)
      if (isNote && !isVoid) places.marks.push({ start: tagStart, end: here().end })
      else places.marks.push(...marks)
      open.push({ start: tagStart, isNote, isVoid })
      if (isNote) openNotes += 1
    },
    onclosetag(_name, isImplied) {
      const element = open.pop()
      if (!element?.isNote) return
      // The parser stands at the end of the name in the tag that closes this element, or that implies its end.
      const start = html.lastIndexOf('<', parser.endIndex - 1)
      const after = html.indexOf('>', parser.endIndex) + 1 || html.length
      const isOwnTag = !isImplied || start === element.start
      if (!isImplied) places.marks.push({ start, end: after })
      const end = hasEnded ? html.length : element.isVoid || isOwnTag ? after : start
      if (--openNotes === 0)
        places.elements.push({ start: element.start, end, contentEnd: hasEnded ? end : start, isClosed: !hasEnded })
    },
  })
  parser.write(html)
  hasEnded = true
  parser.end()
  return places
}
