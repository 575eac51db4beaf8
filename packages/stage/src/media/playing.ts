import type { Talk } from '../contract.js'
import { clipOf } from './clips.js'
import { watchComing } from './coming.js'

/** A browser refuses sound until the page has been used. A film then plays without. */
export function play(media: HTMLMediaElement): void {
  media.play().catch((error: DOMException) => {
    if (error.name !== 'NotAllowedError' || media.muted || !(media instanceof HTMLVideoElement)) return
    media.muted = true
    play(media)
  })
}

function start(element: HTMLElement): void {
  if (element.dataset.src && !element.hasAttribute('src')) element.setAttribute('src', element.dataset.src)
  if (!(element instanceof HTMLMediaElement && element.matches('[data-autoplay], [data-plays]'))) return
  if (element.played.length > 0) element.currentTime = clipOf(element.currentSrc).start
  play(element)
}

function stop(element: HTMLElement): void {
  if (element instanceof HTMLMediaElement) element.pause()
  else element.removeAttribute('src')
}

/** Starts media when it comes into view, and stops it when it goes. */
export function playMedia(talk: Talk, only = '*'): void {
  watchComing(talk, `:is(video, audio, iframe[data-src]):is(${only})`, start, stop)
}

/** Plays or pauses the slide's first film or sound, and says whether there is one. */
export function toggleMedia(slide: HTMLElement | undefined): boolean {
  const media = slide?.querySelector<HTMLMediaElement>(':is(video, audio):not(.notes *)')
  if (media?.paused) play(media)
  else media?.pause()
  return Boolean(media)
}
