// A handout is printed twice: the slides as for any PDF, and the sheets with empty places. Each slide is then drawn
// into its place, so it looks as it does there, whatever the deck's rules make of a sheet of paper.
import script from 'embed:./browser/handout.ts'
import type { PDFDict, PDFDocument, PDFPage } from '@cantoo/pdf-lib'
import type { Page } from 'playwright-core'
import type pdfLib from './pdf-lib.lazy.js'
import { type Handout, PLACE_URL } from './sheets.js'

type PdfLib = typeof pdfLib

interface Place {
  sheet: PDFPage
  x: number
  y: number
  width: number
  height: number
}

/** Call it after the slides have been printed. */
export async function printSheets(page: Page, handout: Handout): Promise<Uint8Array> {
  await page.evaluate(`${script};layOutHandout(${JSON.stringify(handout)})`)
  return page.pdf({ preferCSSPageSize: true, printBackground: true })
}

const linksOn = (page: PDFPage, { PDFDict }: PdfLib): PDFDict[] => {
  const links = page.node.Annots()
  return links?.asArray().map((_link, index) => links.lookup(index, PDFDict)) ?? []
}

function boxOf(link: PDFDict, { PDFArray, PDFName }: PdfLib): Omit<Place, 'sheet'> {
  const { x, y, width, height } = link.lookup(PDFName.of('Rect'), PDFArray).asRectangle()
  return { x, y: Math.min(y, y + height), width, height: Math.abs(height) }
}

function addressOf(link: PDFDict, { PDFDict, PDFHexString, PDFName, PDFString }: PdfLib) {
  return link.lookupMaybe(PDFName.of('A'), PDFDict)?.lookupMaybe(PDFName.of('URI'), PDFString, PDFHexString)
}

/** Long notes move the rows after them, so only the printed sheets can tell where the places are. Their links go. */
function takePlaces(sheets: PDFDocument, lib: PdfLib): Place[] {
  const places: Place[] = []
  for (const sheet of sheets.getPages()) {
    for (const [index, link] of [...linksOn(sheet, lib).entries()].reverse()) {
      const address = addressOf(link, lib)?.decodeText()
      if (!address?.startsWith(PLACE_URL)) continue
      places[Number(address.slice(PLACE_URL.length))] = { sheet, ...boxOf(link, lib) }
      sheet.node.Annots()?.remove(index)
    }
  }
  return places
}

/** The index of the page that a link within the slides leads to. Chromium names each such place. */
function destinationOf(link: PDFDict, slides: PDFDocument, { PDFArray, PDFDict, PDFName }: PdfLib): number {
  const name = link.lookupMaybe(PDFName.of('Dest'), PDFName)
  const page = name && slides.catalog.lookupMaybe(PDFName.of('Dests'), PDFDict)?.lookupMaybe(name, PDFArray)?.get(0)
  return slides.getPages().findIndex(({ ref }) => ref === page)
}

function copyLinks(slide: PDFPage, place: Place, places: Place[], lib: PdfLib): void {
  const { context } = place.sheet.doc
  const scale = place.width / slide.getWidth()
  for (const link of linksOn(slide, lib)) {
    const address = addressOf(link, lib)
    const target = places[destinationOf(link, slide.doc, lib)]
    if (!address && !target) continue
    const { x, y, width, height } = boxOf(link, lib)
    const left = place.x + x * scale
    const bottom = place.y + y * scale
    const annotation = context.obj({
      Type: 'Annot',
      Subtype: 'Link',
      Border: [0, 0, 0],
      Rect: [left, bottom, left + width * scale, bottom + height * scale],
      ...(target
        ? { Dest: [target.sheet.ref, 'XYZ', null, target.y + target.height, null] }
        : { A: { S: 'URI', URI: address } }),
    })
    place.sheet.node.addAnnot(context.register(annotation))
  }
}

/** Draws each page of `slides` into its place on `sheets`, with its links. */
export async function fillSheets(sheets: PDFDocument, slides: PDFDocument, lib: PdfLib): Promise<void> {
  const places = takePlaces(sheets, lib)
  const pages = slides.getPages().slice(0, places.length)
  for (const [index, slide] of pages.entries()) {
    copyLinks(slide, places[index] as Place, places, lib)
    slide.node.delete(lib.PDFName.of('Annots'))
  }
  // In one call, so that they go on sharing their fonts and pictures.
  for (const [index, drawing] of (await sheets.embedPages(pages)).entries()) {
    const { sheet, ...box } = places[index] as Place
    sheet.drawPage(drawing, box)
    sheet.drawRectangle({ ...box, borderWidth: 0.5, borderColor: lib.grayscale(0.6) })
  }
}
