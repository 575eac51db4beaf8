import { type Renderer, slideSize } from '@crossdeck/html'
import { type Deck, type Definition, type Definitions, nearest } from '@crossdeck/ir'
import { createOptions, UNSETTABLE } from './options.js'
import { describePlugins, PLUGIN_PREFIX } from './plugins.js'
import { THEME_ATTRIBUTES } from './themes.js'

type Config = Record<string, unknown>

const PREFIX = 'revealjs_'
const READ_ELSEWHERE = Object.keys(THEME_ATTRIBUTES).map((name) => name.toLowerCase())

/** `:revealjsdir:`, and every `:revealjs_*:` attribute that has an effect. */
export function describeAttributes(): Definitions {
  const options = Object.entries(createOptions()).map(([name, { expected, words }]): [string, Definition] => [
    name,
    { about: `The option \`${name}\` of reveal.js. It takes ${expected}.`, values: words },
  ])
  const own = [...Object.entries(THEME_ATTRIBUTES), ...options].map(([name, definition]) => [PREFIX + name, definition])
  const revealjsdir: Definition = { about: 'The folder of your copy of reveal.js.', path: 'file' }
  return { revealjsdir, ...Object.fromEntries(own), ...describePlugins() }
}

/** The configuration for `Reveal.initialize`: the look's defaults, then the portable settings, then `:revealjs_*:`. */
export function readConfig(renderer: Renderer): Config {
  const { deck, context } = renderer
  const { aspect, transition, progress, autoslide, loop } = deck.settings
  const ofLook =
    context.look === 'framework'
      ? // As asciidoctor-reveal.js has them.
        { width: aspect ? Math.round(700 * aspect) : 960, height: 700, margin: 0.1, maxScale: 1.5, defaultTiming: 120 }
      : {
          ...slideSize(deck),
          margin: 0,
          minScale: 0.05,
          maxScale: 20,
          center: false,
          display: 'flex',
          transition: 'fade',
          navigationMode: 'linear',
          controlsTutorial: false,
          // Each slide within this distance is laid out before the first is shown, and their pictures are in the page anyway.
          viewDistance: 2,
        }
  const portable = { transition, progress, autoSlide: autoslide, loop, rtl: deck.meta.direction === 'rtl' || undefined }
  return {
    hash: true,
    // On a narrow screen reveal.js would turn to its scroll view, which has other places and no steps to go to.
    scrollActivationWidth: 0,
    ...ofLook,
    ...(transition === 'none' && { backgroundTransition: 'none' }),
    ...Object.fromEntries(Object.entries(portable).filter(([, value]) => value !== undefined)),
    ...readAttributes(renderer),
  }
}

const unquoted = (value: string) => value.trim().replace(/^(["'])(.*)\1$/, '$2')

export function showsHiddenSlides({ attributes }: Deck): boolean {
  const written = attributes[`${PREFIX}showhiddenslides`]
  return written !== undefined && createOptions().showHiddenSlides?.schema.safeParse(unquoted(written)).data === true
}

function readAttributes({ deck, context, assets }: Renderer): Config {
  const config: Config = {}
  const written = Object.keys(deck.attributes)
    .filter((attribute) => attribute.startsWith(PREFIX) && !attribute.startsWith(PLUGIN_PREFIX))
    .filter((attribute) => !READ_ELSEWHERE.includes(attribute.slice(PREFIX.length)))
  if (written.length === 0) return config

  const options = createOptions()
  const names = [...Object.keys(options), ...Object.keys(UNSETTABLE)]
  for (const attribute of written) {
    const position = deck.attributePositions?.[attribute]
    const key = attribute.slice(PREFIX.length)
    const name = names.find((each) => each.toLowerCase() === key.toLowerCase())
    const option = name && options[name]
    if (!option) {
      const guess = nearest(key, [...names, ...READ_ELSEWHERE])
      const problem = name
        ? UNSETTABLE[name]
        : `is not an option of reveal.js 6${guess ? `; did you mean :${PREFIX}${guess}:?` : ', so it is ignored'}`
      context.warn('unknown-option', `:${PREFIX}${name ?? key}: ${problem}`, position)
      continue
    }
    const value = unquoted(deck.attributes[attribute] ?? '')
    const result = option.schema.safeParse(value)
    if (result.success) config[name] = result.data
    else {
      const guess = nearest(value, option.words ?? [])
      context.warn(
        'invalid-value',
        `:${PREFIX}${name}: takes ${option.expected}, not "${value}"${guess ? `; did you mean "${guess}"?` : ''}`,
        position,
      )
    }
  }

  const picture = config.parallaxBackgroundImage
  if (picture && typeof picture === 'string') {
    config.parallaxBackgroundImage = assets.url(picture, deck.attributePositions?.revealjs_parallaxbackgroundimage)
  }
  return config
}
