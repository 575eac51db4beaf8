// A frame whose load has failed shows the browser's error page. A script may not read that, and it never loads again by itself.
import { SETTINGS_ID } from './settings.js'

const RETRY_MS = 500

/** The window in a frame, if it has one of this server's pages. */
export function windowIn({ contentDocument: page }: HTMLIFrameElement): Window | undefined {
  return (page?.getElementById(SETTINGS_ID) && page.defaultView) ?? undefined
}

/** Loads a frame again after each failure, for as long as it is in the page. */
export function retryFailedLoads(frame: HTMLIFrameElement, onFailure?: () => void): void {
  frame.addEventListener('load', () => {
    if (windowIn(frame)) return
    onFailure?.()
    setTimeout(() => windowIn(frame) || frame.contentWindow?.location.replace(frame.src), RETRY_MS)
  })
}
