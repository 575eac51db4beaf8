// What stands in a chart's brackets.
import type { AbstractBlock } from '@asciidoctor/core'
import { type Chart, nearest, suggest } from '@crossdeck/ir'
import { CHART_FEATURES, CHART_KINDS, isRound, lengthOf } from '@crossdeck/ir/internal'
import { attribute, choice } from '../attributes.js'
import { readSize } from '../inline/images.js'
import type { State } from '../state.js'
import { BLOCK_KINDS, listed } from '../vocabulary/kinds.js'

/** Other tools' names for our kinds. */
const ADVICE = new Map([
  ['column', 'write "bar"'],
  ['donut', 'write "doughnut"'],
  ['horizontal', 'write "bar%horizontal"'],
  ['stacked', 'write "bar%stacked"'],
])
const OPTIONS: readonly string[] = BLOCK_KINDS.chart.options

export interface ChartWords extends Pick<Chart, 'kind' | 'width' | 'height'> {
  /** Those that have an effect on this kind. */
  options: ReadonlySet<string>
  line?: string
}

/** The words without a name: the kind, and asciidoctor-chart's width and height. Options may follow any of them. */
function unnamedWords(node: AbstractBlock): { words: string[]; options: string[] } {
  const places = Object.keys(node.attributes).filter((key) => /^\d+$/.test(key))
  // The first place above a block is AsciiDoc's own, also where a macro with empty brackets follows.
  const written = places.map((key) => attribute(node, key) ?? '').filter((word) => !/^(?:chart\b|[.#])/.test(word))
  const parts = written.map((word) => word.split(/%(?=[a-z])/i).map((part) => part.trim()))
  return { words: parts.flatMap(([word]) => word || []), options: parts.flatMap(([, ...options]) => options) }
}

function readKind(written: string | undefined, state: State): Chart['kind'] {
  const advice = ADVICE.get(written?.toLowerCase() ?? '')
  if (advice) state.warn('invalid-value', `"${written}" is no kind of chart; ${advice}`)
  return (advice ? undefined : choice('type', written, CHART_KINDS, state)) ?? 'bar'
}

function warnOfStrayWord(word: string, state: State): void {
  const option = nearest(word, OPTIONS)
  const advice = option ? `did you mean "%${option}"?` : 'to name several columns, use quotes, as in y="A,B"'
  state.warn('ignored', `"${word}" has no effect here; ${advice}`)
}

export function readChartWords(node: AbstractBlock, state: State): ChartWords {
  const unnamed = unnamedWords(node)
  const isLength = (word: string) => lengthOf(word, { settings: {} }) !== undefined
  const [width, height] = unnamed.words.filter(isLength)
  const words = unnamed.words.filter((word) => !isLength(word))
  const kind = readKind(attribute(node, 'type') ?? words.shift(), state)
  for (const word of words) warnOfStrayWord(word, state)
  for (const option of unnamed.options.filter((each) => !OPTIONS.includes(each) && !node.hasOption(each)))
    state.warn(
      'ignored',
      `"%${option}" has no effect here; ${suggest(
        `%${option}`,
        OPTIONS.map((each) => `%${each}`),
      )}`,
    )

  const options = new Set(OPTIONS.filter((option) => node.hasOption(option) || unnamed.options.includes(option)))
  const ignore = (word: string, kinds: string) =>
    state.warn('ignored', `"${word}" has no effect here; it is for ${kinds}`)
  for (const [option, kinds] of [
    ['horizontal', CHART_FEATURES.isHorizontal],
    ['stacked', CHART_FEATURES.isStacked],
  ] as const)
    if (!kinds.includes(kind) && options.delete(option)) ignore(`%${option}`, `${listed([...kinds])} charts`)
  const takesLine = CHART_FEATURES.isLine.includes(kind) && !options.has('horizontal')
  if (node.hasAttribute('line') && !takesLine) ignore('line', 'upright bars')
  for (const name of ['axis-x-label', 'axis-y-label'])
    if (isRound({ kind }) && node.hasAttribute(name)) ignore(name, 'charts with axes')
  if (node.hasAttribute('data-names'))
    state.warn('ignored', '"data-names" has no effect here; start each row with its name, and write series=rows')

  const size = readSize(node, state)
  return {
    kind,
    options,
    line: takesLine ? attribute(node, 'line') : undefined,
    width: size.width ?? width,
    height: size.height ?? height,
  }
}
