/** A formula as its author wrote it. */
export interface FormulaSource {
  notation: 'latex' | 'asciimath'
  formula: string
  isBlock: boolean
  /** False where the audience does not see it, so that it uses up no equation number. */
  isCounted: boolean
  /** Its rows are to be marked as parts. */
  hasSteps?: boolean
}

/** Which equations get a number: those of environments such as `equation`, every block, or only those with a `\tag`. */
export type Numbering = 'ams' | 'all' | 'none'

/** A formula, set. */
export interface Formula {
  /** A whole SVG document that needs no stylesheet or font. It is drawn in `currentColor`, and its size is in `ex`. */
  svg: string
  mathml: string
  /** In ems of the formula's own font. `depth` is the part of the height below the baseline. */
  width: number
  height: number
  depth: number
  /** It has a number, which stands at the right edge of whatever width the SVG is given. */
  isNumbered: boolean
  /** How many rows are marked as parts. */
  parts?: number
  /** What is wrong with it, though it could be set. */
  warnings: string[]
}

export type Compiled = { mathml: string; warnings: string[] } | { problem: string }

/** Macros, labels and numbers run through a deck, so its formulas are compiled together. Each is then set by itself. */
export type MathJob = { compile: FormulaSource[]; numbering: Numbering } | { set: string[] }
export type MathResult = Compiled[] | (Formula | { problem: string })[]
