import { execFile, spawn } from 'node:child_process'
import { once } from 'node:events'
import path from 'node:path'
import { onTestFinished } from 'vitest'
import { ROOT } from './files.js'
import { ON_TESTED_NODE } from './node.js'

export const BIN = path.join(ROOT, 'bin/crossdeck.cjs')

/** Runs a program to its end. A failure is a result too: `code` is the exit code, or the signal that killed it. */
export function run(program, args, { input = '', env, ...options } = {}) {
  return new Promise((resolve) => {
    const settings = { maxBuffer: 2 ** 28, env: { ...process.env, ...env }, ...options }
    const child = execFile(program, args, settings, (error, stdout, stderr) =>
      resolve({ code: error ? (error.code ?? error.signal) : 0, stdout, stderr }),
    )
    // A program that fails early never reads its input.
    child.stdin.on('error', () => {}).end(input)
  })
}

/** Runs the built CLI in a folder. The words of `command` are its arguments. */
export const crossdeck = (command, cwd, options) =>
  run(process.execPath, [...ON_TESTED_NODE, BIN, ...command.split(' ').filter(Boolean)], { cwd, ...options })

/** Waits for its end, as Windows cannot delete a folder that a program still works in. */
export async function stop(child) {
  if (child.kill()) await once(child, 'exit')
}

/** Starts the CLI, and stops it when the test ends. */
export function start(command, cwd, env) {
  const child = spawn(process.execPath, [...ON_TESTED_NODE, BIN, ...command.split(' ')], {
    cwd,
    env: { ...process.env, ...env },
  })
  let output = ''
  for (const stream of [child.stdout, child.stderr]) {
    stream.on('data', (chunk) => {
      output += chunk
    })
  }
  onTestFinished(() => stop(child))
  return { child, output: () => output }
}
