import type { Container } from './schema/block.js'

export type Theorem = NonNullable<Container['theorem']>

/** How a kind is set off. The forms differ in shape, so that no one needs colour to tell them apart. */
export type TheoremForm =
  /** A filled box under a thick line. */
  | 'filled'
  | 'outlined'
  | 'dashed'
  /** No box, and a line along its side. */
  | 'lined'
  | 'bare'

interface Description {
  form: TheoremForm
  /** The kinds with one counter are numbered together. */
  counter?: 'theorem' | 'exercise'
}

export const THEOREMS: Record<Theorem['kind'], Description> = {
  theorem: { form: 'filled', counter: 'theorem' },
  lemma: { form: 'filled', counter: 'theorem' },
  corollary: { form: 'filled', counter: 'theorem' },
  proposition: { form: 'filled', counter: 'theorem' },
  definition: { form: 'outlined', counter: 'theorem' },
  remark: { form: 'bare' },
  proof: { form: 'lined' },
  exercise: { form: 'dashed', counter: 'exercise' },
  solution: { form: 'lined' },
}

/** The role of the author's own words in a theorem's title. */
export const THEOREM_TITLE = 'theorem-title'

export const END_OF_PROOF = '\u220e'

export const endsProof = ({ theorem }: Container): boolean => theorem?.kind === 'proof' && !theorem.continues
