// The reading view: the slides as one page that scrolls. It takes the framework's place.
import { announceMoves } from '../announcer/index.js'
import { isAudience, readWords } from '../config.js'
import type { Talk } from '../contract.js'
import { actionFor } from '../controls/keys.js'
import { all, create } from '../dom.js'
import { addHyphens, removeHyphens } from '../fit/hyphens.js'
import { keepToClips } from '../media/clips.js'
import { NOTES } from '../notes.js'
import { sampleOthers } from '../samples.js'
import { adoptTone, tellOfBackground } from '../tone.js'
import { paintBackgrounds } from './backgrounds.js'
import { changeView } from './choice.js'
import { addContents } from './contents.js'
import { offerEnlarging } from './enlarging.js'
import { dropRepeatedFooters, fitTitles, stackGrids } from './layouts.js'
import { READING_KEY } from './offer.js'
import { readyMedia, sizeDrawings, sizePictures, useNarrowCharts } from './pictures.js'
import { followTalk, type ReadHash, trackScrolling } from './places.js'
import { reflow } from './reflow.js'
import { letWideThingsScroll } from './scrollers.js'
import { publishReading } from './talk.js'

/**
 * Call it after `prepareSlides`, and start no framework. `readHash` gives the slide that one of the framework's own
 * hashes names.
 */
export function startReading(slides: HTMLElement[], readHash: ReadHash): void {
  for (const notes of all(document.body, NOTES)) notes.remove()
  paintBackgrounds(slides)
  dropRepeatedFooters(slides)
  for (const prepare of [stackGrids, useNarrowCharts, sizePictures, readyMedia]) slides.forEach(prepare)
  reflow(slides)
  sizeDrawings(slides)

  const contents = isAudience() ? undefined : addContents(slides)
  const shownSlides = () => slides.filter(({ hidden }) => !hidden)
  const measure = () => suitToWindow(shownSlides())
  const talk = publishReading(slides, isAudience() ? followTalk(slides, measure) : trackScrolling(slides), readHash)
  document.body.prepend(barOf(talk, contents))
  if (isAudience()) announceMoves(talk)
  offerEnlarging(slides)
  keepToClips()
  sampleOthers(slides, measure)
  measure()
  talk.follow(location.hash)

  addEventListener('load', measure)
  document.fonts.ready.then(measure)
  // A phone's window also changes its height whenever the browser's own bar slides away.
  let width = innerWidth
  addEventListener('resize', () => {
    if (innerWidth !== width) measure()
    width = innerWidth
  })
}

/** All that depends on how the slides have come out. */
function suitToWindow(slides: HTMLElement[]): void {
  slides.forEach(removeHyphens)
  fitTitles(slides)
  slides.forEach(addHyphens)
  letWideThingsScroll(slides)
  for (const slide of slides) {
    const size = { width: slide.offsetWidth, height: slide.offsetHeight }
    adoptTone(slide, size)
    tellOfBackground(slide, size)
    slide.dispatchEvent(new Event('crossdeck:laid-out'))
  }
}

function barOf(talk: Talk, contents: HTMLElement | undefined): HTMLElement {
  const leave = () => changeView('slides', talk.slides()[talk.place().slide])
  addEventListener('keydown', (event) => actionFor(event, READING_KEY, false) === 'reading' && leave())
  const button = create('button', { type: 'button', lang: readWords().lang }, readWords().slides)
  button.addEventListener('click', leave)
  return create('div', { class: 'reading-bar' }, create('span', {}, document.title), contents ?? '', button)
}
