import type { Document } from '@asciidoctor/core'
import { type Deck, nearest, plainText, suggest } from '@crossdeck/ir'
import { asLinkText, defined, draftSlide, separateNotes, unlessEmpty } from '@crossdeck/passes/internal'
import { attribute, rawAttribute } from '../attributes.js'
import { parseInlines } from '../inline/parse.js'
import type { State } from '../state.js'
import { substitutor } from '../unpublished/substitutions.js'
import { PAGE_ATTRIBUTES, SETTINGS } from '../vocabulary/header.js'
import { IGNORED } from '../vocabulary/other-converters.js'

const SETTING_NAMES = Object.keys(SETTINGS)
const HEADER_ONLY = [
  ...SETTING_NAMES.filter((name) => name !== 'slides-level' && name !== 'slides-footer'),
  ...Object.keys(PAGE_ATTRIBUTES),
]

/** The attributes that the author set in the header, on the command line or as late settings, and not Asciidoctor's own. */
export async function readAttributes(
  document: Document,
  state: State,
): Promise<Pick<Deck, 'attributes' | 'attributePositions'>> {
  const { attributeEntries, options } = state
  const given = Object.keys(options.attributes ?? {}).map((name) => name.toLowerCase().replace(/@$/, ''))
  const names = [...new Set([...attributeEntries.keys(), ...given])].filter((name) => !name.includes('!')).sort()
  const inHeader = names.filter((name) => attribute(document, name) !== undefined)

  for (const name of names) {
    const position = state.positionOfAttribute(name)
    const isSetting =
      HEADER_ONLY.includes(name) ||
      (options.settingPrefixes?.includes(name.replace(/(?:dir$|[-_].*)/, '')) &&
        !options.settingPrefixes.includes(name))
    const instead = inHeader.includes(name) && IGNORED.inHeader.get(name)
    if (instead) state.warn('ignored', `:${name}: has no effect: ${instead}`, position)
    if (/^slides?[-_]/.test(name) && !SETTING_NAMES.includes(name) && nearest(name, SETTING_NAMES)) {
      state.warn('near-miss', `:${name}: is not a setting; ${suggest(name, SETTING_NAMES)}`, position)
    } else if (
      (isSetting || name.startsWith('title-slide-')) &&
      !inHeader.includes(name) &&
      !state.lateSettings.has(name) &&
      !state.refusedSettings.has(name) &&
      !document.isAttributeLocked(name)
    ) {
      const message = `:${name}: stands below the header, where it has no effect; move it up under the title, with no blank line between`
      state.warn('setting-below-header', message, position)
    }
  }

  // `{docdir}` in a value must not put this machine's folders into the deck.
  const attributes: [string, string][] = []
  for (const name of inHeader.filter((each) => each !== 'backend' || !document.isAttributeLocked(each))) {
    const value = await audienceValue(name, document, state)
    attributes.push([name, withoutFolder(value, document.baseDir)])
  }
  const positions = [...attributeEntries].filter(
    ([name]) => inHeader.includes(name) && !document.isAttributeLocked(name),
  )
  return defined({
    attributes: Object.fromEntries(attributes),
    attributePositions: unlessEmpty(Object.fromEntries(positions)),
  })
}

/** Has each path in a value that starts in a folder start at `.` instead. The same letters in a URL are no such path. */
function withoutFolder(value: string, folder: string): string {
  if (/[\\/]$/.test(folder)) return value
  return value.replaceAll(folder, (found, at: number) =>
    /[^\s"'(=,]/.test(value[at - 1] ?? '') || /[^\s\\/"'),]/.test(value[at + found.length] ?? '') ? found : '.',
  )
}

/** A value may be markup for a title, the footer or a slide. The deck keeps it without any note that it has. */
async function audienceValue(name: string, document: Document, state: State): Promise<string> {
  const written = rawAttribute(document, name) ?? ''
  if (!written.includes('note')) return attribute(document, name) ?? ''
  const inlines = parseInlines(await substitutor(document).applySubs(written, ['quotes']), state)
  const { title = [], notes } = separateNotes(draftSlide({ title: inlines }))
  return notes.length > 0 ? plainText(asLinkText(title)) : (attribute(document, name) ?? '')
}
