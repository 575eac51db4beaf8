import { chmodSync, chownSync, readdirSync, readFileSync, rmSync, statSync, utimesSync, writeFileSync } from 'node:fs'
import path from 'node:path'
import { expect, test } from 'vitest'
import { folderWith } from '../../../test/support/files.js'
import { shelfInFolder } from '../src/index.ts'

const newFolder = () => path.join(folderWith(), 'deep/store')
const filesIn = (folder) => readdirSync(folder).map((name) => path.join(folder, name))

test('it gives back what another process put there, and only its user can read that', () => {
  const folder = newFolder()
  expect(shelfInFolder(folder, 1e6).get('a')).toBeUndefined()
  shelfInFolder(folder, 1e6).set('a', 'Ebbe\nund Flüte')
  expect(shelfInFolder(folder, 1e6).get('a')).toBe('Ebbe\nund Flüte')
  expect([folder, ...filesIn(folder)].map((file) => statSync(file).mode & 0o777)).toEqual([0o700, 0o600])
})

test.each([
  ['empty', () => ''],
  ['cut short', (content) => content.slice(0, -1)],
  ['changed', (content) => content.replace('Tide', 'Tile')],
])('an entry that is %s is not there, and can be written again', (_how, damage) => {
  const folder = newFolder()
  const shelf = shelfInFolder(folder, 1e6)
  shelf.set('a', 'Tide')
  const [file] = filesIn(folder)
  writeFileSync(file, damage(readFileSync(file, 'utf8')))
  expect(shelf.get('a')).toBeUndefined()
  shelf.set('a', 'Tide')
  expect(shelf.get('a')).toBe('Tide')
})

test("an entry is not taken under another's name", () => {
  const folder = newFolder()
  const shelf = shelfInFolder(folder, 1e6)
  shelf.set('a', 'Tide')
  writeFileSync(path.join(folder, 'b.entry'), readFileSync(path.join(folder, 'a.entry')))
  expect(shelf.get('b')).toBeUndefined()
})

test('it stays within its limit, keeps what is in use, and deletes nothing but entries', () => {
  const folder = folderWith({ 'mine.txt': 'x' })
  const limit = 20 * 4096
  const shelf = shelfInFolder(folder, limit)
  for (let index = 0; index < 60; index++) {
    shelf.set(`k${index}`, 'x')
    utimesSync(path.join(folder, `k${index}.entry`), index, index)
    expect(shelf.get('k0')).toBe('x')
    expect((filesIn(folder).length - 1) * 4096).toBeLessThanOrEqual(limit)
  }
  expect([shelf.get('k1'), shelf.get('k59'), readFileSync(path.join(folder, 'mine.txt'), 'utf8')]).toEqual([
    undefined,
    'x',
    'x',
  ])
})

test('a folder that is deleted comes back, and one that cannot be made is no error', () => {
  const folder = newFolder()
  const shelf = shelfInFolder(folder, 1e6)
  shelf.set('a', 'x')
  rmSync(folder, { recursive: true })
  shelf.set('b', 'y')
  const blocked = shelfInFolder(path.join(folderWith({ file: '' }), 'file/store'), 1e6)
  blocked.set('a', 'x')
  expect([shelf.get('b'), blocked.get('a')]).toEqual(['y', undefined])
})

test('a folder that others can read is closed to them', () => {
  const folder = folderWith()
  chmodSync(folder, 0o755)
  shelfInFolder(folder, 1e6).set('a', 'x')
  expect(statSync(folder).mode & 0o777).toBe(0o700)
})

test.runIf(process.getuid?.() === 0)("another user's folder is neither read nor written", () => {
  const folder = newFolder()
  shelfInFolder(folder, 1e6).set('a', 'x')
  chownSync(folder, 4321, 4321)
  const shelf = shelfInFolder(folder, 1e6)
  shelf.set('b', 'y')
  expect([shelf.get('a'), readdirSync(folder)]).toEqual([undefined, ['a.entry']])
})
