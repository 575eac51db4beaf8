// Generated decks through the built CLI. The library's own test runs many more of them.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import path from 'node:path'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { crossdeck, start } from './support/cli.js'
import { folderWith } from './support/files.js'
import { FILES, hasMark, MARK, notedDecks, SHOWN } from './support/noted-decks.js'

const BACKENDS = ['revealjs', 'deckjs', 'dzslides']
const seed = Number(process.env.FUZZ_SEED ?? 1)
/** The longest of a sample, as those have notes in the most places. */
const SOURCES = fc
  .sample(notedDecks, { seed, numRuns: 60 })
  // A page break in a list or table hides nothing, and such a deck is refused.
  .filter((source) => !source.includes('hidden]\n<<<'))
  .sort((a, b) => b.length - a.length)
  .slice(0, 3)

test.each(SOURCES.map((source, index) => [index, source]))(
  'deck %i leaves no note in any file or route',
  async (_index, source) => {
    const folder = folderWith({ ...FILES, 'talk.adoc': source })
    for (const command of ['-b all -D out', '-b all --assets copy -D out/copy', 'ir -D out'])
      expect((await crossdeck(`${command} talk.adoc --strip-notes`, folder)).code).toBe(0)
    const written = readdirSync(path.join(folder, 'out'), { recursive: true }).filter(path.extname)
    const outputs = written.map((file) => `${file}\n${readFileSync(path.join(folder, 'out', file))}`)

    const { output } = start('serve talk.adoc --port 0 --host 127.0.0.1', folder)
    await expect.poll(output).toContain('Watching')
    const origin = /http:\/\/[\d.:]+/.exec(output())[0]
    const presenter = /Presenter: (\S+)/.exec(output())[1]
    for (const backend of BACKENDS) {
      expect(hasMark(await (await fetch(`${presenter}${backend}/`)).text())).toBe(true)
      for (const route of ['', `${MARK}.png`, `${MARK}.webm`])
        outputs.push(await (await fetch(`${origin}/${backend}/${route}`)).text())
      const events = (await fetch(`${origin}/${backend}/.events`)).body.pipeThrough(new TextDecoderStream())
      for await (const chunk of events) if (outputs.push(chunk) && chunk.includes('"build"')) break
    }

    expect(outputs.filter((content) => content.includes(SHOWN))).toHaveLength(10)
    expect(outputs.filter(hasMark).map((content) => content.slice(0, 50))).toEqual([])
  },
)

test.each(['build', 'ir'])('%s --strip-notes writes nothing when a block is never closed', async (command) => {
  const folder = folderWith({ 'talk.adoc': '== A\n\n----\nx\n\n[.notes]\nSecret' })
  writeFileSync(path.join(folder, 'out'), 'earlier')
  expect(await crossdeck(`${command} talk.adoc --strip-notes -o out`, folder)).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/^talk.adoc:3: error: this block is never closed.*\[unclosed-block\]$/m),
  })
  expect(readFileSync(path.join(folder, 'out'), 'utf8')).toBe('earlier')
})

test.each(['build', 'ir', 'export'])('%s --strip-notes writes nothing when a mark has no effect', async (command) => {
  const folder = folderWith({ 'talk.adoc': '== A\n\n* a\n[.notes]\nSecret' })
  expect(await crossdeck(`${command} talk.adoc --strip-notes -o out.pptx`, folder)).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/^talk.adoc:4: error: "\[.notes\]" has no effect.*blank line.*\[lost-mark\]$/m),
  })
  expect(readdirSync(folder)).toEqual(['talk.adoc'])
})
