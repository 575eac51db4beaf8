// A formula by what it means. MathML says less: to it, the 2 of `(a+b)^2` stands on a bracket, and a sum has no end.

export type Row = Term[]
export type Side = 'above' | 'below'

/** Colours, as `#rrggbb`. */
export interface Paint {
  colour?: string
  background?: string
}

export interface Token extends Paint {
  kind: 'token'
  /** `apply` is the unseen sign between a function and its argument, and `break` ends a line. */
  role: 'identifier' | 'function' | 'number' | 'sign' | 'text' | 'space' | 'apply' | 'break'
  text: string
  /** As MathML's `mathvariant`. */
  variant: string
  /** For a bracket: it is as tall as what it encloses. */
  grows?: boolean
}

/** What each kind of term is made of. A row that is empty is absent. */
interface Parts {
  fraction: { above: Row; below: Row; hasBar: boolean }
  root: { body: Row; degree: Row }
  scripts: { base: Row; below: Row; above: Row }
  prescripts: { base: Row; below: Row; above: Row }
  /** Something small, right above or below its base. */
  limit: { base: Row; side: Side; limit: Row }
  /** `mark` is a combining character. */
  accent: { base: Row; mark: string }
  bar: { base: Row; side: Side }
  /** A brace or an arrow that is as wide as its base. */
  span: { base: Row; side: Side; sign: string }
  fence: { open: string; close: string; separator: string; parts: Row[]; grows: boolean }
  /** A sum, an integral or the like, with what it applies to. */
  large: { sign: string; below: Row; above: Row; isStacked: boolean; body: Row }
  call: { name: Row; argument: Row }
  /** In `isAligned` equations, the columns touch in pairs. `ruled` lists the columns that have a line on their right. */
  table: { rows: { cells: Row[]; tag: Row }[]; aligns: string[]; isAligned: boolean; ruled: number[] }
  /** `notations` are those of MathML's `menclose`. */
  enclosure: { body: Row; notations: string[] }
  phantom: { body: Row }
}

export type Terms = { token: Token } & { [Kind in keyof Parts]: Parts[Kind] & Paint & { kind: Kind } }
export type Term = Terms[keyof Terms]
export type Handlers<Result, Context = void> = {
  [Kind in keyof Terms]: (term: Terms[Kind], context: Context) => Result
}

/** Calls the handler for a term's kind. */
export const handle = <Result, Context>(handlers: Handlers<Result, Context>, term: Term, context: Context): Result =>
  (handlers[term.kind] as (term: Term, context: Context) => Result)(term, context)

export const token = (role: Token['role'], text: string, { colour, background }: Paint = {}): Token => ({
  kind: 'token',
  role,
  text,
  variant: 'normal',
  colour,
  background,
})

export const onlyTerm = (row: Row): Term | undefined => (row.length === 1 ? row[0] : undefined)

/** The token that a term is, apart from its scripts and limits. */
export function coreOf(term: Term | undefined): Token | undefined {
  if (term?.kind === 'scripts' || term?.kind === 'limit') return coreOf(onlyTerm(term.base))
  return term?.kind === 'token' ? term : undefined
}
