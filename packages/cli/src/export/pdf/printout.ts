import { PDFDict, type PDFRef } from '@cantoo/pdf-lib'
import type { Hint } from '../hints.js'
import { takeBitmap } from './bitmaps.js'
import type { Glyphs } from './glyphs.js'
import { destinationOf, ownersOfLinks, settleLinks } from './links.js'
import type { Zlib } from './objects.js'
import { readTags } from './read-tags.js'
import { documentOf } from './structure.js'
import { readSurfaces } from './surfaces.js'
import { type Surface, type Tag, tagsIn } from './tags.js'
import { addWordBreaks } from './word-breaks.js'

export interface PrintedPage {
  ref: PDFRef
  dict: PDFDict
  /** Its own comes first. */
  surfaces: Surface[]
  /** The tag of all that is on it. The sheets of a handout have one for them all, as notes flow from one to the next. */
  section: Tag
}

/** What Chromium has printed in one go: the slides, or the sheets of a handout. */
export interface Printout {
  catalog: PDFDict
  document: Tag
  pages: PrintedPage[]
}

export function readPrintout(catalog: PDFDict, refs: PDFRef[], hints: Hint[], glyphs: Glyphs, zlib: Zlib): Printout {
  const { root, marks } = readTags(catalog, hints)
  const painted = refs.map((ref) => {
    const dict = catalog.context.lookup(ref, PDFDict)
    return { ref, dict, surfaces: readSurfaces(ref, dict, { marks, glyphs, zlib }) }
  })
  const document = documentOf(root)
  addWordBreaks(document, glyphs)
  const tagged = new Map(
    tagsIn(document)
      .filter(({ type }) => type === 'Sect')
      .map((tag) => [tag.page, tag]),
  )
  const sections = hints
    .filter(({ type }) => type === 'Sect')
    .map((hint) => tagged.get(hint.page) ?? { ...hint, kids: [] })
  if (sections.length > 0) document.kids = sections
  const pages = painted.map((page, index) => ({ ...page, section: sections[index] ?? document }))

  for (const hint of hints) {
    const page = hint.box && pages[hint.page ?? -1]
    const bitmap = page && takeBitmap(hint, page.dict, page.surfaces)
    if (bitmap) page.section.kids.push({ ...hint, kids: [{ stretches: [bitmap], takesShapes: true }] })
  }

  const owners = ownersOfLinks(document)
  const nameOfTarget = (link: PDFDict) => {
    const target = destinationOf(link, catalog)
    const index = pages.findIndex(({ ref }) => ref === target)
    const section = pages[index]?.section
    return (section && tagsIn(section).find(({ type }) => type === 'H')?.title) || String(index + 1)
  }
  for (const { dict, section } of pages) settleLinks(dict, section, owners, nameOfTarget)
  return { catalog, document, pages }
}
