import type { Talk } from './contract.js'
import { all } from './dom.js'
import { isShown } from './steps.js'

const PLAYABLE = ':is(video, audio, iframe[data-src]):not(.notes *)'

/** A browser refuses sound until the page has been used. A film then plays without. */
export function play(media: HTMLMediaElement): void {
  media.play().catch((error: DOMException) => {
    if (error.name !== 'NotAllowedError' || media.muted || !(media instanceof HTMLVideoElement)) return
    media.muted = true
    play(media)
  })
}

/** Starts media when it comes into view, and stops it when it goes. */
export function playMedia(talk: Talk, only = '*'): void {
  let running: HTMLElement[] = []
  talk.onChange((place) => {
    const slide = talk.slides()[place.slide]
    const seen = slide ? all(slide, `${PLAYABLE}:is(${only})`).filter(isShown) : []
    for (const element of running.filter((each) => !seen.includes(each))) {
      if (element instanceof HTMLMediaElement) element.pause()
      else element.removeAttribute('src')
    }
    for (const element of seen.filter((each) => !running.includes(each))) {
      if (element.dataset.src && !element.hasAttribute('src')) element.setAttribute('src', element.dataset.src)
      if (element instanceof HTMLMediaElement && element.matches('[data-autoplay], [data-plays]')) {
        if (element.played.length > 0) element.currentTime = Number(/#t=([\d.]+)/.exec(element.src)?.[1] ?? 0)
        play(element)
      }
    }
    running = seen
  })
}

/** Plays or pauses the slide's first film or sound, and says whether there is one. */
export function toggleMedia(slide: HTMLElement | undefined): boolean {
  const media = slide?.querySelector<HTMLMediaElement>(':is(video, audio):not(.notes *)')
  if (media?.paused) play(media)
  else media?.pause()
  return Boolean(media)
}
