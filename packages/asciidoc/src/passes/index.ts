import type { Document } from '@asciidoctor/core'
import type { DraftDeck } from '../drafts/types.js'
import { withNotesOnSlides } from '../notes/placing.js'
import type { State } from '../state.js'
import { fillAgendas } from './agenda.js'
import { liftBackgrounds } from './backgrounds.js'
import { resolveCrossReferences } from './cross-references.js'
import { numberFootnotes } from './footnotes.js'
import { takeOutHiddenBlocks } from './hidden-blocks.js'
import { settleIds } from './ids.js'
import { joinUnspacedLines } from './line-breaks.js'
import { findMarksInText } from './marks-in-text.js'
import { takeOutNotes } from './notes.js'
import { cutAtPageBreaks } from './page-breaks.js'
import { orderSteps } from './steps.js'
import { splitOffSubtitle } from './subtitle.js'

type Pass = (draft: DraftDeck, state: State, document: Document) => DraftDeck | Promise<DraftDeck>

/** Every pass, in order. What is not for the audience goes first, so that nothing which they get is derived from it. */
export const PASSES: readonly Pass[] = [
  withNotesOnSlides,
  takeOutHiddenBlocks,
  takeOutNotes,
  findMarksInText,
  joinUnspacedLines,
  splitOffSubtitle,
  cutAtPageBreaks,
  liftBackgrounds,
  settleIds,
  fillAgendas,
  numberFootnotes,
  resolveCrossReferences,
  orderSteps,
]
