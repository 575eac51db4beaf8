import { EventEmitter } from 'node:events'
import { writeFileSync } from 'node:fs'
import path from 'node:path'
import { expect, onTestFinished, test, vi } from 'vitest'
import { folderWith } from '../../../test/support/files.js'
import { Watcher } from '../src/watch.ts'

const chokidar = new EventEmitter()
vi.mock('chokidar', () => ({ watch: () => chokidar }))

async function watched(onChange) {
  vi.useFakeTimers()
  onTestFinished(() => vi.useRealTimers())
  chokidar.removeAllListeners()
  const file = path.join(folderWith({ 'talk.adoc': 'a' }), 'talk.adoc')
  const adding = new Watcher(onChange).add([file])
  chokidar.emit('ready')
  await adding
  return (text) => writeFileSync(file, text)
}

test('a save that follows an idle event too closely to have its own is built', async () => {
  const build = vi.fn()
  const save = await watched(build)
  chokidar.emit('all')
  await vi.advanceTimersByTimeAsync(40)
  save('ab')
  await vi.runAllTimersAsync()
  expect(build).toHaveBeenCalledTimes(1)
})

test('a save during a build is built after it', async () => {
  const build = vi.fn(() => new Promise((resolve) => setTimeout(resolve, 1000)))
  const save = await watched(build)
  for (const text of ['ab', 'abc']) {
    save(text)
    chokidar.emit('all')
    await vi.advanceTimersByTimeAsync(300)
    expect(build).toHaveBeenCalledTimes(1)
  }
  await vi.runAllTimersAsync()
  expect(build).toHaveBeenCalledTimes(2)
})
