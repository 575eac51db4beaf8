import { type ConversionRequest, type ConverterHost, registerConverter } from '@crossdeck/asciidoc'
import { BACKENDS } from './backends.js'
import { filesFor } from './input/source-files.js'
import type { RenderOptions } from './options.js'
import { renderValid } from './render.js'
import { Report } from './report.js'
import { settled } from './settle.js'
import { admit } from './transform.js'

/** What Asciidoctor has no option for. */
export interface RegisterOptions extends Pick<RenderOptions, 'plugins' | 'assets' | 'stripNotes' | 'engines'> {
  /** Your import of `@asciidoctor/core`. It is needed only where that cannot be found, as in a bundle for a browser. */
  asciidoctor?: ConverterHost
}

async function convertFor(request: ConversionRequest, given: RegisterOptions): Promise<string> {
  const { backend, baseDir, safe, standalone, outputDir } = request
  const report = new Report()
  const files = filesFor({ baseDir, safe }, report)
  const lowered = await request.lower({ files, settingPrefixes: BACKENDS.map(({ name }) => name) })
  report.add(lowered.diagnostics)
  const { plugins, assets, stripNotes, engines } = given
  const options = { plugins, assets, stripNotes, engines, backend, baseDir, safe, standalone }
  const deck = await settled(lowered, files, options)
  const { html, kept, diagnostics } = await renderValid(admit(deck, options, report), options, report)
  diagnostics.forEach(request.log)
  if (kept.length > 0 && outputDir && outputDir !== baseDir) {
    const message = `copy these files beside the page, as a converter cannot: ${kept.map(({ path }) => path).join(', ')}`
    request.log({ severity: 'warning', code: 'missing-file', message })
  }
  return html
}

/** Makes `revealjs`, `reveal.js`, `deckjs` and `dzslides` backends of Asciidoctor.js 4. */
export function register(options: RegisterOptions = {}): void {
  const names = [...BACKENDS.map(({ name }) => name), 'reveal.js']
  registerConverter(names, (request) => convertFor(request, options), options.asciidoctor)
}
