import { CrossdeckError, messageOf } from '@crossdeck/ir'
import type { Browser } from 'playwright-core'
import { findBrowser } from './find.js'
import { temporaryFolder } from './temporary-folder.js'

export type { Browser }

const SIGNALS = { SIGINT: 130, SIGTERM: 143, SIGHUP: 129 }

/** Starts the user's own browser, without a window. */
export async function launchBrowser(named: string | undefined): Promise<Browser> {
  const executablePath = findBrowser(named)
  const { chromium } = await import('playwright-core')
  // On exit, Playwright ends the browser and removes its profile.
  for (const [signal, code] of Object.entries(SIGNALS)) process.once(signal, () => process.exit(code))
  // A browser that is ended abruptly leaves files in its temporary folder, so it gets one of ours.
  const env = { ...process.env, TMPDIR: temporaryFolder() }
  const launch = (chromiumSandbox: boolean) =>
    chromium.launch({
      executablePath,
      env,
      chromiumSandbox,
      handleSIGINT: false,
      handleSIGTERM: false,
      handleSIGHUP: false,
      args: ['--font-render-hinting=none'],
    })

  try {
    // Chromium's sandbox works neither for root nor in most containers.
    if (process.getuid?.() === 0) return await launch(false)
    return await launch(true).catch((error) =>
      /sandbox/i.test(messageOf(error)) ? launch(false) : Promise.reject(error),
    )
  } catch (error) {
    const message = `${executablePath} did not start as a Chromium browser: ${messageOf(error).split('\n')[0]}. Name another with --browser`
    throw new CrossdeckError('browser-failed', message, { cause: error })
  }
}
