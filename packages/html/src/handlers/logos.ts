import type { Slide } from '@crossdeck/ir'
import { type LogoFile, logosOn } from '@crossdeck/ir/internal'
import { type Html, h } from '../html.js'
import type { RenderState } from '../renderer.js'

/** A slide's logos. Only the page knows what is behind them, so its script picks the one for a dark background, or a plate. */
export function logos(slide: Slide, state: RenderState): Html[] {
  const picture = ({ source, position }: LogoFile, isOnDark = false) => {
    state.needs.add('logos')
    return h('img', {
      class: 'slide-logo',
      src: state.assets.embed(source, position),
      alt: '',
      'data-outline': state.tools.pictures.outlineOf(source).join(' ') || undefined,
      'data-on-dark': isOnDark,
      hidden: isOnDark,
    })
  }
  return logosOn(slide, state.deck).flatMap((logo) => [
    picture(logo),
    ...(logo.onDark ? [picture(logo.onDark, true)] : []),
  ])
}

export function titleLogos(slide: Slide, state: RenderState): Html | undefined {
  const pictures = logos(slide, state)
  return pictures.length > 0 ? h('div', { class: 'title-logos' }, pictures) : undefined
}
