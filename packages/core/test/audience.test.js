import { build, plainText, slidesOf } from '@crossdeck/ir'
import { describe, expect, test } from 'vitest'
import { convert, render, transform } from '../src/index.ts'

const spy = {
  name: 'spy',
  capabilities: { notes: 'native' },
  render: (deck) => [{ path: 'a', content: JSON.stringify(deck) }],
}
const givenToBackend = async (deck, options) =>
  JSON.parse((await render(deck, { backend: spy, ...options })).files[0].content)

describe("a program's deck", () => {
  const deck = build.deck([
    build.slide(
      'A',
      [
        build.paragraph(['Said', { type: 'xref', target: 'spare', inlines: [build.text('there')] }]),
        build.paragraph(['Whisper', { type: 'footnoteRef', number: 1 }], { roles: ['notes'], step: { index: 1 } }),
        { type: 'raw', html: '<aside class="notes">Murmur</aside>' },
      ],
      { footnotes: [{ type: 'footnote', number: 1, inlines: [build.text('Source')] }] },
    ),
    build.slide('Secret', [], { id: 'spare', visibility: 'hidden' }),
  ])

  test('reaches a backend without hidden slides, and with its notes apart', async () => {
    const { slides } = await givenToBackend(deck)
    expect(slides).toHaveLength(1)
    expect([plainText(slides[0]), slides[0].steps]).toEqual(['A\nSaidthere', 0])
    expect(JSON.stringify(slides[0].notes)).toMatch(/Whisper.*Murmur.*Source/)
    expect(JSON.stringify(slides)).not.toContain('spare')
  })

  test('keeps its raw notes off the slide in secure mode, where raw HTML is text', async () => {
    expect(JSON.stringify(await givenToBackend(deck, { safe: 'secure', stripNotes: true }))).not.toContain('Murmur')
  })

  test('keeps its hidden slides for the caller, unless it is stripped', async () => {
    const count = async (options) => slidesOf((await transform(deck, options)).deck, { hidden: true }).length
    expect([await count({}), await count({ stripNotes: true })]).toEqual([2, 1])
  })
})

test(':revealjs_showHiddenSlides: makes them ordinary slides, on reveal.js alone', async () => {
  const source = ':revealjs_showHiddenSlides:\n\n[visibility=hidden]\n== Spare\n\n== Last'
  const seenOn = async (backend) => {
    const { deck, html } = await convert(source, { backend, standalone: false })
    return [slidesOf(deck).length, html.includes('Spare')]
  }
  expect([await seenOn('revealjs'), await seenOn('deckjs')]).toEqual([
    [2, true],
    [1, false],
  ])
})

describe('formulas', () => {
  const set = async (source, options) => {
    const { html, diagnostics } = await convert(`:stem: latexmath\n\n${source}`, { standalone: false, ...options })
    return {
      texts: (html.match(/<math.*?<\/math>/gs) ?? []).map((math) => math.replace(/<[^>]*>|\s/g, '')),
      withheldAt: diagnostics.filter(({ code }) => code === 'withheld').map(({ position }) => position.line),
    }
  }

  test('the speaker and the room get the same ones, whatever a note defines', async () => {
    const source =
      '== A\n\nstem:[\\newcommand{\\m}{a}b]\n\n[.notes]\nstem:[\\m \\renewcommand{\\m}{z}]\n\n== B\n\nstem:[\\m]'
    expect(await set(source)).toEqual({ texts: ['b', 'a', 'a'], withheldAt: [12] })
    expect(await set(source, { stripNotes: true })).toEqual({ texts: ['b', 'a'], withheldAt: [12] })
  })

  test.each([
    ['\\newcommand{\\m}{z}', '\\m', []],
    ['x \\tag{z} \\label{e}', '\\eqref{e}', ['(???)']],
    ['\\require{physics}', '\\abs{a}', []],
  ])('%s on a hidden slide is not there for %s', async (hidden, shown, texts) => {
    const source = `[visibility=hidden]\n== H\n\n[stem]\n++++\n${hidden}\n++++\n\n== A\n\nstem:[${shown}]`
    expect(await set(source)).toEqual({ texts, withheldAt: [13] })
  })

  test('a label that is used again on a hidden slide troubles nobody', async () => {
    const equation = '[stem]\n++++\nx \\tag{1} \\label{e}\n++++'
    expect((await set(`[visibility=hidden]\n== H\n\n${equation}\n\n== A\n\n${equation}`)).withheldAt).toEqual([])
  })
})
