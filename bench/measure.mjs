import { spawnSync } from 'node:child_process'
import path from 'node:path'

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1]

/** A command is a script for Node and its arguments, or `{ program, args }`, whose memory is not measured. */
export function runOnce(command, cwd) {
  const { program, args } = Array.isArray(command)
    ? { program: process.execPath, args: ['-r', path.join(import.meta.dirname, 'peak-memory.cjs'), ...command] }
    : command
  const start = performance.now()
  const { status, stderr } = spawnSync(program, args, { cwd, encoding: 'utf8', stdio: ['ignore', 'pipe', 'pipe'] })
  if (status !== 0) throw new Error(`${args.join(' ')} failed:\n${stderr}`)
  return { ms: performance.now() - start, mib: Number(/peak-kib (\d+)/.exec(stderr)?.[1]) / 1024 }
}

/**
 * Of rounds in which each contender ran once, the first only warms up. For each contender this gives the median time, the
 * peak memory, and the median of the first contender's time over its own within a round, which drift affects least.
 */
export function summarize(names, [_warmUp, ...rounds]) {
  const entries = names.map((name, index) => [
    name,
    {
      ms: median(rounds.map((round) => round[index].ms)),
      mib: Math.max(...rounds.map((round) => round[index].mib)),
      ratio: median(rounds.map((round) => round[0].ms / round[index].ms)),
    },
  ])
  return Object.fromEntries(entries)
}

/** Runs whole processes in turn. */
export function compare(commands, rounds, cwd, beforeRound = () => {}) {
  const runs = Array.from({ length: rounds + 1 }, () => {
    beforeRound()
    return Object.values(commands).map((args) => runOnce(args, cwd))
  })
  return summarize(Object.keys(commands), runs)
}
