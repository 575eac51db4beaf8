// When each node, edge and group of a graph comes into view. Graphviz and Mermaid only say what their graph has.

/** A node, an edge or a group. */
export interface Piece<Drawn> {
  /** For a step: which of the text's marks made it one. */
  mark?: number
  /** The groups around it. */
  groups: Piece<Drawn>[]
  /** Those of an edge. */
  ends: Piece<Drawn>[]
  drawn: Drawn[]
}

/**
 * No engine tells where a class was written. So it also gets the text with each mark numbered, as `step_7`, to read
 * the order from. A pattern that also hits a label does no harm, as that text is never drawn.
 */
export function withNumberedMarks(text: string, beforeMark: RegExp): string {
  let count = 0
  return text.replace(new RegExp(`(${beforeMark.source})step\\b(?!-\\w)`, 'g'), (written) => `${written}_${++count}`)
}

/** The mark among the classes of a piece, given those that it has in the text with numbered marks. */
export function markIn(classes: string | undefined, numbered: string | undefined): number | undefined {
  if (!classes?.split(/[\s,]+/).includes('step')) return undefined
  return Number(/\bstep_(\d+)\b/.exec(numbered ?? '')?.[1] ?? 0)
}

/**
 * The part of each element that is not there from the start. Steps come as they are marked, a group before what is in
 * it, and an edge no sooner than its ends.
 */
export function partsOf<Drawn>(pieces: Piece<Drawn>[]): Map<Drawn, number> {
  // A group in a group inherits its class.
  const isInherited = ({ mark, groups }: Piece<Drawn>) => groups.some((group) => group.mark === mark)
  const steps = pieces.filter((piece) => piece.mark !== undefined && !isInherited(piece))
  const firstMarkOf = (piece: Piece<Drawn>) =>
    Math.min(...steps.filter((each) => each === piece || each.groups.includes(piece)).map(({ mark = 0 }) => mark))
  const keys = new Map(steps.map((piece) => [piece, firstMarkOf(piece)]))
  const order = steps.toSorted((a, b) => (keys.get(a) ?? 0) - (keys.get(b) ?? 0) || isAround(b, a) - isAround(a, b))
  const momentOf = (piece: Piece<Drawn>): number =>
    Math.max(...[piece, ...piece.groups].map((each) => order.indexOf(each) + 1), ...piece.ends.map(momentOf))

  const moments = pieces.flatMap((piece) => piece.drawn.map((element) => [element, momentOf(piece)] as const))
  // A step that brings nothing, such as that of an invisible node, is none.
  const used = [...new Set([0, ...moments.map(([, moment]) => moment)])].sort((a, b) => a - b)
  return new Map(moments.filter(([, moment]) => moment > 0).map(([element, moment]) => [element, used.indexOf(moment)]))
}

const isAround = <Drawn>(group: Piece<Drawn>, piece: Piece<Drawn>) => Number(piece.groups.includes(group))

/** A warning for each class that looks like a slip for `step`. */
export const slipsAmong = (classes: string[]): string[] =>
  [...new Set(classes)]
    .filter((name) => name !== 'step' && /^(?:step|tsep|setp|stpe)s?$/i.test(name))
    .map((name) => `the class "${name}" makes no step; did you mean "step"?`)
