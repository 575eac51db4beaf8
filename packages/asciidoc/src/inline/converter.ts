import type { AbstractBlock, Inline as InlineNode } from '@asciidoctor/core'
import type { Span } from '@crossdeck/ir'
import type { DraftInline } from '@crossdeck/passes/internal'
import { defined } from '@crossdeck/passes/internal'
import { attribute, flag, rawAttribute } from '../attributes.js'
import { readCitation } from '../citations/macros.js'
import { readLabels } from '../labels.js'
import { reportSlipsInMacro } from '../notes/slips.js'
import type { State } from '../state.js'
import { PASSTHROUGH_SLOT, substitutor } from '../unpublished/substitutions.js'
import { warnOfUnreadWords } from '../unread-words.js'
import { type Kind, MACRO_KINDS } from '../vocabulary/kinds.js'
import { BlocksAsHtml } from './blocks-as-html.js'
import { lowerIcon, readPicture } from './images.js'
import { mark, plainOf } from './markers.js'
import { otherDeckOf } from './other-decks.js'

const FORMATS: Record<string, Span['format']> = {
  strong: 'strong',
  emphasis: 'emphasis',
  monospaced: 'code',
  mark: 'mark',
  superscript: 'superscript',
  subscript: 'subscript',
}
const QUOTES: Record<string, [string, string]> = { double: ['&#8220;', '&#8221;'], single: ['&#8216;', '&#8217;'] }

/** The text between a leaf's markers is dropped. It is there so that section ids come out as Asciidoctor's do. */
type Write = (node: DraftInline, text?: string) => string
type Convert = (node: InlineNode, write: Write, state: State) => string

const CONVERTERS: Record<string, Convert> = {
  quoted(node, write, state) {
    const text = node.text ?? ''
    if (node.type === 'latexmath' || node.type === 'asciimath') {
      const notation = node.type === 'latexmath' ? 'latex' : 'asciimath'
      state.options.onDrawing?.('formula', text)
      return write({ type: 'inlineMath', notation, formula: plainOf(text) }, text)
    }
    const [open, close] = QUOTES[node.type ?? ''] ?? ['', '']
    const fields = defined({ format: FORMATS[node.type ?? ''], ...readLabels(node, state) })
    const quoted = open + text + close
    return Object.keys(fields).length > 0 ? write({ type: 'span', ...fields, inlines: [] }, quoted) : quoted
  },

  anchor(node, write, state) {
    if (node.type === 'ref') return write({ type: 'anchor', id: node.id })
    if (node.type === 'bibref') return `${write({ type: 'anchor', id: node.id })}[${node.text ?? node.id}]`
    const path = attribute(node, 'path')
    const labels = readLabels(node, state)
    if (node.type === 'xref' && path === undefined) {
      const name = attribute(node, 'refid') ?? ''
      const style = attribute(node, 'xrefstyle') ?? attribute(node.document, 'xrefstyle')
      return write({ type: 'reference', ...labels, name, style, inlines: [] }, node.text ?? '')
    }
    const fields = defined({
      window: attribute(node, 'window'),
      preview: flag(attribute(node, 'preview')),
      tooltip: attribute(node, 'title'),
      deck: node.type === 'xref' ? otherDeckOf(node, state) : undefined,
    })
    return write(
      { type: 'link', ...labels, url: plainOf(node.target ?? ''), ...fields, inlines: [] },
      node.text ?? path,
    )
  },

  image(node, write, state) {
    if (node.type === 'icon') return lowerIcon(node, write, state)
    const fields = { ...readLabels(node, state), ...readPicture(node, plainOf(node.target ?? ''), state) }
    return write(defined({ type: 'inlineImage', ...fields, tooltip: attribute(node, 'title') }))
  },

  footnote(node, _write, state) {
    const name = (node.type === 'xref' ? node.target : node.id) ?? undefined
    const text = node.type === 'xref' ? undefined : (node.text ?? undefined)
    const number = rawAttribute(node, 'index')?.match(/^\d+$/)?.[0]
    return mark(state.markers, { node: defined({ type: 'pendingFootnote', name }), footnoteText: text }, number)
  },

  citation: (node, write) => write(readCitation(node)),

  kbd(node, write) {
    const keys: string[] = node.attributes.keys
    return write({ type: 'keys', keys: keys.map(plainOf) }, keys.join('+'))
  },

  menu(node, write) {
    const path: string[] = [node.attributes.menu, ...node.attributes.submenus, node.attributes.menuitem].filter(Boolean)
    return write({ type: 'menu', path: path.map(plainOf) }, path.join(' '))
  },

  button: (node, write) => write({ type: 'button', inlines: [] }, node.text ?? ''),
  break: (node, write) => node.text + write({ type: 'lineBreak' }),
  callout: (node, write) => write({ type: 'callout', number: Math.min(Number(node.text), Number.MAX_SAFE_INTEGER) }),
  indexterm: (node) => (node.type === 'visible' ? (node.text ?? '') : ''),
}

/** The converter that Asciidoctor calls for each inline construct. */
export function createConverter(state: State) {
  const write: Write = (node, text) => mark(state.markers, { node }, text)
  const asHtml = new BlocksAsHtml()
  const { basebackend = 'html' } = state.options
  return {
    backendTraits: { basebackend, filetype: basebackend, outfilesuffix: '.html', htmlsyntax: 'html' },
    finished: () => asHtml.finished(),
    async convert(node: InlineNode | AbstractBlock): Promise<string> {
      // Only an extension converts a block by itself.
      if (!('target' in node) || asHtml.isConverting) return asHtml.convert(node)
      const convert = CONVERTERS[node.context]
      if (!convert) state.warn('unknown-node', `an extension made an inline of the unknown kind "${node.context}"`)
      if (hasPassthroughs(node)) await restorePassthroughs(node)
      const converted = convert?.(node, write, state) ?? node.text ?? ''
      checkWhenPlaced(node, state)
      return converted
    },
  }
}

function macroKindOf({ context, type }: InlineNode): Kind | undefined {
  if (context === 'image') return type === 'icon' ? MACRO_KINDS.icon : MACRO_KINDS.inlineImage
  return context === 'anchor' && (type === 'link' || type === 'xref') ? MACRO_KINDS[type] : undefined
}

/** Call it when the macro's marker has just been written. */
function checkWhenPlaced(node: InlineNode, state: State): void {
  const kind = macroKindOf(node)
  const marker = state.markers.at(-1)
  if (!kind || !marker) return
  marker.check = (position) => {
    reportSlipsInMacro(node, position, state)
    warnOfUnreadWords(node, kind, state, position)
  }
}

const needsIt = (value: unknown): value is string => typeof value === 'string' && value.includes(PASSTHROUGH_SLOT)
const hasPassthroughs = ({ target, attributes }: InlineNode) =>
  needsIt(target) ||
  Object.values(attributes).some((value) => (Array.isArray(value) ? value.some(needsIt) : needsIt(value)))

/** Asciidoctor puts passthroughs back into the converted text, where what we keep aside no longer is. */
async function restorePassthroughs(node: InlineNode): Promise<void> {
  const block = substitutor(node.parent ?? node)
  const restore = (value: unknown) => (needsIt(value) ? block.restorePassthroughs(value) : value)
  if (needsIt(node.target)) node.target = await block.restorePassthroughs(node.target)
  for (const [name, value] of Object.entries<unknown>(node.attributes)) {
    if (Array.isArray(value)) node.attributes[name] = await Promise.all(value.map(restore))
    else if (needsIt(value)) node.attributes[name] = await restore(value)
  }
}
