// Asciidoctor numbers all that it parses. What the audience does not see gives its number back here.
import type { AbstractBlock, Block, Document, Section } from '@asciidoctor/core'
import { withoutRawNotes } from '@crossdeck/passes/internal'
import { attribute, flag } from './attributes.js'
import { slidesLevel } from './blocks/headings.js'
import { isChartTable } from './blocks/kind.js'
import { MARK } from './inline/markers.js'
import { isMarkedHidden, readRoles } from './labels.js'
import { makesNote } from './notes/roles.js'
import { isBackground } from './slides/backgrounds.js'
import type { State } from './state.js'
import { theoremCounterOf } from './theorems/counter.js'
import { childrenOf, type Numbered } from './unpublished/tree.js'

/** What holds for the rest of a slide. */
interface Slide {
  isHidden: boolean
  /** By a page break. */
  isPageHidden: boolean
  /** The raw HTML so far, which may have opened a note. */
  markup: string
}

/** The numbers of one kind of thing, such as figures. Each that is seen takes the first one that is still free. */
class Series {
  #free: (string | number)[] = []
  #last = 0
  /** How many were counted that Asciidoctor has not. */
  #added = 0

  renumber(node: Numbered, numeral: string | number, isSeen: boolean): void {
    // After a jump, such as `:figure-number: 10` makes, the author's number holds.
    if (Number.isInteger(Number(numeral)) && Number(numeral) !== this.#last + 1) {
      this.#free = []
      this.#added = 0
    }
    this.#last = Number(numeral)
    this.#free.push(this.#added > 0 ? this.#last + this.#added : numeral)
    const next = isSeen ? (this.#free.shift() ?? numeral) : null
    node.numeral = next
    node.caption = next === null ? null : (node.caption?.replace(/\S+(?=[.:] $)/, String(next)) ?? null)
    if (!isSeen && node.numbered) node.numbered = false
  }

  /** Counts one more, with this word before its number. */
  add(node: Numbered, word: string): void {
    this.#added += 1
    this.#free.push(this.#last + this.#added)
    node.numeral = this.#free.shift()
    node.caption = `${word} ${node.numeral}. `
  }
}

const isNote = (node: AbstractBlock) => readRoles(node).some(makesNote)
const isSection = (node: AbstractBlock): node is Section => node.context === 'section'
const isSlide = (node: AbstractBlock): boolean => isSection(node) && node.level <= slidesLevel(node) + 1
const isInRawNote = ({ markup }: Slide) => markup !== '' && !withoutRawNotes(markup + MARK).includes(MARK)

/** What is counted together with this node: all of a kind, or the sections under one heading. */
function seriesKeyOf(node: AbstractBlock): string | object {
  if (!isSection(node)) return node.context === 'image' || node.context === 'foreign' ? 'figure' : node.context
  if (node.sectname === 'appendix') return 'appendix'
  return node.sectname === 'chapter' || (node as Numbered).numbered === 'chapter' ? 'chapter' : node.parent
}

/** Numbers sections, figures, tables, examples, listings and theorems as the audience counts them. Links follow by themselves. */
export function numberForAudience(document: Document, state: State): void {
  const { theorems } = state
  const countTheorem = theoremCounterOf(document, state)
  const allSeries = new Map<string | object, Series>()
  const showsHidden = flag(attribute(document, 'revealjs_showhiddenslides'))
  const isLeftOut = (node: AbstractBlock) =>
    isMarkedHidden(node) && (!showsHidden || theorems.get(node)?.kind === 'solution')

  function seriesAt(key: string | object): Series {
    const series = allSeries.get(key) ?? new Series()
    allSeries.set(key, series)
    return series
  }

  function renumber(node: AbstractBlock, isSeen: boolean): void {
    const { numeral } = node as Numbered
    if (!numeral) return
    // A table that is drawn as a chart is a figure.
    const isFigure = isChartTable(node)
    seriesAt(seriesKeyOf(node)).renumber(node, numeral, isSeen && !isFigure)
    const word = isFigure && isSeen && attribute(document, 'figure-caption')
    if (word) seriesAt('figure').add(node, word)
  }

  function walkBlock(node: AbstractBlock, slide: Slide, isInWithheld: boolean): void {
    const isWithheld = isInWithheld || isNote(node) || isLeftOut(node)
    if (node.context === 'page_break' && !isInWithheld) slide.isPageHidden = isLeftOut(node)
    if (node.context === 'pass' && !isWithheld) slide.markup += (node as Block).getSource()
    const isBehind = node.context === 'image' && isBackground(node)
    const isUnseen = isWithheld || isBehind || slide.isHidden || slide.isPageHidden
    const theorem = theorems.get(node)
    const isSeen = !isUnseen && !(((node as Numbered).numeral || theorem) && isInRawNote(slide))
    if (theorem && isSeen) countTheorem(node, theorem)
    for (const child of childrenOf(node)) walkBlock(child, slide, isWithheld)
    // Asciidoctor too numbers a block after those in it. A theorem's title is no longer an example's.
    renumber(node, isSeen && !theorem)
  }

  /** Says whether the audience sees this slide or one under it, whose number starts with this one's. */
  function walkSlide(node: AbstractBlock, isHidden: boolean, isInNote: boolean): boolean {
    const slide = { isHidden, isPageHidden: false, markup: '' }
    let isSeen = !isHidden && !isInNote
    for (const child of node.blocks) {
      if (!isSlide(child)) walkBlock(child, slide, isInNote)
      else if (walkSlide(child, isLeftOut(child), isNote(child) || (isInNote && isSection(node)))) isSeen = true
    }
    renumber(node, isSeen)
    return isSeen
  }

  walkSlide(document, !showsHidden && attribute(document, 'title-slide-visibility') === 'hidden', isNote(document))
}
