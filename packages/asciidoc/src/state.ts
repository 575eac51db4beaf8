import type { AbstractBlock, AbstractNode } from '@asciidoctor/core'
import type { Diagnostic, Position } from '@crossdeck/ir'
import type { Theorem } from '@crossdeck/ir/internal'
import type { Marker } from './inline/markers.js'
import type { MisspeltLayout } from './misspelt-layouts.js'
import { MarkLedger } from './notes/marks.js'
import type { LowerOptions } from './options.js'
import { LineTrail } from './unpublished/line-trail.js'

/** What one lowering knows. Nothing is shared between two of them. */
export class State {
  readonly options: LowerOptions
  readonly diagnostics: Diagnostic[] = []
  readonly trail = new LineTrail()
  readonly markers: Marker[] = []
  readonly marks = new MarkLedger(this.diagnostics)
  /** The lines outside listings that end in `]`. */
  readonly bracketLines: { text: string; position: Position }[] = []
  /** Where the author first set each attribute, or else where the late setting that counts stands. */
  readonly attributeEntries = new Map<string, Position>()
  /** Every line that sets an attribute, in reading order. */
  readonly entryLines: { name: string; position: Position }[] = []
  /** The settings below the header that count. One that is unset there has no value. */
  readonly lateSettings = new Map<string, string | undefined>()
  /** Those that do not count, and have had their warning. */
  readonly refusedSettings = new Set<string>()
  /** The blocks that are theorems, exercises or their like, and the sections that are solutions. */
  readonly theorems = new Map<AbstractNode, Theorem>()
  readonly misspeltLayouts: MisspeltLayout[] = []
  /** Where the first block that is never closed starts. */
  unclosedBlock: Position | undefined
  /** Code of the author's has seen the document, and may read any of its attributes. */
  hasExtensions = false
  /** Some formula or diagram may have parts that are steps. */
  hasUncountedParts = false
  hasFormulaWithId = false
  /** Where the block that is being lowered stands. */
  position: Position

  constructor(options: LowerOptions) {
    this.options = options
    this.position = { file: options.file }
  }

  /** Moves on to a block: applies the attribute entries above it, and returns its position. */
  enter(node: AbstractBlock): Position {
    node.document.playbackAttributes(node.attributes)
    this.position = this.trail.locate(node.sourceLocation) ?? this.position
    return this.position
  }

  warn(code: string, message: string, position: Position = this.position): void {
    this.diagnostics.push({ severity: 'warning', code, message, position })
  }

  /** The last line above a block that sets an attribute. */
  positionOfEntry(name: string, block: Position | undefined): Position {
    const lines = this.entryLines.filter((entry) => entry.name === name).map(({ position }) => position)
    const above = lines.findLast(({ file, line = 0 }) => file === block?.file && line < (block.line ?? 0))
    return above ?? lines.at(-1) ?? block ?? { file: this.options.file }
  }

  /** Where a document attribute was set. One from the command line has no line. */
  positionOfAttribute(name: string): Position {
    return this.attributeEntries.get(name) ?? { file: this.options.file }
  }
}
