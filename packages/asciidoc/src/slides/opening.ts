import type { AbstractBlock, Document } from '@asciidoctor/core'
import type { DraftSlide } from '@crossdeck/passes/internal'
import { draftSlide } from '@crossdeck/passes/internal'
import { attribute, lookupIn } from '../attributes.js'
import { lowerBlocks } from '../blocks/blocks.js'
import { applyLateSettings } from '../header/late-settings.js'
import { parseInlines } from '../inline/parse.js'
import { readId, readRoles } from '../labels.js'
import { withNoteRole } from '../notes/roles.js'
import { type RawSlide, splitRawSlides } from '../raw-html/sections.js'
import type { State } from '../state.js'
import { type AttributeLine, attributeLinesIn } from '../unpublished/attribute-lines.js'
import { readSlideFields } from './slide-fields.js'

/** Lowers what comes before the first section: the title slide or else a preamble, and the slides in raw HTML. */
export async function lowerOpening(document: Document, content: AbstractBlock[], state: State): Promise<DraftSlide[]> {
  const hasTitleSlide = document.hasHeader() && !document.isNotitle() && !document.isNoheader()
  const fields = hasTitleSlide ? readTitleSlide(document, state) : { isPreamble: true }
  const { blocks, rawSlides } = splitRawSlides(await lowerBlocks(content, state))
  const id = readId(document) ?? (hasTitleSlide ? '_title' : undefined)
  const slide = draftSlide({ id, position: blocks[0]?.position, ...fields, blocks })
  if (document.hasHeader()) state.marks.settle(linesAboveTitle(document, state), [slide])
  return [slide, ...rawSlides.map((raw) => lowerRawSlide(raw, document, state))]
}

/** Asciidoctor hands only the id and roles of these lines on to the document. */
function linesAboveTitle(document: Document, state: State): readonly AttributeLine[] {
  const title = state.trail.locate(document.getHeader()?.sourceLocation)
  const above = state.bracketLines.filter(
    ({ position }) => position.file === title?.file && (position.line ?? 0) < (title.line ?? 0),
  )
  return attributeLinesIn(document)
    .slice(0, above.length)
    .filter(({ text }) => above.some((line) => line.text === text))
}

function readTitleSlide(document: Document, state: State): Partial<DraftSlide> {
  const position = state.enter(document.getHeader() ?? document)
  const lookup = lookupIn(document, 'title-slide-')
  const roles = withNoteRole(['title', ...readRoles(document)], document, state)
  const restore = applyLateSettings(document, state)
  const fields = readSlideFields({ lookup, roles, options: [], data: {} }, document, state)
  restore()
  const title = parseInlines(document.getHeader()?.title, state)
  const origin = { separator: attribute(document, 'title-separator') ?? ':' }
  return { ...fields, kind: 'title', title, origin, state: fields.state ?? 'title', position }
}

function lowerRawSlide({ attributes, blocks }: RawSlide, document: Document, state: State): DraftSlide {
  const entries = Object.entries(attributes).filter(([name]) => /^data-[a-z0-9_.:-]+$/.test(name))
  const data = Object.fromEntries(entries.map(([name, value]) => [name.slice('data-'.length), value]))
  const roles = attributes.class?.split(/\s+/).filter(Boolean) ?? []
  const fields = readSlideFields({ lookup: () => undefined, roles, options: [], data }, document, state)
  return draftSlide({ id: attributes.id?.match(/\S+/)?.[0], ...fields, position: blocks[0]?.position, blocks })
}
