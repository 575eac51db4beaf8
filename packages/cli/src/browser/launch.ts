import { CrossdeckError, messageOf, policyOf, type SafeMode } from '@crossdeck/ir'
import { searchVariablesFor } from '@crossdeck/platform/internal'
import type { BrowserContext as Browser } from 'playwright-core'
import { exitOnInterrupt } from '../interrupts.js'
import { WITHOUT_EXTRAS } from './features.js'
import { findBrowser } from './find.js'
import { temporaryFolder } from './temporary-folder.js'

export type { Browser }

/** No name or number leads anywhere, also for what passes by the routes: sockets, prefetches and service workers. */
const WITHOUT_NETWORK = [
  '--host-resolver-rules=MAP * ~NOTFOUND',
  '--no-proxy-server',
  '--webrtc-ip-handling-policy=disable_non_proxied_udp',
  '--force-webrtc-ip-handling-policy=disable_non_proxied_udp',
]

/** Starts the user's own browser, without a window. `scale` is the pixels of a picture for each pixel of a page. */
export async function launchBrowser(named: string | undefined, safe: SafeMode, scale = 1): Promise<Browser> {
  const executablePath = findBrowser(named)
  // For this process too, as Playwright ends a browser on Windows by the bare name `taskkill`.
  Object.assign(process.env, searchVariablesFor(executablePath))
  const { chromium } = await import('playwright-core')
  // On exit, Playwright ends the browser and removes its profile.
  exitOnInterrupt()
  // A browser that is ended abruptly leaves files in its temporary folder, so it gets one of ours.
  const env = { ...process.env, TMPDIR: temporaryFolder() }
  // This uses the window that the browser opens anyway, in a new profile. A private one would be a second.
  const launch = (chromiumSandbox: boolean) =>
    chromium.launchPersistentContext('', {
      viewport: { width: 1280, height: 720 },
      deviceScaleFactor: scale,
      reducedMotion: 'reduce',
      executablePath,
      env,
      chromiumSandbox,
      handleSIGINT: false,
      handleSIGTERM: false,
      handleSIGHUP: false,
      args: ['--font-render-hinting=none', WITHOUT_EXTRAS, ...(policyOf(safe).network ? [] : WITHOUT_NETWORK)],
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
