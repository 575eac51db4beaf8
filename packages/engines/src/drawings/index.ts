// A deck's formulas, diagrams and charts, as SVG.
export type { ChartSpace, DrawnChart } from '../jobs/chart.js'
export type { Drawing } from '../jobs/diagram.js'
export type { Formula } from '../jobs/formula.js'
export { Charts } from './charts.js'
export { Drawings } from './drawings.js'
export { ENGINE_ATTRIBUTES, warnOfBorrowedMath } from './math/in-deck.js'
export { numberFormulaLinks } from './math/links.js'
export { settlePartSteps } from './part-steps.js'
