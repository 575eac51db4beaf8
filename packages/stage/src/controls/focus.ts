const PRESSED_INPUT = 'input:is([type="checkbox"], [type="button"], [type="submit"], [type="reset"])'
const TAKES_ALL = `input:not(${PRESSED_INPUT}), textarea, select, dialog, [contenteditable]:not([contenteditable="false"])`
const TAKES_SPACE = `button, summary, ${PRESSED_INPUT}, :is(video, audio)[controls], [role="button"], [role="checkbox"], [role="switch"]`
/** Any other key still steers the talk, so that a clicker works after a click on a control. */
const TAKERS: Record<string, string> = { ' ': TAKES_SPACE, Enter: `${TAKES_SPACE}, a[href]` }

/** Whether a key press is meant for the control that has the focus. */
export function isForControl({ key, target }: KeyboardEvent): boolean {
  const takers = [TAKES_ALL, TAKERS[key] ?? []].flat().join()
  return Boolean((target as Element | null)?.closest?.(takers))
}

/** Whether a key press is meant for a control or for the browser, and not for the slides. */
export const isForElsewhere = (event: KeyboardEvent): boolean =>
  event.altKey || event.ctrlKey || event.metaKey || isForControl(event)

/** For a framework that listens on the document or the window, and would take a control's keys. */
export function keepKeysInControls(): void {
  document.documentElement.addEventListener('keydown', (event) => isForControl(event) && event.stopPropagation())
}
