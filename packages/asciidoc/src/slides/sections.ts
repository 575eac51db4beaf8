import type { AbstractBlock, Section } from '@asciidoctor/core'
import { type Slide, type Stack, slidesOf } from '@crossdeck/ir'
import { lookupIn } from '../attributes.js'
import { lowerBlocks } from '../blocks/blocks.js'
import { isUntitled, sectionTitle, slidesLevel } from '../blocks/headings.js'
import { asLabel } from '../inline/label.js'
import { readData, readId, readOptions, readRoles } from '../labels.js'
import { warnOfNearMisses } from '../near-misses.js'
import type { Document, State } from '../state.js'
import { assemble } from './assemble.js'
import { lowerOpening } from './opening.js'
import { readSlideFields, SLIDE_ATTRIBUTES } from './slide-fields.js'

type Entry = Slide | Stack

const isSection = (node: AbstractBlock): node is Section => node.context === 'section'

/** Cuts the document into slides and stacks. */
export async function lowerSlides(document: Document, state: State): Promise<Entry[]> {
  const opening = await lowerOpening(
    document,
    document.blocks.filter((node) => !isSection(node)),
    state,
  )
  const entries: Entry[] = [...opening.slides]
  for (const section of document.blocks.filter(isSection)) await addSection(section, entries, state)

  const [first] = slidesOf({ slides: entries }, { hidden: true })
  if (!first) state.warn('no-slides', 'the document has no slides; start one with a line such as "== Title"')
  first?.blocks.unshift(...opening.unseen.blocks)
  first?.notes.unshift(...opening.unseen.notes)
  return entries
}

async function addSection(section: Section, entries: Entry[], state: State): Promise<void> {
  const last = entries.at(-1)
  const previous = last?.type === 'stack' ? last.slides.at(-1) : last
  if (previous && readRoles(section).includes('notes')) {
    const [notes] = assemble({ id: undefined, fields: {}, blocks: await lowerBlocks([section], state) }, section, state)
    previous.notes.push(...(notes?.notes ?? []))
    return
  }

  state.enter(section)
  const level = slidesLevel(section)
  const isSlide = (node: AbstractBlock): node is Section => isSection(node) && node.level <= level + 1
  const slides: Entry[] = await lowerSection(
    section,
    section.blocks.filter((node) => !isSlide(node)),
    state,
  )
  const ownCount = slides.length
  for (const child of section.blocks.filter(isSlide)) await addSection(child, slides, state)

  if (section.level === level && slides.length > ownCount) {
    entries.push({ type: 'stack', slides: slidesOf({ slides }, { hidden: true }) })
  } else for (const slide of slides) entries.push(slide)
}

async function lowerSection(section: Section, content: AbstractBlock[], state: State): Promise<Slide[]> {
  const { position } = state
  const fields = readSectionFields(section, state)
  const title = isUntitled(section) ? undefined : sectionTitle(section, state)
  const outlineAt = state.outline.length
  const blocks = await lowerBlocks(content, state)

  const slides = assemble({ id: readId(section), fields: { ...fields, title, position }, blocks }, section, state)
  if (fields.visibility === 'hidden') state.outline.length = outlineAt
  else if (title && !fields.titleHidden && slides[0]) {
    state.outline.splice(outlineAt, 0, { id: slides[0].id, level: section.level, label: asLabel(title) })
  }
  return slides
}

function readSectionFields(section: Section, state: State): Partial<Slide> {
  if (Object.keys(section.attributes).length === 0) return {}
  warnOfNearMisses(section, SLIDE_ATTRIBUTES, state)
  const source = {
    lookup: lookupIn(section),
    roles: readRoles(section),
    options: readOptions(section),
    data: readData(section),
  }
  return readSlideFields(source, section, state)
}
