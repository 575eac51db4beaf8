import path from 'node:path'
import type { Converted } from '@crossdeck/core'
import { CrossdeckError, slidesOf } from '@crossdeck/ir'
import type { Flags } from '../flags.js'
import { Input, type Setup, setUp } from '../inputs.js'
import { heedInterrupts } from '../interrupts.js'
import { counted, outputsOf, sizeOf, writeOutputs } from '../output.js'
import type { Published } from '../site/index-page.js'
import { type Job, planJobs } from '../site/jobs.js'
import { LetterCase } from '../site/letter-case.js'
import { sitesOf } from '../site/site.js'
import { shown, type Terminal } from '../terminal.js'
import { requireFiles, UsageError } from '../usage.js'
import type { Run } from './index.js'

const NAMED_IN_SUMMARY = 12

/** What the writing of one build's files goes by. */
interface Writing {
  /** No output may replace these. */
  inputs: string[]
  /** Where each copied file came from, so that two decks do not put different files at one path. */
  copies: Map<string, string>
  letterCase: LetterCase
  flags: Flags
}

export const run: Run = async (files, flags, terminal, cacheFolder) => {
  const inputs = [
    ...new Map(requireFiles(files, 'build').map((file) => [path.resolve(file), new Input(file, flags)])).values(),
  ]
  const setup = await setUp(flags, cacheFolder)
  const jobs = planJobs(inputs, setup.backends, flags)
  if (flags.watch && jobs.some(({ input, folder }) => input.isStdin || !folder))
    throw new UsageError('--watch needs files, not standard input or output')

  const sources = inputs.filter((input) => !input.isStdin).map((input) => path.resolve(input.file))
  const buildAll = async (onError?: (error: unknown, baseDir: string) => string[]) => {
    const dependencies = [...sources]
    const copies = new Map<string, string>()
    const letterCase = new LetterCase()
    const siteFor = await sitesOf(jobs, setup.options, flags)
    const published: Published[] = []
    const sharing = new Map(setup.backends.length > 1 ? inputs.map((each) => [each, each.forSeveralBackends()]) : [])
    for (const job of jobs) {
      try {
        const { input, backend, folder, name } = job
        const label = `${input.file}${backend ? ` (${backend.name})` : ''}`
        const result = await terminal.timed(label, () =>
          (sharing.get(input) ?? input.convert)({
            ...setup.options,
            backend,
            name,
            outputDir: folder,
            site: siteFor(job),
          }),
        )
        dependencies.push(...result.dependencies)
        terminal.report(result.diagnostics)
        const file = deliver(
          result,
          job,
          { inputs: [...sources, ...result.dependencies], copies, letterCase, flags },
          terminal,
        )
        if (file && flags.index) published.push({ input, file, result: { deck: result.deck, backend: result.backend } })
      } catch (error) {
        terminal.fail(error, job.input.baseDir)
        dependencies.push(...(onError?.(error, job.input.baseDir) ?? []))
      }
      await heedInterrupts()
    }
    if (flags.index) await writeIndex(published, { inputs: sources, letterCase, flags }, setup, terminal)
    return dependencies
  }
  if (!flags.watch) return void (await buildAll())

  const { Watcher, fileOfError } = await import('../watch.js')
  const rebuild = async () => {
    terminal.forget()
    await watcher.add(await buildAll(fileOfError))
  }
  const watcher = new Watcher(rebuild)
  await watcher.add(sources)
  await rebuild()
  terminal.summarize('Watching for changes. Ctrl-C stops.')
}

async function writeIndex(
  published: Published[],
  { inputs, letterCase, flags }: Omit<Writing, 'copies'>,
  { options }: Setup,
  terminal: Terminal,
) {
  try {
    const outputs = await (await import('../site/index-page.js')).indexFiles(published, options, flags)
    terminal.report(letterCase.check(outputs))
    writeOutputs(outputs, inputs)
    const decks = new Set(published.map(({ input }) => input)).size
    if (outputs[0]) terminal.summarize(`${shown(outputs[0].path)} (${counted(decks, 'deck')})`)
  } catch (error) {
    terminal.fail(error)
  }
}

/** Returns the main file's path. */
function deliver(
  result: Converted,
  job: Job,
  { inputs, copies, letterCase, flags }: Writing,
  terminal: Terminal,
): string | undefined {
  const [{ path: mainPath, content }] = result.files
  // Once, as both writing and measuring a page would encode it.
  const main = { path: mainPath, content: typeof content === 'string' ? Buffer.from(content) : content }
  if (!job.folder) {
    terminal.write('stdout', main.content)
    return undefined
  }

  const named = job.extension === undefined ? main : { ...main, path: job.name + job.extension }
  const outputs = outputsOf({ ...result, files: [named, ...result.files.slice(1)] }, job.folder).filter(
    (output) => !('copyOf' in output) || copies.get(output.path) !== output.copyOf,
  )
  for (const output of outputs) {
    if (!('copyOf' in output)) continue
    if (copies.has(output.path)) {
      throw new CrossdeckError(
        'unwritable-output',
        `two decks need different files at ${shown(output.path)}; build them into different folders`,
      )
    }
  }
  terminal.report(letterCase.check(outputs))
  writeOutputs(outputs, inputs)
  for (const output of outputs) if ('copyOf' in output) copies.set(output.path, output.copyOf)

  // A site is handed on whole.
  const kept = flags.index || flags['source-dir'] ? [] : result.kept.map((file) => file.path)
  const more = kept.length > NAMED_IN_SUMMARY ? ` and ${kept.length - NAMED_IN_SUMMARY} more` : ''
  const notes = [
    ...result.summary,
    ...(kept.length > 0 ? [`keep these files with it: ${kept.slice(0, NAMED_IN_SUMMARY).join(', ')}${more}`] : []),
  ]
  const facts = [
    result.backend.name,
    counted(result.files[0].slideCount ?? slidesOf(result.deck).length, 'slide'),
    sizeOf(main.content),
  ]
  const file = path.join(job.folder, named.path)
  terminal.summarize([`${shown(file)} (${facts.join(', ')})`, ...notes].join('\n  '))
  return file
}
