import { createHash } from 'node:crypto'
import { statSync } from 'node:fs'
import path from 'node:path'
import {
  BACKENDS,
  type Converted,
  type ConvertOptions,
  convertFile,
  formatDiagnostic,
  type Site,
} from '@crossdeck/core'
import { diagnosticOf, editBetween, OtherDecks, type Parts, partsOf } from '@crossdeck/core/tools'
import { type Deck, slidesOf, visit } from '@crossdeck/ir'
import { firstLineOfBlock, uriOf } from '../files.js'
import type { Preview, PreviewRequest, SlideStart } from '../protocol.js'
import type { Source } from './jobs.js'
import { absolute } from './options.js'

function startsIn(deck: Deck, source: Source): SlideStart[] {
  // Only an open file has a cursor that can be above a slide's title.
  const lines = new Map(Object.entries(source.unsaved).map(([file, text]) => [file, text.split('\n')]))
  return slidesOf(deck).flatMap((slide) => {
    const firstLines = new Map<string, number>()
    visit(slide, (node) => {
      if (!('position' in node) || !node.position?.line) return
      const { file } = absolute(node.position, source)
      if (!firstLines.has(file)) firstLines.set(file, node.position.line - 1)
    })
    return [...firstLines].map(([file, line]) => ({
      id: slide.id,
      uri: uriOf(file),
      line: firstLineOfBlock(lines.get(file) ?? [], line),
    }))
  })
}

/** Builds the pages that an editor shows, and remembers the last, to tell what has changed. */
export class Previews {
  #last: { version: string; parts: Parts | undefined } | undefined

  async get(source: Source, options: ConvertOptions, request: PreviewRequest): Promise<Preview> {
    const folders: string[] = []
    const prefixOf = (folder: string) => `crossdeck-folder-${folders.indexOf(folder)}/`
    const others = new OtherDecks(options, String)
    const site: Site = {
      find: (...target) => others.find(...target),
      placeOf(file) {
        if (!folders.includes(path.dirname(file))) folders.push(path.dirname(file))
        return path.join(source.file, prefixOf(path.dirname(file)), path.basename(file))
      },
    }
    // Any folder but the deck's has the site asked where its files go.
    const build = (backend: ConvertOptions['backend']) =>
      convertFile(source.file, { ...options, backend, site, outputDir: source.file, scripts: request.isTrusted })

    let result: Converted
    try {
      result = await build(request.backend)
      if (!result.html) result = await build(BACKENDS[0])
    } catch (error) {
      return { problem: formatDiagnostic(diagnosticOf(error)) }
    }
    const stamps = result.kept.map((file) => statSync(file.source).mtimeMs).join()
    const version = createHash('sha1').update(result.html).update(stamps).digest('base64url')
    const parts = partsOf(result, stamps)
    const edit = this.#last?.version === request.shown ? editBetween(this.#last?.parts, parts) : undefined
    this.#last = { version, parts }
    return {
      deck: uriOf(source.file),
      version,
      content: edit ? { edit } : { html: result.html },
      starts: startsIn(result.deck, source),
      folders: Object.fromEntries(folders.map((folder) => [prefixOf(folder), uriOf(folder)])),
    }
  }
}
