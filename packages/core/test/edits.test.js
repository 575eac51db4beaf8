import { convert } from '@crossdeck/core'
import { describe, expect, test } from 'vitest'
import { editBetween, partsOf } from '../src/tools/edits.js'

const DECK = '= Tides\n\n== One\n\nEbb\n\n=== Two\n\nFlood\n\n== Three\n\nSlack'

describe.each(['revealjs', 'deckjs', 'dzslides'])('an edit on %s', (backend) => {
  const edit = async (from, to, { files = '', ...options } = {}) =>
    editBetween(
      partsOf(await convert(DECK, { backend, ...options }), ''),
      partsOf(await convert(DECK.replace(from, to), { backend, ...options }), files),
    )

  test.each([
    ['Ebb', 1],
    ['Flood', 2],
    ['Slack', 3],
  ])('has only the slide that said %s', async (word, index) => {
    const { slides } = await edit(word, 'Neap & spring')
    expect(slides).toEqual([[index, expect.stringMatching(/^<h2>.*Neap &amp; spring/)]])
    expect(slides[0][1]).not.toMatch(/<section|<script/)
  })

  test("has the page's new title", async () => {
    expect(await edit('Tides', 'Waves')).toEqual({ title: 'Waves', slides: [[0, expect.stringContaining('Waves')]] })
  })

  test.each([
    ['a new slide', 'Ebb', 'Ebb\n\n== More'],
    ['a role of a slide', '== One', '[.big]\n== One'],
    ['a new step', 'Ebb', '[%step]\nEbb'],
    ['a file beside the page', 'Ebb', 'Neap', { files: 'changed' }],
    ['slides that a plug-in spells', 'Ebb', 'Neap', { plugins: [{ name: 'bare', handlers: { slide: () => '' } }] }],
  ])('is not offered for %s', async (_what, from, to, options) => {
    expect(await edit(from, to, options)).toBeUndefined()
  })
})
