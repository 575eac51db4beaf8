// Follows docs/recipes.md, and looks at what each recipe gives.
import { readdirSync, readFileSync } from 'node:fs'
import path from 'node:path'
import { pathToFileURL } from 'node:url'
import { expect, test } from 'vitest'
import { clickOn, expectToSee, letterboxOf, newPage } from './support/browser.js'
import { runExamplesIn } from './support/manual.js'
import { readPdf } from './support/pdf.js'
import { openPptx } from './support/pptx.js'

const NOTE = 'Ask who has sailed'

test('the recipes give what they promise', async () => {
  const folder = await runExamplesIn('docs/recipes.md')
  const page = await newPage()
  const outputs = {
    page,
    open: (file) => page.goto(`${pathToFileURL(folder).href}/${file}`),
    read: (file) => readFileSync(path.join(folder, file)),
    list: (name) => readdirSync(path.join(folder, name), { recursive: true }).sort(),
  }
  await expectTwoLengths(outputs)
  await expectTwoLanguages(outputs)
  await expectBrand(outputs)
  await expectFilesToSend(outputs)
  await expectSites(outputs)
})

const textOfParts = (pptx) => Buffer.concat(Object.values(openPptx(pptx).parts)).toString()

async function expectTwoLengths({ page, open }) {
  await open('tides-long.html#_agenda')
  await expectToSee(page, 'Agenda The Spring What')
  await open('tides-long.html#_the_causes')
  await expectToSee(page, 'The The Moon The Earth The Sun')
  await open('tides-short.html#_agenda')
  await expectToSee(page, 'Agenda The What')
  await open('tides-short.html#_the_causes')
  await expectToSee(page, 'The The Moon The Earth')
}

async function expectTwoLanguages({ page, open }) {
  for (const [language, title, words] of [
    ['en', 'The harbour', 'The The Tip Moor'],
    ['de', 'Der Hafen', 'Der Tidenhub Das Wasser Meter Tipp Mit Leine'],
  ]) {
    await open(`harbour-${language}.html#/1`)
    await expectToSee(page, words)
    expect([await page.getAttribute('html', 'lang'), await page.title()]).toEqual([language, title])
    expect(await page.locator('math').count()).toBe(1)
  }
}

async function expectBrand({ page, open, read }) {
  await open('report.html#_what_we_measured')
  await expectToSee(page, 'What Coastal Institute')
  expect(await letterboxOf(page)).toBe('16 48 43')
  expect(await page.locator('section.present img').evaluate((logo) => logo.naturalWidth)).toBeGreaterThan(0)
  for (const part of [/10302b/i, /ffc857/i, /Georgia/, /Coastal Institute/, /descr="Logo"/])
    expect(textOfParts(read('report.pptx'))).toMatch(part)
}

async function expectFilesToSend({ read, list }) {
  expect(list('handover')).toEqual(['tides.html', 'tides.pdf', 'tides.pptx'])
  expect(String(read('tides-long.html'))).toContain(NOTE)
  const pdf = (await readPdf(read('handover/tides.pdf'))).texts.join(' ')
  for (const text of [String(read('handover/tides.html')), textOfParts(read('handover/tides.pptx')), pdf]) {
    expect(text).toContain('The Moon pulls')
    expect(text).not.toContain(NOTE)
  }
}

async function expectSites({ page, open, read, list }) {
  const files = ['.nojekyll', 'brand', path.join('brand', 'logo.svg'), 'index.html', 'report.html', 'tides.html']
  expect([list('public'), list('site'), list('one-talk')]).toEqual([files, files, ['index.html']])
  for (const file of ['public/tides.html', 'site/tides.html', 'one-talk/index.html'])
    expect(String(read(file))).not.toContain(NOTE)
  await open('public/index.html')
  expect(await page.title()).toBe('Talks')
  await clickOn(page, 'a', 'The year at the coast')
  await page.waitForURL(/report\.html/)
  await expectToSee(page, 'The Ana Roe')
}
