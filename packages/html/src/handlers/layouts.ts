// The layouts of the portable themes. The IR decides them, and a framework's own look has none.

import { type Agenda, agendaColumnsOf, arrangementOf, layoutOf, type Slide } from '@crossdeck/ir'
import { headlineLayoutOf, warnOfMisusedGrids } from '@crossdeck/ir/internal'
import { boxOf, decorOf, growthOf, type Lettering, type Ornament, type Theme } from '@crossdeck/theme'
import { type Attributes, type Content, declarations, h } from '../html.js'
import { slideSize } from '../lengths.js'
import type { RenderState } from '../renderer.js'

export function layoutAttributes(slide: Slide, state: RenderState): Attributes {
  const { side, origin } = slide.background ?? {}
  warnOfMisusedGrids(slide, state.deck, state.context)
  if (!state.arrangedSlide) {
    const message = `side=${side} has no effect under the framework's own theme; set :slides-theme: to use it`
    if (side) state.context.warn('ignored', message, origin ?? slide.position)
    return { 'data-layout': layoutOf(slide) }
  }
  const { theme } = state.tools
  const { ground } = decorOf(slide, theme)
  const growth = growthOf(slide, theme)
  const isBeside = side && (slide.background?.image || slide.background?.video)
  if (ground === 'dark') state.needs.add('darkOpenings')
  if (growth) state.needs.add('growth')
  if (isBeside) state.needs.add('sides')
  if (letteringOf(slide, theme)?.isItalic) state.needs.add('italics')
  return {
    'data-layout': arrangementOf(slide),
    'data-headline': headlineTraits(slide, state),
    'data-ground': ground,
    'data-grows': growth,
    'data-background-side': isBeside ? side : undefined,
  }
}

function letteringOf(slide: Slide, { titles }: Theme): Lettering | undefined {
  const name = headlineLayoutOf(slide)?.headline.lettering ?? layoutOf(slide)
  return name === 'untitled' ? undefined : titles[name]
}

/** What `headlines.css` must know of a layout, besides its variables. */
function headlineTraits(slide: Slide, state: RenderState): Attributes[string] {
  const layout = headlineLayoutOf(slide)
  if (!layout) return undefined
  state.needs.add('headlines')
  const { accent, isOneLine } = layout.headline
  return [`accent-${accent}`, isOneLine && 'one-line', layout.align === 'center' && 'centred']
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

export function agendaAttributes(agenda: Agenda, { arrangedSlide, deck }: RenderState): Attributes | undefined {
  const count = arrangedSlide ? agendaColumnsOf(agenda, arrangedSlide, deck) : 1
  return count > 1 ? { 'data-across': count, style: declarations({ '--across': String(count) }) } : undefined
}
