import { PDFArray, PDFDict, PDFHexString, type PDFObject, PDFRef } from '@cantoo/pdf-lib'
import { DISGUISE } from '../links.js'
import { dictAt, key, listAt, textAt } from './objects.js'
import { isAnnotation, type Tag, tagsIn } from './tags.js'

export const linksOn = (page: PDFDict): PDFRef[] => listAt(page, 'Annots').filter((link) => link instanceof PDFRef)

export const addressOf = (link: PDFDict): string | undefined => textAt(dictAt(link, 'A'), 'URI')

/** The page that a link within the slides leads to. Chromium names each such place. */
export function destinationOf(link: PDFDict, catalog: PDFDict): PDFObject | undefined {
  const name = textAt(link, 'Dest')
  return name ? dictAt(catalog, 'Dests')?.lookupMaybe(key(name), PDFArray)?.get(0) : undefined
}

function restoreRelativeAddress(link: PDFDict): void {
  const address = addressOf(link)
  if (!address?.startsWith(DISGUISE)) return
  // A URI in a PDF is ASCII.
  const href = (new URL(address).searchParams.get('href') ?? '').replace(/[^!-~]+/g, encodeURI)
  dictAt(link, 'A')?.set(key('URI'), PDFHexString.of(Buffer.from(href).toString('hex')))
}

/**
 * Gives each link of a page its real address, a description and a tag. One that Chromium has not tagged, as it stands
 * in something hidden from screen readers, comes last in `section`.
 */
export function settleLinks(
  page: PDFDict,
  section: Tag,
  owners: Map<PDFRef, Tag>,
  nameOfTarget: (link: PDFDict) => string,
): void {
  for (const annotation of linksOn(page)) {
    const link = page.context.lookup(annotation, PDFDict)
    restoreRelativeAddress(link)
    const description = owners.get(annotation)?.title || addressOf(link) || nameOfTarget(link)
    link.set(key('Contents'), PDFHexString.fromText(description))
    if (!owners.has(annotation))
      section.kids.push({ type: 'P', kids: [{ type: 'Link', alt: description, kids: [{ annotation }] }] })
  }
}

/** The tag that each link is in. */
export const ownersOfLinks = (document: Tag): Map<PDFRef, Tag> =>
  new Map(tagsIn(document).flatMap((tag) => tag.kids.filter(isAnnotation).map(({ annotation }) => [annotation, tag])))
