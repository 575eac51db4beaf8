import type { Block, Footnote, Step } from '@crossdeck/ir'
import type { Project } from '../project.js'
import type { Steps } from './steps.js'
import type { Styles } from './style.js'

/** What the reading of one slide knows and gathers. */
export interface State {
  project: Project
  styles: Styles
  /** There are none in a note or a footer. */
  steps?: Steps
  /** How many of our pixels one of the old deck's is. */
  pixel: number
  /** Words to name its files by. */
  name: string
  /** There are none in a footnote or a footer. */
  footnotes?: Footnote[]
  /** Comments that wait for a place between two blocks. */
  remarks: Block[]
  /** The steps at which code turns into other code. */
  moves: Step[]
  /** What the summary should say of this slide. */
  findings: Set<string>
}

export const PLACED_FREELY = 'content that was placed freely, and now stands among the rest'
