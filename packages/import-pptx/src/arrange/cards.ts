// Boxes of one size with text in them, which our layouts draw too.
import { type Block, build, type DescriptionItem, type Inline, type ListItem, type Step } from '@crossdeck/ir'
import { formOf } from '../looks.js'
import { readPicture } from '../pictures/index.js'
import type { State } from '../state.js'
import { stepAt } from '../steps.js'
import { blocksOf } from '../text/blocks.js'
import { headingOf } from '../text/inlines.js'
import { isBlank, type Paragraph } from '../text/read.js'
import { isArrow, isTrim } from './ornaments.js'
import { gapOf, isRectangle, partWithin, scaled, type Thing } from './things.js'

export interface Cards {
  role: 'cards' | 'process'
  /** Each is a box and all that is in it, in the order in which they are read. */
  cards: Thing[][]
}

const MOST_CARDS = 8
const isAlike = (a: number, b: number) => Math.abs(a - b) <= Math.max(a, b) * 0.1
const hasText = ({ shape }: Thing) => shape.text !== undefined
const isIcon = ({ role, box, shape }: Thing, frame: Thing) =>
  role === 'picture' && shape.kind === 'picture' && box.height < frame.box.height / 2
const isPointed = ({ shape }: Thing) => /^(?:chevron|homePlate)$/.test(formOf(shape))

/** Nothing unless the cluster has only such boxes, with at most an arrow between each two of one row. */
export function cardsIn(cluster: Thing[], texts: Thing[], state: State): Cards | undefined {
  const isWithin = (inner: Thing, outer: Thing) => inner !== outer && partWithin(inner.box, outer.box) > 0.85
  const holders = cluster.filter(
    (each) =>
      each.role === 'box' ||
      (each.role === 'mark' && [...cluster, ...texts].some((text) => hasText(text) && isWithin(text, each))),
  )
  const frames = holders.filter((each) => !holders.some((outer) => outer.depth < each.depth && isWithin(each, outer)))
  const [first] = frames
  if (!first || frames.length < 2 || frames.length > MOST_CARDS) return undefined
  const isEven = frames.every(({ box }) => isAlike(box.width, first.box.width) && isAlike(box.height, first.box.height))
  const isApart = frames.every((a) =>
    frames.every((b) => a === b || gapOf(a.box, b.box) > scaled(2, state) || isPointed(a)),
  )
  if (!isEven || !isApart || !frames.every((each) => isRectangle(each.shape) || isPointed(each))) return undefined

  const isInRow = (a: Thing, b: Thing) => Math.abs(a.box.y - b.box.y) < first.box.height / 4
  frames.sort((a, b) => (isInRow(a, b) ? a.box.x - b.box.x : a.box.y - b.box.y))
  const cards = frames.map((frame) => [frame, ...[...cluster, ...texts].filter((each) => isWithin(each, frame))])
  const between = cluster.filter((each) => !cards.flat().includes(each))
  const isOneRow = frames.every((each) => isInRow(each, first))
  if (
    cards
      .flat()
      .some((each) => !hasText(each) && !frames.includes(each) && !isTrim(each, state) && !isIcon(each, first))
  )
    return undefined
  if (between.length === 0)
    return isInRow(frames[0] ?? first, frames[1] ?? first)
      ? { role: isOneRow && isPointed(first) ? 'process' : 'cards', cards }
      : undefined
  const leadsOn = (arrow: Thing) =>
    isArrow(arrow, state) && !arrow.shape.flipsAcross && !/left|up|down/i.test(formOf(arrow.shape))
  return isOneRow && between.length === frames.length - 1 && between.every(leadsOn)
    ? { role: 'process', cards }
    : undefined
}

const paragraphsOn = (card: Thing[]): Paragraph[] =>
  card
    .toSorted((a, b) => (a.lines[0]?.box.y ?? 0) - (b.lines[0]?.box.y ?? 0))
    .flatMap(({ shape }) => shape.text?.paragraphs ?? [])
    .filter((each) => !isBlank(each))

/** They stand before the card's heading. `comments` are for those that cannot be shown. */
async function iconsOn(card: Thing[], state: State): Promise<{ icons: Inline[]; comments: Block[] }> {
  const icons: Inline[] = []
  const comments: Block[] = []
  for (const { shape } of card.filter(({ role }) => role === 'picture'))
    for (const block of await readPicture(shape, state)) {
      const height = String(Math.round(shape.box.height / scaled(1, state)))
      if (block.type === 'image')
        icons.push({ type: 'inlineImage', source: block.source, alt: block.alt, height }, build.text(' '))
      else comments.push(block)
    }
  return { icons, comments }
}

/** The first paragraph of each is its heading, if all have more. */
export async function readCards({ role, cards }: Cards, state: State): Promise<Block[]> {
  const clicks = cards.map(([frame]) => (frame ? state.clicks.ofShape(frame.shape) : 0))
  const comeInTurn = clicks.every((click, at) => click > (clicks[at - 1] ?? 0))
  const parts: { heading: Inline[]; body: Block[]; step?: Step }[] = []
  for (const [at, card] of cards.entries()) {
    const [first, ...others] = paragraphsOn(card)
    const { icons, comments } = await iconsOn(card, state)
    parts.push({
      heading: [...icons, ...headingOf(first ? [first] : [], state)],
      body: [...blocksOf(others, state), ...comments],
      step: comeInTurn ? stepAt(clicks[at] ?? 0) : undefined,
    })
  }
  const whole = {
    roles: [role],
    step: comeInTurn ? undefined : stepAt(Math.min(...clicks)),
  }
  if (parts.some(({ body }) => body.length === 0)) {
    const items = parts.map(
      ({ heading, body, step }): ListItem => ({ type: 'listItem', inlines: heading, blocks: body, step }),
    )
    return [{ type: 'list', kind: 'unordered', items, ...whole }]
  }
  const items = parts.map(({ heading, body: [first, ...others], step }): DescriptionItem => {
    const content =
      first?.type === 'paragraph'
        ? { inlines: first.inlines, blocks: others }
        : { inlines: [], blocks: [...(first ? [first] : []), ...others] }
    return { type: 'descriptionItem', terms: [{ type: 'term', inlines: heading }], ...content, step }
  })
  return [{ type: 'descriptionList', kind: 'stacked', items, ...whole }]
}
