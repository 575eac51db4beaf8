import { plainText, slidesOf } from '@crossdeck/ir'
import { describe, expect, test } from 'vitest'
import { findAll, lowered, stepsOf } from './lowering.js'

const theoremsIn = (root) => findAll(root, 'container').filter(({ theorem }) => theorem)
const shownIn = (deck) => slidesOf(deck).flatMap(({ blocks }) => blocks)
const SOLUTIONS = { attributes: { solutions: '' } }

async function titlesOf(source, options) {
  const { deck, warnings } = await lowered(source, options)
  expect(warnings).toEqual([])
  return theoremsIn(shownIn(deck)).map(({ title }) => plainText(title))
}

describe('numbers and titles', () => {
  test('five kinds share a counter, and exercises have their own', async () => {
    const kinds = 'theorem lemma exercise corollary remark proposition proof definition exercise'.split(' ')
    expect((await titlesOf(`== A\n\n${kinds.map((kind) => `[${kind}]\nText`).join('\n\n')}`)).join('|')).toBe(
      'Theorem 1|Lemma 2|Exercise 1|Corollary 3|Remark|Proposition 4|Proof|Definition 5|Exercise 2',
    )
  })

  test.each([
    ['a paragraph', 'One'],
    ['an example', '====\nOne\n===='],
    ['an open block', '--\nOne\n--'],
    ['a list', '. One'],
    ['a listing', '----\nOne\n----'],
    ['a table', '|===\n|One\n|==='],
  ])('%s can be one', async (_name, block) => {
    const { blocks, warnings } = await lowered(`== A\n\n.Of _Roe_\n[lemma#own]\n${block}`)
    expect(blocks).toMatchObject([{ id: 'own', theorem: { kind: 'lemma', number: 1 } }])
    expect(plainText(blocks[0].title)).toBe('Lemma 1 (Of Roe)')
    expect(plainText(blocks[0].blocks)).toBe('One')
    expect(JSON.stringify(blocks)).not.toMatch(/caption|"marker":"lemma"/)
    expect(warnings).toEqual([])
  })

  test.each([
    '[theorem%unnumbered]\nB',
    '[theorem,caption="Conjecture"]\nB',
    '[theorem.notes]\nB',
    '[theorem,visibility=hidden]\nB',
    '[solution]\n--\n[theorem]\nB\n--',
    '[visibility=hidden]\n== B\n\n[theorem]\nB\n\n== C',
    '++++\n<aside class="notes">\n++++\n\n[theorem]\nB\n\n++++\n</aside>\n++++',
  ])('no number goes to %j', async (between) => {
    expect((await titlesOf(`== A\n\n[theorem]\nA\n\n${between}\n\n[lemma]\nC`)).at(-1)).toBe('Lemma 2')
  })

  test('one within another comes after it', async () => {
    expect(await titlesOf('[theorem]\n====\n[lemma]\nA\n====')).toEqual(['Theorem 1', 'Lemma 2'])
  })

  test('examples are counted without them', async () => {
    const { blocks } = await lowered('== A\n\n.B\n[theorem]\n====\nB\n====\n\n.C\n====\nC\n====')
    expect(blocks[1].caption).toBe('Example 1. ')
  })

  test.each([
    [':lang: de', 'Satz 1 (B)'],
    [':lang: ja', '定理 1（B）'],
    [':lang: de\n:theorem-caption: Theorem', 'Theorem 1 (B)'],
    [':theorem-number: 11', 'Theorem 12 (B)'],
  ])('with %j the title is %s', async (header, title) => {
    expect(await titlesOf(`${header}\n\n== A\n\n.B\n[theorem]\nC`)).toEqual([title])
  })

  test('a start that is no number gets a warning', async () => {
    const { warnings } = await lowered(':exercise-number: 3a\n\n[exercise]\nA')
    expect(warnings).toEqual([expect.stringMatching(/^talk.adoc:1 invalid-value/)])
  })

  test('a proof ends only on the last of its slides', async () => {
    const { deck } = await lowered('== A\n\n[proof]\n====\nB\n\n<<<\n\nC\n====')
    expect(theoremsIn(deck).map(({ theorem }) => theorem.continues)).toEqual([true, undefined])
  })
})

