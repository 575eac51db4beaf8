import type { Document } from '@asciidoctor/core'
import { type Deck, isUrl, type Settings } from '@crossdeck/ir'
import type { Draft } from '@crossdeck/passes/internal'
import { defined, unlessEmpty } from '@crossdeck/passes/internal'
import { amount, attribute, choice, flag, sourcePath } from '../attributes.js'
import type { State } from '../state.js'
import { SETTINGS } from '../vocabulary/header.js'
import { readBrand } from './brand.js'
import { logoPath } from './brand-files.js'
import { readFooter } from './footer.js'

/** Asciidoctor PDF has its logo written as a macro, and people carry that over. */
const AS_MACRO = /^image::?(.+)\[[^\]]*\]$/

export async function readSettings(document: Document, state: State): Promise<Draft<Settings>> {
  const get = (name: string) => attribute(document, `slides-${name}`)
  const at = (name: string) => state.positionOfAttribute(`slides-${name}`)
  const codeTheme = attribute(document, 'highlightjs-theme')
  choice('slides-level', get('level'), SETTINGS['slides-level'].values, state, at('level'))
  return defined({
    theme: choice('slides-theme', get('theme'), SETTINGS['slides-theme'].values, state, at('theme')),
    brand: readBrand(document, state),
    aspect: readAspect(get('aspect'), state),
    transition: choice(
      'slides-transition',
      get('transition'),
      SETTINGS['slides-transition'].values,
      state,
      at('transition'),
    ),
    slideNumbers: flag(get('number')),
    progress: flag(get('progress')),
    footer: await readFooter(document, state),
    ...readLogos(document, state),
    pictures: choice('slides-pictures', get('pictures'), SETTINGS['slides-pictures'].values, state, at('pictures')),
    linkWindow: get('link-window') === '' ? '_blank' : get('link-window'),
    autoslide: amount('slides-autoslide', get('autoslide'), state, at('autoslide')),
    loop: flag(get('loop')),
    reading: flag(get('reading')) ?? (isUnset('slides-reading', state) ? false : undefined),
    codeTheme: codeTheme ? sourcePath(codeTheme, undefined, state) : undefined,
  })
}

/** An attribute that is unset looks like one that was never there, so this looks at what was written. */
const isUnset = (name: string, { attributeEntries, options }: State): boolean =>
  [`${name}!`, `!${name}`].some((written) => attributeEntries.has(written) || written in (options.attributes ?? {}))

function readLogos(document: Document, state: State): Pick<Settings, 'logo' | 'logoOnDark' | 'titleLogos'> {
  const one = (name: string, target = attribute(document, name)) =>
    target ? logoPath(target.replace(AS_MACRO, '$1'), name, document, state) : undefined
  const logo = one('slides-logo')
  const written = attribute(document, 'slides-title-logo')
  const targets = written?.split(isUrl(written) ? /,\s+(?![^[]*\])/ : ',').map((target) => target.trim()) ?? []
  // Without a value, it asks for the footer's logo.
  const titleLogos = written === '' ? [logo] : targets.map((target) => one('slides-title-logo', target))
  if (written === '' && !logo)
    state.warn(
      'invalid-value',
      ':slides-title-logo: needs a picture, or a :slides-logo: to take',
      state.positionOfAttribute('slides-title-logo'),
    )
  return {
    logo,
    logoOnDark: one('slides-logo-on-dark'),
    titleLogos: unlessEmpty(titleLogos.filter((each) => each !== undefined)),
  }
}

function readAspect(text: string | undefined, state: State): number | undefined {
  if (text === undefined) return undefined
  const [width, height = 1] = text.split(/\s*[:x\u00d7/-]\s*/).map(Number)
  const aspect = Number(width) / height
  if (aspect >= 0.25 && aspect <= 4) return aspect
  const message = `slides-aspect must be a ratio between 1:4 and 4:1, such as 16:9 or 4:3, not "${text}"`
  state.warn('invalid-value', message, state.positionOfAttribute('slides-aspect'))
  return undefined
}

export function readResources(document: Document, state: State): Pick<Deck, 'stylesheets' | 'scripts'> {
  // As in asciidoctor-reveal.js.
  const written = (name: string) =>
    name === 'customcss' && attribute(document, name) === '' ? 'asciidoctor-revealjs.css' : attribute(document, name)
  const resources = (name: string, folder?: string) =>
    (written(name) ?? '')
      .split(/,\s+/)
      .filter(Boolean)
      .map((target) => ({ source: sourcePath(target, folder, state), position: state.positionOfAttribute(name) }))
  return {
    stylesheets: [...resources('stylesheet', attribute(document, 'stylesdir')), ...resources('customcss')],
    scripts: resources('customjs'),
  }
}
