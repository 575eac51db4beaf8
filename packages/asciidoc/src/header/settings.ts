import { type Deck, type Inline, mapAll, nearest, type Settings, suggest, TRANSITIONS } from '@crossdeck/ir'
import {
  amount,
  attribute,
  choice,
  defined,
  flag,
  mediaPath,
  rawAttribute,
  sourcePath,
  unlessEmpty,
} from '../attributes.js'
import { isNote } from '../labels.js'
import type { Document, State } from '../state.js'
import { headerInlines } from './meta.js'

const SETTINGS = [
  'theme',
  'aspect',
  'transition',
  'number',
  'progress',
  'footer',
  'logo',
  'autoslide',
  'loop',
  'level',
].map((name) => `slides-${name}`)
const HEADER_ONLY = [
  ...SETTINGS.filter((name) => name !== 'slides-level'),
  'customcss',
  'customjs',
  'stylesheet',
  'highlightjs-theme',
  'docinfo',
  'favicon',
]

export async function readSettings(document: Document, state: State): Promise<Settings> {
  const get = (name: string) => attribute(document, `slides-${name}`)
  const at = (name: string) => state.positionOfAttribute(`slides-${name}`)
  const [footer, logo] = [rawAttribute(document, 'slides-footer'), get('logo')]
  const codeTheme = attribute(document, 'highlightjs-theme')
  choice('slides-level', get('level'), ['0', '1', '2', '3', '4', '5'], state, at('level'))
  return defined({
    theme: choice('slides-theme', get('theme'), ['light', 'dark'], state, at('theme')),
    aspect: readAspect(get('aspect'), state),
    transition: choice('slides-transition', get('transition'), TRANSITIONS, state, at('transition')),
    slideNumbers: flag(get('number')),
    progress: flag(get('progress')),
    footer: footer ? repeatable(await headerInlines(document, footer, state)) : undefined,
    logo: logo ? mediaPath(logo, document, state) : undefined,
    autoslide: amount('slides-autoslide', get('autoslide'), state, at('autoslide')),
    loop: flag(get('loop')),
    codeTheme: codeTheme ? sourcePath(codeTheme, undefined, state) : undefined,
  })
}

/** The footer is on every slide, so it cannot hold what belongs to one. */
function repeatable(inlines: Inline[]): Inline[] {
  return mapAll(inlines, (node) => {
    if (node.type === 'anchor' || node.type === 'footnoteRef' || isNote(node)) return []
    return 'id' in node || 'step' in node ? defined({ ...node, id: undefined, step: undefined } as Inline) : undefined
  })
}

function readAspect(text: string | undefined, state: State): number | undefined {
  if (text === undefined) return undefined
  const [width, height = 1] = text.split(/\s*[:x×/-]\s*/).map(Number)
  const aspect = Number(width) / height
  if (aspect >= 0.25 && aspect <= 4) return aspect
  const message = `slides-aspect must be a ratio between 1:4 and 4:1, such as 16:9 or 4:3, not "${text}"`
  state.warn('invalid-value', message, state.positionOfAttribute('slides-aspect'))
  return undefined
}

/** The attributes that the author set in the header or on the command line, and not Asciidoctor's own. */
export function readAttributes(document: Document, state: State): Pick<Deck, 'attributes' | 'attributePositions'> {
  const { attributeEntries, options } = state
  const given = Object.keys(options.attributes ?? {}).map((name) => name.toLowerCase().replace(/@$/, ''))
  const names = [...new Set([...attributeEntries.keys(), ...given])].filter((name) => !name.includes('!')).sort()
  const inHeader = names.filter((name) => attribute(document, name) !== undefined)

  for (const name of names) {
    const position = state.positionOfAttribute(name)
    const isSetting = HEADER_ONLY.includes(name) || options.settingPrefixes?.some((prefix) => name.startsWith(prefix))
    if (/^slides?[-_]/.test(name) && !SETTINGS.includes(name) && nearest(name, SETTINGS)) {
      state.warn('near-miss', `:${name}: is not a setting; ${suggest(name, SETTINGS)}`, position)
    } else if (
      (isSetting || name.startsWith('title-slide-')) &&
      !inHeader.includes(name) &&
      !document.isAttributeLocked(name)
    ) {
      const message = `:${name}: stands below the header, where it has no effect; move it up under the title, with no blank line between`
      state.warn('setting-below-header', message, position)
    }
  }

  // `{docdir}` in a value must not put this machine's folders into the deck.
  const portable = (name: string) =>
    (attribute(document, name) ?? '').replaceAll(`${document.baseDir.replace(/\/$/, '\0')}`, '.')
  const positions = [...attributeEntries].filter(
    ([name]) => inHeader.includes(name) && !document.isAttributeLocked(name),
  )
  return defined({
    attributes: Object.fromEntries(
      inHeader
        .filter((name) => name !== 'backend' || !document.isAttributeLocked(name))
        .map((name) => [name, portable(name)]),
    ),
    attributePositions: unlessEmpty(Object.fromEntries(positions)),
  })
}

export function readResources(document: Document, state: State): Pick<Deck, 'stylesheets' | 'scripts'> {
  const resources = (name: string, folder?: string) =>
    (attribute(document, name) ?? '')
      .split(/,\s+/)
      .filter(Boolean)
      .map((target) => ({ source: sourcePath(target, folder, state), position: state.positionOfAttribute(name) }))
  return {
    stylesheets: [...resources('stylesheet', attribute(document, 'stylesdir')), ...resources('customcss')],
    scripts: resources('customjs'),
  }
}
