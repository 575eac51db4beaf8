import { TRANSITIONS } from '@crossdeck/ir'
import * as z from 'zod/mini'

/** How to read one option from an attribute's text. */
export interface Option {
  schema: z.ZodMiniType
  /** What it takes, for a message. */
  expected: string
  words?: readonly string[]
}

const METHODS = ['next', 'prev', 'left', 'right', 'up', 'down']

/** Options that an attribute cannot give, with the reason. */
export const UNSETTABLE: Record<string, string> = {
  ...Object.fromEntries(
    ['autoAnimateMatcher', 'dependencies', 'plugins'].map((name) => [
      name,
      'takes code; call Reveal.configure or Reveal.registerPlugin from a docinfo-footer.html',
    ]),
  ),
  ...Object.fromEntries(
    ['highlight', 'katex', 'mathjax2', 'mathjax3', 'mathjax4'].map((name) => [
      name,
      'is not needed, as code and formulas are set at build time',
    ]),
  ),
  ...Object.fromEntries(
    ['hideAddressBar', 'rollingLinks'].map((name) => [name, 'is no longer part of reveal.js; remove it']),
  ),
}

/** Every other option of reveal.js 6, by its own spelling. Only a deck that sets one needs these schemas. */
export function createOptions(): Record<string, Option> {
  const either = (...options: Option[]): Option => ({
    schema: z.union(options.map(({ schema }) => schema)),
    expected: options.map(({ expected }) => expected).join(', or '),
    words: options.flatMap(({ words }) => words ?? []),
  })
  const oneOf = (...words: string[]): Option => ({
    schema: z.pipe(
      z.pipe(
        z.string(),
        z.transform((text) => words.find((word) => word.toLowerCase() === text.toLowerCase())),
      ),
      z.string(),
    ),
    expected: words.join(', '),
    words,
  })
  const json = (shape: z.ZodMiniType, expected: string): Option => ({
    schema: z.pipe(z.pipe(z.string(), z.transform(parseJson)), shape),
    expected,
  })

  const flag: Option = {
    schema: z.stringbool({ truthy: ['', 'true', 'yes', 'on', '1'], falsy: ['false', 'no', 'off', '0'] }),
    expected: 'true or false',
    words: ['true', 'false'],
  }
  const number: Option = {
    schema: z.pipe(z.string().check(z.regex(/^-?(\d+\.?\d*|\.\d+)(px)?$/)), z.transform(Number.parseFloat)),
    expected: 'a number',
  }
  const text: Option = { schema: z.string(), expected: 'text' }
  const nothing: Option = {
    schema: z.pipe(
      z.literal('null'),
      z.transform(() => null),
    ),
    expected: 'null',
  }
  const off: Option = {
    schema: z.pipe(
      z.literal('false'),
      z.transform(() => false),
    ),
    expected: 'false',
  }
  const length = either(number, { schema: z.string().check(z.regex(/^[\d.]+%$/)), expected: 'a percentage' })
  const transition = oneOf(...TRANSITIONS)
  const each = (names: string, option: Option) => Object.fromEntries(names.split(/\s+/).map((name) => [name, option]))

  return {
    ...each(
      `controlsTutorial progress hashOneBasedIndex hash respondToHashChanges jumpToSlide history disableLayout overview
      center touch loop rtl shuffle fragments fragmentInURL embedded help pause showHiddenSlides preventIframeAutoFocus
      autoAnimate autoAnimateUnmatched autoSlideStoppable mouseWheel previewLinks postMessage postMessageEvents
      focusBodyOnPageVisibilityChange pdfSeparateFragments hideInactiveCursor sortFragmentsOnSync`,
      flag,
    ),
    ...each(
      `margin minScale maxScale autoAnimateDuration pdfMaxPagesPerSlide pdfPageHeightOffset viewDistance
      mobileViewDistance hideCursorTime totalTime minimumTimePerSlide`,
      number,
    ),
    ...each(
      'defaultTiming parallaxBackgroundHorizontal parallaxBackgroundVertical scrollActivationWidth',
      either(number, nothing),
    ),
    ...each(
      'parallaxBackgroundImage parallaxBackgroundSize parallaxBackgroundRepeat parallaxBackgroundPosition',
      either(nothing, text),
    ),
    ...each('autoAnimateEasing display', text),
    ...each('autoPlayMedia preloadIframes', either(flag, nothing)),
    ...each('width height', length),
    ...each('transition backgroundTransition', transition),
    controls: either(flag, oneOf('speaker', 'speaker-only')),
    controlsLayout: oneOf('edges', 'bottom-right'),
    controlsBackArrows: oneOf('faded', 'hidden', 'visible'),
    slideNumber: either(flag, oneOf('h.v', 'h/v', 'c', 'c/t')),
    showSlideNumber: oneOf('all', 'print', 'speaker'),
    keyboard: either(
      flag,
      json(z.record(z.string().check(z.regex(/^\d+$/)), z.nullable(z.string())), 'JSON such as {"13": "next"}'),
    ),
    keyboardCondition: either(oneOf('focused'), nothing),
    navigationMode: oneOf('default', 'linear', 'grid'),
    showNotes: either(flag, oneOf('separate-page')),
    autoAnimateStyles: {
      schema: z.pipe(
        z.string(),
        z.transform((list) => list.match(/[\w-]+/g) ?? []),
      ),
      expected: 'a list of CSS properties',
    },
    autoSlide: either(number, off),
    autoSlideMethod: either(nothing, {
      schema: z.pipe(
        z.pipe(
          z.string(),
          z.transform(
            (code) =>
              /^(?:\(\)\s*=>\s*)?(?:Reveal\.)?(?:navigate)?(\w+)(?:\(\))?$/.exec(code)?.[1]?.toLowerCase() ?? code,
          ),
        ),
        z.enum(METHODS),
      ),
      expected: 'a method such as Reveal.navigateRight',
    }),
    transitionSpeed: oneOf('default', 'fast', 'slow'),
    view: either(oneOf('print', 'scroll'), nothing),
    scrollLayout: oneOf('full', 'compact'),
    scrollSnap: either(oneOf('proximity', 'mandatory'), off),
    scrollProgress: either(oneOf('auto'), flag),
    markdown: json(z.record(z.string(), z.unknown()), 'a JSON object'),
  }
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text)
  } catch {
    // The schema that follows rejects it, with the option's own message.
    return text
  }
}
