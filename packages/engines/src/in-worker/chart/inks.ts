import type { ChartPaint } from '@crossdeck/ir/internal'

/** What one colour of the drawing stands for. */
export interface Ink {
  css: string
  /** The series or slice that has it, counted from 1. */
  part?: number
  isPointLabel?: boolean
}

const variableOf = (colour: ChartPaint['colour']) => `var(--chart-${colour === 'ink' ? colour : colour + 1})`

const cssOf = ({ colour, strength }: ChartPaint): string =>
  strength === 1
    ? variableOf(colour)
    : `color-mix(in srgb,${variableOf(colour)} ${Math.round(strength * 100)}%,var(--chart-paper))`

/** Below this strength, a fill is near enough to the background for ordinary text. */
const FAINT = 0.5

/**
 * ECharts takes only real colours, and its SVG does not say what a text or a line belongs to. So each use of a colour
 * gets a made-up one, by which it is found again afterwards. Series are counted from 0.
 */
export class Inks {
  readonly #byColour = new Map<string, Ink>()
  readonly #colours = new Map<string, string>()

  text = (series?: number): string => this.#colourFor('var(--chart-ink)', series)
  paper = (series?: number): string => this.#colourFor('var(--chart-paper)', series)
  paint = (paint: ChartPaint, series?: number): string => this.#colourFor(cssOf(paint), series)
  /** For the axes' text, their lines, and the grid. */
  muted = (): string => this.#colourFor('var(--chart-muted)')
  axis = (): string => this.paint({ colour: 'ink', strength: 0.5 })
  grid = (): string => this.paint({ colour: 'ink', strength: 0.13 })

  /** For the label of a point, which may stand on a fill. */
  pointLabel(series: number, on?: ChartPaint): string {
    const onStrong = on?.colour === 'ink' ? 'var(--chart-paper)' : `var(--chart-on-${(on?.colour ?? 0) + 1})`
    return this.#colourFor(on && on.strength >= FAINT ? onStrong : 'var(--chart-ink)', series, true)
  }

  inkOf = (colour: string | undefined): Ink | undefined => this.#byColour.get(colour ?? '')

  #colourFor(css: string, series?: number, isPointLabel = false): string {
    const key = [css, series, isPointLabel].join()
    const colour = this.#colours.get(key) ?? `#${(0x100001 + this.#colours.size).toString(16)}`
    this.#colours.set(key, colour)
    this.#byColour.set(colour, { css, part: series === undefined ? undefined : series + 1, isPointLabel })
    return colour
  }
}
