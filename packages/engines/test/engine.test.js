import { gzipSync } from 'node:zlib'
import { expect, onTestFinished, test, vi } from 'vitest'
import { Engine } from '../src/engine.ts'
import { Drawings } from '../src/index.ts'

const script =
  'globalThis.work = (job) => { while (job === "spin"); if (job === "fail") throw new Error("no"); return job }'

test.each(['run', 'runNow'])('%s ends a job at the time limit, and does the next', async (method) => {
  const engine = new Engine(async () => ({ default: gzipSync(script).toString('base64') }))
  await engine.load()
  expect(await engine[method]('spin', 200)).toEqual({
    problem: 'it took more than 0.2 s, and was ended',
    isTooSlow: true,
  })
  expect(await engine[method]('fail')).toEqual({ problem: 'no' })
  expect(await engine[method]('next')).toBe('next')
})

test('with a cache, only what has changed is drawn again', async () => {
  const run = vi.spyOn(Engine.prototype, 'run')
  onTestFinished(() => run.mockRestore())
  const context = { cache: new Map(), safe: 'safe', warn: expect.unreachable }
  const jobsFor = async (formula, text) => {
    const blocks = [
      ...['a', formula].map((each) => ({ type: 'math', notation: 'latex', formula: each })),
      ...['graph { a }', text].map((each) => ({ type: 'diagram', notation: 'graphviz', text: each })),
    ]
    run.mockClear()
    await Drawings.of(
      {
        type: 'deck',
        meta: { authors: [] },
        settings: {},
        attributes: {},
        slides: [{ type: 'slide', notes: [], blocks }],
      },
      context,
    )
    return run.mock.calls
      .flatMap(([job]) => job.set?.map((mathml) => mathml.replace(/<[^>]*>/g, '')) ?? job.text ?? [])
      .sort()
  }
  expect(await jobsFor('b', 'graph { a }')).toEqual(['a', 'b', 'graph { a }'])
  expect(await jobsFor('b', 'graph { a }')).toEqual([])
  expect(await jobsFor('c', 'graph { c }')).toEqual(['c', 'graph { c }'])
})
