/** How many of `count` parts stand in a row, in as few and as even rows as hold at most `most` each. */
export const evenColumns = (count: number, most: number): number =>
  Math.ceil(count / Math.ceil(count / Math.max(Math.floor(most), 1)))

type Stop = [width: number, size: number]

/** A size that grows with the width of a part, from the first stop to the second. */
export function sizeAt(width: number, [narrow, small]: Stop, [wide, large]: Stop): number {
  const part = Math.min(Math.max((width - narrow) / (wide - narrow), 0), 1)
  return Math.round((small + (large - small) * part) * 100) / 100
}

/** The most that `cols` can ask for. */
export const MOST_GRID_COLUMNS = 12
