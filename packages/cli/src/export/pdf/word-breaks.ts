// Chromium paints no space where it wraps a line, so a reader that goes by the tags would join the two words.

import type { PDFDict } from '@cantoo/pdf-lib'
import type { Glyphs } from './glyphs.js'
import { dictAt } from './objects.js'
import type { Operation } from './operations.js'
import { isContent, isPicture, isTag, type Stretch, type Tag, tagsIn } from './tags.js'

/** A text object, which is a line or a part of one. */
export interface Run {
  font?: PDFDict
  size: number
  baseline: number
  /** Its last string of glyphs. */
  end: string
}

const HOLDS_LINES = new Set(['P', 'H', 'Lbl', 'Caption', 'Note', 'TH', 'TD'])
/** A superscript is raised by less than this part of the size. */
const LEAST_LINE_HEIGHT = 0.8
/** A line may end after these within a word. In text from right to left, the last glyph is not the end. */
const NEEDS_NO_SPACE =
  /[\s\p{Dash}/\p{scx=Han}\p{scx=Hira}\p{scx=Kana}\uff00-\uffef\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Arab}\p{sc=Hebr}]$/u

export function runOf(operations: Operation[], resources: PDFDict | undefined): Run {
  const operandsOf = (wanted: string) => operations.findLast(({ operator }) => operator === wanted)?.operands ?? []
  const [name = '', size] = operandsOf('Tf')
  return {
    font: dictAt(dictAt(resources, 'Font'), name.slice(1)),
    size: Number(size),
    baseline: Number(operandsOf('Tm')[5]),
    end: operandsOf('Tj')[0] ?? '',
  }
}

const stretchesIn = (tag: Tag): Stretch[] =>
  tag.kids.flatMap((kid) => (isContent(kid) ? kid.stretches : isTag(kid) && !isPicture(kid) ? stretchesIn(kid) : []))

/** Ends each wrapped line with a space, which paints nothing. */
export function addWordBreaks(document: Tag, glyphs: Glyphs): void {
  const done = new Set<Run>()
  for (const block of tagsIn(document).filter(({ type }) => HOLDS_LINES.has(type))) {
    const runs = stretchesIn(block).flatMap(({ operations, runs }) =>
      [...(runs ?? [])].map(([index, run]) => ({ operations, index, run })),
    )
    for (const [at, { operations, index, run }] of runs.entries()) {
      const next = runs[at + 1]?.run
      if (!next || !run.font || done.has(run)) continue
      if (next.baseline - run.baseline < LEAST_LINE_HEIGHT * Math.max(run.size, next.size)) continue
      const space = glyphs.spaceOf(run.font)
      if (!space || NEEDS_NO_SPACE.test(glyphs.lastCharacterOf(run.font, run.end))) continue
      operations[index] = `${operations[index]?.slice(0, -'ET'.length)}${space} Tj\nET`
      done.add(run)
    }
  }
}
