import path from 'node:path'
import { transform } from '@crossdeck/core'
import { CrossdeckError, type Deck, slidesOf } from '@crossdeck/ir'
import { launchBrowser } from '../browser/launch.js'
import { withDeck } from '../browser/open-deck.js'
import { readTimeLimit, usualTimeLimit } from '../browser/time-limit.js'
import { checkHandout, handoutFor } from '../export/handout-flags.js'
import { toPdf, toPictures } from '../export/pages.js'
import { speakerScript } from '../export/script.js'
import { Input, setUp } from '../inputs.js'
import { counted, outFile, writeOutputs } from '../output.js'
import { located, shown } from '../terminal.js'
import { requireOneFile, UsageError } from '../usage.js'
import type { Run } from './index.js'

const LARGEST_SCALE = 8

export const run: Run = async (files, flags, terminal, cacheFolder) => {
  const input = new Input(requireOneFile(files, 'export'), flags)
  const usual = flags.backend?.includes('pptx') ? 'pptx' : 'pdf'
  const target =
    outFile(flags) ?? path.resolve(flags['destination-dir'] ?? path.dirname(input.file), `${input.name}.${usual}`)
  const format = path.extname(target).toLowerCase()
  checkHandout(flags, format)
  if (format === '.pptx') return (await import('./build.js')).run(files, { ...flags, backend: ['pptx'] }, terminal)
  if (flags['out-file'] === '-' || !['.pdf', '.png', '.txt'].includes(format))
    throw new UsageError('-o must name a .pdf, .png, .txt or .pptx file')
  const scale = Number(flags.scale ?? 1)
  if (!(scale > 0 && scale <= LARGEST_SCALE))
    throw new UsageError(`--scale takes a number above 0 and up to ${LARGEST_SCALE}`)
  if (flags['strip-notes'] && (flags.notes || format === '.txt'))
    throw new UsageError(`--strip-notes leaves out the notes that ${flags.notes ? '--notes' : 'a .txt file'} is for`)
  const timeLimit = readTimeLimit(flags['time-limit'])
  const setup = await setUp(flags, cacheFolder)
  if (setup.backends.length > 1) throw new UsageError('"crossdeck export" takes one backend')
  if (setup.backends[0]?.name === 'pptx') throw new UsageError('with -b pptx, -o must name a .pptx file')
  const options = { ...setup.options, backend: setup.backends[0] }

  const writeScript = async () => {
    const parsed = await input.parse(options)
    const { deck } = await transform(parsed.deck, { ...options, backend: parsed.backend })
    terminal.report(parsed.diagnostics)
    writeOutputs(
      [{ path: target, content: await speakerScript(deck, chooseSlides(flags.slides, deck)) }],
      parsed.dependencies,
    )
    terminal.summarize(shown(target))
  }

  const writePages = async () => {
    terminal.progress('Starting the browser…')
    const launching = launchBrowser(flags.browser, options.safe, format === '.png' ? scale : 1)
    try {
      const [result, browser] = await Promise.all([input.convert({ ...options, assets: 'copy' }), launching])
      terminal.report(result.diagnostics)
      const handout = handoutFor(flags, result.deck)
      const layout = {
        steps: flags.steps,
        notes: flags.notes && !handout,
        slides: chooseSlides(flags.slides, result.deck),
      }
      const job = { deck: result.deck, target, layout, handout, progress: (text: string) => terminal.progress(text) }
      terminal.progress('Loading the deck…')
      const limits = { safe: options.safe, seconds: timeLimit ?? usualTimeLimit(result.deck, scale) }
      const { value, diagnostics } = await withDeck(browser, result, limits, (page) =>
        (format === '.pdf' ? toPdf : toPictures)(page, job),
      )
      terminal.progress('')
      terminal.report([...diagnostics, ...value.diagnostics].map((diagnostic) => located(diagnostic, input.baseDir)))
      writeOutputs(value.outputs, result.dependencies)
      const first = shown(value.outputs[0]?.path ?? target)
      const last = shown(value.outputs.at(-1)?.path ?? target)
      const written = `${first === last ? first : `${first} to ${last}`} (${counted(value.pages, format === '.pdf' ? 'page' : 'picture')})`
      terminal.summarize([written, ...result.summary].join('\n  '))
    } finally {
      terminal.progress('')
      // If it never started, that error is the one on its way out.
      await launching.then(
        (browser) => browser.close(),
        () => undefined,
      )
    }
  }

  try {
    await terminal.timed(input.file, format === '.txt' ? writeScript : writePages)
  } catch (error) {
    if (error instanceof UsageError) throw error
    terminal.fail(error, input.baseDir)
  }
}

/** The indexes that `--slides 2-5,9` names. */
function chooseSlides(ranges: string | undefined, deck: Deck): number[] {
  const all = slidesOf(deck).map((_slide, index) => index)
  if (all.length === 0) throw new CrossdeckError('not-a-deck', 'the deck has no slides to export')
  if (ranges === undefined) return all
  const bounds = ranges.split(',').map((range) => {
    const [, from, dash, to] = /^\s*(\d+)(?:(-|\.\.)(\d*))?\s*$/.exec(range) ?? []
    const first = Number(from)
    const last = dash ? Number(to || all.length) : Number(from)
    if (first >= 1 && first <= last && first <= all.length) return { first, last }
    throw new UsageError(`--slides takes numbers from 1 to ${all.length}, such as 2-5,9, not "${range}"`)
  })
  return all.filter((index) => bounds.some(({ first, last }) => first <= index + 1 && index + 1 <= last))
}
