import { spawnSync } from 'node:child_process'
import path from 'node:path'

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1]

/** A command is a script for Node and its arguments, or `{ program, args }`, whose memory is not measured. */
function runOnce(command, cwd) {
  const { program, args } = Array.isArray(command)
    ? { program: process.execPath, args: ['-r', path.join(import.meta.dirname, 'peak-memory.cjs'), ...command] }
    : command
  const start = performance.now()
  const { status, stderr } = spawnSync(program, args, { cwd, encoding: 'utf8', stdio: ['ignore', 'pipe', 'pipe'] })
  if (status !== 0) throw new Error(`${args.join(' ')} failed:\n${stderr}`)
  return { ms: performance.now() - start, mib: Number(/peak-kib (\d+)/.exec(stderr)?.[1]) / 1024 }
}

/**
 * Runs whole processes in turn, after one round to warm up. For each it gives the median time, the peak memory, and
 * the median of the first command's time over its own within a round, which a machine's drift affects least.
 */
export function compare(commands, rounds, cwd) {
  const runs = Array.from({ length: rounds + 1 }, () =>
    Object.values(commands).map((args) => runOnce(args, cwd)),
  ).slice(1)
  const entries = Object.keys(commands).map((name, index) => [
    name,
    {
      ms: median(runs.map((round) => round[index].ms)),
      mib: Math.max(...runs.map((round) => round[index].mib)),
      ratio: median(runs.map((round) => round[0].ms / round[index].ms)),
    },
  ])
  return Object.fromEntries(entries)
}
