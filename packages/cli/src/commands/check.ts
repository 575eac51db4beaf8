import type { Converted } from '@crossdeck/core'
import { diagnosticOf } from '@crossdeck/core/tools'
import { type Diagnostic, runsOverPages, slidesOf } from '@crossdeck/ir'
import { type Browser, launchBrowser } from '../browser/launch.js'
import { type PageLimits, withDeck } from '../browser/open-deck.js'
import { readTimeLimit, usualTimeLimit } from '../browser/time-limit.js'
import { Input, setUp } from '../inputs.js'
import { heedInterrupts } from '../interrupts.js'
import { counted } from '../output.js'
import { located } from '../terminal.js'
import { requireFiles } from '../usage.js'
import type { Run } from './index.js'

/** Below this part of its size, a slide's text is hard to read from the back of a room. */
const SHRUNK_A_LOT = 0.65

type Finding = Diagnostic & { backends: string[] }

export const run: Run = async (files, flags, terminal, cacheFolder) => {
  const inputs = requireFiles(files, 'check').map((file) => new Input(file, flags))
  const { options, backends } = await setUp(flags, cacheFolder)
  const timeLimit = readTimeLimit(flags['time-limit'])
  const browser = flags.layout ? await launchBrowser(flags.browser, options.safe) : undefined
  const layoutOf = async (result: Converted | undefined) =>
    browser && result?.html
      ? layoutFaults(browser, result, { safe: options.safe, seconds: timeLimit ?? usualTimeLimit(result.deck) })
      : []
  const findings = new Map<string, Finding>()

  try {
    for (const input of inputs) {
      terminal.progress(`Checking ${input.file}…`)
      for await (const { backend, result, diagnostics } of input.check(options, backends)) {
        const faults = await layoutOf(result).catch((error) => [diagnosticOf(error)])
        for (const each of [...diagnostics, ...faults].filter(({ severity }) => severity !== 'info' || flags.verbose)) {
          const diagnostic = located(each, input.baseDir)
          const key = JSON.stringify([diagnostic.position, diagnostic.message])
          findings.set(key, { ...diagnostic, backends: [...(findings.get(key)?.backends ?? []), backend.name] })
        }
        await heedInterrupts()
      }
    }
  } finally {
    terminal.progress('')
    await browser?.close()
  }

  const all = [...findings.values()]
  const problems = all.filter(({ severity }) => severity !== 'info').length
  if (problems > 0) terminal.exitCode = 1
  if (flags.format === 'json') {
    return terminal.print(
      JSON.stringify(
        all.map(({ position, ...rest }) => ({ file: position?.file ?? null, line: position?.line ?? null, ...rest })),
        null,
        2,
      ),
    )
  }
  terminal.report(all)
  terminal.summarize(
    `${problems > 0 ? counted(problems, 'problem') : 'No problems'} in ${counted(inputs.length, 'deck')}.`,
  )
}

async function layoutFaults(browser: Browser, result: Converted, limits: PageLimits): Promise<Diagnostic[]> {
  const slides = new Map(slidesOf(result.deck).map((slide) => [slide.id, slide]))
  const { value: fits, diagnostics } = await withDeck(browser, result, limits, (page) =>
    page.evaluate(() => window.crossdeck?.measure() ?? []),
  )
  const faults = fits.flatMap(({ id, scale, overflows, pages }): Diagnostic | [] => {
    const slide = slides.get(id)
    if (slide && runsOverPages(slide) && (pages || !overflows)) return []
    const common = { severity: 'warning', position: slide?.position } as const
    const outcome = pages ? `is too long, and is shown in ${pages} pages` : 'overflows'
    if (overflows)
      return { ...common, code: 'overflow', message: `this slide ${outcome}; cut it, or split it with <<<` }
    if (scale >= SHRUNK_A_LOT) return []
    return {
      ...common,
      code: 'shrunk',
      message: `this slide had to shrink to about ${Math.round(scale * 10) * 10}% to fit; cut it, or split it with <<<`,
    }
  })
  return [...diagnostics, ...faults]
}
