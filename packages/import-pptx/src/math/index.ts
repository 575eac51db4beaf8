import type { Xml } from '@crossdeck/office/internal'

/** An `m:oMath` or `m:oMathPara` as LaTeX. */
export const latexOf = (math: Xml): string => math.name
