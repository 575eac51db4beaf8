const LEAST_DISTANCE = 50

/** Calls back for a sideways swipe with one finger, unless the page is zoomed in and the finger is panning it. */
export function onSwipe(callback: (toLeft: boolean) => unknown): void {
  let start: Touch | undefined
  addEventListener('touchstart', ({ touches }) => {
    start = touches.length === 1 && (visualViewport?.scale ?? 1) <= 1.01 ? touches[0] : undefined
  })
  addEventListener('touchend', ({ changedTouches: [end] }) => {
    if (!start || !end) return
    const [across, down] = [end.clientX - start.clientX, end.clientY - start.clientY]
    start = undefined
    if (Math.abs(across) > Math.max(LEAST_DISTANCE, Math.abs(down))) callback(across < 0)
  })
}
