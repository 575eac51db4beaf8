import { PALETTE, SERIES } from '@crossdeck/ir/internal'
import { FONT } from '../finish.js'

const { ink, line, rule, accent, surface, shade, paper } = PALETTE
/** Text on one of the series' colours. */
const ON_SERIES = '#fefefe'

const each = (names: string, colour: string) => Object.fromEntries(names.split(/\s+/).map((name) => [name, colour]))
const numbered = (prefix: string, colourAt: (index: number) => string | undefined, first = 0) =>
  Object.fromEntries(SERIES.map((_colour, index) => [prefix + (index + first), colourAt(index)]))
const series = (index: number) => SERIES[index]

/** Mermaid derives what is not given from what is, so all that shows is given: a derived colour could not be exchanged. */
export const THEME = {
  fontFamily: FONT,
  useGradient: false,
  dropShadow: 'none',
  ...each(
    `textColor primaryTextColor secondaryTextColor tertiaryTextColor nodeTextColor titleColor actorTextColor signalTextColor
    labelTextColor loopTextColor noteTextColor taskTextColor taskTextDarkColor taskTextLightColor taskTextOutsideColor
    transitionLabelColor stateLabelColor classText pieTitleTextColor pieLegendTextColor commitLabelColor tagLabelColor
    requirementTextColor relationLabelColor quadrantTitleFill quadrantPointTextFill quadrantXAxisTextFill quadrantYAxisTextFill
    quadrant1TextFill quadrant2TextFill quadrant3TextFill quadrant4TextFill specialStateColor vennTitleTextColor vennSetTextColor`,
    ink,
  ),
  ...each(
    'lineColor arrowheadColor defaultLinkColor signalColor transitionColor relationColor archEdgeColor archEdgeArrowColor doneTaskBorderColor',
    line,
  ),
  ...each(
    `clusterBorder secondaryBorderColor tertiaryBorderColor noteBorderColor actorLineColor gridColor compositeBorder
    archGroupBorderColor quadrantInternalBorderStrokeFill quadrantExternalBorderStrokeFill doneTaskBkgColor`,
    rule,
  ),
  ...each(
    `primaryBorderColor nodeBorder actorBorder labelBoxBorderColor activationBorderColor taskBorderColor activeTaskBorderColor
    taskTextClickableColor personBorder requirementBorderColor tagLabelBorder quadrantPointFill innerEndBackground vertLineColor`,
    accent,
  ),
  ...each(
    `primaryColor nodeBkg mainBkg actorBkg labelBoxBkgColor activationBkgColor taskBkgColor stateBkg personBkg
    requirementBackground tagLabelBackground compositeTitleBackground quadrant1Fill quadrant3Fill`,
    surface,
  ),
  ...each(
    `secondaryColor tertiaryColor clusterBkg noteBkgColor altBackground commitLabelBackground quadrant2Fill quadrant4Fill rowEven
    attributeBackgroundColorEven excludeBkgColor`,
    shade,
  ),
  ...each(
    `background edgeLabelBackground labelBackgroundColor relationLabelBackground compositeBackground sequenceNumberColor rowOdd
    attributeBackgroundColorOdd altSectionBkgColor pieStrokeColor pieOuterStrokeColor`,
    paper,
  ),
  ...each('sectionBkgColor sectionBkgColor2', line),
  ...each('pieSectionTextColor scaleLabelColor', ON_SERIES),
  ...each('critBorderColor todayLineColor', '#d9483f'),
  critBkgColor: '#d9483f55',
  activeTaskBkgColor: `${accent}55`,
  pieOpacity: '1',
  ...numbered('pie', series, 1),
  ...numbered('venn', series, 1),
  ...numbered('git', series),
  ...numbered('cScale', series),
  ...numbered('cScalePeer', series),
  ...numbered('cScaleInv', series),
  ...numbered('fillType', () => surface),
  ...numbered('gitInv', () => ink),
  ...numbered('gitBranchLabel', () => ON_SERIES),
  ...numbered('cScaleLabel', () => ON_SERIES),
  xyChart: {
    backgroundColor: 'transparent',
    ...each(
      'titleColor dataLabelColor legendTextColor xAxisTitleColor xAxisLabelColor yAxisTitleColor yAxisLabelColor',
      ink,
    ),
    ...each('xAxisTickColor xAxisLineColor yAxisTickColor yAxisLineColor', line),
    plotColorPalette: SERIES.join(),
  },
}

/** What no variable reaches. */
export const THEME_CSS = [
  `.grid .tick line { stroke: ${rule} }`,
  '.grid ~ .titleText { font-size: 15px; font-weight: bold }',
  `.edgeLabel .labelBkg { background-color: ${paper} }`,
  // A timeline is in tints of the accent, on which the slide's text can be read whatever the brand is.
  `.lineWrapper line { stroke: ${line} }`,
  `.timeline-node .node-bkg { fill: ${shade} }`,
  `g.timeline-node text { fill: ${ink}; font-weight: 600 }`,
  `g.timeline-node line { stroke: none }`,
  `.taskWrapper .timeline-node .node-bkg { fill: ${accent}; fill-opacity: 0.24 }`,
  `.taskWrapper .timeline-node line { stroke: ${accent}; stroke-width: 2 }`,
  `.eventWrapper .timeline-node .node-bkg { fill: ${surface} }`,
  '.eventWrapper .timeline-node text { font-weight: 400 }',
  '.eventWrapper { filter: none }',
].join(' ')
