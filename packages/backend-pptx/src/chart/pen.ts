import type { Chart } from '@crossdeck/ir'
import { CHART_TEXT, type ChartPaint, SLIDE_HEIGHT } from '@crossdeck/ir/internal'
import { type Box, centipoints, type Xml, x } from '@crossdeck/office/internal'
import { isMirrored, type Setting } from '../content/setting.js'
import { type SetText, setText } from '../layout/text.js'
import type { Colour } from '../model.js'
import { plainLevels } from '../template/levels.js'
import { DEGREE, fill } from '../write/drawing.js'
import { ChartColours } from './colours.js'
import { ChartData } from './data.js'
import type { Stroke } from './markup.js'

/** Between a text and what is beside it. */
export const GAP = 12
/** From one line of text to the next, in its size. */
export const LEADING = 1.2

/** How some text is set. Without a turn, PowerPoint turns it where it must. */
export interface Lettering {
  size?: number
  colour?: Colour
  isBold?: boolean
  degrees?: number
  wraps?: boolean
}

/** What is known while one chart is written. Its lengths are pixels of a slide that is 720 high. */
export class Pen {
  readonly width: number
  readonly height: number
  /** That of its text, unless that is too large for some of it. */
  readonly size: number
  readonly colours: ChartColours
  readonly data: ChartData
  readonly language: string | undefined
  readonly #unit: number
  readonly #setting: Setting

  constructor(
    readonly chart: Chart,
    box: Box,
    setting: Setting,
  ) {
    this.#setting = setting
    this.#unit = setting.template.height / SLIDE_HEIGHT
    this.width = box.width / this.#unit
    this.height = box.height / this.#unit
    const isSmall = this.width < CHART_TEXT.leastWidth || this.height < CHART_TEXT.leastHeight
    this.size = isSmall ? CHART_TEXT.tight : CHART_TEXT.usual
    this.colours = new ChartColours(setting.scene.colours, setting.template)
    this.language = setting.deck.meta.language
    this.data = new ChartData(chart, this.language)
  }

  warn(message: string): void {
    this.#setting.context.warn('doubtful-chart', `in this chart, ${message}`, this.#setting.position)
  }

  /** A text on as many lines as it needs in a width. */
  measure(text: string, size = this.size, width = Infinity): SetText {
    const levels = plainLevels(size, this.#setting.scene.body.levels[0])
    return setText(
      [{ runs: [{ text }], lists: [], cues: [] }],
      { x: 0, y: 0, width },
      { levels, scale: 1, smallest: 0 },
    )
  }

  widestOf = (texts: readonly string[], size = this.size): number =>
    Math.max(0, ...texts.map((text) => this.measure(text, size).widestLine))

  /** A length in points, as the slide of the file has it. */
  points = (pixels: number): number => centipoints(pixels * this.#unit) / 100

  stroke = (paint: ChartPaint | 'paper', width: number, dash?: string): Stroke => ({
    colour: paint === 'paper' ? this.colours.paper : this.colours.of(paint),
    width: width * this.#unit,
    dash,
  })

  /** The look of the text that PowerPoint writes itself, or with `content`, a text of ours. */
  text(
    { size = this.size, colour = this.colours.ink, isBold = false, degrees, wraps }: Lettering = {},
    content?: Xml[],
  ): Xml {
    const { scene } = this.#setting
    const font = x(
      'a:defRPr',
      // Whole half points, as a person would choose.
      { sz: Math.max(Math.ceil(this.points(size) * 2 - 1e-6) * 50, 100), b: isBold },
      fill(colour),
      x('a:latin', { typeface: scene.body.levels[0]?.font ?? '+mn-lt' }),
    )
    const body = {
      rot: degrees === undefined ? undefined : degrees * DEGREE,
      vert: degrees === undefined ? undefined : 'horz',
      wrap: wraps === undefined ? undefined : wraps ? 'square' : 'none',
    }
    const paragraph = x('a:pPr', { rtl: isMirrored(this.#setting) || undefined }, font)
    return x(
      content ? 'c:rich' : 'c:txPr',
      {},
      x('a:bodyPr', body),
      x('a:lstStyle'),
      x('a:p', {}, paragraph, content ?? x('a:endParaRPr')),
    )
  }
}
