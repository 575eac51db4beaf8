/**
 * The colours that a diagram is drawn in unless its author chose others. Each stands for one use, so that a backend can
 * exchange them for those of its slide.
 */
export const PALETTE = Object.freeze({
  /** Text. */
  ink: '#1b2030',
  /** Arrows and axes. */
  line: '#6b6e78',
  /** Grids, and the outlines of groups. */
  rule: '#c8c9cd',
  /** The outlines of boxes. */
  accent: '#4338dc',
  /** The inside of boxes. */
  surface: '#eeedfc',
  /** The inside of groups and remarks. */
  shade: '#f3f3f4',
  /** The slide itself, as behind a label on an arrow. */
  paper: '#fffffe',
})

/** For the parts of a chart. They stand out on light and dark slides alike, and white text can be read on each. */
export const SERIES: readonly string[] = [
  '#5b52e0',
  '#0e7f8f',
  '#b85c0c',
  '#b83c82',
  '#2b7f45',
  '#8a4fd0',
  '#c43d36',
  '#2f6fc4',
  '#7a7420',
  '#66708a',
  '#94603c',
  '#14806c',
]
