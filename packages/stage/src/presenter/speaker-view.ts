import css from 'embed:./speaker-view.css'
import { isPreview } from '../config.js'
import { create, isForElsewhere, setData } from '../dom.js'
import { countSteps } from '../steps.js'
import type { Place, Talk } from '../talk.js'

// A string, because DZSlides expects every message to be one.
const GO = /^crossdeck-go (\d+) (\d+)$/
const REOPEN = 'crossdeck-speaker-view'
const FORWARD = ['ArrowRight', 'ArrowDown', 'PageDown', ' ', 'Enter']
const BACK = ['ArrowLeft', 'ArrowUp', 'PageUp', 'Backspace']

/** `S` opens a window for the speaker. It is a blank one that this page fills, so it works from `file://` too. */
export function offerSpeakerView(talk: Talk): void {
  if (isPreview()) {
    addEventListener('message', ({ data }) => {
      const [, slide, step] = GO.exec(String(data)) ?? []
      if (slide) talk.go({ slide: Number(slide), step: Number(step) })
    })
    return
  }

  let view: Window | null = null
  let update = () => {}
  const open = () => {
    if (view && !view.closed) return view.focus()
    view = window.open('', `crossdeck-speaker ${location.pathname}`, 'popup,width=1100,height=720')
    if (view) update = fill(view, talk)
  }
  talk.onChange(() => view && !view.closed && update())
  addEventListener('keydown', (event) => event.key.toLowerCase() === 's' && !isForElsewhere(event) && open())

  if (window !== top) return
  // The window's script ends with this page. After a reload, only a page from a server can reach it again.
  addEventListener('pagehide', () => {
    if (location.protocol === 'file:') view?.close()
    else if (view && !view.closed) sessionStorage.setItem(REOPEN, location.pathname)
  })
  if (sessionStorage.getItem(REOPEN) === location.pathname) {
    sessionStorage.removeItem(REOPEN)
    addEventListener('load', () => setTimeout(open))
  }
}

function placeAfter({ slide, step }: Place, slides: HTMLElement[]): Place | undefined {
  if (step < countSteps(slides[slide])) return { slide, step: step + 1 }
  return slides[slide + 1] && { slide: slide + 1, step: 0 }
}

function createPreview(title: string) {
  const url = new URL(location.href)
  url.hash = ''
  url.searchParams.set('preview', '')
  const frame = create('iframe', { src: url.href, title, tabindex: '-1' })
  let wanted: Place | undefined
  const send = () => wanted && frame.contentWindow?.postMessage(`crossdeck-go ${wanted.slide} ${wanted.step}`, '*')
  frame.addEventListener('load', () => setTimeout(send, 20))
  const show = (place: Place) => {
    wanted = place
    send()
  }
  return { frame, show }
}

/** Builds the view, and returns the function that brings it up to date. */
function fill(view: Window, talk: Talk): () => void {
  const labelled = (label: string, content: HTMLElement, id?: string) =>
    create('div', id ? { id } : {}, create('h2', {}, label), content)
  const [current, next] = [createPreview('Current slide'), createPreview('Next step')]
  const [count, clock] = [create('output', { id: 'count' }), create('output', { id: 'clock' })]
  const elapsed = create('button', { id: 'elapsed', title: 'Click to reset' })
  const notes = create('div')
  const upcoming = labelled('Next', next.frame, 'next')
  const times = create(
    'div',
    { id: 'times' },
    labelled('Slide', count),
    labelled('Elapsed', elapsed),
    labelled('Clock', clock),
  )
  const body = create(
    'body',
    {},
    labelled('Now', current.frame, 'current'),
    upcoming,
    times,
    labelled('Notes', notes, 'notes'),
  )

  const { width, height } = talk.size()
  const page = view.document
  const { dataset, style } = page.documentElement
  style.setProperty('--aspect', String(width / height))
  page.head.replaceChildren(create('title', {}, `Speaker view: ${document.title}`), create('style', {}, css))
  page.body.replaceWith(body)
  dataset.start ??= String(Date.now())

  const tick = () => {
    clock.value = new Date().toLocaleTimeString([], { hour: '2-digit', minute: '2-digit' })
    elapsed.textContent = new Date(Date.now() - Number(dataset.start)).toISOString().slice(11, 19).replace(/^00:/, '')
  }
  tick()
  view.setInterval(tick, 250)
  elapsed.addEventListener('click', () => {
    dataset.start = String(Date.now())
    elapsed.blur()
  })
  view.onkeydown = (event) => {
    const move = FORWARD.includes(event.key) ? talk.next : BACK.includes(event.key) ? talk.previous : undefined
    if (!move || isForElsewhere(event)) return
    event.preventDefault()
    move()
  }

  const update = () => {
    const place = talk.place()
    const after = placeAfter(place, talk.slides())
    current.show(place)
    next.show(after ?? place)
    setData(upcoming, 'ended', after ? undefined : '')
    count.value = `${place.slide + 1} / ${talk.slides().length}`
    notes.innerHTML = talk.notes(place.slide)
  }
  update()
  return update
}
