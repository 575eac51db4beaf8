import path from 'node:path'
import { transform } from '@crossdeck/core'
import { deckJsonSchema } from '@crossdeck/ir'
import { Input, setUp } from '../inputs.js'
import { outFile, writeOutputs } from '../output.js'
import { located, shown } from '../terminal.js'
import { requireOneFile, UsageError } from '../usage.js'
import type { Run } from './index.js'

export const run: Run = async (files, flags, terminal) => {
  const emit = (value: object, target: string | undefined, inputs: string[]) => {
    const json = JSON.stringify(value, null, 2)
    if (target) writeOutputs([{ path: target, content: `${json}\n` }], inputs)
    else terminal.print(json)
  }
  if (flags.schema) return emit(deckJsonSchema(), outFile(flags), [])

  const input = new Input(requireOneFile(files, 'ir'), flags)
  const { options, backends } = await setUp(flags)
  if (backends.length > 1) throw new UsageError('"crossdeck ir" takes one backend, whose conditionals it applies')
  const folder = flags['out-file'] === '-' ? undefined : flags['destination-dir']
  const target = outFile(flags) ?? (folder && path.resolve(folder, `${input.name}.json`))
  try {
    const parsed = await terminal.timed(input.file, () => input.parse({ ...options, backend: backends[0] }))
    const { deck, diagnostics } = await transform(parsed.deck, { ...options, backend: parsed.backend })
    terminal.report([...parsed.diagnostics, ...diagnostics.map((diagnostic) => located(diagnostic, input.baseDir))])
    emit(deck, target, parsed.dependencies)
    if (target && path.dirname(target) !== input.baseDir)
      terminal.summarize(`${shown(target)}: build it with -B ${shown(input.baseDir)}, where its assets are`)
  } catch (error) {
    terminal.fail(error, input.baseDir)
  }
}
