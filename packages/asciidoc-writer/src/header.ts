import {
  BRAND_ATTRIBUTES,
  type Brand,
  type Deck,
  type Inline,
  type Meta,
  plainText,
  type Settings,
  type Slide,
} from '@crossdeck/ir'
import { attributeLine, entry, entryValue } from './attributes.js'
import { labelsOf } from './blocks/common.js'
import { LINE_BREAK, phrase } from './inline/phrase.js'
import { tidy } from './inline/tidy.js'
import { settingsOf } from './slide.js'
import { pictureTarget, type State } from './state.js'

/** Attributes by name, as plain text. The empty string sets one without a value. */
type Values = Record<string, string | number | undefined>

/** The lines that make the title slide, and the attribute that says where its subtitle starts. */
export interface Cover {
  lines: string[]
  values: Values
}

const SEPARATORS = [':', '|', '\u2014', '\u00b7']

export function coverOf(slide: Slide, state: State): Cover {
  const [title, subtitle] = [tidy(slide.title ?? []), tidy(slide.subtitle ?? [])]
  // The title is split at its last separator.
  const isFree = (separator: string) => !plainText(subtitle.length > 0 ? subtitle : title).includes(`${separator} `)
  let separator = SEPARATORS.find(isFree) ?? '||'
  while (!isFree(separator)) separator += '|'
  const between: Inline = { type: 'text', value: separator === ':' ? ': ' : ` ${separator} ` }
  const whole = subtitle.length > 0 ? [...title, between, ...subtitle] : title

  const { id, roles } = labelsOf(slide, state)
  const settings = Object.entries(settingsOf(slide, state)).map(([name, value]) => [`title-slide-${name}`, value])
  return {
    lines: [
      ...attributeLine({ id, roles: roles?.filter((role) => role !== 'title') }),
      `= ${phrase(whole, 'heading', state) || '{empty}'}`,
    ],
    values: { 'title-separator': separator === ':' ? undefined : separator, ...Object.fromEntries(settings) },
  }
}

function addressOf(contact: Inline[] = []): string | undefined {
  const [only] = contact
  const address = only?.type === 'link' && contact.length === 1 ? only.url.replace(/^mailto:/, '') : plainText(contact)
  return address || undefined
}

/** They stand under the title, where nothing can be escaped. A semicolon would end a name. */
function authorLines({ authors }: Meta, hasTitle: boolean): string[] {
  const people = authors.map(({ name, contact }) => {
    const address = addressOf(contact)
    return entryValue(name).replace(/;(?= |$)/g, ',') + (address ? ` <${entryValue(address)}>` : '')
  })
  const line = people.join('; ')
  if (!line) return []
  if (hasTitle && /^[\p{L}\p{N}@]/u.test(line) && !/::|^.$/.test(line)) return [line]
  return [entry(people.length > 1 ? 'authors' : 'author', line.replaceAll('&', '{amp}'))]
}

const metaValues = (meta: Meta): Values => ({
  revnumber: meta.revision?.number,
  revdate: meta.revision?.date,
  revremark: meta.revision?.remark,
  lang: meta.language,
  dir: meta.direction,
  description: meta.description,
  keywords: meta.keywords,
  copyright: meta.copyright,
})

function ratioOf(aspect: number | undefined): string | undefined {
  if (aspect === undefined || Math.abs(aspect - 16 / 9) < 0.002) return undefined
  const height = [1, 10, 2, 3, 4, 5, 7, 9, 16]
    .filter((each) => each !== 10 || Math.abs(aspect - 1.6) < 0.002)
    .find((each) => Math.abs(Math.round(aspect * each) / each - aspect) < 0.002)
  return height ? `${Math.round(aspect * height)}:${height}` : `${Number(aspect.toFixed(3))}:1`
}

const brandValues = (brand: Brand = {}): Values =>
  Object.fromEntries(
    Object.entries(BRAND_ATTRIBUTES).map(([part, name]) => {
      const value = brand[part as keyof Brand]
      return [name, typeof value === 'object' ? [...value.files, ...value.families].join(', ') || undefined : value]
    }),
  )

function settingValues(settings: Settings, state: State): Values {
  const picture = (source: string | undefined) => source && pictureTarget(source, state)
  return {
    'slides-theme': settings.theme,
    'slides-aspect': ratioOf(settings.aspect),
    ...brandValues(settings.brand),
    'slides-logo': picture(settings.logo),
    'slides-logo-on-dark': picture(settings.logoOnDark),
    'slides-title-logo': settings.titleLogos?.map(picture).join(', '),
    'slides-transition': settings.transition,
    'slides-progress': settings.progress === false ? 'false' : undefined,
    'slides-pictures': settings.pictures,
    'slides-link-window': settings.linkWindow,
    'slides-autoslide': settings.autoslide,
    'slides-loop': settings.loop ? '' : undefined,
    'slides-number': settings.slideNumbers ? '' : undefined,
  }
}

const entries = (values: Values): string[] =>
  Object.entries(values).flatMap(([name, value]) => (value === undefined ? [] : entry(name, entryValue(String(value)))))

/** Call it when all slides are written, so that it is known what they need. */
export function writeHeader({ meta, settings, attributes }: Deck, cover: Cover | undefined, state: State): string[] {
  const footer = phrase(settings.footer ?? [], 'value', state)
  const { latex, lineBreak, noCaptions } = state.needs
  const first = {
    ...(!cover && { title: meta.title }),

    ...metaValues(meta),
    ...cover?.values,
    ...settingValues(settings, state),
  }
  const last: Values = { imagesdir: state.pictureFolder, stem: latex ? 'latexmath' : undefined }
  // A deck that was read from AsciiDoc has these among its attributes too.
  const written = { author: '', authors: '', ...first, ...last, 'slides-footer': footer, [LINE_BREAK.name]: '' }
  const others = Object.entries(attributes).filter(([name]) => !(name in written))
  return [
    ...(cover?.lines ?? []),
    ...authorLines(meta, cover !== undefined),
    ...entries(first),
    ...(footer ? [entry('slides-footer', footer)] : []),
    ...entries({ ...Object.fromEntries(others), ...last }),
    ...[...noCaptions].sort().map((kind) => entry(`${kind}-caption!`)),
    ...(lineBreak ? [entry(LINE_BREAK.name, LINE_BREAK.value)] : []),
  ]
}
