// Chromium resolves each link against the page's address. A relative one is disguised for the print, and restored after.
import type { Page } from 'playwright-core'

export const DISGUISE = 'https://relative.invalid/'

export function disguiseRelativeLinks(page: Page): Promise<void> {
  return page.evaluate((disguise) => {
    for (const link of document.querySelectorAll('.print-page a[href]:not([href^="#"])')) {
      const href = link.getAttribute('href') ?? ''
      if (href.startsWith('//')) link.setAttribute('href', `https:${href}`)
      else if (!URL.canParse(href)) link.setAttribute('href', `${disguise}?${new URLSearchParams({ href })}`)
    }
  }, DISGUISE)
}
