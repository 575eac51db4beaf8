import type { Position } from '@crossdeck/ir'
import type { CompletionItemKind } from 'vscode-languageserver'
import type { Abilities } from '../capabilities.js'
import type { Analysis, Outline, Source } from '../reader/jobs.js'
import type { Reader } from '../reader/reader.js'
import type { Workspace } from '../workspace.js'
import type { Markup } from './markup.js'

/** Something that can stand where the cursor is. */
export interface Choice {
  name: string
  kind: CompletionItemKind
  /** A few words, beside it in a list. */
  detail?: string
  about?(markup: Markup): string
  /** Where it is defined. */
  position?: Position
}

type Explain = (name: string) => Promise<Pick<Choice, 'about' | 'position'> | undefined>

/** Choices that can all be listed. */
export interface Listed {
  all(): Choice[] | Promise<Choice[]>
  explain?: Explain
}

/**
 * What can stand in one place. `explain` is for what is too slow to learn about every choice, and `like` for more
 * choices than an editor should get at once.
 */
export type Choices =
  Listed | { like(typed: string): Promise<{ choices: Choice[]; isIncomplete: boolean }>; explain: Explain }

/** The file that the cursor is in, and its deck. */
export interface Context {
  file: string
  source: Source
  outline: Outline
  dependencies: Analysis['dependencies']
  workspace: Workspace
  reader: Reader
  editor: Abilities
}
