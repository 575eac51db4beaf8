import { type ChartSpace, Charts, type DrawnChart } from '@crossdeck/engines/internal/drawings'
import { type Chart, type Deck, type RenderContext, slidesOf } from '@crossdeck/ir'
import type { Theme } from '@crossdeck/theme'
import { type Box, SlideSpaces } from './spaces.js'

/** Gives nothing, after a warning, for a chart that cannot be drawn. */
export type DrawChart = (chart: Chart) => { onSlide: DrawnChart; narrow?: DrawnChart } | undefined

/** For a chart that a plug-in's handler makes. */
const USUAL: Box = { width: 900, height: 440 }
/** For the reading view. At two thirds of this size, it fills a phone and has text of over 12 pixels. */
const NARROW: Box = { width: 530, height: 420 }
/** Text is measured in Inter, the widest of our fonts. Another's font may be wider still. */
const OTHER_FONTS = 1.1

/** Draws the charts on a deck's slides, each for the space that it has. */
export async function drawCharts(
  deck: Deck,
  context: RenderContext,
  theme: Theme,
  expectsMore: boolean,
): Promise<DrawChart> {
  const isPortable = context.look !== 'framework'
  const textWidth = isPortable && !deck.settings.brand?.font ? 1 : OTHER_FONTS
  const spaces = slidesOf(deck)
    .flatMap((slide) => [...new SlideSpaces(slide, deck, theme, isPortable).boxes])
    .map(([chart, box]): [Chart, ChartSpace] => [chart, { ...box, textWidth }])
  const charts = new Charts(context, deck.meta.language)
  const narrow = deck.settings.reading === false ? undefined : { ...NARROW, textWidth }
  await charts.prepare([...spaces, ...(narrow ? spaces.map(([chart]) => [chart, narrow] as const) : [])], expectsMore)
  // Handlers get copies of a node, which still share its series.
  const bySeries = new Map(spaces.map(([{ series }, space]) => [series, space]))
  return (chart) => {
    const onSlide = charts.drawn(chart, bySeries.get(chart.series) ?? { ...USUAL, textWidth })
    return onSlide && { onSlide, narrow: narrow && charts.drawnWhole(chart, narrow) }
  }
}
