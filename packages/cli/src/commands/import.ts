import { existsSync, readFileSync } from 'node:fs'
import path from 'node:path'
import { importDeck } from '@crossdeck/core'
import { outFile, writeOutputs } from '../output.js'
import { requireOneFile } from '../usage.js'
import type { Run } from './index.js'

export const run: Run = async (files, flags, terminal) => {
  const source = requireOneFile(files, 'import')
  const { dir, name } = path.parse(outFile(flags) ?? path.resolve(source))
  const isTaken = (file: string) => existsSync(path.join(dir, file))
  const result = await importDeck(readFileSync(source), { file: path.relative(dir, source), name, isTaken })
  terminal.report(result.diagnostics)
  writeOutputs(
    result.files.map((file) => ({ path: path.join(dir, file.path), content: file.content })),
    [source],
  )
  terminal.summarize(result.summary.join('\n'))
}
