import type { DraftStep } from './types.js'

/** The step of the nth item or row, when the step was written on the list or table. */
export const stepOfPart = (step: DraftStep | undefined, part: number): DraftStep | undefined =>
  step && { ...step, part }
