import { type Deck, type Definitions, type RenderContext, suggest } from '@crossdeck/ir'

const PLUGINS = [
  { name: 'notes', global: 'RevealNotes', byDefault: false },
  { name: 'zoom', global: 'RevealZoom', byDefault: true },
  { name: 'search', global: 'RevealSearch', byDefault: false },
  { name: 'markdown', global: 'RevealMarkdown', byDefault: false },
]
/** What these plug-ins do is done at build time. */
const NOT_NEEDED = ['highlight', 'math']
export const PLUGIN_PREFIX = 'revealjs_plugin_'

const SWITCH = ['enabled', 'disabled']

export const describePlugins = (): Definitions =>
  Object.fromEntries(
    PLUGINS.map(({ name }) => [
      PLUGIN_PREFIX + name,
      { about: `Turns reveal.js's plug-in "${name}" on or off.`, values: SWITCH },
    ]),
  )

/** The plug-ins that `:revealjs_plugin_NAME: enabled|disabled` leaves switched on. */
export function readPlugins(deck: Deck, context: RenderContext): typeof PLUGINS {
  const choices = new Map<string, boolean>()
  for (const [attribute, value] of Object.entries(deck.attributes)) {
    const name = attribute.slice(PLUGIN_PREFIX.length)
    if (!attribute.startsWith(PLUGIN_PREFIX) || NOT_NEEDED.includes(name)) continue
    const warn = (code: string, message: string) => context.warn(code, message, deck.attributePositions?.[attribute])
    const names = PLUGINS.map((plugin) => plugin.name)
    if (!names.includes(name))
      warn(
        'unknown-option',
        `reveal.js has no plug-in "${name}"; ${suggest(name, names)} (others are added through docinfo)`,
      )
    else if (/^(|enabled|true|disabled|false)$/i.test(value)) choices.set(name, !/^(disabled|false)$/i.test(value))
    else warn('invalid-value', `"${value}" is not a value of :${attribute}:; ${suggest(value, SWITCH)}`)
  }
  return PLUGINS.filter(({ name, byDefault }) => choices.get(name) ?? byDefault)
}
