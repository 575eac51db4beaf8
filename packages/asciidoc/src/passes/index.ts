import type { Document } from '@asciidoctor/core'
import type { Deck } from '@crossdeck/ir'
import { finish } from '../drafts/finish.js'
import { citesWorks, type Survey, surveyOf } from '../drafts/survey.js'
import type { DraftDeck } from '../drafts/types.js'
import { withNotesOnSlides } from '../notes/placing.js'
import type { State } from '../state.js'
import { fillAgendas } from './agenda.js'
import { liftBackgrounds } from './backgrounds.js'
import { stepThroughCards } from './cards.js'
import { resolveCrossReferences } from './cross-references.js'
import { hasRightToLeftText, settleDirections } from './directions.js'
import { carryFooters } from './footers.js'
import { numberFootnotes } from './footnotes.js'
import { takeOutHiddenBlocks } from './hidden-blocks.js'
import { settleIds } from './ids.js'
import { hasUnspacedText, joinUnspacedLines } from './line-breaks.js'
import { findMarksInText, mayHaveMarksInText } from './marks-in-text.js'
import { takeOutNotes } from './notes.js'
import { cutAtPageBreaks } from './page-breaks.js'
import { orderSteps } from './steps.js'
import { splitOffSubtitle } from './subtitle.js'
import { findUnknownMacros, mayHaveMacros } from './unknown-macros.js'

type Pass = (draft: DraftDeck, state: State, document: Document, survey: Survey) => DraftDeck | Promise<DraftDeck>

const resolveCitations: Pass = async (draft, state, document) =>
  (await import('./citations.js')).resolveCitations(draft, state, document)

/**
 * The passes after the survey, in order. What is not for the audience goes first, so that nothing which they get is derived from it.
 * One with an `isNeeded` is skipped for a deck that gives it nothing to do.
 */
const PASSES: readonly { run: Pass; isNeeded?: (survey: Survey) => boolean }[] = [
  { run: takeOutHiddenBlocks },
  { run: takeOutNotes },
  { run: findMarksInText, isNeeded: mayHaveMarksInText },
  { run: findUnknownMacros, isNeeded: mayHaveMacros },
  { run: joinUnspacedLines, isNeeded: hasUnspacedText },
  { run: splitOffSubtitle },
  { run: cutAtPageBreaks },
  { run: liftBackgrounds, isNeeded: ({ types }) => types.has('backdrop') },
  { run: carryFooters, isNeeded: ({ types }) => types.has('footerChange') },
  { run: resolveCitations, isNeeded: citesWorks },
  { run: settleIds },
  { run: fillAgendas, isNeeded: ({ types }) => types.has('agendaRequest') },
  { run: numberFootnotes, isNeeded: ({ types }) => types.has('pendingFootnote') },
  { run: resolveCrossReferences, isNeeded: ({ types }) => types.has('reference') },
  { run: settleDirections, isNeeded: hasRightToLeftText },
  { run: stepThroughCards },
  { run: orderSteps },
]

export async function runPasses(written: DraftDeck, state: State, document: Document): Promise<Deck> {
  // A slide that is a note becomes blocks of another, which the survey must see as such.
  let draft = withNotesOnSlides(written)
  const survey = surveyOf(draft)
  for (const { run, isNeeded } of PASSES)
    if (isNeeded?.(survey) ?? true) draft = await run(draft, state, document, survey)
  return finish(draft, survey)
}
