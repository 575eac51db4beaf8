import path from 'node:path'
import type { Backend, ConvertOptions, Site } from '@crossdeck/core'
import { OtherDecks, stemOf } from '@crossdeck/core/tools'
import type { Flags } from '../flags.js'
import { shown } from '../terminal.js'
import { siteAddressOf } from './addresses.js'
import { extensionOf, type Job } from './jobs.js'
import { urlFrom } from './places.js'

/** The site as each job of one build sees it. */
export async function sitesOf(jobs: Job[], options: ConvertOptions, flags: Flags): Promise<(job: Job) => Site> {
  const { 'source-dir': root, 'destination-dir': outputDir } = flags
  const named = jobs.map(({ input }) => input).filter(({ isStdin }) => !isStdin)
  const targets = new OtherDecks(options, shown, named)
  // With --index alone, the decks count as being in the working folder.
  const placeOf =
    outputDir !== undefined && (root !== undefined || flags.index)
      ? (await import('./shared-places.js')).sharedPlaces(root ?? '.', outputDir)
      : undefined

  const top = placeOf || jobs.length > 1 ? outputDir : undefined

  return (job) => ({
    placeOf,
    addressFrom(written) {
      const site = siteAddressOf(written)
      if (!site || top === undefined || !job.folder) return written
      return site + urlFrom(top, path.join(job.folder, job.name + extensionOf(job.backend, job.extension)))
    },
    async find(file, id, backend) {
      const found = await targets.find(file, id, backend, job.input.baseDir)
      const built = jobs.find((other) => other.backend === job.backend && stemOf(other.input.file) === stemOf(file))
      const url = built?.folder ? urlFrom(job.folder ?? '.', path.join(built.folder, built.name)) : likelyUrl(file, job)
      const left =
        flags.index && !built ? `this link leads to ${shown(file)}, which is not among the site's decks` : undefined
      return { ...found, url: url + endingFor(backend, id, built), problem: found.problem ?? left }
    },
  })
}

/** A deck that another run builds probably stands where its source does, and is named as this one is. */
function likelyUrl(file: string, { input, name, backend }: Job): string {
  const suffix = `.${backend?.name}`
  return urlFrom(input.baseDir, stemOf(file)) + (name.endsWith(suffix) ? suffix : '')
}

/** PowerPoint cannot open another file at a slide that is known only by its id. */
function endingFor(backend: Backend, id: string | undefined, built: Job | undefined): string {
  const hash = id && backend.name !== 'pptx' ? `#${encodeURIComponent(id)}` : ''
  return extensionOf(backend, built?.extension) + hash
}
