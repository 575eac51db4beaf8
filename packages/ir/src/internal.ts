// What crossdeck's own packages share. Any release may change it.

export { onlyFigureOf } from './arrangement.js'
export { ASCIIDOC_EXTENSIONS, altOf, fileIfLocal, hostedFilmOf, isAsciidoc, openAsset, withTimes } from './assets.js'
export type { Parts } from './backend.js'
export { CELL_TEXT, type Colouring, colouringOf, schemeOn, tintsOf } from './cell-colours.js'
export { axisTitlesOf, hasLegend, type ValueAxis, valueAxesOf } from './charts/axes.js'
export { hasChart } from './charts/has-chart.js'
export { CHART_FEATURES, isRound, kindOfSeries, partCountOf } from './charts/kinds.js'
export { affixesOf, areYears, decimalsOf, localeOf, numberWriter } from './charts/numbers.js'
export {
  CHART_COLOURS,
  type ChartPaint,
  isHighlighted,
  lineLookOf,
  nameAtPoint,
  paintOfPoint,
  paintOfSeries,
  standsAlone,
} from './charts/paints.js'
export { areInSequence, BARS, isValueBelow, rangeOf } from './charts/points.js'
export { cellsOfChart, tableOfChart } from './charts/table.js'
export {
  type Colour,
  contrast,
  distanceOf,
  isGrey,
  lightnessOf,
  mixed,
  paintedOver,
  readColour,
} from './colours/css.js'
export { PALETTE, SERIES } from './colours/palette.js'
export {
  BLACK,
  fromHex,
  fromLinear,
  isDark,
  saturated,
  shifted,
  toHex,
  towards,
  WHITE,
  withAlpha,
  withLight,
  withLightness,
} from './colours/rgba.js'
export { distanceForAll } from './colours/vision.js'
export { datesIn, SMALLEST_TABLE } from './dates.js'
export { secondsOf } from './durations.js'
export { diagramZoomOf } from './growth.js'
export {
  citation,
  colourRoleOf,
  comment,
  commonest,
  FileNames,
  type Import,
  type ImportedFile,
  instructionIn,
  macro,
  slidesBy,
  slugOf,
  textOfComment,
} from './importing.js'
export { canFloat, isStretched, SHARES } from './layout.js'
export type { Figure, HeadlineLayout } from './layouts/definition.js'
export { type Grid, gridLayoutIn, gridOf, isAllGrid, listMeantBy } from './layouts/grid.js'
export { headlineLayoutOf, headlineSizeOf } from './layouts/headline.js'
export { GRID_LAYOUTS, HEADLINE_LAYOUTS } from './layouts/index.js'
export { warnOfMisusedGrids } from './layouts/misuse.js'
export { type GridHolder, groupsOf, type Part } from './layouts/parts.js'
export { MOST_GRID_COLUMNS } from './layouts/spread.js'
export { type Length, lengthOf, pixelsOf, SLIDE_HEIGHT, slideWidthOf } from './lengths.js'
export { type Label, labelOf, NUMBERINGS, type Numbering, textOfLabel, UNLABELLED } from './list-labels.js'
export { LOGO_SIZES, type LogoFile, logoFilesIn, logosIn, logosOn, plateFor } from './logos.js'
export { positionIn } from './origins.js'
export { MARK_RING, markSizeOn } from './picture-marks.js'
export { isQrCode, QR_CODE } from './qr-codes.js'
export { CHART_KINDS, THEOREM_KINDS } from './schema/block.js'
export { PICTURE_MODES } from './schema/deck.js'
export * from './sizes.js'
export { numbersOf, progressAt } from './slide-numbers.js'
export { lastStepIn } from './steps.js'
export { nearestWithin } from './suggest.js'
export { END_OF_PROOF, endsProof, THEOREM_TITLE, THEOREMS, type Theorem, type TheoremForm } from './theorems.js'
export { LARGEST_CLASH, meanOf, SCRIMS, toneOf } from './tone.js'
export { blockFieldsOf } from './traversal.js'
export { visitBlocks } from './traverse.js'
export { languageOf, languageTagOf } from './words/tags.js'
export { fill, fillCount, type PageWords, type Spoken, spoken, type Words } from './words/words.js'
