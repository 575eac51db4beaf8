/** The width of a mark, in pixels of a slide that is 720 high. On a small picture it is smaller, but can still be read. */
export const markSizeOn = ({ width, height }: { width: number; height: number }): number =>
  Math.min(Math.max(Math.min(width, height) / 7, 26), 38)

/** The light ring around a mark, as a part of its width. With that, it stands out on any picture. */
export const MARK_RING = 0.08
