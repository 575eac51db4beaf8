import { type Content, h, type Renderer } from '@crossdeck/html'
import { CrossdeckError, type Deck, type Definitions, isUrl, type SourceFiles, suggest } from '@crossdeck/ir'
import type { Words } from '@crossdeck/ir/internal'

const REQUIRED = ['core/deck.core.js', 'core/deck.core.css', 'modernizr.custom.js']
const JQUERY = 'jquery.min.js'
const EXTENSIONS = ['menu', 'goto', 'status', 'navigation']

export const describeAttributes = (): Definitions => ({
  deckjsdir: { about: 'The folder of your copy of deck.js.', path: 'file' },
  deckjs_theme: { about: "One of the styles in that copy's `themes/style`." },
  deckjs_transition: { about: "One of the transitions in that copy's `themes/transition`." },
  ...Object.fromEntries(EXTENSIONS.map((name) => [name, { about: `Turns on deck.js's extension "${name}".` }])),
})

/** The extensions that the deck switches on, with `:goto:` and its like. */
export const extensionsOf = (deck: Deck): string[] => EXTENSIONS.filter((name) => name in deck.attributes)

/** The folder or URL of the author's deck.js: the one that is named, or a `deck.js` beside the source. */
export function findUpstream(deck: Deck, files: SourceFiles): string | undefined {
  const named = deck.attributes.deckjsdir?.replace(/(?<=.)\/$/, '')
  return named || ('problem' in files.open('deck.js/core/deck.core.js') ? undefined : 'deck.js')
}

/** What a page needs to run on an unmodified deck.js. */
export function upstreamParts(
  folder: string,
  renderer: Renderer,
  words: Words,
): { styles: Content; scripts: Content; controls: Content } {
  const { deck, context, assets } = renderer
  const position = deck.attributePositions?.deckjsdir
  const isPortable = context.look !== 'framework'
  // The menu is the overview that `O` opens.
  const names = [...new Set([...extensionsOf(deck), 'menu'])]
  // Before 1.1, jQuery's file had its version in its name, and addresses were the affair of an extension.
  const files = isUrl(folder) ? [] : context.files.list(folder)
  const oldJquery = files.includes(JQUERY) ? undefined : files.find((name) => /^jquery-[\d.]+\.min\.js$/.test(name))
  if (oldJquery && context.files.list(`${folder}/extensions/hash`).includes('deck.hash.js')) names.push('hash')
  const jquery = oldJquery ?? JQUERY
  const extensions = names.map((name) => `extensions/${name}/deck.${name}`)
  requireFiles(folder, [...REQUIRED, jquery, ...extensions.flatMap((file) => [`${file}.js`, `${file}.css`])], renderer)

  const themes = isPortable
    ? []
    : [
        theme('style', 'deckjs_theme', 'web-2.0', folder, renderer),
        theme('transition', 'deckjs_transition', 'horizontal-slide', folder, renderer),
      ]
  const stylesheets = [
    'core/deck.core.css',
    ...extensions.map((file) => `${file}.css`),
    ...themes.flatMap((file) => file ?? []),
  ]
  const scripts = ['modernizr.custom.js', jquery, 'core/deck.core.js', ...extensions.map((file) => `${file}.js`)]
  return {
    styles: stylesheets.map((file) =>
      assets.stylesheet(`${folder}/${file}`, { position, layer: isPortable ? 'framework' : undefined }),
    ),
    scripts: scripts.map((file) => assets.script(`${folder}/${file}`, position)),
    controls: extensionsOf(deck).map((name) => CONTROLS[name]?.(words)),
  }
}

function requireFiles(folder: string, names: string[], { deck, context }: Renderer): void {
  for (const name of isUrl(folder) ? [] : names) {
    const file = context.files.open(`${folder}/${name}`)
    if (!('problem' in file)) continue
    const message = `"${folder}" is not a copy of deck.js 1.1.0: ${file.problem}. Correct :deckjsdir:, or pass -a deckjsdir! to use the built-in player`
    throw new CrossdeckError('invalid-runtime', message, { position: deck.attributePositions?.deckjsdir })
  }
}

function theme(
  kind: string,
  attribute: string,
  fallback: string,
  folder: string,
  { deck, context }: Renderer,
): string | undefined {
  const wanted = deck.attributes[attribute] || fallback
  if (wanted === 'none') return undefined
  const present = context.files.list(`${folder}/themes/${kind}`).flatMap((file) => /^(.*)\.css$/.exec(file)?.[1] ?? [])
  if (isUrl(folder) || present.includes(wanted)) return `themes/${kind}/${wanted}.css`
  context.warn(
    'invalid-value',
    `${folder}/themes/${kind} has no ${wanted}.css; ${suggest(wanted, present)}`,
    deck.attributePositions?.[attribute],
  )
  return present.includes(fallback) ? `themes/${kind}/${fallback}.css` : undefined
}

/** The elements that deck.js's extensions look for, by their documented selectors. */
const CONTROLS: Record<string, (words: Words) => Content> = {
  navigation: ({ page }) =>
    h(
      'nav',
      { 'aria-label': page.slides },
      h('a', { class: 'deck-prev-link', href: '#', 'aria-label': page.previous }, '←'),
      h('a', { class: 'deck-next-link', href: '#', 'aria-label': page.next }, '→'),
    ),
  status: () =>
    h(
      'p',
      { class: 'deck-status' },
      h('span', { class: 'deck-status-current' }),
      ' / ',
      h('span', { class: 'deck-status-total' }),
    ),
  goto: ({ page, content }) =>
    h(
      'form',
      { class: 'goto-form' },
      h('label', { for: 'goto-slide' }, `${page.goToSlide} `),
      h('input', { id: 'goto-slide', list: 'goto-datalist' }),
      h('datalist', { id: 'goto-datalist' }),
      h('input', { type: 'submit', value: content.go }),
    ),
}
