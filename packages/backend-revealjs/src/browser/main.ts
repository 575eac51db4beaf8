import { type Driver, isPreview, playMedia, prepareSlides, publish, readConfig, type Talk } from '@crossdeck/stage'
import { isAudience, isReading, restartPictures, startReading } from '@crossdeck/stage/internal'
import type { RevealApi, RevealConfig } from 'reveal.js'
import { followHistory, openAt, slideAt } from './addresses.js'
import { slideAtRest } from './at-rest.js'
import { mendEscapedBackgrounds, spareBackgroundStyles } from './backgrounds.js'
import { addControls, keyboardCondition } from './controls.js'
import { translateLabels } from './labels.js'
import { printedFrame } from './printed-frame.js'
import { openToScreenReaders } from './screen-readers.js'
import { keepStepForSpeakerView } from './speaker-view.js'

declare const Reveal: RevealApi

type Direction = 'next' | 'prev' | 'left' | 'right' | 'up' | 'down'
interface Settings {
  options: Omit<RevealConfig, 'autoSlideMethod'> & { autoSlideMethod?: Direction } & Driver['pacing']
  /** The globals that the plug-ins' scripts define. */
  plugins: string[]
  /** Ours for reveal.js's own, unless they are English. */
  labels?: Record<string, string>
}

const IN_A_STEP = '.fragment, .fragment *'
/** A thumbnail stays still and silent. */
const AS_PREVIEW = {
  autoSlide: false,
  autoPlayMedia: false,
  controls: false,
  scrollActivationWidth: 0,
  hash: false,
  history: false,
} as const
/** Whoever follows a shared talk must have the presenter's slides and steps, whatever view the deck asks for. */
const AS_FOLLOWER = { view: null, scrollActivationWidth: 0 } as const

const { portable, backend } = readConfig<Settings>()
const leaves = () =>
  [...document.querySelectorAll<HTMLElement>('.reveal .slides section')].filter(
    (each) => !each.querySelector('section'),
  )

// Turns of a page are steps too, so it is the author's steps that go, and not all.
if (backend.options.fragments === false)
  for (const step of document.querySelectorAll('.fragment')) step.classList.remove('fragment')
