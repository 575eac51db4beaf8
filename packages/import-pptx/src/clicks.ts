// Which shapes and paragraphs enter on which click.
import { at, childrenOf, descendantsOf, type Xml } from '@crossdeck/office/internal'
import type { Shape } from './shapes.js'

interface Entrance {
  /** From 1. It is 0 for what enters by itself as the slide starts. */
  click: number
  shape: string
  /** The first and the last, if it is only for some paragraphs. */
  paragraphs?: [number, number]
  /** It is for one part of a chart or of SmartArt. */
  isForPart: boolean
}

const timesIn = (element: Xml) => descendantsOf(element).filter(({ name }) => name === 'p:cTn')

function entrancesIn(slide: Xml | undefined, presetClass = 'entr'): Entrance[] {
  const timing = childrenOf(slide).filter(({ name }) => name === 'p:timing' || name === 'mc:AlternateContent')
  const main = timing.flatMap(timesIn).find(({ attributes }) => attributes.nodeType === 'mainSeq')
  let click = 0
  return childrenOf(at(main, 'p:childTnLst')).flatMap((group) => {
    const effects = timesIn(group)
    if (effects.some(({ attributes }) => attributes.nodeType === 'clickEffect')) click++
    return effects.flatMap((effect): Entrance[] => {
      const target = descendantsOf(effect).find(({ name }) => name === 'p:spTgt')
      if (effect.attributes.presetClass !== presetClass || !target) return []
      const { st, end } = at(target, 'p:txEl', 'p:pRg')?.attributes ?? {}
      const paragraphs: Entrance['paragraphs'] = st === undefined ? undefined : [Number(st), Number(end ?? st)]
      return [{ click, shape: target.attributes.spid ?? '', paragraphs, isForPart: Boolean(at(target, 'p:graphicEl')) }]
    })
  })
}

/** A click counts from 1, and 0 stands for the slide's start. The numbers may have gaps. */
export class Clicks {
  readonly #entrances: Entrance[]
  readonly #exits: Entrance[]

  constructor(slide: Xml | undefined) {
    this.#entrances = entrancesIn(slide)
    this.#exits = entrancesIn(slide, 'exit')
  }

  #first = (id: string, passes: (entrance: Entrance) => boolean): number =>
    this.#entrances.find((each) => each.shape === id && passes(each))?.click ?? 0

  /** When a shape comes, by itself or with a group. */
  ofShape = ({ id, groups }: Shape): number =>
    Math.max(...[id, ...groups].map((each) => this.#first(each, ({ paragraphs }) => !paragraphs)))

  /** When a shape leaves, if it does. */
  ofExit = ({ id, groups }: Shape): number | undefined =>
    this.#exits.find(({ shape, paragraphs }) => !paragraphs && [id, ...groups].includes(shape))?.click

  ofParagraph = (shape: Shape, index: number): number =>
    Math.max(
      this.ofShape(shape),
      this.#first(
        shape.id,
        ({ paragraphs }) => paragraphs !== undefined && paragraphs[0] <= index && index <= paragraphs[1],
      ),
    )

  /** The clicks on which the parts of a chart or of SmartArt come, if they come one by one. */
  ofParts = ({ id }: Shape): number[] => [
    ...new Set(this.#entrances.flatMap(({ shape, isForPart, click }) => (shape === id && isForPart && click) || [])),
  ]
}
