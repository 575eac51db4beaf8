import { BACKENDS, CrossdeckError, convert } from 'crossdeck'
import { slidesOf, THEME_NAMES } from 'crossdeck/ir'
import { remember } from './remember.js'

const PAUSE_MS = 200
const [source, theme, backend, download, list, preview] = [
  'source',
  'theme',
  'backend',
  'download',
  'diagnostics',
  'preview',
].map((id) => document.getElementById(id))
const cache = new Map()
let latest = 0

function showDiagnostics(diagnostics) {
  const items = diagnostics.map(({ position, message }) => {
    const line = position?.line ?? 1
    const button = Object.assign(document.createElement('button'), { textContent: `Line ${line}: ${message}` })
    button.addEventListener('click', () => {
      const lines = source.value.split('\n')
      const end = lines.slice(0, line).join('\n').length
      source.focus()
      source.setSelectionRange(end - (lines[line - 1]?.length ?? 0), end)
    })
    const item = document.createElement('li')
    item.append(button)
    return item
  })
  list.replaceChildren(...items)
}

/** Opens the new deck at the slide that is being written, and only then takes the old one away. */
function showDeck(html, deck) {
  const line = source.value.slice(0, source.selectionStart).split('\n').length
  const slide = slidesOf(deck).findLastIndex(({ position }) => position?.line <= line)
  const url = URL.createObjectURL(new Blob([html], { type: 'text/html' }))
  const frame = Object.assign(document.createElement('iframe'), { title: 'The deck', src: url, allow: 'fullscreen' })
  const wasWriting = document.activeElement === source
  const show = () => {
    frame.contentWindow.crossdeck.go({ slide, step: Number.POSITIVE_INFINITY })
    while (frame.nextSibling) frame.nextSibling.remove()
    if (wasWriting) source.focus()
  }
  frame.addEventListener('load', () =>
    frame.contentWindow.crossdeck ? show() : frame.contentWindow.addEventListener('crossdeck:ready', show),
  )
  preview.prepend(frame)
  URL.revokeObjectURL(download.href)
  download.href = url
}

async function update() {
  const turn = ++latest
  try {
    const attributes = theme.value ? { 'slides-theme': theme.value } : {}
    const { html, deck, diagnostics } = await convert(source.value, {
      backend: backend.value,
      attributes,
      files: {},
      cache,
    })
    if (turn !== latest) return
    showDiagnostics(diagnostics.filter(({ severity }) => severity !== 'info'))
    showDeck(html, deck)
  } catch (error) {
    if (!(error instanceof CrossdeckError)) throw error
    if (turn === latest) showDiagnostics([error])
  }
}

let timer
source.addEventListener('input', () => {
  clearTimeout(timer)
  timer = setTimeout(update, PAUSE_MS)
})
backend.append(...BACKENDS.map(({ name }) => new Option(name)))
theme.append(...THEME_NAMES.map((name) => new Option(name)))
for (const choice of [theme, backend]) choice.addEventListener('change', update)
for (const field of [source, theme, backend]) remember(field)
update()
