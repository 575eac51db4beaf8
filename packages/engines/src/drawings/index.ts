// A deck's formulas and diagrams, as SVG.
export type { Drawing } from '../jobs/diagram.js'
export type { Formula } from '../jobs/formula.js'
export { Drawings } from './drawings.js'
export { ENGINE_ATTRIBUTES, warnOfBorrowedMath } from './math/in-deck.js'
export { numberFormulaLinks } from './math/links.js'
export { settlePartSteps } from './part-steps.js'
