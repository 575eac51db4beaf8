import css from 'embed:./overlay.css'

const DISMISSED = 'crossdeck-dismissed'
let overlay: HTMLElement | undefined

const element = <Tag extends keyof HTMLElementTagNameMap>(tag: Tag, textContent = '') =>
  Object.assign(document.createElement(tag), { textContent })

/** Shows errors over the deck and warnings at its foot, until they are fixed or dismissed. */
export function showProblems(problems: { text: string; isError: boolean }[]): void {
  overlay?.remove()
  const signature = JSON.stringify(problems)
  if (problems.length === 0) sessionStorage.removeItem(DISMISSED)
  if (problems.length === 0 || sessionStorage.getItem(DISMISSED) === signature) return

  const close = Object.assign(element('button', '×'), { ariaLabel: 'Dismiss' })
  close.addEventListener('click', () => {
    sessionStorage.setItem(DISMISSED, signature)
    overlay?.remove()
  })
  const panel = Object.assign(element('div'), { role: 'alert' })
  panel.toggleAttribute(
    'data-error',
    problems.some(({ isError }) => isError),
  )
  panel.append(close, ...problems.map(({ text }) => element('p', text)))
  // Outside the body and in a shadow root, neither a framework's scaling nor the deck's rules reach it.
  overlay = document.documentElement.appendChild(document.createElement('crossdeck-problems'))
  overlay.attachShadow({ mode: 'open' }).append(element('style', css), panel)
}
