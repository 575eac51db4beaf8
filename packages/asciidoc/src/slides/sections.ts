import type { AbstractBlock, Document, Section } from '@asciidoctor/core'
import { gridLayoutIn } from '@crossdeck/ir/internal'
import type { DraftDeck, DraftSlide } from '@crossdeck/passes/internal'
import { allSlides, draftSlide, isNote } from '@crossdeck/passes/internal'
import { attribute, lookupIn } from '../attributes.js'
import { lowerBlocks } from '../blocks/blocks.js'
import { isUntitled, originOf, sectionTitle, slidesLevel } from '../blocks/headings.js'
import { readDirection } from '../direction.js'
import { changesFooter, readFooterChange } from '../header/footer.js'
import { isMarkedHidden, readData, readId, readOptions, readRoles } from '../labels.js'
import { readLang } from '../language.js'
import { warnOfNearMisses } from '../near-misses.js'
import { withNoteRole } from '../notes/roles.js'
import { reportSlips } from '../notes/slips.js'
import type { State } from '../state.js'
import { attributeLinesOn } from '../unpublished/attribute-lines.js'
import { warnOfUnreadWords } from '../unread-words.js'
import { asGrid, SLIDE } from '../vocabulary/kinds.js'
import { lowerOpening } from './opening.js'
import { readSlideFields } from './slide-fields.js'

const isSection = (node: AbstractBlock): node is Section => node.context === 'section'

/** Cuts the document into slides and stacks. */
export async function lowerSlides(document: Document, state: State): Promise<DraftDeck['slides']> {
  const content = document.blocks.filter((node) => !isSection(node))
  const entries: DraftDeck['slides'] = await lowerOpening(document, content, state)
  for (const section of document.blocks.filter(isSection)) await addSection(section, entries, state)
  return entries
}

async function addSection(section: Section, entries: DraftDeck['slides'], state: State): Promise<void> {
  const position = state.enter(section)
  reportSlips(section, state)
  const change = changesFooter(section) ? await readFooterChange(section, true, state) : undefined
  const level = slidesLevel(section)
  const title = isUntitled(section) ? undefined : sectionTitle(section, state)
  const slide = draftSlide({
    id: readId(section),
    ...readSectionFields(section, state),
    ...(state.theorems.has(section) && isMarkedHidden(section) && { isSolution: true }),
    title,
    origin: originOf(section),
    position,
  })
  state.marks.settle(attributeLinesOn(section), [slide])
  // All that stands under a note's heading is part of that note.
  const isSlide = (node: AbstractBlock): node is Section => isSection(node) && node.level <= level + 1 && !isNote(slide)
  slide.blocks = await lowerBlocks(
    section.blocks.filter((node) => !isSlide(node)),
    state,
  )

  if (change) slide.blocks.unshift(change)
  const slides: DraftDeck['slides'] = [slide]
  for (const child of section.blocks.filter(isSlide)) await addSection(child, slides, state)
  if (section.level === level && slides.length > 1) entries.push({ type: 'stack', slides: allSlides({ slides }) })
  else for (const each of slides) entries.push(each)
}

function readSectionFields(section: Section, state: State): Partial<DraftSlide> {
  if (Object.keys(section.attributes).length === 0) return {}
  const options = readOptions(section)
  const roles = readRoles(section)
  warnOfNearMisses(section, state)
  warnOfUnreadWords(section, gridLayoutIn({ roles }) ? asGrid(SLIDE) : SLIDE, state)
  const layout = attribute(section, 'pptx-layout')
  const source = {
    lookup: lookupIn(section),
    roles: withNoteRole(roles, section, state),
    options,
    data: { ...readData(section), ...(layout && { 'pptx-layout': layout }) },
  }
  const direction = readDirection(section, state)
  const lang = readLang(section, state)
  return { ...readSlideFields(source, section, state), ...(direction && { direction }), ...(lang && { lang }) }
}
