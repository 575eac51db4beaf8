// The ways from the slides to the reading view.
import { isPreview, readConfig, readWords } from '../config.js'
import type { Talk } from '../contract.js'
import type { Keys } from '../controls/keys.js'
import { create } from '../dom.js'
import { changeView, chosenView } from './choice.js'

/** Only the deck's own window has it. From the speaker view, it would change what the room sees. */
export const READING_KEY: Keys = { t: 'reading' }

const PHONE = '(max-width: 600px), (pointer: coarse) and (max-height: 600px)'

/** A page that an editor has written into a frame has no address to load again. */
export const offersReading = (): boolean =>
  readConfig().reading === true && !isPreview() && /^(?:file|https?):$/.test(location.protocol)

/** The button is for those who read. A speaker has the key, and a projector shows nothing of it. */
export function offerReading(talk: Talk): void {
  if (!offersReading()) return
  const read = () => changeView('read', talk.slides()[talk.place().slide])
  addEventListener('crossdeck:reading', read)
  if (window !== top || !(matchMedia(PHONE).matches || chosenView())) return
  const button = create('button', { type: 'button', class: 'player-read', lang: readWords().lang }, readWords().read)
  button.addEventListener('click', read)
  document.documentElement.append(button)
}