test.each([
  ['.Bolzano\n[theorem#b]', '<<b>>', 'Theorem\u00a01'],
  ['.Bolzano\n[theorem#b]', 'xref:b[xrefstyle=full]', 'Theorem\u00a01 (Bolzano)'],
  ['.Bolzano\n[theorem#b]', 'xref:b[xrefstyle=basic]', 'Bolzano'],
  ['.Bolzano\n[theorem#b%unnumbered]', '<<b>>', 'Bolzano'],
  ['[theorem#b,reftext=IVT]', '<<b>>', 'IVT'],
  ['[proof#b]', '<<b>>', 'Proof'],
])('a link to %j, written %s, shows %s', async (above, link, text) => {
  const { deck } = await lowered(`== A\n\n${link}\n\n== B\n\n${above}\nText`)
  expect(findAll(deck, 'xref').map(plainText)).toEqual([text])
})

describe('a solution', () => {
  const EXERCISE = '== A\n\n[exercise]\nHalve\n\n'

  test.each([
    '[solution]\nSecret footnote:[Secret]',
    '[Solution]\nSecret',
    '[solution]\n====\nSecret\n====',
    '[solution]\n* Secret',
    '[solution]\nNOTE: Secret',
    '[solution]\n[source,js]\n----\nSecret\n----',
    '[solution]\nimage::Secret.png[]',
    '. Part\n+\n[solution]\nSecret',
    '|===\na|[solution]\nSecret\n|===',
    '[.notes]\n--\n[solution]\nSecret\n--',
    '[solution]\n== Secret\n\nSecret',
  ])('is left out unless it is asked for: %j', async (solution) => {
    const { deck, slides, warnings } = await lowered(EXERCISE + solution)
    expect(JSON.stringify(slidesOf(deck))).not.toContain('Secret')
    expect(slides.filter(({ isSolution }) => isSolution)).toHaveLength(1)
    expect(warnings).toEqual([])

    const shown = await lowered(EXERCISE + solution, SOLUTIONS)
    expect(JSON.stringify(slidesOf(shown.deck))).toContain('Secret')
    expect(shown.warnings).toEqual([])
  })

  test('is a step, and the steps in it follow', async () => {
    const { slides } = await lowered(`${EXERCISE}[solution%step]\n* One\n* Two`, SOLUTIONS)
    expect(stepsOf(slides[0])).toEqual(['1:Solution', '2:One', '3:Two'])
  })

  test('goes by the attribute as it is set above it', async () => {
    const source = '== A\n\n[solution]\nOne\n\n:solutions:\n\n[solution]\nTwo\n\n:solutions!:\n\n[solution]\nThree'
    const shown = async (options) => theoremsIn(shownIn((await lowered(source, options)).deck)).map(plainText)
    expect(await shown()).toEqual(['Solution\nTwo'])
    expect(await shown(SOLUTIONS)).toHaveLength(3)
  })

  test('leaves no blank slide behind', async () => {
    expect(slidesOf((await lowered(`${EXERCISE}== !\n\n[solution]\nSecret`)).deck)).toHaveLength(1)
  })

  test('that is left out gives no text to a link', async () => {
    const { deck, warnings } = await lowered(`${EXERCISE}<<s>>\n\n.Secret\n[solution#s]\nText`)
    expect(JSON.stringify(slidesOf(deck))).not.toContain('Secret')
    expect(warnings).toEqual([expect.stringMatching(/:6 broken-reference .* a solution that is left out/)])
  })

  test.each([
    '[soluton]\nSecret',
    '[solutions]\n* Secret',
    '[answer]\nSecret',
    '[.solution]\nSecret',
    '[%solution]\nSecret',
    '[#a,solution]\nSecret',
    '[solution .big]\nSecret',
    '.solution\nSecret',
    '[solution] Secret',
    '[solution]#Secret#',
    ' [solution]\n Secret',
    '* Item\n[solution]\nSecret',
    '|===\n|[solution]\nSecret\n|===',
    '[solution]\n<<<\nSecret',
    '[solution]\n====\n[proof]\n====\nSecret text\n====\n====',
  ])('with a careless mark is reported once, as lost: %j', async (careless) => {
    const { deck, warnings } = await lowered(EXERCISE + careless)
    expect(deck.lostMarks).toHaveLength(1)
    expect(warnings).toEqual([expect.stringMatching(/^talk.adoc:\d+ .*the audience sees/)])
  })

  test.each(['[.solution]\nOurs', '* [Solution] Ours', '[.solution]#Ours#'])(
    'is not looked for in %j where a deck has no exercise',
    async (text) => expect((await lowered(`== A\n\n${text}`)).warnings).toEqual([]),
  )
})
