import starter from 'embed:./starter.adoc'
import { mkdirSync, writeFileSync } from 'node:fs'
import path from 'node:path'
import { CrossdeckError, messageOf } from '@crossdeck/ir'
import { systemCodeOf } from '../system-error.js'
import { requireOneFile } from '../usage.js'
import type { Run } from './index.js'

export const run: Run = (files, _flags, terminal) => {
  const named = files.length > 0 ? requireOneFile(files, 'init') : 'talk'
  const file = path.extname(named) ? named : `${named}.adoc`
  try {
    mkdirSync(path.dirname(file), { recursive: true })
    writeFileSync(file, starter, { flag: 'wx' })
  } catch (error) {
    const exists = systemCodeOf(error) === 'EEXIST'
    throw new CrossdeckError(
      'unwritable-output',
      exists
        ? `${file} is there already, and stays as it is; name another file`
        : `cannot write ${file}: ${messageOf(error)}`,
      { cause: error },
    )
  }
  terminal.summarize(`Wrote ${file}. To see it while you write:\n\n  crossdeck serve ${file} --open`)
}
