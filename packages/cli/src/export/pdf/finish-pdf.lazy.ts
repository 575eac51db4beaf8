// Makes a file that conforms to PDF/UA-1 of what Chromium has printed. What the pages show stays as it is.

import { PDFDict, PDFDocument, PDFObjectCopier, PDFPage, type PDFPageLeaf } from '@cantoo/pdf-lib'
import { languageTagOf } from '@crossdeck/ir/internal'
import type { Hint } from '../hints.js'
import type { Obstacle } from '../obstacles.js'
import { writeBookmarks } from './bookmarks.js'
import { Glyphs } from './glyphs.js'
import { fillSheets, type Place } from './handout.js'
import { type Metadata, writeMetadata } from './metadata.js'
import { dropUnusedObjects, key, textAt, type Zlib } from './objects.js'
import { type Printout, readPrintout } from './printout.js'
import { settleHeadings } from './structure.js'
import { isPicture, tagsIn } from './tags.js'
import { writeTags } from './write-tags.js'

/** A PDF from Chromium, and the hints that the page gave for it. */
export interface Printed {
  bytes: Uint8Array
  hints: Hint[]
}

interface Job {
  slides: Printed
  /** Of a handout. */
  sheets?: Printed
  /** Its title is for a page that has none. */
  metadata: Metadata
  zlib: Zlib
}

const load = ({ bytes }: Printed) =>
  PDFDocument.load(bytes, { updateMetadata: false, parseSpeed: Number.POSITIVE_INFINITY })
const refsOf = (pdf: PDFDocument) => pdf.getPages().map(({ ref }) => ref)

/** Puts the sheets in the place of the pages of `pdf`, whose objects stay there for the slides to be drawn with. */
async function takeSheets(pdf: PDFDocument, sheets: Printed, glyphs: Glyphs, zlib: Zlib): Promise<Printout> {
  const source = await load(sheets)
  const copier = PDFObjectCopier.for(source.context, pdf.context)
  const refs = refsOf(source).map((ref) => copier.copy(ref))
  const catalog = copier.copy(source.context.obj({ StructTreeRoot: source.catalog.get(key('StructTreeRoot')) }))
  const slides = pdf.getPageCount()
  for (const ref of refs) pdf.addPage(PDFPage.of(pdf.context.lookup(ref, PDFDict) as PDFPageLeaf, ref, pdf))
  for (let left = slides; left > 0; left--) pdf.removePage(0)
  return readPrintout(catalog, refs, sheets.hints, glyphs, zlib)
}

function addBookmarks(pdf: PDFDocument, { pages }: Printout, places: Place[] = []): void {
  const bookmarks = pages.flatMap(({ ref, dict, section }, index) => {
    const place = places[index]
    const page = place?.sheet.ref ?? ref
    const top = place ? place.y + place.height : (dict as PDFPageLeaf).MediaBox().asRectangle().height
    return tagsIn(section).flatMap(({ level, title }) => (level && title ? [{ title, level, page, top }] : []))
  })
  writeBookmarks(pdf, bookmarks)
}

async function finishPdf({ slides: printed, sheets: printedSheets, metadata, zlib }: Job) {
  const pdf = await load(printed)
  const glyphs = new Glyphs(zlib)
  const slides = readPrintout(pdf.catalog, refsOf(pdf), printed.hints, glyphs, zlib)
  const sheets = printedSheets && (await takeSheets(pdf, printedSheets, glyphs, zlib))
  const places = sheets && fillSheets(sheets, slides)
  if (sheets) pdf.catalog.delete(key('Dests'))
  const { document } = sheets ?? slides
  settleHeadings(document)
  addBookmarks(pdf, slides, places)
  const pages = [...slides.pages, ...(sheets?.pages ?? [])]
  writeTags(
    pdf,
    document,
    (sheets ?? slides).pages.flatMap(({ surfaces }) => surfaces),
    zlib,
  )

  const failed = glyphs.mend()
  const withBadGlyphs = pages.filter(({ ref }) => failed.has(ref))
  const language = languageTagOf(textAt(pdf.catalog, 'Lang'))
  if (language) pdf.setLanguage(language)
  const obstacles: Obstacle[] = [
    ...(language ? [] : [{ kind: 'language' as const }]),
    ...withBadGlyphs.map(({ section }) => ({ kind: 'glyph' as const, slide: section.slide })),
    ...tagsIn(document)
      .filter((tag) => isPicture(tag) && !tag.alt)
      .map(({ slide }) => ({ kind: 'picture' as const, slide })),
  ]
  writeMetadata(pdf, { ...metadata, title: pdf.getTitle()?.trim() || metadata.title }, obstacles.length === 0)
  dropUnusedObjects(pdf.context)
  return { bytes: await pdf.save({ objectsPerTick: Number.POSITIVE_INFINITY }), pages: pdf.getPageCount(), obstacles }
}

export default finishPdf
