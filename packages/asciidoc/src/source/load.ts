import type { Document } from '@asciidoctor/core'
import { Extensions, load, type PreprocessorReader, type Registry } from '@asciidoctor/core'
import { CrossdeckError, messageOf, policyOf } from '@crossdeck/ir'
import { path } from '@crossdeck/platform'
import { registerForeignBlocks } from '../blocks/foreign.js'
import { mayCite, registerCitations } from '../citations/macros.js'
import { translateCaptions } from '../header/captions.js'
import { createConverter } from '../inline/converter.js'
import type { State } from '../state.js'
import { convertOnlyTitlesWhileLoading } from '../unpublished/converted-text.js'
import { prepareForCsvTables, readCsvTablesWith } from '../unpublished/csv-tables.js'
import { mendReaderLogger } from '../unpublished/reader-logger.js'
import { registerForOneDocument } from '../unpublished/registry.js'
import { AttributeEntries } from './attribute-entries.js'
import { cleanSource, warnOfNoBreakSpace } from './clean.js'
import { readCsvTable } from './csv.js'
import { registerIncludes } from './includes.js'
import { LimitScanner } from './limits.js'
import { loadLogged } from './logger.js'
import { watchMarks } from './marks.js'

const MAY_HAVE_CSV = /,===|format|include::/
const OLD_QUOTES = /^(?!\/\/|\s).*(?<![\w`])``[^`\s][^`]*''(?![\w'])/

/** Parses the source. What Asciidoctor logs or throws becomes ours. */
export async function loadDocument(source: string, state: State): Promise<Document> {
  const { options } = state
  const asciidoctor = options.asciidoctor ?? { load, Extensions }

  const registry = asciidoctor.Extensions.create('crossdeck', (target: Registry) => {
    for (const extension of options.extensions ?? []) extension.register(target)
    state.hasExtensions = readsAttributes(target)
    registerForeignBlocks(target, options.onDrawing)
    if (policyOf(options.safe).files !== 'none') registerIncludes(target, state)
    target.preprocessor(function () {
      this.process((document, reader) => {
        convertOnlyTitlesWhileLoading(document)
        mendReaderLogger(document, reader)
        watchMarks(document)
        translateCaptions(document)
        readCsvTablesWith(document, (table) => readCsvTable(table, state))
        const scanner = new LimitScanner(new AttributeEntries(document, state), state.position)
        let hasHinted = false
        let cites = false
        state.trail.follow(reader as PreprocessorReader, options.file, (line, position) => {
          scanner.scan(line, position)
          // Asciidoctor tries an inline macro on every text, so a deck without citations is spared theirs.
          if (!cites && mayCite(line)) {
            registerForOneDocument(target, (own) => registerCitations(own, document))
            cites = true
          }
          if (scanner.isVerbatim) return
          if (line.endsWith(']') && !line.startsWith('//')) state.bracketLines.push({ text: line, position })
          warnOfNoBreakSpace(line, position, state)
          if (!hasHinted && line.includes('``') && OLD_QUOTES.test(line) && !document.hasAttribute('compat-mode')) {
            state.warn(
              'old-syntax',
              'these quotation marks are those of the AsciiDoc of 2013; put :compat-mode: in the header, and the whole deck is read that way',
              position,
            )
            hasHinted = true
          }
        })
        return reader
      })
    })
  })

  if (MAY_HAVE_CSV.test(source) || options.extensions?.length) await prepareForCsvTables(asciidoctor)
  const converter = createConverter(state)
  try {
    const document = await loadLogged(state, (logging) =>
      asciidoctor.load(withoutTitleStyle(cleanSource(source)), {
        backend: options.backendIsDefault ? `${options.backend}@` : options.backend,
        doctype: options.doctype,
        safe: options.safe,
        base_dir: options.baseDir,
        attributes: startingAttributes(state),
        input_mtime: options.modified,
        standalone: true,
        sourcemap: true,
        converter,
        extension_registry: registry,
        // Code is highlighted later, from the IR.
        syntax_highlighter_factory: { create: () => null },
        ...logging,
      }),
    )
    await converter.finished()
    if (registry.hasPostprocessors()) {
      state.warn('unsupported-extension', 'postprocessors do not run, as there is no HTML yet; use a plug-in instead')
    }
    return document
  } catch (error) {
    throw explain(error, state)
  }
}

/** The other kinds of extension see no block and no macro. */
const readsAttributes = (registry: Registry): boolean =>
  registry.hasBlocks() ||
  registry.hasBlockMacros() ||
  registry.hasInlineMacros() ||
  registry.hasTreeProcessors() ||
  registry.hasPreprocessors()

/** A style above the document's title makes Asciidoctor.js 4 drop the whole header, where earlier versions ignored it. */
function withoutTitleStyle(source: string): string {
  const title = /^= \S/m.exec(source)
  const above = source.slice(0, title?.index ?? 0)
  if (!above.includes('[') || !above.split('\n').every((line) => /^(?:$|\/\/|:|\[)/.test(line))) return source
  const plain = above.replace(/^\[\{([\w-]+)\}\]$/gm, (line, name) =>
    above.includes(`:${name}:`) ? line : `[.${name}]`,
  )
  return (
    plain.replace(/^\[notes\]$/gim, '[.notes]').replace(/^\[(?!discrete|float)[a-z][\w-]*(?=[\].#%,])/gim, '[') +
    source.slice(above.length)
  )
}

function startingAttributes({ options }: State): Record<string, string> {
  const given = Object.entries(options.attributes ?? {}).map(([name, value]) => [name, cleanSource(value)])
  const { name, ext } = path.parse(options.file)
  const file = { docfile: path.resolve(options.baseDir, options.file), docname: name, docfilesuffix: ext }
  return { ...(!options.file.startsWith('<') && file), ...Object.fromEntries(given) }
}

/** Asciidoctor wraps what is thrown while it loads. */
function explain(error: unknown, state: State): unknown {
  if (error instanceof CrossdeckError || !(error instanceof Error) || error.cause === undefined) return error
  const { cause } = error
  if (cause instanceof CrossdeckError) return cause
  const position = state.trail.current() ?? state.position
  return state.options.extensions?.length || state.options.asciidoctor
    ? new CrossdeckError('extension-failed', `an extension failed: ${messageOf(cause)}`, { position, cause })
    : new CrossdeckError('not-a-deck', `Asciidoctor cannot parse this: ${messageOf(cause)}`, { position, cause })
}
