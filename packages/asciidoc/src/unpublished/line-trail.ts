import type { Document, PreprocessorReader } from '@asciidoctor/core'
import type { Position } from '@crossdeck/ir'

export interface CursorLike {
  path?: string | null
  lineno?: number
}

export interface SourceLine {
  text: string
  position: Position
}

/** The reader's members that are wrapped here. */
interface ReaderInternals {
  path: string
  lineno: number
  includeDepth: number
  _shift(): string | undefined
  _unshift(line: string): void
  _unshiftAll(lines: string[]): void
  cursorAtLine(line: number): CursorLike
  cursorAtMark(): CursorLike
  mark(): void
}

/** The path of a cursor whose line counts the preprocessed text. */
const PREPROCESSED = '<preprocessed>'

/** What can stand above a block and belong to it: blank lines, attributes, a title, an entry, or a comment of one line. */
const IN_PRELUDE = /^(?:$|\[.*\]$|\.[^\s.]|:\S+:|\/\/(?!\/))/

/**
 * Knows which file and line each line of the preprocessed text came from.
 * Asciidoctor parses a delimited block from a copy of its lines, so its own positions go wrong after an include or a
 * conditional in such a block. Here its cursors count preprocessed lines, and `locate` maps them back.
 */
export class LineTrail {
  readonly lines: SourceLine[] = []
  /** The path of the cursors that count those lines. */
  #path = PREPROCESSED
  #consumed = 0
  #reader: ReaderInternals | undefined
  /** For the include at each depth, the numbers of the lines that were selected from it. */
  readonly #selections: (number[] | undefined)[] = []

  /** Starts to record. `onLine` sees each line once, before the parser does. */
  follow(source: PreprocessorReader, file: string, onLine: (line: string, position: Position) => void): void {
    const reader = source as unknown as ReaderInternals
    const { _shift: shift, _unshift: unshift, _unshiftAll: unshiftAll } = reader
    this.#reader = reader
    reader.path = file

    reader._shift = () => {
      const position = this.lines[this.#consumed]?.position ?? this.#nextIn(reader)
      const line = shift.call(reader)
      if (line === undefined) return line
      const text = String(line)
      if (this.lines[this.#consumed]?.text !== text) onLine(text, position)
      this.lines[this.#consumed++] = { text, position }
      return line
    }
    reader._unshift = (line) => {
      this.#putBack(1)
      unshift.call(reader, line)
    }
    reader._unshiftAll = (lines) => {
      this.#putBack(lines.length)
      unshiftAll.call(reader, lines)
    }

    const cursorAt = (line: number) => {
      const cursor = reader.cursorAtLine(line)
      cursor.path = PREPROCESSED
      return cursor
    }
    let marked = 1
    const mark = reader.mark
    reader.mark = () => {
      marked = this.#consumed + 1
      mark.call(reader)
    }
    reader.cursorAtMark = () => cursorAt(marked)
    Object.defineProperty(reader, 'cursor', { get: () => cursorAt(this.#consumed + 1) })
  }

  /** Takes the lines of a document that is parsed already. Those of its includes stay unknown. */
  recall(document: Document, file: string): void {
    this.#path = document.sourceLocation?.path ?? file
    for (const [index, text] of (document.getSourceLines() ?? []).entries())
      this.lines.push({ text, position: { file, line: index + 1 } })
  }

  /** Tells which lines of its file an include has. Asciidoctor counts on from the first of them, past any gap. */
  select(depth: number, numbers: number[] | undefined): void {
    this.#selections[depth] = numbers
  }

  #nextIn({ path, lineno, includeDepth }: ReaderInternals): Position {
    const numbers = this.#selections[includeDepth]
    return { file: path, line: numbers?.[lineno - (numbers[0] ?? 0)] ?? Math.max(lineno, 1) }
  }

  #putBack(count: number): void {
    this.#consumed = Math.max(this.#consumed - count, 0)
  }

  /** The line that the parser read last. */
  current(): Position | undefined {
    return this.lines[this.#consumed - 1]?.position
  }

  /** The line that was read from there. */
  textAt(wanted: Position | undefined): string | undefined {
    return this.lines.find(({ position }) => position.line === wanted?.line && position.file === wanted?.file)?.text
  }

  /** Where a block starts in `lines`, or -1. */
  indexOf(cursor: CursorLike | null | undefined): number {
    return cursor?.path === this.#path && cursor.lineno ? cursor.lineno - 1 : -1
  }

  /** The lines above a block that look as if they belong to it, whatever the parser made of them. */
  preludeOf(cursor: CursorLike | null | undefined): SourceLine[] {
    const end = Math.max(this.indexOf(cursor), 0)
    let start = end
    while (start > 0 && IN_PRELUDE.test(this.lines[start - 1]?.text ?? '')) start--
    return this.lines.slice(start, end)
  }

  /** Where each of a block's own lines stands. They start at the block, or below its delimiter. */
  linesOfBlock(cursor: CursorLike | null | undefined, lines: string[]): Position[] {
    if (cursor?.path !== PREPROCESSED || !cursor.lineno) return []
    const start = cursor.lineno - (this.lines[cursor.lineno - 1]?.text === lines[0] ? 1 : 0)
    return this.lines.slice(start, start + lines.length).map(({ position }) => position)
  }

  /**
   * Where some lines stand in `lines`, with those in and around them that the parser has dropped. The cursor may be too
   * early, as it counts neither those nor the lines that a list takes out of its items.
   */
  findLines(cursor: CursorLike, kept: string[], isDropped: (text: string) => boolean) {
    const dropsAt = (index: number) => isDropped(this.lines[index]?.text ?? '')
    const skipDropped = (index: number) => {
      let next = index
      while (dropsAt(next)) next++
      return next
    }
    for (let from = this.indexOf(cursor); from >= 0 && from < this.lines.length; from++) {
      let to = from
      const isHere = kept.every((text) => {
        to = skipDropped(to) + 1
        return this.lines[to - 1]?.text === text
      })
      if (isHere) return { from, to: skipDropped(to) }
    }
    return undefined
  }

  locate(cursor: CursorLike | null | undefined): Position | undefined {
    if (!cursor?.path || !cursor.lineno || cursor.lineno < 1) return undefined
    if (cursor.path !== PREPROCESSED) {
      // A reader that was given no cursor calls its lines `<stdin>`.
      const isUnknown = cursor.path === '<stdin>' && this.#reader !== undefined
      return isUnknown ? undefined : { file: cursor.path, line: cursor.lineno }
    }
    const reader = this.#reader
    return (
      this.lines[cursor.lineno - 1]?.position ?? (reader && { file: reader.path, line: Math.max(reader.lineno, 1) })
    )
  }
}
