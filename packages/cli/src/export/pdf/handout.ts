// A handout is printed twice: the slides as for any PDF, and the sheets with empty places. Each slide is then drawn
// into its place, so it looks as it does there, whatever the deck's rules make of a sheet of paper.

import { PDFArray, PDFDict, type PDFObject, type PDFRef } from '@cantoo/pdf-lib'
import { PLACE_URL } from '../sheets.js'
import { addressOf, destinationOf, linksOn, ownersOfLinks } from './links.js'
import type { Matrix } from './matrices.js'
import { key } from './objects.js'
import type { PrintedPage, Printout } from './printout.js'
import { shareResources } from './resources.js'
import { isTag, type Surface, type Tag, tagsIn } from './tags.js'

interface Box {
  x: number
  y: number
  width: number
  height: number
}

export interface Place extends Box {
  sheet: PrintedPage
  /** The tag of the link that kept the place. */
  tag?: Tag
}

function boxAt(dict: PDFDict, name: string): Box {
  const { x, y, width, height } = dict.lookup(key(name), PDFArray).asRectangle()
  return { x, y: Math.min(y, y + height), width, height: Math.abs(height) }
}

const setLinks = ({ dict }: PrintedPage, links: PDFRef[]) => dict.set(key('Annots'), dict.context.obj(links))

/** Long notes move the rows after them, so only the printed sheets can tell where the places are. Their links go. */
function takePlaces({ pages, document }: Printout): Place[] {
  const owners = ownersOfLinks(document)
  const places: Place[] = []
  for (const sheet of pages) {
    const others = linksOn(sheet.dict).filter((ref) => {
      const link = sheet.dict.context.lookup(ref, PDFDict)
      const address = addressOf(link)
      if (!address?.startsWith(PLACE_URL)) return true
      places[Number(address.slice(PLACE_URL.length))] = { sheet, tag: owners.get(ref), ...boxAt(link, 'Rect') }
      return false
    })
    setLinks(sheet, others)
  }
  return places
}

function moveLinks(slide: PrintedPage, place: Place, placeOf: (link: PDFDict) => Place | undefined): void {
  const { context } = slide.dict
  const scale = place.width / boxAt(slide.dict, 'MediaBox').width
  for (const ref of linksOn(slide.dict)) {
    const link = context.lookup(ref, PDFDict)
    const { x, y, width, height } = boxAt(link, 'Rect')
    const [left, bottom] = [place.x + x * scale, place.y + y * scale]
    link.set(key('Rect'), context.obj([left, bottom, left + width * scale, bottom + height * scale]))
    const target = placeOf(link)
    if (target) link.set(key('Dest'), context.obj([target.sheet.ref, 'XYZ', null, target.y + target.height, null]))
  }
  setLinks(place.sheet, [...linksOn(place.sheet.dict), ...linksOn(slide.dict)])
}

/** Its content becomes the sheet's own. As a form it would be simpler to draw, but Firefox reads no tags in a form. */
function draw(slide: PrintedPage, { sheet, x, y, width, height }: Place): void {
  const size = boxAt(slide.dict, 'MediaBox')
  const matrix: Matrix = [width / size.width, 0, 0, height / size.height, x, y]
  const renamed = shareResources(slide.dict, sheet.dict, `S${slide.ref.objectNumber}`, matrix)
  const [own, ...forms] = slide.surfaces
  const surface = sheet.surfaces[0] as Surface
  const numbers = (...values: number[]) => values.map((value) => value.toFixed(6)).join(' ')
  surface.parts.push(`q ${numbers(...matrix)} cm ${numbers(0, 0, size.width, size.height)} re W n`)
  for (const part of own?.parts ?? [])
    surface.parts.push(
      typeof part === 'string'
        ? renamed(part)
        : Object.assign(part, { surface, operations: part.operations.map(renamed) }),
    )
  surface.parts.push('Q', { surface, operations: [`q 0.6 G 0.5 w ${numbers(x, y, width, height)} re S Q`] })
  for (const form of forms) sheet.surfaces.push(Object.assign(form, { page: sheet.ref }))
}

/** Draws each page of `slides` into its place on `sheets`, with its links and its tags. Returns the places. */
export function fillSheets(sheets: Printout, slides: Printout): Place[] {
  const places = takePlaces(sheets)
  const byPage = new Map<PDFObject | undefined, Place | undefined>(
    slides.pages.map(({ ref }, index) => [ref, places[index]]),
  )
  const sections = new Map<Tag | undefined, Tag>()
  // Chromium leaves its own scale in force at the end of a page.
  for (const {
    surfaces: [own],
  } of sheets.pages)
    if (own) own.parts = ['q', ...own.parts, 'Q']
  for (const slide of slides.pages) {
    const place = byPage.get(slide.ref)
    if (!place) continue
    moveLinks(slide, place, (link) => byPage.get(destinationOf(link, slides.catalog)))
    draw(slide, place)
    sections.set(place.tag, slide.section)
  }
  for (const tag of tagsIn(sheets.document)) {
    // The link that kept a place stands alone in a paragraph.
    const section = tag.kids
      .filter(isTag)
      .map((kid) => sections.get(kid))
      .find(Boolean)
    if (section) Object.assign(tag, section)
  }
  return places
}
