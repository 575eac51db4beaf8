/** Runs of neighbours that belong together. */
export function groupBy<Piece>(
  pieces: Piece[],
  belongTogether: (a: Piece, b: Piece) => boolean,
): [Piece, ...Piece[]][] {
  const groups: [Piece, ...Piece[]][] = []
  for (const piece of pieces) {
    const last = groups.at(-1)
    if (last && belongTogether(last[0], piece)) last.push(piece)
    else groups.push([piece])
  }
  return groups
}
