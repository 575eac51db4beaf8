// The script of the speaker view's window.

import css from 'embed:./view.css'
import overlaysCss from 'embed:../controls/overlays.css'
import { progressAt } from '@crossdeck/ir/internal'
import { readWords } from '../config.js'
import { askForSlide, findSlide, showHelp } from '../controls/dialogs.js'
import { actionFor, COMMON_KEYS, toggleFullScreen } from '../controls/keys.js'
import { Marks } from '../controls/marks.js'
import { create } from '../dom.js'
import { recallView, rememberView } from './memory.js'
import { listen, type Message, send, type TalkState } from './messages.js'
import { scrollByKeys } from './scrolling.js'
import { asTime, Stopwatch } from './stopwatch.js'
import { Thumbnail } from './thumbnail.js'

const GREETING_MS = 300
const LOST_AFTER_MS = 3000

const words = readWords()
const secret = document.documentElement.dataset.secret ?? ''
const tell = (message: Message) => send(window.opener, secret, message)
const stopwatch = new Stopwatch(recallView()?.stopwatch)
let state: TalkState | undefined
let heardAt = Date.now()

const labelled = (id: string, label: string, content: HTMLElement, ...buttons: HTMLElement[]) =>
  create('div', { id }, create('header', {}, create('h2', {}, label), ...buttons), content)
function button(label: string, onClick: () => void, text = label): HTMLButtonElement {
  const element = create('button', text === label ? {} : { 'aria-label': label, dir: 'ltr' }, text)
  element.addEventListener('click', ({ detail }) => {
    onClick()
    remember()
    tick()
    // After a click with the pointer, Space and Enter should steer the talk again.
    if (detail > 0) element.blur()
  })
  return element
}

const current = new Thumbnail(words.currentSlide)
const next = new Thumbnail(words.nextStep)
const marks = new Marks((mark) => tell({ kind: 'mark', mark }))
const count = create('output', { dir: 'ltr' })
const clock = create('output', { dir: 'auto' })
const elapsed = create('output')
const pace = create('output', { dir: 'ltr' })
const notes = create('div', { tabindex: '0' })
notes.style.fontSize = recallView()?.notesSize ?? ''
const resizeNotes = (factor: number) => () => {
  notes.style.fontSize = `${Math.min(Math.max(Number.parseFloat(getComputedStyle(notes).fontSize) * factor, 12), 72)}px`
}
const pause = button(words.pause, () => stopwatch.toggle())
const upcoming = labelled('next', words.upNext, next.element)
const pacing = labelled('pace', words.thisSlide, pace)
const lost = create('p', { id: 'lost', role: 'status' })
const base = create('base')

Object.assign(document.documentElement, { lang: words.lang, dir: words.dir })
current.element.append(marks.element)
document.head.append(base, create('style', {}, overlaysCss + css))
document.body.append(
  labelled('current', words.now, current.element),
  upcoming,
  create(
    'div',
    { id: 'times' },
    labelled('count', words.slideNumber, count),
    labelled(
      'elapsed',
      words.elapsed,
      elapsed,
      pause,
      button(words.reset, () => stopwatch.reset()),
    ),
    pacing,
    labelled('clock', words.clock, clock),
  ),
  labelled(
    'notes',
    words.notes,
    notes,
    button(words.smallerNotes, resizeNotes(1 / 1.15), 'A\u2212'),
    button(words.largerNotes, resizeNotes(1.15), 'A+'),
  ),
  lost,
)

function tick(): void {
  // English has several ways to write the time, and the machine knows the speaker's.
  clock.value = new Date().toLocaleTimeString(words.lang === 'en' ? [] : words.lang, {
    hour: '2-digit',
    minute: '2-digit',
  })
  elapsed.value = asTime(stopwatch.seconds)
  pause.textContent = stopwatch.isPaused ? words.resume : words.pause
  const left = (state?.due ?? 0) - Math.floor(stopwatch.seconds)
  pace.value = asTime(left)
  pacing.hidden = state?.due === undefined
  pacing.toggleAttribute('data-late', left < 0)
  lost.textContent = Date.now() - heardAt > LOST_AFTER_MS ? words.deckIsLost : ''
}

function show(now: TalkState): void {
  document.title = `${words.speakerView}: ${now.title}`
  base.href = now.url
  current.show(now, now.place, now.isBlank)
  next.show(now, now.after ?? now.place)
  upcoming.toggleAttribute('data-ended', !now.after)
  count.value = progressAt(now.outline, now.place.slide)
  Object.assign(notes, { lang: now.lang, dir: now.isMirrored ? 'rtl' : 'ltr' })
  if (now.notes !== state?.notes) {
    notes.innerHTML = now.notes
    notes.scrollTop = 0
  }
  if (now.sheet !== state?.sheet || now.load !== state.load) marks.clear()
  marks.use(now.tool)
  state = now
  tick()
}

listen(
  () => secret,
  (message) => {
    heardAt = Date.now()
    if (message.kind === 'state') show(message.state)
    if (message.kind === 'mark') marks.show(message.mark)
  },
)

scrollByKeys(notes)
addEventListener('keydown', (event) => {
  // A clicker sends it to start a show.
  if (event.key === 'F5') event.preventDefault()
  const action = actionFor(event, COMMON_KEYS, state?.isMirrored ?? false)
  if (!action || event.defaultPrevented) return
  event.preventDefault()
  const go = (slide: number) => tell({ kind: 'go', place: { slide, step: 0 } })
  if (action === 'fullScreen') toggleFullScreen()
  else if (action === 'help') showHelp(COMMON_KEYS, state?.isMirrored)
  else if (action === 'goTo') askForSlide((wanted) => findSlide(wanted, state?.outline ?? []), go)
  else if (event.key === 'Enter') tell({ kind: 'enter' })
  else tell({ kind: 'act', action })
})

notes.addEventListener('click', (event) => {
  const link = (event.target as Element).closest('a[href]')
  const href = link?.getAttribute('href') ?? ''
  if (!link) return
  if (!href.startsWith('#')) return link.setAttribute('target', '_blank')
  event.preventDefault()
  ;(link as HTMLElement).blur()
  tell({ kind: 'follow', hash: href })
})

function remember(): void {
  rememberView({ secret, stopwatch: stopwatch.state, notesSize: notes.style.fontSize })
}
remember()

// The deck forgets this window when it is reloaded.
const greet = () => {
  tell({ kind: 'hello', load: state?.load })
  tick()
}
greet()
setInterval(greet, GREETING_MS)
