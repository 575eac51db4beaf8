import { path } from '@crossdeck/platform'
import type { ConvertOptions } from './options.js'
import { locate, type Parsed, parseSource, parseSourceFile } from './parse.js'
import { type ForPage, type Rendered, type RenderedPage, renderValid } from './render.js'
import { Report } from './report.js'

/** A source, read and rendered. Nothing has been written. */
export type Converted = Rendered

async function renderParsed(parsed: Parsed, options: ConvertOptions): Promise<Converted> {
  const report = new Report()
  report.add(parsed.diagnostics)
  const rendered = await renderValid(parsed.deck, { ...options, backend: parsed.backend }, report)
  return { ...rendered, dependencies: [...new Set([...parsed.dependencies, ...rendered.dependencies])] }
}

/** Turns AsciiDoc, or IR JSON, into files: `parse` and then `render`. */
export async function convert(source: string | Uint8Array, options: ForPage<ConvertOptions>): Promise<RenderedPage>
export async function convert(source: string | Uint8Array, options?: ConvertOptions): Promise<Converted>
export async function convert(source: string | Uint8Array, options: ConvertOptions = {}): Promise<Converted> {
  const parsed = await parseSource(source, options, { isToBeDrawn: true })
  return renderParsed(parsed, { ...options, name: options.name ?? (options.file && path.parse(options.file).name) })
}

/** Like `convert`, for a file. It returns the output, and writes nothing. */
export async function convertFile(file: string, options: ForPage<ConvertOptions>): Promise<RenderedPage>
export async function convertFile(file: string, options?: ConvertOptions): Promise<Converted>
export async function convertFile(file: string, options: ConvertOptions = {}): Promise<Converted> {
  const { baseDir, files } = locate(file, options)
  const name = options.name ?? path.parse(file).name
  return renderParsed(await parseSourceFile(file, options, { isToBeDrawn: true }), { ...options, baseDir, files, name })
}
