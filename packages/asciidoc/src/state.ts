import type { AbstractBlock, Document } from '@asciidoctor/core'
import type { Diagnostic, FootnoteRef, Inline, Node, Position } from '@crossdeck/ir'
import type { Marker } from './inline/markers.js'
import type { LowerOptions } from './options.js'
import { LineTrail } from './source/line-trail.js'

/** A section as the agenda lists it. */
export interface OutlineEntry {
  id: string
  level: number
  label: Inline[]
}

/** A footnote where it is cited. One that is reused has a name, and its text stands at the first use. */
export interface Citation {
  name?: string
  inlines?: Inline[]
  position: Position
}

/** What one lowering knows. Nothing is shared between two of them. */
export class State {
  readonly options: LowerOptions
  readonly diagnostics: Diagnostic[] = []
  readonly trail = new LineTrail()
  readonly markers: Marker[] = []
  readonly citations = new Map<FootnoteRef, Citation>()
  readonly outline: OutlineEntry[] = []
  /** The types of the nodes made so far, so that a pass with nothing to do need not walk the deck. */
  readonly nodeTypes = new Set<Node['type']>()
  readonly slideIds = new Set<string>()
  /** Where the author first set each attribute. */
  readonly attributeEntries = new Map<string, Position>()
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

  /** Where a document attribute was set. One from the command line has no line. */
  positionOfAttribute(name: string): Position {
    return this.attributeEntries.get(name) ?? { file: this.options.file }
  }
}

export type { Document }
