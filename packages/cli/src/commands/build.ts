import path from 'node:path'
import type { Backend, Converted } from '@crossdeck/core'
import { CrossdeckError, slidesOf } from '@crossdeck/ir'
import type { Flags } from '../flags.js'
import { Input, type Setup, setUp } from '../inputs.js'
import { counted, outFile, outputsOf, sizeOf, writeOutputs } from '../output.js'
import { shown, type Terminal } from '../terminal.js'
import { requireFiles, UsageError } from '../usage.js'
import type { Run } from './index.js'

/** One deck for one backend. */
interface Job {
  input: Input
  backend: Backend | undefined
  /** Absent when the output goes to standard output. */
  folder: string | undefined
  name: string
  /** From `-o`. Otherwise the backend chooses. */
  extension?: string
}

const NAMED_IN_SUMMARY = 12

export const run: Run = async (files, flags, terminal, cacheFolder) => {
  const inputs = [
    ...new Map(requireFiles(files, 'build').map((file) => [path.resolve(file), new Input(file, flags)])).values(),
  ]
  const setup = await setUp(flags, cacheFolder)
  const jobs = plan(inputs, setup, flags)
  if (flags.watch && jobs.some(({ input, folder }) => input.isStdin || !folder))
    throw new UsageError('--watch needs files, not standard input or output')

  const sources = inputs.filter((input) => !input.isStdin).map((input) => path.resolve(input.file))
  const buildAll = async (onError?: (error: unknown, baseDir: string) => string[]) => {
    const dependencies = [...sources]
    const copies = new Map<string, string>()
    const sharing = new Map(setup.backends.length > 1 ? inputs.map((each) => [each, each.forSeveralBackends()]) : [])
    for (const job of jobs) {
      try {
        const { input, backend, folder, name } = job
        const label = `${input.file}${backend ? ` (${backend.name})` : ''}`
        const result = await terminal.timed(label, () =>
          (sharing.get(input) ?? input.convert)({ ...setup.options, backend, name, outputDir: folder }),
        )
        dependencies.push(...result.dependencies)
        terminal.report(result.diagnostics)
        deliver(result, job, { inputs: [...sources, ...result.dependencies], copies }, terminal)
      } catch (error) {
        terminal.fail(error, job.input.baseDir)
        dependencies.push(...(onError?.(error, job.input.baseDir) ?? []))
      }
    }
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

function plan(inputs: Input[], { backends }: Setup, flags: Flags): Job[] {
  const target = outFile(flags)
  if (flags['out-file'] !== undefined && inputs.length > 1)
    throw new UsageError('-o names one file, and there are several decks; -D names a folder for them')

  const jobs = inputs.flatMap((input) => {
    const toStdout = flags['out-file'] === '-' || (input.isStdin && !target && !flags['destination-dir'])
    if (toStdout && backends.length > 1)
      throw new UsageError('standard output takes one backend; name a file with -o, or a folder with -D')
    const { dir, name, ext } = target
      ? path.parse(target)
      : { dir: flags['destination-dir'] ?? path.dirname(input.file), name: input.name, ext: undefined }
    return (backends.length > 0 ? backends : [undefined]).map((backend) => ({
      input,
      backend,
      folder: toStdout ? undefined : path.resolve(dir),
      name: backends.length > 1 ? `${name}.${backend?.name}` : name,
      extension: ext,
    }))
  })

  const owners = new Map<string, Job>()
  for (const job of jobs) {
    const stem = path.join(job.folder ?? '', job.name)
    const other = owners.get(stem)
    if (other)
      throw new CrossdeckError(
        'unwritable-output',
        `${other.input.file} and ${job.input.file} would both be written to ${shown(stem)}.html; build them apart, or rename one`,
      )
    owners.set(stem, job)
  }
  return jobs
}

/** `copies` holds where each copied file came from, so that two decks do not put different files at one path. */
function deliver(
  result: Converted,
  job: Job,
  { inputs, copies }: { inputs: string[]; copies: Map<string, string> },
  terminal: Terminal,
): void {
  const [{ path: mainPath, content }] = result.files
  // Once, as both writing and measuring a page would encode it.
  const main = { path: mainPath, content: typeof content === 'string' ? Buffer.from(content) : content }
  if (!job.folder) {
    terminal.write('stdout', main.content)
    return
  }

  const named = job.extension === undefined ? main : { ...main, path: job.name + job.extension }
  const outputs = outputsOf({ ...result, files: [named, ...result.files.slice(1)] }, job.folder)
  for (const output of outputs) {
    if (!('copyOf' in output)) continue
    if ((copies.get(output.path) ?? output.copyOf) !== output.copyOf) {
      throw new CrossdeckError(
        'unwritable-output',
        `two decks need different files at ${shown(output.path)}; build them into different folders`,
      )
    }
    copies.set(output.path, output.copyOf)
  }
  writeOutputs(outputs, inputs)

  const kept = result.kept.map((file) => file.path)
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
  terminal.summarize([`${shown(path.join(job.folder, named.path))} (${facts.join(', ')})`, ...notes].join('\n  '))
}
