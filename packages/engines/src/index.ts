import type { MathTypesetter } from './math.js'

export { colourInlines, textOf } from './colour-inlines.js'
export { type Draw, loadDiagramEngine } from './diagrams.js'
export { Highlighter, type Token } from './highlight.js'
export { Icons, type Shape } from './icons.js'
export type { MathTypesetter }

/** Loads the engine for formulas. */
export const loadMath = async (): Promise<MathTypesetter> => new (await import('./math.js')).MathTypesetter()
