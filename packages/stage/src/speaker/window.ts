// The speaker view is a blank window with a script, so it needs no server.
import viewScript from 'embed:./view.ts'
import { readWords } from '../config.js'
import { create } from '../dom.js'
import { recallView } from './memory.js'

const themeStyles = () => document.querySelector('style[data-theme]')?.cloneNode(true) ?? ''

/** The view reads its words as the deck does. */
const viewConfig = () =>
  create('script', { type: 'application/json', id: 'crossdeck-config' }, JSON.stringify({ words: readWords() }))

export function openView(secret: string): Window | null {
  const view = window.open('', '_blank', 'popup,width=1100,height=720')
  const page = view?.document
  // Writing also ends Firefox's own loading of a blank page, which would replace ours.
  page?.write(`<!DOCTYPE html><html data-secret="${secret}"><body></body></html>`)
  page?.close()
  page?.head.append(themeStyles(), viewConfig(), Object.assign(page.createElement('script'), { text: viewScript }))
  return view
}

/**
 * A reload of the view loads the deck, and no other window may write into a page from a disk. So the deck turns itself
 * into the view again. This then throws, which is the only way to end the script of whichever backend is starting.
 */
export function becomeViewAfterReload(): void {
  const secret = recallView()?.secret
  if (!secret) return
  // DZSlides would start at the one, and its fork at the other.
  window.onload = null
  addEventListener('DOMContentLoaded', (event) => event.stopImmediatePropagation(), true)
  const head = create('head', {}, themeStyles(), viewConfig())
  // The rest of the deck is parsed into the old root, where no script runs.
  document.documentElement.replaceWith(create('html', { 'data-secret': secret }, head, create('body')))
  head.append(create('script', {}, viewScript))
  addEventListener('error', (event) => event.preventDefault(), { once: true })
  throw new Error('this window is the speaker view')
}
