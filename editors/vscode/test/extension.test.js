import { unzipSync } from 'fflate'
import { expect, test } from 'vitest'
import { PICTURE } from '../../../test/support/files.js'
import { openInVsCode } from './vscode.js'

const PREVIEW = 'crossdeck: Open Slides to the Side'
const TALK = {
  'talk.adoc':
    '= Tides\n\n== Moon\n\n[%step]\n* It pulls\n* It turns\n\n== Sun\n\nstem:[a^2]\n\ninclude::part.adoc[]\n',
  'part.adoc': '== Wind\n\nIt blows\n',
}

test('the preview follows the cursor, shows unsaved text, and leads back to the source', async () => {
  const code = await openInVsCode(TALK)
  await code.run(PREVIEW)
  await expect.poll(code.slideText).toBe('Tides')
  await code.clickLine('It pulls')
  await expect.poll(code.slideText).toMatch(/Moon.*It turns/s)

  await code.inPreview(() => Object.assign(window, { wasHere: true }) && 0)
  await code.page.keyboard.type(' the sea ')
  await expect.poll(code.slideText).toContain('It pulls the sea')
  expect(await code.inPreview(() => window.wasHere)).toBe(true)
  await code.page.keyboard.insertText('\n\n== New slide')
  await expect.poll(code.slideText).toContain('New slide')
  expect(String(code.read('talk.adoc'))).toBe(TALK['talk.adoc'])

  await code.inPreview(() => crossdeck.go({ slide: 4, step: 0 }))
  await code.preview.getByText('It blows', { exact: true }).dblclick()
  await code.page.locator('.tab.active', { hasText: 'part.adoc' }).waitFor()
  await code.clickLine('It blows')
  await code.page.keyboard.type(' hard ')
  await expect.poll(code.slideText).toContain('It blows hard')

  for (const [label, root] of [
    ['deck.js', '.deck-container'],
    ['DZSlides', 'body > section'],
    ['reveal.js', '.reveal'],
  ]) {
    await code.run("crossdeck: Choose the Preview's Backend")
    await code.pick(label)
    await code.preview.locator(root).first().waitFor({ state: 'attached' })
    await expect.poll(code.slideText).toContain('It blows hard')
  }
})

test('a slip is marked and mended, and words are completed', async () => {
  const code = await openInVsCode({ 'talk.adoc': '= T\n:slides-theme: drak\n\n== A\n' })
  const { page } = code
  await page.locator('.squiggly-warning').waitFor()
  await code.clickLine('drak')
  await page.keyboard.press('Control+.')
  await page.getByText('Change to "dark"').waitFor()
  await page.keyboard.press('Enter')
  await page.locator('.squiggly-warning').waitFor({ state: 'detached' })
  await page.keyboard.type('\n:slides-acc', { delay: 50 })
  await page.locator('.suggest-widget .monaco-list-row', { hasText: 'slides-accent-color' }).waitFor()
})

test('a deck is saved, exported and presented', async () => {
  const code = await openInVsCode(TALK)
  await code.clickLine('It turns')
  await code.page.keyboard.type(' slowly ')
  for (const [command, name] of [
    ['Export a PowerPoint File', 'talk.pptx'],
    ['Export a PDF', 'talk.pdf'],
  ]) {
    await code.run(`crossdeck: ${command}`)
    await code.page.locator('.quick-input-widget').getByRole('button', { name: 'OK' }).click()
    await code.page.locator('.notification-toast', { hasText: `Wrote ${name}.` }).waitFor()
  }
  expect(String(Buffer.from(unzipSync(code.read('talk.pptx'))['ppt/slides/slide2.xml']))).toContain('It turns slowly')
  expect(String(code.read('talk.pdf'))).toMatch(/^%PDF/)

  const opening = code.page.context().waitForEvent('page')
  await code.run('crossdeck: Present in the Browser')
  await (await opening).getByRole('heading', { name: 'Tides' }).waitFor()
})

test.each([true, false])("a deck's scripts run only with trust: %s", async (isTrusted) => {
  const mark = (name) => `window.ran=(window.ran||[]).concat('${name}')`
  const code = await openInVsCode(
    {
      'talk.adoc': `:customjs: a.js\n\n== A\n\nimage::a.png[Teal]\n\n++++\n<script>${mark('raw')}</script>\n++++\n`,
      'a.js': mark('file'),
      'a.png': PICTURE,
    },
    { isTrusted },
  )
  await code.run(PREVIEW)
  await expect.poll(code.slideText).toMatch(/^A/)
  expect(await code.inPreview(() => [document.images[0].naturalWidth, window.ran?.sort()])).toEqual([
    1,
    isTrusted ? ['file', 'raw'] : undefined,
  ])
})

test('without trust, an export is refused', async () => {
  const code = await openInVsCode(TALK, { isTrusted: false })
  await code.run('crossdeck: Export a PDF')
  await expect
    .poll(() => code.page.locator('.notification-toast').allTextContents())
    .toContainEqual(expect.stringContaining('needs a trusted workspace'))
})
