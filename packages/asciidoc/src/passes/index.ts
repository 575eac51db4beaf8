import type { Document } from '@asciidoctor/core'
import type { DraftDeck } from '../drafts/types.js'
import type { State } from '../state.js'
import { fillAgendas } from './agenda.js'
import { liftBackgrounds } from './backgrounds.js'
import { resolveCrossReferences } from './cross-references.js'
import { numberFootnotes } from './footnotes.js'
import { settleIds } from './ids.js'
import { joinUnspacedLines } from './line-breaks.js'
import { warnOfMissedNotes } from './missed-notes.js'
import { takeOutNotes } from './notes.js'
import { cutAtPageBreaks } from './page-breaks.js'
import { orderSteps } from './steps.js'
import { splitOffSubtitle } from './subtitle.js'

type Pass = (draft: DraftDeck, state: State, document: Document) => DraftDeck | Promise<DraftDeck>

/** Every pass, in order. The notes go first, so that nothing which is derived for the audience can hold one. */
export const PASSES: readonly Pass[] = [
  takeOutNotes,
  warnOfMissedNotes,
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
