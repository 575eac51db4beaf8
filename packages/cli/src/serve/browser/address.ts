// The audience's address, as a QR code over the slide.

import { element } from '../../browser/elements.js'
import type { PageSettings } from '../messages.js'
import { show } from './overlay.js'
import type { Talk } from './places.js'
import { words } from './settings.js'

const isOpen = () => document.querySelector('crossdeck-address') !== null
const close = () => show(document, 'address')

export function offerAddress(talk: Talk, { url, picture }: NonNullable<PageSettings['address']>): void {
  addEventListener('crossdeck:address', () => {
    if (isOpen()) return close()
    const code = element('img', { src: `data:image/svg+xml,${encodeURIComponent(picture)}`, alt: words.qrCode })
    show(document, 'address', element('figure', {}, code, element('figcaption', { textContent: url })))
  })
  talk.onChange(close)

  const closeOnEscape = (event: KeyboardEvent) => {
    if (event.key !== 'Escape' || !isOpen() || document.querySelector('dialog[open]')) return
    // The framework would open its overview.
    event.stopImmediatePropagation()
    event.preventDefault()
    close()
  }
  addEventListener('keydown', closeOnEscape, true)
  // In full screen, the browser keeps Esc to itself.
  document.addEventListener('fullscreenchange', () => document.fullscreenElement || close())
  // Esc in the speaker view arrives as this action.
  const { act } = talk
  talk.act = (action) => (action === 'overview' && isOpen() ? close() : act(action))
}
