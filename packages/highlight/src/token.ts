/** A stretch of code in one colour. Its classes are those of the scopes around it, outermost first. */
export interface Token {
  length: number
  scopes: string[]
}
