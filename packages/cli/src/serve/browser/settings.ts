import type { PageSettings } from '../messages.js'

/** Each page of the server has this element. */
export const SETTINGS_ID = 'crossdeck-live'

/** What the server has told this page. */
export const settings: PageSettings = JSON.parse(document.getElementById(SETTINGS_ID)?.textContent ?? '{}')
export const { words } = settings
