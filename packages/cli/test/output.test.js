import { linkSync, readFileSync, statSync } from 'node:fs'
import path from 'node:path'
import { expect, test, vi } from 'vitest'
import { folderWith } from '../../../test/support/files.js'
import { writeOutputs } from '../src/output.ts'

vi.mock('node:fs', async (importOriginal) => {
  const fs = await importOriginal()
  return { ...fs, statSync: vi.fn(fs.statSync) }
})

test('a rebuild looks at each file a few times, however many there are', () => {
  const names = Array.from({ length: 100 }, (_, index) => `${index}.png`)
  const source = folderWith(Object.fromEntries(names.map((name) => [name, 'new'])))
  const target = folderWith(Object.fromEntries(names.map((name) => [name, 'old'])))
  const outputs = names.map((name) => ({ path: path.join(target, name), copyOf: path.join(source, name) }))
  const inputs = outputs.map(({ copyOf }) => copyOf)

  statSync.mockClear()
  writeOutputs(outputs, inputs)
  expect(statSync.mock.calls.length).toBeGreaterThanOrEqual(names.length)
  expect(statSync.mock.calls.length).toBeLessThan(names.length * 10)
  expect(outputs.map((output) => readFileSync(output.path, 'utf8'))).toEqual(names.map(() => 'new'))
})

test('an input is known under another name, and a missing input matches nothing', () => {
  const folder = folderWith({ 'talk.adoc': 'Mine' })
  const [talk, link, missing, page] = ['talk.adoc', 'link', 'missing', 'page'].map((name) => path.join(folder, name))
  linkSync(talk, link)
  expect(() => writeOutputs([{ path: link, content: 'x' }], [missing, talk])).toThrow('one of the inputs')
  writeOutputs([{ path: page, content: 'Page' }], [missing, talk])
  expect([readFileSync(link, 'utf8'), readFileSync(page, 'utf8')]).toEqual(['Mine', 'Page'])
})
