// Chromium resolves each link against the page's address. A relative one is disguised for the print, and restored after.
import type { PDFDocument } from '@cantoo/pdf-lib'
import type { Page } from 'playwright-core'
import type pdfLib from './pdf-lib.lazy.js'

const DISGUISE = 'https://relative.invalid/'

export function disguiseRelativeLinks(page: Page): Promise<void> {
  return page.evaluate((disguise) => {
    for (const link of document.querySelectorAll('.print-page a[href]:not([href^="#"])')) {
      const href = link.getAttribute('href') ?? ''
      if (href.startsWith('//')) link.setAttribute('href', `https:${href}`)
      else if (!URL.canParse(href)) link.setAttribute('href', `${disguise}?${new URLSearchParams({ href })}`)
    }
  }, DISGUISE)
}

export function restoreRelativeLinks(
  pdf: PDFDocument,
  { PDFDict, PDFName, PDFString, PDFHexString }: typeof pdfLib,
): void {
  for (const [, annotation] of pdf.context.enumerateIndirectObjects()) {
    const action = annotation instanceof PDFDict ? annotation.lookup(PDFName.of('A')) : undefined
    const uri = action instanceof PDFDict ? action.lookup(PDFName.of('URI')) : undefined
    if (!(action instanceof PDFDict && uri instanceof PDFString && uri.decodeText().startsWith(DISGUISE))) continue
    // A URI in a PDF is ASCII.
    const href = (new URL(uri.decodeText()).searchParams.get('href') ?? '').replace(/[^!-~]+/g, encodeURI)
    action.set(PDFName.of('URI'), PDFHexString.of(Buffer.from(href).toString('hex')))
  }
}
