import { numbersOf } from '@crossdeck/ir/internal'
import { readWords } from '../config.js'
import { create } from '../dom.js'
import { ACTION_LABELS, type Keys, MIRRORED } from './keys.js'
import { nameOfKey } from './layouts.js'

const KEY_NAMES: Record<string, string> = {
  ArrowLeft: '←',
  ArrowRight: '→',
  ArrowUp: '↑',
  ArrowDown: '↓',
  Escape: 'Esc',
}

export interface OutlineEntry {
  id: string
  title: string
  visibility?: string
}

/** Left in the page until its `close` event, a dialog would keep the focus for a frame, and swallow the next key. */
function dismiss(dialog: HTMLDialogElement): void {
  dialog.close()
  dialog.remove()
}

/** It stands outside the body, which a framework may scale, and is in the page only while it is open. */
function openDialog(label: string, content: HTMLElement): HTMLDialogElement {
  const { lang, dir } = readWords()
  const dialog = document.documentElement.appendChild(
    create('dialog', { class: 'player-dialog', 'aria-label': label, lang, dir }, content),
  )
  for (const type of ['cancel', 'close']) dialog.addEventListener(type, () => dismiss(dialog))
  dialog.addEventListener('click', ({ target }) => target === dialog && dismiss(dialog))
  dialog.addEventListener('keydown', (event) => {
    event.stopPropagation()
    if (nameOfKey(event) === '?' && event.target === dialog) dismiss(dialog)
  })
  dialog.showModal()
  return dialog
}

export function showHelp(keys: Keys, isMirrored = document.dir === 'rtl'): void {
  const words = readWords()
  const names: Record<string, string> = { ...KEY_NAMES, ' ': words.spaceKey }
  const nameOf = (key: string) =>
    names[(isMirrored && MIRRORED[key]) || key] ?? (key.length === 1 ? key.toUpperCase() : key)
  const rows = Object.entries(ACTION_LABELS).flatMap(([action, label]) => {
    const bound = Object.keys(keys).filter((key) => keys[key] === action)
    return bound.length > 0
      ? create(
          'tr',
          {},
          create('th', {}, create('bdi', { dir: 'ltr' }, bound.map(nameOf).join(', '))),
          create('td', {}, words[label]),
        )
      : []
  })
  openDialog(words.keys, create('table', {}, ...rows))
}

/** The index of the slide with a number, an id, or a part of a title. Otherwise -1. */
export function findSlide(wanted: string, outline: OutlineEntry[]): number {
  const found = /^\d+$/.test(wanted)
    ? outline[numbersOf(outline).indexOf(Number(wanted))]
    : (outline.find(({ id }) => id === wanted) ??
      outline.find(({ title }) => title.toLowerCase().includes(wanted.toLowerCase())))
  return found ? outline.indexOf(found) : -1
}

export function askForSlide(find: (wanted: string) => number, go: (index: number) => void): void {
  const words = readWords()
  const input = create('input', { placeholder: words.numberOrTitle, autocomplete: 'off' })
  const form = create('form', {}, create('label', {}, words.goToSlide, input))
  const dialog = openDialog(words.goTo, form)
  input.addEventListener('input', () => input.setCustomValidity(''))
  form.addEventListener('submit', (event) => {
    event.preventDefault()
    const wanted = input.value.trim()
    if (find(wanted) < 0) {
      input.setCustomValidity(words.noSuchSlide)
      input.reportValidity()
      return
    }
    dismiss(dialog)
    if (wanted) go(find(wanted))
  })
}
