import { stripNotes } from '@crossdeck/passes/internal'
import fc from 'fast-check'
import { strFromU8, unzipSync } from 'fflate'
import { afterAll, expect, test } from 'vitest'
import {
  carelessDecks,
  FILES,
  hasMark,
  mistakenDecks,
  notedDecks,
  SHOWN,
  smallCarelessDecks,
} from '../../../test/support/noted-decks.js'
import { BACKENDS, createEngines, parse, render } from '../src/index.ts'

const seed = Number(process.env.FUZZ_SEED ?? 1)
const numRuns = Number(process.env.FUZZ_RUNS ?? 300) / 2
const engines = createEngines()
afterAll(() => engines.dispose())

const textsOf = (content) =>
  typeof content === 'string'
    ? [content]
    : Object.entries(unzipSync(content)).flatMap(([name, part]) => [
        name,
        name.endsWith('.png') && part.length > 99 ? '' : strFromU8(part),
      ])

async function expectNoLeak(source) {
  const { deck, diagnostics } = await parse(source, { files: FILES })
  expect(hasMark(JSON.stringify(deck))).toBe(true)
  for (const [index, backend] of [...BACKENDS, 'pptx'].entries()) {
    const options = {
      backend,
      engines,
      files: FILES,
      stripNotes: true,
      assets: index ? 'copy' : 'inline',
      standalone: index === 0,
    }
    if (deck.unclosedBlock) {
      await expect(render(deck, options)).rejects.toMatchObject({ code: 'unclosed-block' })
      return 'refused'
    }
    if (deck.lostMarks) {
      await expect(render(deck, options)).rejects.toMatchObject({
        code: 'lost-mark',
        position: { line: expect.any(Number) },
      })
      expect(diagnostics.map(({ message }) => message)).toContain(deck.lostMarks[0].message)
      return 'refused'
    }
    const { deck: stripped, files, kept } = await render(deck, options)
    const texts = textsOf(files[0].content)
    expect(texts.join()).toContain(SHOWN)
    expect(
      [JSON.stringify(stripped), ...texts, JSON.stringify(kept)].filter(hasMark).map((text) => text.slice(0, 80)),
    ).toEqual([])
  }
  return 'built'
}

test.each([
  ['wherever it was written', notedDecks, numRuns, { built: 0.6, refused: 0 }],
  ['however carelessly it was marked', carelessDecks, numRuns / 2, { built: 0.1, refused: 0.3 }],
  ['whatever mistake undid its mark', mistakenDecks, numRuns / 2, { built: 0, refused: 0.8 }],
])('no stripped output has a secret, %s', { timeout: numRuns * 2000 }, async (_how, decks, runs, leastShares) => {
  const counts = { built: 0, refused: 0 }
  const property = fc.asyncProperty(decks, async (source) => {
    counts[await expectNoLeak(source)] += 1
  })
  await fc.assert(property, { seed, numRuns: runs, includeErrorInReport: true })
  // Refusing every deck would leak nothing too.
  for (const [outcome, share] of Object.entries(leastShares))
    expect(counts[outcome], outcome).toBeGreaterThanOrEqual(share * runs)
})

test('a careless mark takes effect, or is reported once', { timeout: numRuns * 2000 }, async () => {
  const property = fc.asyncProperty(smallCarelessDecks, async (source) => {
    const { deck } = await parse(source, { files: FILES })
    if (deck.lostMarks) expect(deck.lostMarks).toHaveLength(1)
    else if (!deck.unclosedBlock) expect(hasMark(JSON.stringify(stripNotes(deck)))).toBe(false)
  })
  await fc.assert(property, { seed, numRuns: numRuns * 4, includeErrorInReport: true })
})
