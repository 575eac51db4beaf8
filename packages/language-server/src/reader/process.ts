import { type ConvertOptions, createEngines, parseFile } from '@crossdeck/core'
import { catalogueOf } from '@crossdeck/core/tools'
import { messageOf } from '@crossdeck/ir'
import { analyse } from './analysis.js'
import { CALL_OFF, type Job, type Jobs, type Reply, type Source } from './jobs.js'
import { absolute, optionsFor } from './options.js'
import { outlineOf } from './outline.js'
import { Previews } from './previews.js'
import { worksLike } from './works.js'

const MEMORY_LIMIT = 100e6

/** Does the server's jobs until the server is gone. */
export function answerJobs(cacheDir: string | undefined): void {
  const shared: ConvertOptions = { engines: createEngines({ cacheDir, memoryLimit: MEMORY_LIMIT }), cache: new Map() }
  const options = (source: Source) => ({ ...optionsFor(source), ...shared })
  const previews = new Previews()
  let running = new AbortController()
  const jobs: Jobs = {
    analyse: (source, isKnownDeck) => analyse(source, options(source), isKnownDeck, running.signal),
    outline: (source) =>
      parseFile(source.file, options(source)).then(
        ({ deck }) => outlineOf(deck, source),
        () => undefined,
      ),
    preview: (source, request) => previews.get(source, options(source), request),
    listWorks: async (source, { attributes, dependencies }, typed) =>
      worksLike(typed, (await catalogueOf(attributes, dependencies, options(source))).list()),
    async lookUpWork(source, { attributes, dependencies }, key) {
      const work = (await catalogueOf(attributes, dependencies, options(source))).lookUp(key)
      return work && { text: work.text, position: work.position && absolute(work.position, source) }
    },
  }

  // Sending fails only when the server is gone.
  const reply = (message: Reply) => process.send?.(message, (error: Error | null) => error && process.exit())
  process.on('disconnect', () => process.exit())
  process.on('message', (job: Job | typeof CALL_OFF) => {
    if (job === CALL_OFF) return running.abort()
    running = new AbortController()
    Reflect.apply(jobs[job.name], undefined, job.given).then(
      (value: unknown) => reply({ value }),
      (error: unknown) => reply({ failure: messageOf(error) }),
    )
  })
}
