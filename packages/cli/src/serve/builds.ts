import { createHash } from 'node:crypto'
import type { Backend, Converted, ConvertOptions, Diagnostic } from '@crossdeck/core'
import { diagnosticOf, editBetween, type Parts, partsOf } from '@crossdeck/core/tools'
import type { Input } from '../inputs.js'
import { located, type Terminal } from '../terminal.js'
import { fileOfError, stampOf, type Watcher } from '../watch.js'
import type { Edit } from './messages.js'

/** One of the pages that are served. The audience's is built without the notes. */
export interface Variant {
  backend: Backend
  withNotes: boolean
}

export interface Build {
  /** The last good result. */
  result: Converted | undefined
  /** Changes when the page, or a file beside it, does. */
  version: string
  parts?: Parts
  /** Present when only the content of slides has changed since the good build before. */
  edit?: Edit
  /** Of the latest attempt. */
  problems: Diagnostic[]
  /** True when that attempt failed, and an earlier result stands in. */
  isOld: boolean
}

const hashOf = (content: string | Uint8Array, files: string) =>
  createHash('sha1').update(content).update(files).digest('base64url')

/** Builds each variant when somebody wants it, and keeps the last good one. */
export class Builds {
  readonly #current = new Map<string, Promise<Build>>()
  readonly #lastGood = new Map<string, Build>()

  constructor(
    readonly input: Input,
    readonly options: ConvertOptions,
    readonly watcher: Watcher,
    readonly terminal: Terminal,
  ) {}

  invalidate(): void {
    this.#current.clear()
  }

  get(variant: Variant): Promise<Build> {
    const key = `${variant.backend.name} ${variant.withNotes}`
    const build = this.#current.get(key) ?? this.#build(variant, key)
    this.#current.set(key, build)
    return build
  }

  async #build({ backend, withNotes }: Variant, key: string): Promise<Build> {
    const { input, terminal, watcher } = this
    const lastGood = this.#lastGood.get(key)
    try {
      const stripNotes = this.options.stripNotes || !withNotes
      const result = await terminal.timed(backend.name, () =>
        input.convert({ ...this.options, backend, stripNotes, assets: 'copy' }),
      )
      await watcher.add(result.dependencies)
      terminal.report(result.diagnostics)
      const problems = result.diagnostics.filter(({ severity }) => severity !== 'info')
      // A block that is never closed shows the notes after it, and the presenter's page may be on the projector.
      const isBroken = result.deck.unclosedBlock || problems.some(({ severity }) => severity === 'error')
      if (lastGood && isBroken) return { ...lastGood, problems, isOld: true }
      const files = result.kept.map(({ source }) => stampOf(source)).join()
      const version = hashOf(result.files[0].content, files)
      const parts = partsOf(result, files)
      const changes = editBetween(lastGood?.parts, parts)
      const edit = lastGood && changes && { ...changes, from: lastGood.version }
      const build = { result, version, parts, edit, problems, isOld: false }
      this.#lastGood.set(key, build)
      return build
    } catch (error) {
      terminal.fail(error, input.baseDir)
      await watcher.add(fileOfError(error, input.baseDir))
      return {
        result: undefined,
        version: 'none',
        ...lastGood,
        problems: [located(diagnosticOf(error), input.baseDir)],
        isOld: lastGood !== undefined,
      }
    }
  }
}
