import { readFile } from 'node:fs/promises'
import path from 'node:path'
import { setImmediate } from 'node:timers/promises'
import { BACKENDS, type Backend, type ConvertOptions, type Diagnostic, type Parsed, parseFile } from '@crossdeck/core'
import { checkDeck, OtherDecks } from '@crossdeck/core/tools'
import { isAsciidoc } from '../files.js'
import { actsLikeDeck, looksLikeDeck, verdictOfComment } from './is-deck.js'
import type { Analysis, Source } from './jobs.js'
import { absolute } from './options.js'
import { outlineOf } from './outline.js'

/** Tells whether a file is a deck, and if so does what `crossdeck check` does. */
export async function analyse(
  source: Source,
  options: ConvertOptions,
  isKnownDeck: boolean,
  signal: AbortSignal,
): Promise<Analysis> {
  const { file } = source
  const text = source.unsaved[file] ?? (await readFile(file, 'utf8').catch(() => ''))
  const verdict = verdictOfComment(text) ?? (isKnownDeck || looksLikeDeck(file, text) || undefined)
  const [main] = BACKENDS
  // Given engines, reading starts them, which a file that is no deck should not.
  const reading = parseFile(file, { ...options, backend: main, engines: verdict ? options.engines : undefined })
  // The check reports why it cannot be read.
  const parsed = await reading.catch(() => undefined)
  const read = parsed?.dependencies ?? [file]
  const known = {
    dependencies: read,
    parts: read.filter(isAsciidoc),
    outline: parsed && outlineOf(parsed.deck, source),
  }
  const isDeck = verdict ?? (parsed !== undefined && actsLikeDeck(parsed.deck))
  if (!isDeck) return { ...known, isDeck, diagnostics: [] }

  // While the author types, most runs go stale, and the next should not wait for their end.
  const stopIfCalledOff = () => setImmediate(undefined, { signal })
  await stopIfCalledOff()
  const site = new OtherDecks(options, (other) => path.relative(source.root, other))
  const readFor = (backend: Backend): Promise<Parsed> =>
    backend === main ? reading : parseFile(file, { ...options, backend })
  const diagnostics: Diagnostic[] = []
  const dependencies = [...read]
  for await (const check of checkDeck(readFor, { ...options, site })) {
    diagnostics.push(...check.diagnostics.filter(({ severity }) => severity !== 'info'))
    dependencies.push(...(check.result?.dependencies ?? []))
    await stopIfCalledOff()
  }
  const located = diagnostics.map((each) => ({ ...each, position: absolute(each.position, source) }))
  // A deck that failed has no list of its files, but the one at fault is among them.
  const faulty = parsed ? [] : located.map(({ position }) => position.file)
  return {
    ...known,
    isDeck,
    diagnostics: located,
    dependencies: [...new Set([...dependencies, ...site.dependencies, ...faulty])],
    parts: [...known.parts, ...faulty],
  }
}
