import type { AbstractNode, Inline as InlineNode } from '@asciidoctor/core'
import type { Icon } from '@crossdeck/ir'
import type { DraftInline } from '@crossdeck/passes/internal'
import { defined, unlessEmpty } from '@crossdeck/passes/internal'
import { attribute, flag, mediaPath, sourcePath } from '../attributes.js'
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

export const readSize = (node: AbstractNode) => ({
  width: attribute(node, 'width')?.trim() || undefined,
  height: attribute(node, 'height')?.trim() || undefined,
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
    ...readSize(node),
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
    ? { type: 'inlineImage', ...common, ...readSize(node), source: picture, alt: attribute(node, 'alt') }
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
