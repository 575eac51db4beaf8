import type { Deck } from '@crossdeck/ir'
import { finish } from './drafts/finish.js'
import type { DraftDeck } from './drafts/types.js'
import { someNode } from './drafts/walk.js'
import { withNotesOnSlides } from './notes/placing.js'
import { fillAgendas } from './passes/agenda.js'
import { liftBackgrounds } from './passes/backgrounds.js'
import { resolveCrossReferences } from './passes/cross-references.js'
import { settleDirections } from './passes/directions.js'
import { carryFooters } from './passes/footers.js'
import { numberFootnotes } from './passes/footnotes.js'
import { stepThroughGrids } from './passes/grid-steps.js'
import { takeOutHiddenBlocks } from './passes/hidden-blocks.js'
import { settleIds } from './passes/ids.js'
import { joinUnspacedLines } from './passes/line-breaks.js'
import { takeOutNotes } from './passes/notes.js'
import { cutAtPageBreaks } from './passes/page-breaks.js'
import { stepThroughMarks } from './passes/picture-marks.js'
import { orderSteps } from './passes/steps.js'
import { splitOffSubtitle } from './passes/subtitle.js'
import { readTerminalColours } from './passes/terminal-colours.js'
import type { PassContext, Reading } from './reading.js'

type Pass = (draft: DraftDeck, context: PassContext) => DraftDeck | Promise<DraftDeck>

const letReaderReview: Pass = (draft, context) => {
  context.review?.(draft)
  return draft
}

/** The citation styles are loaded only for a deck that cites. */
const resolveCitations: Pass = async (draft, context) =>
  someNode(draft, ({ type }) => type === 'citation' || type === 'bibliographyRequest')
    ? (await import('./passes/citations.js')).resolveCitations(draft, context)
    : draft

/** What is not for the audience is taken out first, so that nothing which they get is derived from it. */
const PASSES: readonly Pass[] = [
  withNotesOnSlides,
  takeOutHiddenBlocks,
  takeOutNotes,
  letReaderReview,
  joinUnspacedLines,
  splitOffSubtitle,
  cutAtPageBreaks,
  liftBackgrounds,
  carryFooters,
  readTerminalColours,
  resolveCitations,
  settleIds,
  fillAgendas,
  numberFootnotes,
  resolveCrossReferences,
  settleDirections,
  stepThroughGrids,
  orderSteps,
  stepThroughMarks,
]

/** Turns what a reader has read into a deck, which is not yet validated. */
export async function settle({ draft: written, ...reading }: Reading): Promise<Deck> {
  const context: PassContext = {
    ...reading,
    warn: (code, message, position) => reading.report({ severity: 'warning', code, message, position }),
  }
  let draft = written
  for (const pass of PASSES) draft = await pass(draft, context)
  return finish(draft)
}
