import { execFileSync, spawn } from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import { chromium } from 'playwright-core'
import { expect, onTestFinished } from 'vitest'
import { findBrowser } from '../../../packages/cli/src/browser/find.ts'
import { folderWith, ROOT } from '../../../test/support/files.js'
import manifest from '../package.json' with { type: 'json' }
import { CODE_SERVER } from './install-code-server.js'

const SETTINGS = {
  'workbench.startupEditor': 'none',
  'files.autoSave': 'off',
  'editor.minimap.enabled': false,
  'security.workspace.trust.startupPrompt': 'never',
}

/** A VS Code with the packed extension, and with that of `OTHER_VSIX` if it is set. Gives its address. */
async function startServer(folder, isTrusted) {
  const home = folderWith({ 'data/User/settings.json': JSON.stringify(SETTINGS) })
  const own = [
    '--config',
    `${home}/config.yaml`,
    '--user-data-dir',
    `${home}/data`,
    '--extensions-dir',
    `${home}/extensions`,
  ]
  const env = { ...process.env, EXTENSIONS_GALLERY: '{}' }
  for (const vsix of [path.join(ROOT, `crossdeck-${manifest.version}.vsix`), process.env.OTHER_VSIX ?? []].flat())
    execFileSync(process.execPath, [CODE_SERVER, ...own, '--install-extension', vsix], { env })
  const flags = '--auth none --bind-addr 127.0.0.1:0 --disable-telemetry --disable-update-check'.split(' ')
  if (isTrusted) flags.push('--disable-workspace-trust')
  const server = spawn(process.execPath, [CODE_SERVER, folder, ...own, ...flags], { env, detached: true })
  onTestFinished(() => process.kill(-server.pid, 'SIGKILL'))
  let said = ''
  server.stdout.on('data', (text) => {
    said += text
  })
  await expect.poll(() => said).toMatch(/listening on http/)
  // Webviews need an origin that counts as secure by its name.
  return `http://localhost:${/listening on http:\/\/[\d.]+:(\d+)/.exec(said)[1]}/`
}

/** Opens a folder with these files in VS Code, and the first of them in an editor. */
export async function openInVsCode(files, { isTrusted = true } = {}) {
  const folder = folderWith(files)
  const address = await startServer(folder, isTrusted)
  const browser = await chromium.launch({
    executablePath: findBrowser(),
    args: ['--host-resolver-rules=MAP localhost 127.0.0.1,MAP * ~NOTFOUND,EXCLUDE 127.0.0.1'],
  })
  const page = await browser.newPage({ viewport: { width: 1500, height: 760 } })
  onTestFinished(async ({ task }) => {
    if (task.result.state === 'fail') await page.screenshot({ path: path.join(ROOT, `out/failed/${task.name}.png`) })
    await browser.close()
  })
  page.setDefaultTimeout(20_000)
  await page.goto(address)

  const input = page.locator('.quick-input-widget input')
  const code = {
    page,
    folder,
    read: (name) => fs.readFileSync(path.join(folder, name)),
    pick: (text) => page.locator('.quick-input-list .monaco-list-row', { hasText: text }).first().click(),
    async run(command) {
      await page.locator('.command-center').click()
      await input.fill(`>${command}`)
      await code.pick(command)
    },
    async open(name) {
      await page.locator('.explorer-item', { hasText: name }).first().click()
      await page.locator('.tab.active', { hasText: name }).waitFor()
    },
    /** Puts the cursor at the end of a line. */
    async clickLine(text) {
      await page
        .locator('.view-line', { hasText: text })
        .first()
        .click({ position: { x: 5, y: 5 } })
      await page.keyboard.press('End')
    },
    preview: page.frameLocator('iframe.webview.ready').frameLocator('#active-frame'),
    /** Nothing while the page is being replaced. */
    inPreview: (read) =>
      code.preview
        .locator('html')
        .evaluate(read, null, { timeout: 2000 })
        .catch(() => undefined),
    /** The text of the current slide, if that can be seen. */
    slideText: () =>
      code.inPreview(() => {
        const slide = crossdeck.slides()[crossdeck.place().slide]
        return slide.checkVisibility({ opacityProperty: true, visibilityProperty: true }) && slide.textContent
      }),
  }
  await code.open(Object.keys(files)[0])
  await page.getByRole('button', { name: 'Open Slides to the Side' }).waitFor()
  return code
}
