// Runs in the preview, before the deck's own script.
import type { FromPage, ToPage } from '../messages.js'

declare function acquireVsCodeApi(): { postMessage(message: FromPage): void }

/** The part of a deck's script interface that is used here. */
declare const crossdeck:
  | { slides(): HTMLElement[]; place(): { slide: number }; go(place: { slide: number; step: number }): void }
  | undefined

const editor = acquireVsCodeApi()
const talk = () => (typeof crossdeck === 'undefined' ? undefined : crossdeck)
const idOf = (slide: HTMLElement) => slide.dataset.originalId ?? slide.id

// VS Code deletes it, and a deck reads it to learn whether it is in a frame.
Object.assign(window, { parent: window })
// VS Code's own styles would colour the deck's code and quotations.
document.getElementById('_defaultStyles')?.remove()
// So marked, a deck plays no film and does not move on by itself.
const address = new URL(location.href)
address.searchParams.set('preview', '')
history.replaceState(null, '', address)

/** The author is to see all that the slide has. */
function show(id: string): void {
  const slide =
    talk()
      ?.slides()
      .findIndex((each) => idOf(each) === id) ?? -1
  if (slide >= 0) talk()?.go({ slide, step: Number.POSITIVE_INFINITY })
}

function applyEdit({ slides }: Extract<ToPage, { kind: 'edit' }>['edit']): void {
  const parsed = (markup: string) => Object.assign(document.createElement('template'), { innerHTML: markup }).content
  const detail = new Map(slides.map(([index, markup]) => [index, parsed(markup)]))
  const isRefused = dispatchEvent(new CustomEvent('crossdeck:edit', { detail, cancelable: true }))
  if (isRefused) editor.postMessage({ kind: 'outdated' })
}

const banner = Object.assign(document.createElement('p'), { id: 'crossdeck-problem', role: 'alert' })

function showProblem(text: string | undefined): void {
  banner.textContent = text ?? ''
  if (text) document.documentElement.append(banner)
  else banner.remove()
}

addEventListener('message', ({ data }: MessageEvent<ToPage | undefined>) => {
  if (data?.kind === 'show') show(data.id)
  if (data?.kind === 'edit') applyEdit(data.edit)
  if (data?.kind === 'problem') showProblem(data.text)
})
addEventListener('dblclick', () => {
  const slide = talk()?.slides()[talk()?.place().slide ?? 0]
  getSelection()?.removeAllRanges()
  if (slide) editor.postMessage({ kind: 'source', id: idOf(slide) })
})
// A page without slides has only the first of these.
for (const event of ['DOMContentLoaded', 'crossdeck:ready'])
  addEventListener(event, () => editor.postMessage({ kind: 'ready' }))
