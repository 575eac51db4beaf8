import { BACKENDS, type Backend, type Converted, findBackend } from '@crossdeck/core'
import { type Deck, type Diagnostic, positionOf, runsOverPages, slidesOf, visit } from '@crossdeck/ir'
import { type Browser, launchBrowser } from '../browser/launch.js'
import { type PageLimits, withDeck } from '../browser/open-deck.js'
import { readTimeLimit, usualTimeLimit } from '../browser/time-limit.js'
import { Input, setUp } from '../inputs.js'
import { counted } from '../output.js'
import { diagnosticOf, located } from '../terminal.js'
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
  const findings = new Map<string, Finding>()

  try {
    for (const input of inputs) {
      const convert = input.forSeveralBackends()
      const queue = new Set<Backend>(backends.length > 0 ? backends : BACKENDS)
      for (const backend of queue) {
        const note = (diagnostics: Diagnostic[]) => {
          for (const diagnostic of diagnostics.filter(({ severity }) => severity !== 'info' || flags.verbose)) {
            const key = JSON.stringify([diagnostic.position, diagnostic.message])
            findings.set(key, { ...diagnostic, backends: [...(findings.get(key)?.backends ?? []), backend.name] })
          }
        }
        const locate = (diagnostic: Diagnostic) => located(diagnostic, input.baseDir)
        try {
          terminal.progress(`Checking ${input.file} on ${backend.name}…`)
          const result = await convert({ ...options, backend, assets: 'copy' })
          note([...result.diagnostics, ...picturesWithoutAlt(result.deck).map(locate)])
          // A deck that names a template is meant for PowerPoint too.
          if (backends.length === 0 && result.deck.attributes['pptx-template'])
            queue.add(findBackend('pptx') ?? backend)
          const limits = { safe: options.safe, seconds: timeLimit ?? usualTimeLimit(result.deck) }
          if (browser && result.html) note((await layoutFaults(browser, result, limits)).map(locate))
        } catch (error) {
          note([locate(diagnosticOf(error))])
        }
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

function picturesWithoutAlt(deck: Deck): Diagnostic[] {
  const diagnostics: Diagnostic[] = []
  for (const slide of slidesOf(deck)) {
    visit({ ...slide, notes: [] }, (node, ancestors) => {
      if ((node.type !== 'image' && node.type !== 'inlineImage') || node.alt !== undefined) return
      const message = `the picture ${node.source.slice(0, 80)} has no alt text; describe it first in its brackets`
      diagnostics.push({ severity: 'warning', code: 'missing-alt', message, position: positionOf(node, ancestors) })
    })
  }
  return diagnostics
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
