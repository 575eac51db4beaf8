import type { AbstractBlock } from '@asciidoctor/core'
import type { Block, Slide } from '@crossdeck/ir'
import { attribute, lookupIn } from '../attributes.js'
import { lowerBlocks } from '../blocks/blocks.js'
import { parseInlines } from '../inline/parse.js'
import { readId, readRoles } from '../labels.js'
import type { Document, State } from '../state.js'
import { assemble, type Draft } from './assemble.js'
import { isSeen } from './page-breaks.js'
import { type RawSlide, splitRawSlides } from './raw-slides.js'
import { readSlideFields } from './slide-fields.js'

interface Opening {
  slides: Slide[]
  /** Styles, scripts and notes that would make a blank slide by themselves. They go to the first slide. */
  unseen: Pick<Slide, 'blocks' | 'notes'>
}

/** Lowers what comes before the first section: the title slide, or else a slide without a heading. */
export async function lowerOpening(document: Document, content: AbstractBlock[], state: State): Promise<Opening> {
  const hasTitleSlide = document.hasHeader() && !document.isNotitle() && !document.isNoheader()
  const fields = hasTitleSlide ? readTitleSlide(document, state) : {}
  const { blocks, rawSlides } = splitRawSlides(await lowerBlocks(content, state))
  const id = readId(document) ?? (hasTitleSlide ? '_title' : undefined)
  const slides = assemble({ id, fields: { position: blocks[0]?.position, ...fields }, blocks }, document, state)
  const isBlank = !hasTitleSlide && !blocks.some(isSeen)
  const following = rawSlides.flatMap((raw) => assemble(draftOf(raw, document, state), document, state))
  const unseen = { blocks: [] as Block[], notes: [] as Block[] }
  return isBlank ? { slides: following, unseen: slides[0] ?? unseen } : { slides: [...slides, ...following], unseen }
}

function readTitleSlide(document: Document, state: State): Draft['fields'] {
  const position = state.enter(document.getHeader() ?? document)
  const lookup = lookupIn(document, 'title-slide-')
  const source = { lookup, roles: ['title', ...readRoles(document)], options: [], data: {} }
  const fields = readSlideFields(source, document, state)

  const whole = document.getHeader()?.title ?? ''
  const separator = `${attribute(document, 'title-separator') ?? ':'} `
  const at = separator.trim() ? whole.lastIndexOf(separator) : -1
  const title = parseInlines(at < 0 ? whole : whole.slice(0, at), state)
  const subtitle = at < 0 ? undefined : parseInlines(whole.slice(at + separator.length), state)
  return { ...fields, kind: 'title', title, subtitle, state: fields.state ?? 'title', position }
}

function draftOf({ attributes, blocks }: RawSlide, document: Document, state: State): Draft {
  const entries = Object.entries(attributes).filter(([name]) => /^data-[a-z0-9_.:-]+$/.test(name))
  const data = Object.fromEntries(entries.map(([name, value]) => [name.slice('data-'.length), value]))
  const roles = attributes.class?.split(/\s+/).filter(Boolean) ?? []
  const fields = readSlideFields({ lookup: () => undefined, roles, options: [], data }, document, state)
  return { id: attributes.id?.match(/\S+/)?.[0], fields: { ...fields, position: blocks[0]?.position }, blocks }
}
