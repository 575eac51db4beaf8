import css from 'embed:./overlay.css'
import { element } from '../../browser/elements.js'
import type { Problem } from '../messages.js'
import { words } from './settings.js'
import type { Outcome } from './steering.js'

const DISMISSED = 'crossdeck-dismissed'
const OVERTAKEN_MS = 5000

/**
 * Replaces one of the overlays. Outside the body and in a shadow root, no framework's scaling and no deck's rule reaches it.
 * The presenter's page has a place for them, where they cover nothing.
 */
export function show(page: Document, name: string, content?: HTMLElement): void {
  page.querySelector(`crossdeck-${name}`)?.remove()
  if (!content) return
  const dock = page.querySelector('crossdeck-messages')
  const host = (dock ?? page.documentElement).appendChild(page.createElement(`crossdeck-${name}`))
  Object.assign(host, { lang: words.lang, dir: words.dir })
  host.toggleAttribute('data-docked', dock !== null)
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
  const close = element('button', { className: 'close', textContent: '×', ariaLabel: words.close, onclick: dismiss })
  const panel = element(
    'div',
    { role: 'alert', dir: 'ltr' },
    close,
    ...problems.map(({ text }) => element('p', { textContent: text, lang: 'en' })),
  )
  panel.toggleAttribute(
    'data-error',
    problems.some(({ isError }) => isError),
  )
  show(page, 'problems', panel)
}

/** A sign that cannot be dismissed. A click on it brings back the problems, where the page may show them. */
export function showOldDeck(page: Document, isOld: boolean, problems: Problem[]): void {
  const showAgain = () => {
    sessionStorage.removeItem(DISMISSED)
    showProblems(page, problems)
  }
  const textContent = words.oldVersion
  const sign =
    problems.length > 0
      ? element('button', { textContent, title: words.showWhy, onclick: showAgain })
      : element('output', { textContent })
  sign.className = 'sign old'
  show(page, 'old-deck', isOld ? sign : undefined)
}

const showSign = (page: Document, name: string, textContent?: string) =>
  show(page, name, textContent ? element('output', { className: 'sign', textContent }) : undefined)

export const showConnection = (page: Document, trouble?: string): void => showSign(page, 'connection', trouble)

const OUTCOMES: Record<Outcome, string | undefined> = {
  arrived: undefined,
  failed: words.moveFailed,
  overtaken: words.moveOvertaken,
}
let fading: ReturnType<typeof setTimeout> | undefined

export function showOutcome(page: Document, outcome: Outcome): void {
  clearTimeout(fading)
  showSign(page, 'move', OUTCOMES[outcome])
  if (outcome === 'overtaken') fading = setTimeout(() => showSign(page, 'move'), OVERTAKEN_MS)
}
