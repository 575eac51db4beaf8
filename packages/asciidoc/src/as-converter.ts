// The other way round: Asciidoctor loads the document, and calls a converter of ours for the whole of it.

import * as own from '@asciidoctor/core'
import type { Diagnostic, SafeMode } from '@crossdeck/ir'
import { formatDiagnostic } from '@crossdeck/ir'
import { loadedCopiesOf, path } from '@crossdeck/platform'
import { registerForeignBlocks } from './blocks/foreign.js'
import { registerCitations } from './citations/macros.js'
import { translateCaptions } from './header/captions.js'
import { type Lowered, lowerDocument } from './lower.js'
import type { DocumentOptions } from './options.js'
import { watchMarks } from './source/marks.js'
import { givenAttributesOf } from './unpublished/loaded.js'
import { registerForOneDocument } from './unpublished/registry.js'

/** The part of `@asciidoctor/core` that a converter is registered with. */
export type ConverterHost = Pick<typeof own, 'ConverterFactory' | 'Extensions' | 'Html5Converter'>

/** What Asciidoctor asks a converter to do. */
export interface ConversionRequest extends Omit<DocumentOptions, 'files' | 'settingPrefixes'> {
  backend: string
  standalone: boolean
  outputDir: string | undefined
  lower(options: Pick<DocumentOptions, 'files' | 'settingPrefixes'>): Promise<Lowered>
  log(diagnostic: Diagnostic): void
}

type Convert = (request: ConversionRequest) => Promise<string>

const SAFE_MODES: [level: number, name: SafeMode][] = [
  [own.SafeMode.SECURE, 'secure'],
  [own.SafeMode.SERVER, 'server'],
  [own.SafeMode.SAFE, 'safe'],
]

function requestFor(document: own.Document, backend: string, standalone: boolean): ConversionRequest {
  const { baseDir, logger } = document
  const docfile: string | undefined = document.getAttribute('docfile') || undefined
  const options = {
    file: docfile ? path.relative(baseDir, path.resolve(baseDir, docfile)).replaceAll('\\', '/') : '<stdin>',
    baseDir,
    safe: SAFE_MODES.find(([level]) => document.safe >= level)?.[1] ?? 'unsafe',
    attributes: givenAttributesOf(document),
  } as const
  return {
    ...options,
    backend,
    standalone,
    outputDir: document.getAttribute('outdir') ?? undefined,
    lower: (more) => lowerDocument(document, { ...options, ...more }),
    log({ severity, ...rest }) {
      // The logger says the severity itself.
      const text = formatDiagnostic({ severity, ...rest }).replace(`${severity}: `, '')
      logger[severity === 'warning' ? 'warn' : severity](text)
    },
  }
}

function registerWith(
  { ConverterFactory, Extensions, Html5Converter }: ConverterHost,
  names: string[],
  convert: Convert,
): void {
  /** Until the whole document is converted, it gives plain HTML: for titles, table cells and extensions. */
  class SlidesConverter extends Html5Converter {
    /** This runs when a document learns its backend, from the caller or its header, and before its body is parsed. */
    constructor(backend: string, options: { document?: own.Document } = {}) {
      super(backend, options)
      // Diagnostics name their lines.
      options.document?.setSourcemap(true)
      if (options.document) watchMarks(options.document)
      if (options.document && !options.document.isNested()) translateCaptions(options.document)
      const { document } = options
      if (!document?.extensions) return
      registerForOneDocument(document.extensions, registerForeignBlocks)
      registerForOneDocument(document.extensions, (registry) => registerCitations(registry, document))
    }

    override async convert(node: own.AbstractNode, transform?: string | null, options?: object): Promise<string> {
      const document = node.document
      if (node !== document || document.isNested()) return (await super.convert(node, transform, options)) as string
      try {
        return await convert(requestFor(document, document.backend, transform === 'document'))
      } finally {
        document.setConverter(this)
      }
    }
  }
  ConverterFactory.register(SlidesConverter, ...names)
  // Without any group, a document would have no registry.
  Extensions.register('crossdeck', () => undefined)
}

/**
 * Registers a converter under some backends' names. A program may have several copies of Asciidoctor, and each has a
 * build for `import` and one for `require`, with a registry of its own. Without `host`, all that can be found get it.
 */
export function registerConverter(names: string[], convert: Convert, host?: ConverterHost): void {
  const found = host
    ? [host]
    : [own, ...(loadedCopiesOf('@asciidoctor/core', 'asciidoctor') as Partial<ConverterHost>[])]
  const usable = found.filter(
    (each): each is ConverterHost => each.ConverterFactory !== undefined && each.Html5Converter !== undefined,
  )
  for (const each of new Map(usable.map((copy) => [copy.ConverterFactory, copy])).values())
    registerWith(each, names, convert)
}
