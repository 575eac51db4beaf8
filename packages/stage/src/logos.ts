// A script of its own, for a page with logos.
import { isDark, plateFor } from '@crossdeck/ir/internal'
import { all, setData } from './dom.js'
import type { BackgroundAt } from './tone.js'

const LOGOS = ':scope > :is(.slide-footer, .title-logos) > .slide-logo:not([data-on-dark])'

/** Shows of each logo the one that suits what is behind it, on a plate if it would still be lost there. */
function suitLogos(slide: HTMLElement, backgroundAt: BackgroundAt): void {
  for (const usual of all(slide, LOGOS)) {
    const forDark = usual.nextElementSibling?.matches('[data-on-dark]')
      ? (usual.nextElementSibling as HTMLElement)
      : undefined
    const { offsetLeft, offsetTop, offsetWidth, offsetHeight, offsetParent } = forDark && usual.hidden ? forDark : usual
    const holder = offsetParent === usual.parentElement ? usual.parentElement : undefined
    const left = offsetLeft + (holder?.offsetLeft ?? 0)
    const top = offsetTop + (holder?.offsetTop ?? 0)
    const background = backgroundAt({ left, top, right: left + offsetWidth, bottom: top + offsetHeight })

    const shown = forDark && isDark(background) ? forDark : usual
    for (const each of forDark ? [usual, forDark] : []) each.hidden = each !== shown
    const plate = plateFor(shown.dataset.outline?.split(' ') ?? [], background)
    setData(shown, 'plate', plate && '')
    shown.style.setProperty('--plate', plate ?? null)
  }
}

addEventListener(
  'crossdeck:background',
  (event) => suitLogos(event.target as HTMLElement, (event as CustomEvent<BackgroundAt>).detail),
  true,
)
