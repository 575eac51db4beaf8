import fc from 'fast-check'
import { expect, test } from 'vitest'
import { FILES, hasMark, notedDecks, SHOWN } from '../../../test/support/noted-decks.js'
import { BACKENDS, parse, render } from '../src/index.ts'

const seed = Number(process.env.FUZZ_SEED ?? 1)
const numRuns = Number(process.env.FUZZ_RUNS ?? 300) / 2

test('no stripped output has a note, wherever it was written', { timeout: numRuns * 1000 }, async () => {
  const property = fc.asyncProperty(notedDecks, async (source) => {
    const { deck } = await parse(source, { files: FILES })
    expect(hasMark(JSON.stringify(deck))).toBe(true)
    for (const [index, backend] of BACKENDS.entries()) {
      const options = { backend, files: FILES, stripNotes: true, assets: index ? 'copy' : 'inline', standalone: false }
      const { deck: stripped, files, kept } = await render(deck, options)
      expect(files[0].content).toContain(SHOWN)
      expect([JSON.stringify(stripped), files[0].content, JSON.stringify(kept)].filter(hasMark)).toEqual([])
    }
  })
  await fc.assert(property, { seed, numRuns, includeErrorInReport: true })
})
