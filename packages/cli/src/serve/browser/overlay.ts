import css from 'embed:./overlay.css'
import { element } from '../../browser/elements.js'
import type { PageSettings, Problem } from '../messages.js'

const DISMISSED = 'crossdeck-dismissed'

/** Replaces one of the overlays. Outside the body and in a shadow root, no framework's scaling and no deck's rule reaches it. */
function show(page: Document, name: string, content?: HTMLElement): void {
  page.querySelector(`crossdeck-${name}`)?.remove()
  if (!content) return
  const host = page.documentElement.appendChild(page.createElement(`crossdeck-${name}`))
  host.attachShadow({ mode: 'open' }).append(element('style', { textContent: css }), content)
}

/** Shows errors over the page and warnings at its foot, until they are fixed or dismissed. */
export function showProblems(page: Document, problems: Problem[]): void {
  const signature = JSON.stringify(problems)
  if (problems.length === 0) sessionStorage.removeItem(DISMISSED)
  show(page, 'problems')
  if (problems.length === 0 || sessionStorage.getItem(DISMISSED) === signature) return
  const dismiss = () => {
    sessionStorage.setItem(DISMISSED, signature)
    show(page, 'problems')
  }
  const close = element('button', { textContent: '×', ariaLabel: 'Dismiss', onclick: dismiss })
  const panel = element(
    'div',
    { role: 'alert' },
    close,
    ...problems.map(({ text }) => element('p', { textContent: text })),
  )
  panel.toggleAttribute(
    'data-error',
    problems.some(({ isError }) => isError),
  )
  show(page, 'problems', panel)
}

export const showConnection = (page: Document, trouble?: string): void =>
  show(page, 'connection', trouble ? element('output', { textContent: trouble }) : undefined)

export function showAddress(address: PageSettings['address']): void {
  const picture =
    address && element('img', { src: `data:image/svg+xml,${encodeURIComponent(address.picture)}`, alt: 'QR code' })
  show(
    document,
    'address',
    picture && element('figure', {}, picture, element('figcaption', { textContent: address.url })),
  )
}
