import type { AbstractBlock } from '@asciidoctor/core'
import { attribute } from '../attributes.js'
import { isBackground } from '../slides/backgrounds.js'
import type { BlockKind } from '../vocabulary/kinds.js'
import { foreignKindOf } from './foreign.js'

/** By Asciidoctor's name for the block. */
const KINDS_BY_CONTEXT = new Map<string, BlockKind>([
  ['paragraph', 'paragraph'],
  ['ulist', 'bulletedList'],
  ['olist', 'numberedList'],
  ['colist', 'calloutList'],
  ['dlist', 'descriptionList'],
  ['listing', 'listing'],
  ['literal', 'listing'],
  ['table', 'table'],
  ['admonition', 'admonition'],
  ['example', 'example'],
  ['sidebar', 'sidebar'],
  ['open', 'open'],
  ['quote', 'quote'],
  ['verse', 'quote'],
  ['image', 'image'],
  ['video', 'video'],
  ['audio', 'audio'],
  ['stem', 'formula'],
  ['pass', 'passthrough'],
  ['toc', 'agenda'],
  ['bibliography', 'bibliography'],
  ['floating_title', 'heading'],
  ['section', 'section'],
  ['preamble', 'preamble'],
  ['thematic_break', 'thematicBreak'],
  ['page_break', 'pageBreak'],
])

/** Only an extension makes a block that is of no known kind. */
export function kindOf(node: AbstractBlock): BlockKind | undefined {
  const kind = foreignKindOf(node) ?? KINDS_BY_CONTEXT.get(node.context)
  if (isChartTable(node)) return 'chartTable'
  if (kind === 'listing' && node.style === 'source') return 'source'
  if (kind === 'image' && isBackground(node)) return 'backgroundImage'
  if (kind !== 'video') return kind
  return hostOf(node) ?? (isBackground(node) ? 'backgroundVideo' : kind)
}

export const isChartTable = (node: AbstractBlock): boolean =>
  node.context === 'table' && attribute(node, 'style') === 'chart'

/** The site that a film is on. Asciidoctor keeps its name where a poster would be. */
export function hostOf(node: AbstractBlock): 'youtube' | 'vimeo' | undefined {
  const poster = attribute(node, 'poster')
  return poster === 'youtube' || poster === 'vimeo' ? poster : undefined
}
