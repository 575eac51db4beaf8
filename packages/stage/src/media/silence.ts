import { all, create } from '../dom.js'

const STARTERS = ['autoplay', 'data-autoplay', 'data-plays']
/** The parameter that turns a hosted player's sound off. */
const MUTING: Record<string, string> = {
  'youtube.com': 'mute',
  'youtube-nocookie.com': 'mute',
  'player.vimeo.com': 'muted',
}

function mutePlayer(element: HTMLElement, attribute: string): void {
  // Unlike `URL`, a link does not throw at a broken address.
  const link = create('a', { href: element.getAttribute(attribute) ?? '' })
  const parameter = MUTING[link.hostname.replace(/^www\./, '')]
  if (!parameter) return
  const url = new URL(link.href)
  url.searchParams.set(parameter, '1')
  element.setAttribute(attribute, url.href)
}

/** Has a slide start no sound by itself. Its films still run, and what a viewer starts can be heard. */
export function silence(slide: HTMLElement): void {
  slide.toggleAttribute('data-background-video-muted', true)
  mutePlayer(slide, 'data-background-iframe')
  for (const element of all(slide, 'video, audio, iframe')) {
    const addresses = ['src', 'data-src']
    const startsByItself =
      STARTERS.some((name) => element.hasAttribute(name)) ||
      addresses.some((name) => element.getAttribute(name)?.includes('autoplay='))
    if (!startsByItself) continue
    if (element instanceof HTMLVideoElement) element.muted = true
    else if (element instanceof HTMLAudioElement) {
      for (const name of STARTERS) element.removeAttribute(name)
      element.pause()
    } else for (const name of addresses) mutePlayer(element, name)
  }
}
