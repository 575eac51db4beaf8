import { expect, test, vi } from 'vitest'
import { withGraphviz } from '../src/in-worker/graphviz-attempts.ts'

const fault = () => new WebAssembly.RuntimeError('table index is out of bounds')

test('after a memory fault, a job gets a new Graphviz whose memory is laid out in another way', async () => {
  const addresses = []
  const result = await withGraphviz((viz) => {
    // The next pieces of memory that it hands out show how the heap lies.
    addresses.push([8, 64, 512, 4096].map((size) => viz.module._malloc(size)).join())
    if (addresses.length < 4) throw fault()
    return viz.render('graph { Tide }', { format: 'svg' })
  })
  expect(result.output).toContain('Tide')
  expect(new Set(addresses).size).toBe(4)
})

test.each([
  [fault(), 12],
  [new Error('no fault of memory'), 1],
])('a job that always throws %s is tried %i times', async (error, times) => {
  const job = vi.fn(() => {
    throw error
  })
  await expect(withGraphviz(job)).rejects.toBe(error)
  expect(job).toHaveBeenCalledTimes(times)
})
