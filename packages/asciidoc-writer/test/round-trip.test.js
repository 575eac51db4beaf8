import { build } from '@crossdeck/ir'
import fc from 'fast-check'
import { test } from 'vitest'
import { chart, deck, deckOf, inlines, inlinesWith } from './decks.js'
import { expectToComeBack } from './meaning.js'

const seed = Number(process.env.FUZZ_SEED ?? 1)
const runs = Number(process.env.FUZZ_RUNS ?? 200)
const timeout = runs * 1000

const check = (decks) => () =>
  fc.assert(
    fc.asyncProperty(decks, async (each) => void (await expectToComeBack(each))),
    { seed, numRuns: runs },
  )

const everywhere = (phrase) =>
  build.slide(phrase, [
    build.paragraph(phrase),
    build.list([phrase], { title: [build.text('t'), ...phrase] }),
    build.table([phrase, 'b'], [['a', phrase]]),
  ])

test('a phrase comes back from any place', check(inlines.map((phrase) => deckOf([everywhere(phrase)]))), timeout)

const withFootnote = ([before, note, after]) => {
  const paragraph = build.paragraph([...before, { type: 'footnoteRef', number: 1 }, ...after])
  const footnotes = [{ type: 'footnote', number: 1, inlines: [build.text('n'), ...note] }]
  return deckOf([build.slide('Footnote', [paragraph], { footnotes })])
}

test(
  'a footnote comes back',
  check(fc.tuple(inlines, inlinesWith({ breaks: false }), inlines).map(withFootnote)),
  timeout,
)

test(
  'a chart comes back in any language',
  check(
    fc
      .tuple(chart, fc.constantFrom('en', 'de', 'fr'))
      .map(([block, language]) => deckOf([build.slide('Chart', [block])], { meta: { authors: [], language } })),
  ),
  timeout,
)

test('a deck comes back', check(deck), timeout)
