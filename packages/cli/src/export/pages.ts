import handoutScript from 'embed:./browser/handout.ts'
import hintsScript from 'embed:./browser/hints.ts'
import lightenPhotos from 'embed:./browser/photos.ts'
import path from 'node:path'
import zlib from 'node:zlib'
import { type Deck, type Diagnostic, slidesOf } from '@crossdeck/ir'
import type { Page } from 'playwright-core'
import type { Output } from '../output.js'
import type { Hint } from './hints.js'
import { disguiseRelativeLinks } from './links.js'
import { warningsOf } from './obstacles.js'
import type { Printed } from './pdf/finish-pdf.lazy.js'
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
  diagnostics: Diagnostic[]
}

const SHEET = '.print-page'

async function layOut(page: Page, { layout, progress }: Job): Promise<void> {
  progress('Laying out the pages…')
  const size = await page.evaluate((options) => window.crossdeck?.print(options), layout)
  if (size) await page.setViewportSize({ width: Math.ceil(size.width), height: Math.ceil(size.height) })
}

const hintsOf = async (page: Page): Promise<Hint[]> => JSON.parse(await page.evaluate(`${hintsScript};giveHints()`))

async function print(page: Page, hints: Hint[]): Promise<Printed> {
  return { bytes: await page.pdf({ preferCSSPageSize: true, printBackground: true, tagged: true }), hints }
}

export async function toPdf(page: Page, job: Job): Promise<Exported> {
  await layOut(page, job)
  const pages = await page.evaluate((selector) => document.querySelectorAll(selector).length, SHEET)
  job.progress(`Printing ${pages} pages…`)
  await Promise.all([page.evaluate(`${lightenPhotos};photosLightened`), disguiseRelativeLinks(page)])
  // The slides should look as they do on the wall, whatever the author's rules for paper say.
  await page.emulateMedia({ media: 'screen' })
  const printing = print(page, await hintsOf(page))
  const [slides, { default: finishPdf }] = await Promise.all([printing, import('./pdf/finish-pdf.lazy.js')])
  if (job.handout) await page.evaluate(`${handoutScript};layOutHandout(${JSON.stringify(job.handout)})`)
  const sheets = job.handout && (await print(page, await hintsOf(page)))

  const { title, authors, description, keywords } = job.deck.meta
  const metadata = {
    title: title || path.parse(job.target).name,
    authors: authors.map(({ name }) => name),
    description,
    keywords,
  }
  const finished = await finishPdf({ slides, sheets, metadata, zlib })
  return {
    outputs: [{ path: job.target, content: finished.bytes }],
    pages: finished.pages,
    diagnostics: await warningsOf(finished.obstacles, job.deck, page),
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
  return { outputs, pages: outputs.length, diagnostics: [] }
}
