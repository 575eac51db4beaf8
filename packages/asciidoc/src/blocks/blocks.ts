import type { AbstractBlock } from '@asciidoctor/core'
import type { Position } from '@crossdeck/ir'
import { canFloat, gridLayoutIn, type Theorem } from '@crossdeck/ir/internal'
import type { DraftBlock, DraftInline } from '@crossdeck/passes/internal'
import { defined } from '@crossdeck/passes/internal'
import { lowerBibliography } from '../citations/macros.js'
import { type Direction, readDirection } from '../direction.js'
import { changesFooter, readFooterChange } from '../header/footer.js'
import { plainOf } from '../inline/markers.js'
import { parseInlines } from '../inline/parse.js'
import { type Labels, readLabels, readOptions, readVisibility } from '../labels.js'
import { readLang } from '../language.js'
import { warnOfNearMisses } from '../near-misses.js'
import { chooseVisibility, reportSlips } from '../notes/slips.js'
import type { State } from '../state.js'
import { attributeLinesOn } from '../unpublished/attribute-lines.js'
import { warnOfUnreadWords } from '../unread-words.js'
import { asGrid, BLOCK_KINDS, type BlockKind, type Kind, takes, withTheoremWords } from '../vocabulary/kinds.js'
import { lowerCode } from './code.js'
import { lowerAdmonition, lowerContainer, lowerQuote } from './containers.js'
import { lowerForeign } from './foreign.js'
import { lowerDiscreteHeading, lowerInnerSection } from './headings.js'
import { kindOf } from './kind.js'
import { lowerDescriptionList, lowerList } from './lists.js'
import { lowerImage, lowerMedia } from './media.js'
import { lowerQrCode } from './qr-code.js'
import { lowerTable } from './tables.js'
import { lowerAgenda, lowerMath, lowerParagraph, lowerPassthrough } from './text.js'
import { asTheorem } from './theorems.js'

/** What every block has. */
export interface Common extends Labels {
  options?: string[]
  direction?: Direction
  lang?: string
  title?: DraftInline[]
  caption?: string
  position: Position
}

export type LowerBlock = (
  node: AbstractBlock,
  common: Common,
  state: State,
) => DraftBlock | DraftBlock[] | Promise<DraftBlock | DraftBlock[]>

/** The options that the IR holds in a field of their own. */
const ABSORBED_OPTIONS = ['step', 'step-rows', 'step-parts', 'header', 'footer', 'linenums', 'collapsible', 'lightbox']

function lowererFor(kind: BlockKind): LowerBlock {
  switch (kind) {
    case 'paragraph':
      return lowerParagraph
    case 'bulletedList':
    case 'numberedList':
    case 'calloutList':
      return lowerList
    case 'descriptionList':
      return lowerDescriptionList
    case 'source':
    case 'listing':
      return lowerCode
    case 'table':
      return lowerTable
    case 'admonition':
      return lowerAdmonition
    case 'example':
    case 'sidebar':
    case 'open':
      return lowerContainer
    case 'quote':
      return lowerQuote
    case 'image':
    case 'backgroundImage':
      return lowerImage
    case 'video':
    case 'backgroundVideo':
    case 'audio':
    case 'youtube':
    case 'vimeo':
      return lowerMedia
    case 'section':
      return lowerInnerSection
    case 'heading':
      return lowerDiscreteHeading
    case 'formula':
      return lowerMath
    case 'passthrough':
      return lowerPassthrough
    case 'agenda':
      return lowerAgenda
    case 'bibliography':
      return lowerBibliography
    case 'graphviz':
    case 'plantuml':
    case 'mermaid':
    case 'otherDiagram':
    case 'markdown':
      return lowerForeign
    case 'chart':
    case 'chartTable':
      return async (...given) => (await import('./chart.js')).lowerChart(...given)
    case 'qrcode':
      return lowerQrCode
    case 'preamble':
      return (node, _common, state) => lowerBlocks(node.blocks, state)
    case 'thematicBreak':
      return (_node, common) => ({ type: 'thematicBreak', ...common })
    case 'pageBreak':
      return (node, { position }, state) => {
        return { type: 'pageBreak', notes: [], visibility: chooseVisibility(readVisibility(node), state), position }
      }
  }
}

/** The words that a block takes, which depend on what its roles and its style make of it. */
function wordsOf(kind: BlockKind, common: Common, theorem: Theorem | undefined): Kind {
  const own = gridLayoutIn(common) ? asGrid(BLOCK_KINDS[kind]) : BLOCK_KINDS[kind]
  return theorem ? withTheoremWords(own) : own
}

export async function lowerBlocks(nodes: readonly AbstractBlock[], state: State): Promise<DraftBlock[]> {
  const blocks: DraftBlock[] = []
  for (const node of nodes) {
    const kind = kindOf(node)
    const common = readCommon(node, kind, state)
    const theorem = state.theorems.get(node)
    if (kind) warnOfUnreadWords(node, wordsOf(kind, common, theorem), state)
    else state.warn('unknown-node', `a block of the unknown kind "${node.context}" is shown as a plain one`)
    const isBreak = kind === 'pageBreak'
    const change = changesFooter(node) ? await readFooterChange(node, isBreak, state) : undefined
    const lower = lowererFor(kind ?? 'open')
    const result = await (theorem ? asTheorem(theorem, lower) : lower)(node, common, state)
    const lowered = Array.isArray(result) ? result : [result]
    if (node.hasAttribute('float', 'left') && !lowered.every(canFloat))
      state.warn('ignored', '"float=left" has no effect here; it is for pictures and tables', common.position)
    state.marks.settle(attributeLinesOn(node), lowered)
    // Above a page break, it is meant for the page which that starts.
    if (change) lowered.splice(isBreak ? 1 : 0, 0, change)
    for (const block of lowered) blocks.push(defined(block))
    state.hasUncountedParts ||= lowered.some((block) => 'pendingParts' in block && block.pendingParts !== undefined)
  }
  return blocks
}

/** A block's children, or its own text as one paragraph. */
export async function lowerContent(node: AbstractBlock, state: State): Promise<DraftBlock[]> {
  if (node.contentModel === 'compound') return lowerBlocks(node.blocks, state)
  const { position } = state
  const inlines = parseInlines(await node.content(), state)
  return inlines.length > 0 ? [{ type: 'paragraph', inlines, position, isImplied: true }] : []
}

function readCommon(node: AbstractBlock, kind: BlockKind | undefined, state: State): Common {
  const position = state.enter(node)
  reportSlips(node, state)
  warnOfNearMisses(node, state)
  const hasTitle = node.hasTitle() && node.context !== 'section' && node.context !== 'floating_title'
  const common: Common = { position, ...readLabels(node, state) }
  const options = readOptions(node).filter((option) => !ABSORBED_OPTIONS.includes(option))
  if (options.length > 0) common.options = options
  const direction = readDirection(node, state)
  if (direction) common.direction = direction
  // On a film from YouTube it is the player's language.
  const lang = kind && kind !== 'youtube' && takes(BLOCK_KINDS[kind], 'attributes', 'lang') && readLang(node, state)
  if (lang) common.lang = lang
  if (hasTitle) common.title = parseInlines(node.title, state)
  if (hasTitle && node.caption && node.context !== 'admonition') common.caption = plainOf(node.caption)
  return common
}
