// Under `serve`, a slide's new content can take the place of the old without a reload.
import { readConfig } from './config.js'
import type { Talk } from './contract.js'
import { wasSpeakerViewOpened } from './speaker/offer.js'
import { countSteps, numberSteps, showStep } from './steps.js'

/** What a framework or our own script sets up only when the page loads. */
const SET_UP_ONCE =
  'video, audio, iframe, object, style, link, script, [data-src], [data-markdown], .stretch, .r-stretch, .r-fit-text, .slide, .next, .incremental, .slide-more, [data-markers]'

/** The event `crossdeck:edit` has the new content by the slides' indexes. Cancelling it says that all of it is shown. */
export function takeEdits(talk: Talk, refit: () => void): void {
  const isSimple = (slide: HTMLElement | undefined, content: DocumentFragment) =>
    slide &&
    ![slide, content].some((each) => each.querySelector(SET_UP_ONCE)) &&
    slide.querySelectorAll('.fragment').length === content.querySelectorAll('.fragment').length
  // The speaker view has copies of the page, and a script in a slide may have changed any other.
  const isAlone = () => !wasSpeakerViewOpened() && !talk.slides().some((slide) => slide.querySelector('script'))

  addEventListener('crossdeck:edit', (event) => {
    const edits = [...(event as CustomEvent<Map<number, DocumentFragment>>).detail]
    const slides = talk.slides()
    const place = talk.place()
    if (!readConfig().portable || talk.overview?.isOpen() || !isAlone()) return
    if (!edits.every(([index, content]) => isSimple(slides[index], content))) return
    for (const [index, content] of edits) {
      const slide = slides[index] as HTMLElement
      slide.replaceChildren(document.importNode(content, true))
      numberSteps(slide)
      showStep(slide, index === place.slide ? place.step : index < place.slide ? countSteps(slide) : 0)
    }
    refit()
    event.preventDefault()
  })
}
