import { deckjs } from '@crossdeck/backend-deckjs'
import { dzslides } from '@crossdeck/backend-dzslides'
import { pptx } from '@crossdeck/backend-pptx'
import { revealjs } from '@crossdeck/backend-revealjs'
import { type Backend, CrossdeckError, type Deck, nearest, type Position } from '@crossdeck/ir'

/** The HTML backends that come with crossdeck. The first is the default. */
export const BACKENDS: readonly [Backend, ...Backend[]] = Object.freeze([revealjs, deckjs, dzslides] as const)

/** The backend of that name, among `more` and the built-in ones. `reveal.js` and `DZSlides` are understood too. */
export function findBackend(name: string, more: readonly Backend[] = []): Backend | undefined {
  const all = [...more, ...BACKENDS, pptx]
  return (
    all.find((backend) => backend.name === name) ??
    all.find((backend) => backend.name === name.toLowerCase().replace('.', ''))
  )
}

export function requireBackend(wanted: string | Backend, more: readonly Backend[] = [], position?: Position): Backend {
  if (typeof wanted !== 'string') {
    if (typeof wanted?.render === 'function' && /^[\w.-]+$/.test(String(wanted.name ?? '')) && wanted.capabilities)
      return wanted
    throw new CrossdeckError(
      'invalid-option',
      'a backend is an object with a one-word "name", "capabilities" and "render"',
    )
  }
  const backend = findBackend(wanted, more)
  if (backend) return backend
  const names = [...BACKENDS, pptx, ...more].map(({ name }) => name)
  const guess = nearest(wanted, names)
  const message = `there is no backend "${wanted}"; ${guess ? `did you mean "${guess}"? There are` : 'choose one of'} ${names.join(', ')}`
  throw new CrossdeckError('unknown-backend', message, { position })
}

/** Whether it is someone else's. */
export const isOutside = (backend: Backend): boolean => findBackend(backend.name) !== backend

/** Only a backend that writes HTML can take raw HTML as it is. */
export const writesHtml = ({ capabilities }: Backend): boolean => capabilities.raw === 'native'

/** The backend that a deck's own `:backend:` asks for. One of Asciidoctor's is there for the source's life as an article. */
export const backendNamedIn = ({ attributes: { backend } }: Deck): string | Backend =>
  !backend || /^(?:x?html5?|docbook(?:5|45)?|manpage|pdf|epub3)$/.test(backend) ? BACKENDS[0] : backend
