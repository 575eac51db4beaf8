import type { SpawnSyncOptionsWithBufferEncoding } from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import type { Platform } from './contract.js'
import { builtin } from './node-builtin.js'
import { findProgram, searchVariablesFor } from './node-find-program.js'
import { unlessRefused } from './node-refusals.js'

const LARGEST_OUTPUT = 2 ** 26
const BATCH_FILE = /\.(?:bat|cmd)$/i
/** No way of quoting holds for every batch file, so one gets only words that mean nothing to cmd.exe. */
const PLAIN_WORD = /^[\w.:/\\-]+$/

export const stampOfProgram: Platform['stampOfProgram'] = (name) => {
  const file = findProgram(name)
  const stats = file && unlessRefused(() => fs.statSync(file))
  return stats ? `${file} ${stats.size} ${stats.ctimeMs}` : undefined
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
  const program = findProgram(name, folder)
  if (!program) return { outcome: 'missing' }
  const isWindows = process.platform === 'win32'
  // Windows also looks for libraries in the working folder, and ours is often a deck's.
  const usualFolder = isWindows ? path.dirname(program) : undefined
  const start = isWindows && BATCH_FILE.test(program) ? startBatchFile : builtin('child_process').spawnSync
  const { error, status, stdout, stderr } = start(program, args, {
    input,
    cwd: folder && fs.existsSync(folder) ? folder : usualFolder,
    env: { ...process.env, ...searchVariablesFor(program), ...environment },
    timeout: timeoutMs,
    maxBuffer: LARGEST_OUTPUT,
    windowsHide: true,
  })
  const code = error && 'code' in error ? error.code : undefined
  if (code === 'ENOENT' || code === 'ETIMEDOUT') return { outcome: code === 'ENOENT' ? 'missing' : 'timeout' }
  return { outcome: status === 0 ? 'succeeded' : 'failed', output: stdout, errors: String(stderr ?? error) }
}

/** Only cmd.exe can run one. It gets the file's path in a variable, as a `%` in a folder's name cannot be quoted. */
function startBatchFile(file: string, args: string[], options: SpawnSyncOptionsWithBufferEncoding) {
  const unsafe = args.find((each) => !PLAIN_WORD.test(each))
  if (unsafe !== undefined) throw new Error(`${file} is a batch file, and cannot safely be given "${unsafe}"`)
  const cmd = path.join(process.env.SystemRoot ?? 'C:\\Windows', 'System32', 'cmd.exe')
  return builtin('child_process').spawnSync(
    cmd,
    ['/d', '/v:off', '/s', '/c', `""%CROSSDECK_PROGRAM%" ${args.join(' ')}"`],
    {
      ...options,
      env: { ...options.env, CROSSDECK_PROGRAM: file },
      windowsVerbatimArguments: true,
    },
  )
}
