// The layouts of the portable themes. The IR decides them, and a framework's own look has none.
import {
  type Agenda,
  agendaColumnsOf,
  arrangementOf,
  type Block,
  type Cards,
  type Container,
  cardsOf,
  type DescriptionList,
  type List,
  layoutOf,
  type Slide,
} from '@crossdeck/ir'
import { boxOf, decorOf, growthOf, type Ornament } from '@crossdeck/theme'
import { type Attributes, type Content, declarations, h } from '../html.js'
import type { RenderState } from '../renderer.js'
import { slideSize } from '../theme.js'

export function layoutAttributes(slide: Slide, state: RenderState): Attributes {
  const { side, origin } = slide.background ?? {}
  if (!state.arrangedSlide) {
    const message = `side=${side} has no effect under the framework's own look; set :slides-theme: to use it`
    if (side) state.context.warn('ignored', message, origin ?? slide.position)
    return { 'data-layout': layoutOf(slide) }
  }
  return {
    'data-layout': arrangementOf(slide),
    'data-ground': decorOf(slide, state.tools.theme).ground,
    'data-grows': growthOf(slide, state.tools.theme),
    'data-background-side': slide.background?.image || slide.background?.video ? side : undefined,
  }
}

export function ornaments(slide: Slide, state: RenderState): Content {
  const shapes = state.arrangedSlide && decorOf(slide, state.tools.theme).ornaments
  if (!shapes) return undefined
  const { width, height } = slideSize(state.deck)
  const shapeOf = (ornament: Ornament) => {
    const { shape, stroke, opacity } = ornament
    const box = boxOf(ornament, width, state.deck.meta.direction === 'rtl')
    const paint = stroke ? { fill: 'none', stroke: 'currentColor', 'stroke-width': stroke } : { fill: 'currentColor' }
    return h('rect', {
      ...box,
      rx: shape === 'circle' ? box.width / 2 : undefined,
      ...paint,
      opacity: opacity?.toFixed(2),
    })
  }
  return h(
    'svg',
    { class: 'slide-ornaments', viewBox: `0 0 ${width} ${height}`, 'aria-hidden': 'true' },
    shapes.map(shapeOf),
  )
}

export const cardsIn = (node: Slide | Container | List | DescriptionList, state: RenderState): Cards | undefined =>
  state.arrangedSlide && !state.isInNotes ? cardsOf(node, state.arrangedSlide, state.deck) : undefined

/** For the element whose children are the cards. */
export const cardAttributes = (cards: Cards | undefined, { tools }: RenderState): Attributes | undefined =>
  cards && {
    'data-cards': tools.theme.cards,
    'data-last-row': cards.count % cards.columns || undefined,
    style: declarations({ '--across': String(cards.columns) }),
  }

/** A card comes with the step of its first block. */
export function blockCards(cards: Cards, state: RenderState): Content {
  const card = (blocks: Block[]) => {
    const step = blocks[0]?.step
    const attributes = state.attributes({ type: 'span', step, inlines: [] })
    if (step) state.stepsOfCards.add(step)
    const content = state.render(blocks)
    if (step) state.stepsOfCards.delete(step)
    return h('div', attributes, content)
  }
  return h('div', cardAttributes(cards, state), cards.groups.map(card))
}

export function agendaAttributes(agenda: Agenda, { arrangedSlide, deck }: RenderState): Attributes | undefined {
  const count = arrangedSlide ? agendaColumnsOf(agenda, arrangedSlide, deck) : 1
  return count > 1 ? { 'data-across': count, style: declarations({ '--across': String(count) }) } : undefined
}
