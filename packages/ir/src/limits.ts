/** What a deck may not exceed, as AsciiDoc or as IR. Each is far above what a real deck needs. */
export const LIMITS = Object.freeze({
  /** Characters of source, with includes and expanded attributes. */
  sourceSize: 20_000_000,
  /** Blocks, list items or inlines inside one another. */
  nestingDepth: 64,
  includeDepth: 32,
  includeCount: 5_000,
  /** Characters in an attribute's expanded value. */
  attributeSize: 500_000,
  /** Characters in a paragraph, list item or table cell. */
  paragraphSize: 50_000,
  /** Columns of a table, and so also a cell's column span and repeat count. */
  tableColumns: 200,
  tableRowSpan: 1_000,
  /** A chart's labels times its series. */
  chartPoints: 5_000,
  /** The highest number in a range of lines. */
  lineNumber: 1_000_000,
})
