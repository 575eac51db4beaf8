import fs from 'node:fs'
import path from 'node:path'
import type { Platform } from './contract.js'
import { builtin } from './node-builtin.js'
import { unlessRefused } from './node-refusals.js'

const LARGEST_OUTPUT = 2 ** 26

export const stampOfProgram: Platform['stampOfProgram'] = (name) => {
  const { PATH = '', PATHEXT = '' } = process.env
  const endings = process.platform === 'win32' ? PATHEXT.split(';') : ['']
  for (const folder of PATH.split(path.delimiter).filter(Boolean)) {
    for (const file of endings.map((ending) => path.resolve(folder, name + ending))) {
      const stats = unlessRefused(() => fs.statSync(file, { throwIfNoEntry: false }))
      if (stats?.isFile()) return `${file} ${stats.size} ${stats.ctimeMs}`
    }
  }
  return undefined
}

export const runProgram: Platform['runProgram'] = (call) => {
  if (!call.files) return runWithPipes(call)
  const folder = fs.mkdtempSync(path.join(builtin('os').tmpdir(), 'crossdeck-'))
  try {
    fs.writeFileSync(path.join(folder, call.files.input), call.input)
    const result = runWithPipes({ ...call, input: '', folder })
    const output = path.join(folder, call.files.output)
    return 'output' in result
      ? { ...result, output: fs.existsSync(output) ? fs.readFileSync(output) : new Uint8Array() }
      : result
  } finally {
    fs.rmSync(folder, { recursive: true, force: true })
  }
}

const runWithPipes: Platform['runProgram'] = ({ name, args, input, folder, environment, timeoutMs }) => {
  const { error, status, stdout, stderr } = builtin('child_process').spawnSync(name, args, {
    input,
    cwd: folder && fs.existsSync(folder) ? folder : undefined,
    env: { ...process.env, ...environment },
    timeout: timeoutMs,
    maxBuffer: LARGEST_OUTPUT,
    // There, such programs are batch files.
    shell: process.platform === 'win32',
  })
  const code = error && 'code' in error ? error.code : undefined
  if (code === 'ENOENT' || code === 'ETIMEDOUT') return { outcome: code === 'ENOENT' ? 'missing' : 'timeout' }
  return { outcome: status === 0 ? 'succeeded' : 'failed', output: stdout, errors: String(stderr ?? error) }
}
