// The released names. crossdeck's own packages use the entries under `internal`, one for each job.
export {
  /** @deprecated Moved to `@crossdeck/fonts/internal`. */
  type FontFacts,
  /** @deprecated Moved to `@crossdeck/fonts/internal`. */
  inspectFont,
  /** @deprecated Moved to `@crossdeck/fonts/internal`. */
  textWidth,
} from '@crossdeck/fonts/internal'
export {
  /** @deprecated Moved to `@crossdeck/highlight/internal`. */
  colourInlines,
  /** @deprecated Moved to `@crossdeck/highlight/internal`. */
  Highlighter,
  /** @deprecated Moved to `@crossdeck/highlight/internal`. */
  type Token,
  /** @deprecated Moved to `@crossdeck/highlight/internal`. */
  textOf,
} from '@crossdeck/highlight/internal'
export {
  /** @deprecated Moved to `@crossdeck/icons/internal`. */
  Icons,
  /** @deprecated Moved to `@crossdeck/icons/internal`. */
  type Shape,
} from '@crossdeck/icons/internal'
export {
  /** @deprecated Moved to `@crossdeck/ir/internal`. */
  contrast,
  /** @deprecated Moved to `@crossdeck/ir/internal`. */
  PALETTE,
  /** @deprecated Moved to `@crossdeck/ir/internal`. */
  readColour,
  /** @deprecated Moved to `@crossdeck/ir/internal`. */
  SERIES,
} from '@crossdeck/ir/internal'
export { type Memo, memoOf } from './deprecated/memo.js'
export { type Needs, needsOf } from './deprecated/needs.js'
export {
  type Drawing,
  Drawings,
  ENGINE_ATTRIBUTES,
  type Formula,
  settlePartSteps,
  warnOfBorrowedMath,
} from './drawings/index.js'
export { inspectPicture, makePortable, type PictureSample, rasterize, samplePicture } from './pictures/index.js'
export {
  elementsOf,
  layerOf,
  loadSvgTools,
  parseXml,
  replaceElements,
  type SvgTools,
  serializeXml,
  wrapParts,
  type XmlElement,
} from './svg/index.js'
export { createEngines, type EngineOptions, headStartFor } from './workbench/index.js'