// reveal.js would start a film with its step, whatever that step does to it.
for (const media of document.querySelectorAll(`:is(video, audio):is(${IN_A_STEP})`)) {
  media.toggleAttribute('data-plays', media.hasAttribute('data-autoplay') || backend.options.autoPlayMedia === true)
  media.removeAttribute('data-autoplay')
  media.setAttribute('data-ignore', '')
}
// The audience's page tells by this mark what to silence.
if (isAudience() && backend.options.autoPlayMedia === true) {
  for (const media of document.querySelectorAll(':is(video, audio, iframe):not([data-plays])'))
    media.toggleAttribute('data-autoplay', true)
  backend.options.autoPlayMedia = null
}
const written = leaves()
prepareSlides(written, {
  onSlides: ['stack', 'past', 'present', 'future'],
  // Under reveal.js's own look, any other role colours only the slide's box.
  fillsWindow: portable ? undefined : '.background, .canvas',
})
// In reveal.js's URLs, digits are a slide's index.
for (const slide of written.filter(({ id }) => /^\d+$|\//.test(id))) {
  slide.dataset.originalId = slide.id
  slide.id = `_${slide.id.replaceAll('/', '_')}_`
}
document.documentElement.toggleAttribute('data-quiet-controls', portable && backend.options.controls === undefined)

// A theme for reveal.js 3 colours the body, which today's rule for the viewport would paint white again.
document.body.classList.remove('reveal-viewport')
const { backgroundColor } = getComputedStyle(document.body)
const isOldTheme = !portable && !getComputedStyle(document.body).getPropertyValue('--r-background-color')
if (isOldTheme && backgroundColor !== 'rgba(0, 0, 0, 0)') document.body.style.backgroundColor = backgroundColor
document.body.classList.add('reveal-viewport')

if (isReading()) {
  const shown = written.filter((slide) => !slide.closest('[data-visibility="hidden"]'))
  startReading(shown, (hash) => slideAt(hash, backend.options.hashOneBasedIndex))
} else start()

function start(): void {
  const method = backend.options.autoSlideMethod
  const plugins = backend.plugins.map((name) => Reflect.get(window, name)).filter(Boolean)
  if (backend.plugins.includes('RevealNotes')) keepStepForSpeakerView(Reveal)
  const isShared = document.querySelector('meta[name="crossdeck-shared"]') !== null
  if (isPreview()) for (const slide of written) slide.setAttribute('data-background-video-muted', '')
  // reveal.js lays these pages out itself, and nobody can click on paper.
  if (/print-pdf/i.test(location.search) || backend.options.view === 'print')
    for (const block of document.querySelectorAll('details')) block.open = true

  if (portable) spareBackgroundStyles(Reveal)
  followHistory(Reveal)
  /** reveal.js rewrites the address when it starts. */
  const openedAt = location.hash
  if (written.length > 0)
    Reveal.initialize({
      ...backend.options,
      ...(isPreview() && AS_PREVIEW),
      ...(isShared && AS_FOLLOWER),
      ...(isAudience() && { autoSlide: false }),
      fragments: true,
      keyboardCondition: keyboardCondition(Reveal, backend.options.keyboardCondition),
      autoSlideMethod: method ? () => Reveal[method]() : null,
      plugins,
    })

  Reveal.on('ready', () => takeOver(openedAt))
}

function takeOver(openedAt: string): void {
  const slides = leaves().filter((slide) => !slide.closest('.pdf-page'))
  const talk = publish({
    slides: () => slides,
    place() {
      const current = Reveal.getCurrentSlide()
      const shown = [...(current?.querySelectorAll<HTMLElement>('.fragment.visible') ?? [])]
      return {
        slide: slides.indexOf(current),
        step: Math.max(0, ...shown.map(({ dataset }) => Number(dataset.fragmentIndex) + 1)),
      }
    },
    go({ slide, step }) {
      const { h, v } = Reveal.getIndices(slides[slide])
      Reveal.slide(h, v ?? 0, step - 1)
    },
    size() {
      const { width, height } = Reveal.getComputedSlideSize()
      return { width, height }
    },
    overview: { isOpen: () => Reveal.isOverview(), set: (isOpen) => Reveal.toggleOverview(isOpen) },
    pacing: backend.options,
    keepsHistory: backend.options.history,
    printedFrame: printedFrame(Reveal, portable),
    spare() {
      const { width, height } = Reveal.getComputedSlideSize()
      const { margin = 0, disableLayout } = Reveal.getConfig()
      if (disableLayout) return { x: 0, y: 0 }
      // Above and below, only what every window has counts, so that all pages turn alike.
      return {
        x: portable ? 0 : Math.max((innerWidth / Reveal.getScale() - width) / 2, 0),
        y: (height / (1 - margin) - height) / 2,
      }
    },
  })
  if (!isPreview()) {
    playMedia(talk, `:is(video, audio):is(${IN_A_STEP})`)
    restartPictures(talk, (slide) => Reveal.getSlideBackground(slide)?.querySelector('.slide-background-content'))
  }
  mendEscapedBackgrounds(slides, Reveal)
  for (const slide of slides.filter(({ dataset }) => dataset.backgroundSide))
    Reveal.getSlideBackground(slide)?.setAttribute('data-side', slide.dataset.backgroundSide ?? '')
  openToScreenReaders(Reveal)
  addControls(talk, Reveal, portable)
  if (backend.labels) translateLabels(Reveal.getRevealElement() as Element, backend.labels)
  follow(talk)
  openAt(openedAt, talk, Reveal)
}

function follow(talk: Talk): void {
  // reveal.js sends some of these events before the move is complete.
  const changed = () =>
    queueMicrotask(() => {
      talk.changed()
      if (!portable) pinFooter(Reveal.getCurrentSlide(), talk.size().height)
    })
  for (const event of ['slidechanged', 'fragmentshown', 'fragmenthidden']) Reveal.on(event, changed)
  // Auto-animate measures the next slide before it is shown.
  Reveal.on('beforeslidechange', (event) => {
    const { indexh, indexv } = event as Event & { indexh: number; indexv: number }
    talk.prepare(Reveal.getSlide(indexh, indexv) ?? undefined)
  })
  const prepareAll = () => talk.slides().forEach(talk.prepare)
  Reveal.on('overviewshown', prepareAll)
  if (Reveal.getConfig().view === 'scroll') talk.measure()
  if (!portable) {
    // Fitting changes a slide's height, which reveal.js has centred already.
    addEventListener('crossdeck:fit', async () => {
      await slideAtRest()
      Reveal.layout()
      changed()
    })
  }
  if (Reveal.getConfig().view === 'print') {
    const fitPages = () =>
      document.fonts.ready.then(() => document.querySelectorAll<HTMLElement>('.pdf-page section').forEach(talk.prepare))
    Reveal.on('pdf-ready', fitPages)
    fitPages()
  } else changed()
}

/** Under a theme of reveal.js a slide is only as tall as its content, and the footer belongs at the stage's foot. */
function pinFooter(slide: HTMLElement | undefined, height: number): void {
  const footer = slide?.querySelector<HTMLElement>('.slide-footer')
  if (slide && footer) footer.style.top = `${height - slide.offsetTop - footer.offsetHeight}px`
}
