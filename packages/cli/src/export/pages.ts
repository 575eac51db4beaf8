import lightenPhotos from 'embed:./browser/photos.ts'
import path from 'node:path'
import { type Deck, slidesOf } from '@crossdeck/ir'
import type { Page } from 'playwright-core'
import type { Output } from '../output.js'
import { fillSheets, printSheets } from './handout.js'
import { disguiseRelativeLinks, restoreRelativeLinks } from './links.js'
import type { Handout } from './sheets.js'

interface Job {
  deck: Deck
  target: string
  layout: { steps?: boolean; notes?: boolean; slides: number[] }
  handout?: Handout
  progress(text: string): void
}

interface Exported {
  outputs: Output[]
  pages: number
}

const SHEET = '.print-page'

async function layOut(page: Page, { layout, progress }: Job): Promise<void> {
  progress('Laying out the pages…')
  const size = await page.evaluate((options) => window.crossdeck?.print(options), layout)
  if (size) await page.setViewportSize({ width: Math.ceil(size.width), height: Math.ceil(size.height) })
}

export async function toPdf(page: Page, job: Job): Promise<Exported> {
  await layOut(page, job)
  const pages = await page.evaluate((selector) => document.querySelectorAll(selector).length, SHEET)
  job.progress(`Printing ${pages} pages…`)
  await Promise.all([page.evaluate(`${lightenPhotos};photosLightened`), disguiseRelativeLinks(page)])
  // The slides should look as they do on the wall, whatever the author's rules for paper say.
  await page.emulateMedia({ media: 'screen' })
  const printing = page.pdf({ preferCSSPageSize: true, printBackground: true, tagged: true, outline: true })
  const [printed, pdfLib] = await Promise.all([printing, import('./pdf-lib.lazy.js').then((module) => module.default)])

  const load = (bytes: Uint8Array) =>
    pdfLib.PDFDocument.load(bytes, { updateMetadata: false, parseSpeed: Number.POSITIVE_INFINITY })
  let pdf = await load(printed)
  restoreRelativeLinks(pdf, pdfLib)
  if (job.handout) {
    const sheets = await load(await printSheets(page, job.handout))
    await fillSheets(sheets, pdf, pdfLib)
    pdf = sheets
  }

  // Chromium writes the title, but not the author.
  const { authors, description, keywords } = job.deck.meta
  pdf.setCreator('crossdeck')
  if (authors.length > 0) pdf.setAuthor(authors.map(({ name }) => name).join(', '))
  if (description) pdf.setSubject(description)
  if (keywords) pdf.setKeywords([keywords])
  return {
    outputs: [{ path: job.target, content: await pdf.save({ objectsPerTick: Number.POSITIVE_INFINITY }) }],
    pages: pdf.getPageCount(),
  }
}

/** `slides.png` becomes `slides-01.png`, and with steps `slides-01-0.png`. A slide's second page is `slides-01_2.png`. */
export async function toPictures(page: Page, job: Job): Promise<Exported> {
  const { dir, name, ext } = path.parse(job.target)
  const digits = Math.max(String(slidesOf(job.deck).length).length, 2)
  await layOut(page, job)
  const sheets = await page.locator(SHEET).all()
  const outputs: Output[] = []
  const counts = new Map<string, number>()
  for (const sheet of sheets) {
    job.progress(`Picture ${outputs.length + 1} of ${sheets.length}…`)
    const { slide, step } = await sheet.evaluate((element) => {
      element.scrollIntoView()
      return { ...element.dataset }
    })
    const number = String(Number(slide) + 1).padStart(digits, '0') + (job.layout.steps ? `-${step}` : '')
    const count = (counts.get(number) ?? 0) + 1
    counts.set(number, count)
    outputs.push({
      path: path.join(dir, `${name}-${number}${count > 1 ? `_${count}` : ''}${ext}`),
      content: await page.screenshot({ style: 'html{scrollbar-width:none}' }),
    })
  }
  return { outputs, pages: outputs.length }
}
