import { stepOfPart } from '@crossdeck/passes/internal'
import { attribute, rawAttribute } from '../attributes.js'
import { plainOf, withoutMarkers } from '../inline/markers.js'
import { parseInlines } from '../inline/parse.js'
import type { LowerBlock } from './blocks.js'

export const lowerParagraph: LowerBlock = async (node, common, state) => {
  // The deck.js converter places a caption on its canvas by `position`.
  const place = common.roles?.includes('canvas-caption')
    ? attribute(node, 'position')?.split(/\s+/).filter(Boolean)
    : undefined
  const roles = place ? [...(common.roles ?? []), ...place] : common.roles
  return { type: 'paragraph', ...common, roles, inlines: parseInlines(await node.content(), state) }
}

export const lowerMath: LowerBlock = async (node, common, state) => {
  const formula = plainOf(await node.content()).replace(/^\s*\\[[$]([\s\S]*)\\[\]$]\s*$/, '$1')
  state.options.onDrawing?.('formula', formula)
  state.hasFormulaWithId ||= common.id !== undefined
  const rows = node.hasOption('step-rows') && { step: undefined, pendingParts: stepOfPart(common.step, 0) }
  const notation = node.style === 'latexmath' ? 'latex' : 'asciimath'
  return { type: 'math', ...common, ...rows, notation, formula, alt: attribute(node, 'alt') || undefined }
}

export const lowerPassthrough: LowerBlock = async (node, common, state) => {
  const converted = await node.content()
  // With `subs`, parts of the markup have become our inlines.
  if (converted !== withoutMarkers(converted)) {
    return { type: 'paragraph', ...common, options: ['bare'], inlines: parseInlines(converted, state) }
  }
  return { type: 'raw', ...common, html: converted }
}

export const lowerAgenda: LowerBlock = (node, common, state) => ({
  type: 'agendaRequest',
  title: state.attributeEntries.has('toc-title')
    ? parseInlines(rawAttribute(node.document, 'toc-title'), state)
    : undefined,
  ...common,
  levels: Number(attribute(node, 'levels') ?? attribute(node.document, 'toclevels')) || 2,
})
