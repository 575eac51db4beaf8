import type { Deck } from '@crossdeck/ir'
import { english, loadWords } from '@crossdeck/ir/internal/words'

/** reveal.js has no option for its labels. This gives ours by its own, for the page to exchange, and nothing in English. */
export async function labelsFor({ meta }: Deck): Promise<Record<string, string> | undefined> {
  const words = await loadWords(meta.language)
  if (words === english) return undefined
  const { page, revealjs } = words
  return {
    'previous slide': revealjs.previousSlide,
    'next slide': revealjs.nextSlide,
    'above slide': revealjs.up,
    'below slide': revealjs.down,
    'resume presentation': page.resume,
    'jump to slide': page.goToSlide,
    'keyboard shortcuts': page.keys,
    key: revealjs.key,
    action: revealjs.action,
    'navigate left': revealjs.left,
    'navigate right': revealjs.right,
    'navigate up': revealjs.up,
    'navigate down': revealjs.down,
    'navigate without fragments': revealjs.withoutSteps,
    'jump to first/last slide': revealjs.firstOrLast,
    pause: page.blank,
    fullscreen: page.fullScreen,
    'slide overview': page.overview,
    'unable to load image.': revealjs.cannotLoad,
    'unable to load video.': revealjs.cannotLoad,
    "unable to load iframe. this is likely due to the site's policy (x-frame-options).": revealjs.cannotLoad,
  }
}
