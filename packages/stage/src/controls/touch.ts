import type { Talk } from '../contract.js'

const LEAST_SWIPE = 50
const LARGEST_TAP = 12
const LONGEST_TAP_MS = 500
/** The part of the width, on each side, in which a tap turns the slide. */
const SIDE = 0.4
const TAKES_TAPS =
  'a[href], button, input, select, textarea, label, summary, dialog, video, audio, [onclick], [data-preview-image], [data-preview-video], .r-overlay, .progress, .player-marks, crossdeck-problems'

/** A tap on the right or left goes on or back. So does a sideways swipe, unless the framework has its own. */
export function listenToTouches(talk: Talk, { swipes = true } = {}): void {
  let start: { touch: Touch; time: number } | undefined
  const onStart = ({ touches: [touch, second], timeStamp }: TouchEvent) => {
    // When the page is zoomed in, a finger pans it.
    start = touch && !second && (visualViewport?.scale ?? 1) <= 1.01 ? { touch, time: timeStamp } : undefined
  }
  const onEnd = ({ changedTouches: [end], target, timeStamp }: TouchEvent) => {
    if (!start || !end || talk.overview?.isOpen()) return
    const across = end.clientX - start.touch.clientX
    const down = end.clientY - start.touch.clientY
    const isTap = Math.hypot(across, down) < LARGEST_TAP && timeStamp - start.time < LONGEST_TAP_MS
    const isSwipe = swipes && Math.abs(across) > Math.max(LEAST_SWIPE, Math.abs(down))
    start = undefined
    if ((target as Element).closest?.(isTap ? TAKES_TAPS : '.player-marks')) return
    const turn = (toRight: boolean) => talk.act(toRight === (document.dir !== 'rtl') ? 'next' : 'previous')
    if (isSwipe) turn(across < 0)
    else if (isTap && Math.abs(end.clientX / innerWidth - 0.5) > 0.5 - SIDE) turn(end.clientX > innerWidth / 2)
  }
  addEventListener('touchstart', onStart, { capture: true, passive: true })
  addEventListener('touchend', onEnd, true)
}
