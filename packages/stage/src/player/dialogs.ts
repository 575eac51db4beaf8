import { create } from '../dom.js'
import type { Presentation } from '../presenter/present.js'
import { ACTION_LABELS, type Keys } from './keys.js'

const KEY_NAMES: Record<string, string> = {
  ' ': 'Space',
  ArrowLeft: '←',
  ArrowRight: '→',
  ArrowUp: '↑',
  ArrowDown: '↓',
  Escape: 'Esc',
}

/** Returns a function that opens the dialog. Its content is in the page only while it is open. */
function addDialog(talk: Presentation, label: string, content: (close: () => void) => HTMLElement): () => void {
  return () => {
    const dialog = talk.controls.appendChild(create('dialog', { 'aria-label': label }))
    dialog.append(content(() => dialog.close()))
    dialog.addEventListener('close', () => dialog.remove())
    dialog.addEventListener('click', ({ target }) => target === dialog && dialog.close())
    dialog.addEventListener('keydown', ({ key, target }) => key === '?' && target === dialog && dialog.close())
    dialog.showModal()
  }
}

export const addHelp = (talk: Presentation, keys: Keys) =>
  addDialog(talk, 'Keys', () => {
    const nameOf = (key: string) => KEY_NAMES[key] ?? (key.length === 1 ? key.toUpperCase() : key)
    const rows = Object.entries(ACTION_LABELS).map(([action, label]) => {
      const bound = Object.keys(keys).filter((key) => keys[key] === action)
      return [bound.map(nameOf).join(', '), label]
    })
    const shown = [...rows, ['S', 'Speaker view']].filter(([names]) => names)
    return create(
      'table',
      {},
      ...shown.map(([names = '', label = '']) => create('tr', {}, create('th', {}, names), create('td', {}, label))),
    )
  })

/** Takes a slide's number, its id, or a part of its title. */
export const addGoTo = (talk: Presentation) =>
  addDialog(talk, 'Go to a slide', (close) => {
    const slides = talk.slides()
    const counted = slides.filter((slide) => slide.dataset.visibility !== 'uncounted')
    const input = create('input', { placeholder: 'number or title', autocomplete: 'off' })
    const form = create('form', {}, create('label', {}, 'Go to slide', input))
    input.addEventListener('input', () => input.setCustomValidity(''))
    form.addEventListener('submit', (event) => {
      event.preventDefault()
      const wanted = input.value.trim()
      const hasTitle = (slide: HTMLElement) =>
        slide.querySelector('h1, h2')?.textContent?.toLowerCase().includes(wanted.toLowerCase())
      const found = /^\d+$/.test(wanted)
        ? counted[Number(wanted) - 1]
        : (slides.find(({ id }) => id === wanted) ?? slides.find(hasTitle))
      if (!found) {
        input.setCustomValidity('There is no such slide.')
        input.reportValidity()
        return
      }
      close()
      if (wanted) talk.go({ slide: slides.indexOf(found), step: 0 })
    })
    return form
  })
