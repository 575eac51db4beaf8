import { Parser } from 'htmlparser2'

/** From the first character to just after the last. */
export interface Range {
  start: number
  end: number
}

/** An element that is a note, with its tags. */
export interface NoteElement extends Range {
  /** Where its end tag starts. */
  contentEnd: number
  isClosed: boolean
}

export interface NotePlaces {
  html: string
  /** The outermost elements that are notes. */
  elements: NoteElement[]
  /** The tags and attributes that only say that something is a note. A `data-notes` attribute has its `note`. */
  marks: (Range & { note?: string })[]
}

const VOID_ELEMENTS = /^(?:area|br|embed|hr|img|input|source|track|wbr)$/

/** reveal.js and deck.js spell a note with a class, and DZSlides with a role. */
const marksNote = (name: string, value: string) =>
  (name === 'class' && value.split(/\s+/).includes('notes')) || (name === 'role' && value.trim() === 'note')

/** Finds the notes in some markup. */
export function findNotePlaces(html: string): NotePlaces {
  const places: NotePlaces = { html, elements: [], marks: [] }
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

/** A stretch of markup that is all in one note, or in none. */
export interface Piece {
  html: string
  note: NoteElement | undefined
}

const holds = ({ start, end }: Range, offset: number) => start <= offset && offset < end

/** Cuts a range of the markup wherever a note starts or ends. The marks are left out, and so is a piece that is blank. */
export function piecesIn({ html, elements, marks }: NotePlaces, range: Range): Piece[] {
  const edges = [...elements, ...marks].flatMap(({ start, end }) => [start, end]).filter((edge) => holds(range, edge))
  const starts = [...new Set([range.start, ...edges])].sort((a, b) => a - b)
  const pieces: Piece[] = []
  for (const [index, start] of starts.entries()) {
    const note = elements.find((element) => holds(element, start))
    const text = marks.some((mark) => holds(mark, start)) ? '' : html.slice(start, starts[index + 1] ?? range.end)
    const last = pieces.at(-1)
    if (last && last.note === note) last.html += text
    else pieces.push({ html: text, note })
  }
  return pieces.filter((piece) => piece.html.trim())
}

/** The values of the `data-notes` attributes in a range of the markup. */
export const attributeNotesIn = ({ marks }: NotePlaces, range: Range): string[] =>
  marks.flatMap(({ note, start }) => (note && holds(range, start) ? note : []))

/** Markup without its notes. */
export function withoutRawNotes(html: string): string {
  const { elements, marks } = findNotePlaces(html)
  let result = ''
  let copiedTo = 0
  for (const { start, end } of [...elements, ...marks].sort((a, b) => a.start - b.start)) {
    result += html.slice(copiedTo, Math.max(start, copiedTo))
    copiedTo = Math.max(end, copiedTo)
  }
  return result + html.slice(copiedTo)
}
