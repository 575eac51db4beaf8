import { readdirSync, readFileSync } from 'node:fs'
import path from 'node:path'
import { expect, test } from 'vitest'
import { crossdeck } from './support/cli.js'
import { folderWith } from './support/files.js'

const DECKS = Object.fromEntries([...'abcdefghijkl'].map((name) => [`${name}.adoc`, `= Deck ${name}\n\n== One`]))
/** A shell reports both as 130. */
const INTERRUPTED = [130, 'SIGINT']

/** A plug-in that prints a line for each deck, and runs some code at the third. */
const atThirdDeck = (code) => `
import fs from 'node:fs'
let decks = 0
export default {
  name: 'interrupt',
  transform(deck) {
    fs.writeSync(1, 'converting\\n')
    if (++decks === 3) { ${code} }
    return deck
  },
}`
const whileConverting = atThirdDeck("process.kill(process.pid, 'SIGINT')")
const whileWriting = (signal) =>
  atThirdDeck(`
    const { renameSync } = fs
    fs.renameSync = (...names) => {
      process.kill(process.pid, '${signal}')
      renameSync(...names)
    }`)

async function interrupted(command, plugin) {
  const folder = folderWith({ ...DECKS, 'interrupt.mjs': plugin })
  const { code, stdout } = await crossdeck(`${command} --plugin ./interrupt.mjs`, folder)
  const written = readdirSync(folder).filter((name) => !/\.(adoc|mjs)$/.test(name))
  for (const name of written) expect(readFileSync(path.join(folder, name), 'utf8')).toMatch(/<\/html>\s*$/)
  return { code, written: written.sort(), converted: stdout.match(/converting/g).length }
}

test.each([
  ['build *.adoc', ['a.html', 'b.html']],
  ['build *.adoc --watch', ['a.html', 'b.html']],
  ['check *.adoc -b deckjs', []],
  ['check *.adoc -b pptx --layout', []],
])('Ctrl-C stops "%s" at the deck that it has reached', async (command, written) => {
  expect(await interrupted(command, whileConverting)).toEqual({
    code: expect.toBeOneOf(INTERRUPTED),
    written,
    converted: 3,
  })
})

test.each([
  ['SIGINT', 130],
  ['SIGTERM', 143],
])('%s during a write lets that finish, and starts no other deck', async (signal, code) => {
  expect(await interrupted('build *.adoc', whileWriting(signal))).toEqual({
    code,
    written: ['a.html', 'b.html', 'c.html'],
    converted: 3,
  })
})

test('many outputs give no warning of Node', async () => {
  const result = await crossdeck('*.adoc -b deckjs,pptx -D site --index', folderWith(DECKS))
  expect(result).toMatchObject({ code: 0, stderr: '' })
})
