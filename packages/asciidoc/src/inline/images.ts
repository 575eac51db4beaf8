import type { AbstractNode, Inline as InlineNode } from '@asciidoctor/core'
import type { Icon } from '@crossdeck/ir'
import { lengthOf } from '@crossdeck/ir/internal'
import type { DraftInline } from '@crossdeck/passes/internal'
import { defined, unlessEmpty } from '@crossdeck/passes/internal'
import { attribute, flag, isBackgroundWord, mediaPath, sourcePath } from '../attributes.js'
import { readLabels } from '../labels.js'
import type { State } from '../state.js'
import { plainOf } from './markers.js'

const ICON_SETS: Record<string, Icon['set']> = {
  fas: 'solid',
  far: 'regular',
  fab: 'brands',
  solid: 'solid',
  regular: 'regular',
  brands: 'brands',
}

/** `auto` and a CSS function such as `calc(…)` are for the browser to work out. */
function readLength(name: string, node: AbstractNode, state: State): string | undefined {
  const written = attribute(node, name)?.trim() || undefined
  if (node.isBlock() && /^(?:image|video)$/.test(node.context) && isBackgroundWord(written)) return undefined
  if (written && !lengthOf(written, { settings: {} }) && written !== 'auto' && !written.includes('(')) {
    const advice = 'give a number of pixels or a length such as 50%, and put an alt text with a comma in quotes'
    state.warn('invalid-value', `"${written}" is no ${name}; ${advice}`)
  }
  return written
}

export const readSize = (node: AbstractNode, state: State) => ({
  width: readLength('width', node, state),
  height: readLength('height', node, state),
})

function readLink(node: AbstractNode, self: string) {
  const url = attribute(node, 'link')
  if (!url) return undefined
  const preview = flag(attribute(node, 'link_preview'))
  return defined({ url: url === 'self' ? self : url, window: attribute(node, 'window'), preview })
}

/** What block and inline pictures have in common. */
export function readPicture(node: AbstractNode, target: string, state: State) {
  const source = mediaPath(target, node, state)
  const alt = attribute(node, 'alt')
  const svg = (['inline', 'interactive'] as const).find((option) => node.hasOption(option))
  return defined({
    source,
    alt: alt === attribute(node, 'default-alt') ? undefined : alt,
    ...readSize(node, state),
    link: readLink(node, source),
    backgroundColor: attribute(node, 'background') || undefined,
    svg: /\.svg$/i.test(source) || attribute(node, 'format') === 'svg' ? svg : undefined,
    lightbox: node.hasOption('lightbox') || flag(attribute(node, 'preview')) || undefined,
  })
}

/** The picture for an icon or admonition, when `:icons:` asks for pictures. */
export function iconPicture(name: string, node: AbstractNode, state: State): string | undefined {
  const icons = attribute(node.document, 'icons')
  if (icons === undefined || icons === 'font') return undefined
  const { attributeEntries, options } = state
  const isOwnFolder = attributeEntries.has('iconsdir') || options.attributes?.iconsdir !== undefined
  const folder = isOwnFolder
    ? attribute(node.document, 'iconsdir')
    : `${attribute(node.document, 'imagesdir') || 'images'}/icons`
  const file = /\.\w+$/.test(name) ? name : `${name}.${attribute(node.document, 'icontype') ?? 'png'}`
  return sourcePath(file, folder, state)
}

export function lowerIcon(node: InlineNode, write: (node: DraftInline, text?: string) => string, state: State): string {
  const name = plainOf(node.target ?? '')
  const common = { ...readLabels(node, state), tooltip: attribute(node, 'title') }
  const picture = iconPicture(name, node, state)
  const icon: DraftInline = picture
    ? { type: 'inlineImage', ...common, ...readSize(node, state), source: picture, alt: attribute(node, 'alt') }
    : { type: 'icon', ...common, name, set: readIconSet(node), modifiers: readModifiers(node) }
  const written = write(defined(icon), node.document.hasAttribute('icons') ? '' : attribute(node, 'alt'))
  const link = readLink(node, name)
  return link ? write({ type: 'link', ...link, inlines: [] }, written) : written
}

const readIconSet = (node: InlineNode) =>
  ICON_SETS[(attribute(node, 'set') ?? attribute(node.document, 'icon-set') ?? '').replace(/^fa-/, '')]

function readModifiers(node: InlineNode): string[] | undefined {
  const turns = ['rotate', 'flip'].flatMap((name) => (attribute(node, name) ? `${name}-${attribute(node, name)}` : []))
  return unlessEmpty([attribute(node, 'size') ?? '', ...turns].join(' ').split(/\s+/).filter(Boolean))
}
