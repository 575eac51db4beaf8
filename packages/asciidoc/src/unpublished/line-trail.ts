import type { PreprocessorReader } from '@asciidoctor/core'
import type { Position } from '@crossdeck/ir'

export interface CursorLike {
  path?: string | null
  lineno?: number
}

/** The reader's members that are wrapped here. */
interface ReaderInternals {
  path: string
  lineno: number
  _shift(): string | undefined
  _unshift(line: string): void
  _unshiftAll(lines: string[]): void
  cursorAtLine(line: number): CursorLike
  cursorAtMark(): CursorLike
  mark(): void
}

/** The path of a cursor whose line counts the preprocessed text. */
const PREPROCESSED = '<preprocessed>'

/**
 * Knows which file and line each line of the preprocessed text came from.
 * Asciidoctor parses a delimited block from a copy of its lines, so its own positions go wrong after an include or a
 * conditional in such a block. Here its cursors count preprocessed lines, and `locate` maps them back.
 */
export class LineTrail {
  readonly #texts: string[] = []
  readonly #positions: Position[] = []
  #consumed = 0
  #reader: ReaderInternals | undefined

  /** Starts to record. `onLine` sees each line once, before the parser does. */
  follow(source: PreprocessorReader, file: string, onLine: (line: string, position: Position) => void): void {
    const reader = source as unknown as ReaderInternals
    const { _shift: shift, _unshift: unshift, _unshiftAll: unshiftAll } = reader
    this.#reader = reader
    reader.path = file

    reader._shift = () => {
      const position = this.#positions[this.#consumed] ?? { file: reader.path, line: Math.max(reader.lineno, 1) }
      const line = shift.call(reader)
      if (line === undefined) return line
      if (this.#texts[this.#consumed] !== line) onLine(String(line), position)
      this.#texts[this.#consumed] = line
      this.#positions[this.#consumed++] = position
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

  #putBack(count: number): void {
    this.#consumed = Math.max(this.#consumed - count, 0)
  }

  /** The line that the parser read last. */
  current(): Position | undefined {
    return this.#positions[this.#consumed - 1]
  }

  /** The line that was read from there. */
  textAt(position: Position | undefined): string | undefined {
    return this.#texts[
      this.#positions.findIndex(({ file, line }) => line === position?.line && file === position?.file)
    ]
  }

  /** Where each of a block's own lines stands. They start at the block, or below its delimiter. */
  linesOfBlock(cursor: CursorLike | null | undefined, lines: string[]): Position[] {
    if (cursor?.path !== PREPROCESSED || !cursor.lineno) return []
    const start = cursor.lineno - (this.#texts[cursor.lineno - 1] === lines[0] ? 1 : 0)
    return this.#positions.slice(start, start + lines.length)
  }

  locate(cursor: CursorLike | null | undefined): Position | undefined {
    if (!cursor?.path || !cursor.lineno || cursor.lineno < 1) return undefined
    if (cursor.path !== PREPROCESSED) {
      // A reader that was given no cursor calls its lines `<stdin>`.
      const isUnknown = cursor.path === '<stdin>' && this.#reader !== undefined
      return isUnknown ? undefined : { file: cursor.path, line: cursor.lineno }
    }
    const reader = this.#reader
    return this.#positions[cursor.lineno - 1] ?? (reader && { file: reader.path, line: Math.max(reader.lineno, 1) })
  }
}
