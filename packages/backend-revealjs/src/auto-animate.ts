import ownCss from 'embed:./auto-animate.css'
import sharedScript from 'embed:../../stage/src/auto-animate/index.ts'
import { type Attributes, type Content, script } from '@crossdeck/html'
import { type Deck, slidesOf } from '@crossdeck/ir'

type Config = Record<string, unknown>

/** What auto-animate adds to the page. */
interface AutoAnimation {
  options?: Config
  /** For the element around the slides, from which each takes the settings that it lacks. */
  defaults?: Attributes
  css?: string
  script?: Content
}

/** Only reveal.js's own auto-animate knows these. */
const needsOwn = ({ autoAnimate, autoAnimateStyles, view, scrollActivationWidth }: Config) =>
  autoAnimate === false || Boolean(autoAnimateStyles || view || scrollActivationWidth)

/**
 * Our themes centre and scale a slide's content, which reveal.js does not reckon with: a box that grows would jump.
 * So there the script of the other backends plays the animation.
 */
export function autoAnimationOf(deck: Deck, config: Config, isPortable: boolean): AutoAnimation {
  if (!slidesOf(deck).some((slide) => slide.autoAnimate)) return {}
  if (!isPortable || needsOwn(config)) return { css: ownCss }
  return {
    options: { autoAnimate: false },
    defaults: {
      'data-auto-animate-duration': config.autoAnimateDuration?.toString(),
      'data-auto-animate-easing': config.autoAnimateEasing?.toString(),
      'data-auto-animate-unmatched': config.autoAnimateUnmatched?.toString(),
    },
    script: script(sharedScript),
  }
}
