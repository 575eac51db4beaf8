import { gzipSync } from 'node:zlib'
import { describe, expect, onTestFinished, test } from 'vitest'
import { Engine } from '../src/workbench/engine.ts'

const SCRIPT = `
let jobs = 0
globalThis.work = (job) => {
  jobs += 1
  while (job === 'spin');
  if (job === 'fail' || (job === 'worn' && jobs > 1)) throw new Error('no')
  if (job === 'exit' && jobs > 1) process.exit(1)
  return job + jobs
}`

async function engineWith(timeLimitMs = 60_000) {
  const engine = new Engine(
    { version: '1', load: async () => ({ default: gzipSync(SCRIPT).toString('base64') }) },
    timeLimitMs,
  )
  onTestFinished(() => engine.dispose())
  await engine.load()
  return engine
}

describe.each(['run', 'runNow'])('%s', (method) => {
  test('ends a job at the time limit, and does the next', async () => {
    const engine = await engineWith(200)
    expect(await engine[method]('spin')).toEqual({
      problem: 'it took more than 0.2 s, and was ended',
      mishap: 'too-slow',
    })
    // A busy machine may take longer than that to start a worker.
    engine.timeLimitMs = 60_000
    expect(await engine[method]('next')).toBe('next1')
  })

  test('tries a job that fails once more, in a new worker', async () => {
    const engine = await engineWith()
    const results = []
    for (const job of ['a', 'b', 'worn', 'fail', 'c']) results.push(await engine[method](job))
    expect(results).toEqual(['a1', 'b2', 'worn1', { problem: 'no', mishap: 'crashed' }, 'c1'])
  })
})

test('a worker that dies is started again', async () => {
  const engine = await engineWith()
  expect([await engine.run('a'), await engine.run('exit')]).toEqual(['a1', 'exit1'])
})

test('disposing ends the job at hand, and starts no other', async () => {
  const engine = await engineWith()
  await engine.run('a')
  const jobs = [engine.run('spin'), engine.run('b')]
  setImmediate(() => engine.dispose())
  expect(await Promise.all(jobs)).toEqual(
    Array(2).fill({ problem: 'the engines have been disposed of', mishap: 'crashed' }),
  )
})
