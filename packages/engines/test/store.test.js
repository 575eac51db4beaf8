import { readdirSync } from 'node:fs'
import { build } from '@crossdeck/ir'
import { expect, onTestFinished, test, vi } from 'vitest'
import { folderWith, PICTURE } from '../../../test/support/files.js'
import { createEngines, Drawings, headStartFor, samplePicture } from '../src/index.ts'
import { Engine } from '../src/workbench/engine.ts'
import { memoryShelf, shelfOnCache } from '../src/workbench/memory.ts'
import { keyOf, Store } from '../src/workbench/store.ts'

function spyOn(method) {
  const spy = vi.spyOn(Engine.prototype, method)
  onTestFinished(() => spy.mockRestore())
  return spy
}

function own(options) {
  const engines = createEngines(options)
  onTestFinished(() => engines.dispose())
  return engines
}

function deckOf(formula, text) {
  const blocks = [
    ...['a', formula].map((each) => ({ type: 'math', notation: 'latex', formula: each })),
    ...['graph { a }', text].map((each) => ({ type: 'diagram', notation: 'graphviz', text: each })),
  ]
  return build.deck([build.slide('A', blocks)])
}

test.each([
  ['a cache', () => ({ cache: new Map() })],
  ['engines of its own', () => ({ engines: own() })],
])('with %s, only what has changed is drawn again', async (_what, makeContext) => {
  const run = spyOn('run')
  const context = { ...makeContext(), safe: 'safe', warn: expect.unreachable }
  const jobsFor = async (formula, text) => {
    run.mockClear()
    await Drawings.of(deckOf(formula, text), context)
    return run.mock.calls
      .flatMap(([job]) => job.set?.map((mathml) => mathml.replace(/<[^>]*>/g, '')) ?? job.text ?? [])
      .sort()
  }
  expect(await jobsFor('b', 'graph { a }')).toEqual(['a', 'b', 'graph { a }'])
  expect(await jobsFor('b', 'graph { a }')).toEqual([])
  expect(await jobsFor('c', 'graph { c }')).toEqual(['c', 'graph { c }'])
})

test('other engines on the same folder load nothing, and give the same drawing', async () => {
  const cacheDir = folderWith()
  const deck = deckOf('b', 'graph { b }')
  const drawn = async () => {
    const drawings = await Drawings.of(deck, { engines: own({ cacheDir }), warn: expect.unreachable }, undefined, false)
    return [drawings.formula(deck.slides[0].blocks[1]), drawings.diagram(deck.slides[0].blocks[3])]
  }
  const first = await drawn()
  const load = spyOn('load')
  expect(await drawn()).toEqual(first)
  expect(load).not.toHaveBeenCalled()
})

test('a time-out is not stored', async () => {
  const cacheDir = folderWith()
  const cache = new Map()
  const warn = vi.fn()
  const deck = deckOf('b', 'graph { b }')
  const drawings = await Drawings.of(deck, { engines: own({ cacheDir, timeLimit: 0 }), cache, warn })
  expect([drawings.formula(deck.slides[0].blocks[1]), drawings.diagram(deck.slides[0].blocks[3])]).toEqual([
    undefined,
    undefined,
  ])
  expect(warn.mock.calls.map(([, message]) => message)).toEqual(
    Array(2).fill(expect.stringContaining('took more than')),
  )
  expect([readdirSync(cacheDir), shelfOnCache(cache).size]).toEqual([[], 0])
})

test('a picture is sampled again when any of its bytes changes', async () => {
  const run = spyOn('run')
  const engines = own()
  const padded = (byte) => Buffer.concat([PICTURE, Buffer.alloc(100_001), Buffer.of(byte), Buffer.alloc(7)])
  for (const byte of [1, 1, 2]) await samplePicture({ identity: 'a.png', bytes: () => padded(byte) }, { engines })
  expect(run).toHaveBeenCalledTimes(2)
})

test('an engine gets a head start for a new deck, and not for one that was built before', () => {
  const start = spyOn('start').mockResolvedValue()
  const engines = own()
  const read = (...sources) => {
    const onDrawing = headStartFor({ engines })
    start.mockClear()
    for (const source of sources) onDrawing('mermaid', source)
    return start.mock.calls.length
  }
  expect([read('a', 'b'), read('a', 'b'), read('c')]).toEqual([1, 0, 1])
})

test('engines that are disposed of say so, and so does a wrong limit', async () => {
  const engines = createEngines()
  engines.dispose()
  await expect(Drawings.of(deckOf('a', 'graph {}'), { engines })).rejects.toThrow(/disposed of/)
  expect(() => createEngines({ timeLimit: '5' })).toThrow(/timeLimit must be a number/)
})

test('a key depends on the kind, the version, the input and the bytes', () => {
  const keys = [
    keyOf('png', '1', 2),
    keyOf('sample', '1', 2),
    keyOf('png', '2', 2),
    keyOf('png', '1', 3),
    keyOf('png', '1', 2, PICTURE),
  ]
  expect(new Set(keys.map(({ name }) => name)).size).toBe(5)
})

test('twins wait for one drawing', async () => {
  const store = new Store([])
  const make = vi.fn(async () => ({ problem: 'none' }))
  await Promise.all([1, 2].map(() => store.obtain(keyOf('drawing', '1', 'a'), make)))
  expect(make).toHaveBeenCalledTimes(1)
})

test('memory keeps what was used last, within its limit', () => {
  const shelf = memoryShelf(2 * 25)
  for (const key of ['a', 'b']) shelf.set(key, '123456789')
  shelf.get('a')
  shelf.set('c', '123456789')
  shelf.set('d', 'x'.repeat(30))
  expect(['a', 'b', 'c', 'd'].filter((key) => shelf.get(key))).toEqual(['a', 'c'])
})

test.each([
  [0, undefined],
  [0.5, undefined],
  [99.5, 'text'],
  [Number.POSITIVE_INFINITY, 'text'],
])('memory of %d bytes gives back %s', (limit, kept) => {
  const shelf = memoryShelf(limit)
  shelf.set('key', 'text')
  expect(shelf.get('key')).toBe(kept)
})
