// A clip is the part of a film or sound that its URL names, as in `a.webm#t=2,4`. A browser heeds that only once.
import { secondsOf } from '@crossdeck/ir/internal'
import { all } from '../dom.js'

/** `timeupdate` comes at least this often, in seconds. */
const LONGEST_TICK = 0.5
/** A browser rounds the time that it is sent to. */
const SLACK = 0.05

/** Reads `90`, `1:30` and `npt:90`. */
const timeOf = (written: string | null) => secondsOf((written ?? '').replace('npt:', '')) || 0

/** Gives the end a name that only we know. The browser would stop a loop there, and a background is split at commas. */
export const withOwnEnd = (urls: string): string => urls.replace(/(#t=[^,]*),([\d:.]+)(?=$|[,&])/g, '$1&end=$2')

/** In seconds, from a URL that `withOwnEnd` has written. */
export function clipOf(url: string): { start: number; end: number } {
  const times = new URLSearchParams(url.split('#')[1])
  const start = timeOf(times.get('t'))
  const end = timeOf(times.get('end'))
  return { start, end: end > start ? end : Infinity }
}

/** Call this before anything loads a background. */
export function takeOverClips(slide: HTMLElement): void {
  for (const element of [slide, ...all(slide, 'video, audio, source')]) {
    for (const name of ['src', 'data-src', 'data-background-video']) {
      const written = element.getAttribute(name) ?? ''
      if (withOwnEnd(written) === written) continue
      element.setAttribute(name, withOwnEnd(written))
      if (element.parentElement instanceof HTMLMediaElement) element.parentElement.load()
    }
  }
}

/** Says whether it could. A start may lie beyond the file's end, and some servers allow no seeking. */
function rewind(media: HTMLMediaElement, start: number): boolean {
  const { seekable } = media
  const isInReach = seekable.length > 0 && start < seekable.end(seekable.length - 1)
  if (isInReach) media.currentTime = start
  return isInReach
}

/** Plays each clip from its start to its end, every time, and in a loop if it has one. */
export function keepToClips(): void {
  const timers = new WeakMap<HTMLMediaElement, ReturnType<typeof setTimeout>>()
  const watchEnd = (media: HTMLMediaElement) => {
    clearTimeout(timers.get(media))
    const { start, end } = clipOf(media.currentSrc)
    const left = (end - media.currentTime) / media.playbackRate
    if (media.paused || media.seeking || left > LONGEST_TICK) return
    if (left > 0) timers.set(media, setTimeout(watchEnd, left * 1000, media))
    else if (!(media.loop && rewind(media, start))) media.pause()
  }
  const on = (type: string, listener: (media: HTMLMediaElement) => void) =>
    document.addEventListener(type, ({ target }) => target instanceof HTMLMediaElement && listener(target), true)

  on('timeupdate', watchEnd)
  on('play', (media) => {
    const { start, end } = clipOf(media.currentSrc)
    if (media.currentTime >= end) rewind(media, start)
  })
  // reveal.js starts a film by going to its very beginning, and so does the browser's own loop.
  // Firefox tells only of the end of a seek that overtakes another.
  for (const type of ['seeking', 'seeked'])
    on(type, (media) => {
      const { start } = clipOf(media.currentSrc)
      if (media.currentTime < start - SLACK) rewind(media, start)
    })
}
