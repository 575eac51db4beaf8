import type { PageSettings } from '../messages.js'

/** What the server has told this page. */
export const settings: PageSettings = JSON.parse(document.getElementById('crossdeck-live')?.textContent ?? '{}')
export const { words } = settings
