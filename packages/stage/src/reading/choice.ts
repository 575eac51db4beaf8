// Whether a page shows its slides or its reading view. The two never run together, so a change loads the page again.
import { store, stored } from '../storage.js'

export type View = 'read' | 'slides'

const VIEWS: View[] = ['read', 'slides']
const UPRIGHT_PHONE = '(max-width: 600px) and (orientation: portrait)'

/** The page is written in this state, so that it shows its content where no script runs. */
export const isReading = (): boolean => document.documentElement.hasAttribute('data-reading')

/** What the reader has chosen for this deck before. */
export const chosenView = (): View | undefined => VIEWS.find((view) => view === stored('view', 'localStorage'))

/** The address decides, then the reader's choice, and then the screen. */
export function wantedView(): View {
  const query = new URLSearchParams(location.search)
  if (query.has('preview') || query.has('print-pdf')) return 'slides'
  const named = VIEWS.find((view) => query.has(view))
  const isSteered = window !== top || document.querySelector('meta[name="crossdeck-shared"][content="presenter"]')
  return named ?? (isSteered ? 'slides' : (chosenView() ?? (matchMedia(UPRIGHT_PHONE).matches ? 'read' : 'slides')))
}

/** Opens the other view at a slide. The address names the view only if nothing else would, as it may be passed on. */
export function changeView(view: View, slide: HTMLElement | undefined): void {
  const address = new URL(location.href)
  for (const each of VIEWS) address.searchParams.delete(each)
  address.hash = slide?.id ?? ''
  if (window === top) store('view', view, 'localStorage')
  history.replaceState(null, '', address)
  if (wantedView() !== view) address.search += `${address.search ? '&' : '?'}${view}`
  history.replaceState(null, '', address)
  location.reload()
}
