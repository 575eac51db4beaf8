import { slidesOf } from '@crossdeck/ir'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { importDeck } from '../../core/src/index.ts'
import { imported, PNG } from './imported.js'

const DIALECTS = ['marp', 'slidev', 'quarto', 'pandoc', 'reveal-md']
const shownIn = (deck) => JSON.stringify(slidesOf(deck).map((slide) => ({ ...slide, notes: [] })))
const notesIn = (deck) => JSON.stringify(slidesOf(deck).map(({ notes }) => notes))

describe('the dialect', () => {
  test.each([
    ['Marp', '---\nmarp: true\n---\nA', {}],
    ['Marp', '---\n  marp: true\n---\nA', { files: { '_quarto.yml': '' } }],
    ['Marp', 'A', { files: { '.marprc.yml': '' } }],
    ['Slidev', '---\nlayout: cover\n---\nA', {}],
    ['Slidev', 'A', { files: { 'package.json': '{ "dependencies": { "@slidev/cli": "1" } }' } }],
    ['Quarto', 'A', { file: 'slides.qmd' }],
    ['Quarto', 'A', { file: 'talks/slides.md', files: { '_quarto.yml': '' } }],
    ['reveal-md', 'A', { files: { 'reveal-md.json': '{}' } }],
    ['pandoc', '---\nmarp: true\n---\nA', { from: 'pandoc' }],
  ])('is %s where the deck, a file beside it or the caller says so: %j', async (name, text, options) => {
    expect((await imported(text, options)).summary[0]).toBe(`read as ${name}`)
  })

  test.each([
    ['Marp', 'A\n\n---\n<!-- _class: lead -->\nB'],
    ['Slidev', 'A\n\n---\nlayout: center\n---\nB'],
    ['pandoc', '# A\n\n::: incremental\n- B\n:::'],
    ['pandoc', '# A\n\nB\n\n# C'],
    ['pandoc', '## A\n\n## B\n\n## C\n\n---\n\n## D\n\n## E'],
    ['reveal-md', '---\nlayout: slides\n---\nA\n\nNote: B'],
    ['reveal-md', '# A\n```js\nebb()\n\nNote: B\n\n---\n\n# C'],
    ['reveal-md', 'A\n\n---\n\n```md\n<!-- _class: lead -->\n```'],
  ])('is guessed to be %s from the text, and then a comment is a note: %j', async (name, text) => {
    const { summary, deck } = await imported(`${text}\n\n<!-- Breathe -->\n\nEnd`)
    expect(summary[0]).toMatch(`read as ${name}, which is a guess`)
    expect(notesIn(deck)).toContain('Breathe')
  })
})

describe.each(DIALECTS)('in %s', (from) => {
  test.each([
    ['a paragraph', 'Ebb <!-- first\n\nsecret -->'],
    ['a heading', '## Ebb <!-- first\nsecret -->'],
    ['a list', '- Ebb <!-- first\n\n- secret\n-->\n- Flood'],
    ['a table', '| Ebb |\n|-|\n| a <!-- first\nsecret --> |'],
    ['HTML', '<div>Ebb\n<!-- first\n\n    secret -->\n</div>'],
    ['an indented line', 'Ebb\n\n    <!-- secret -->'],
    ['several slides', 'Ebb\n\n<!--\n\n---\n\n## secret\n\n```\n-->\n\nA <!-- first\n\nsecret -->'],
  ])('a comment in %s is kept, and not shown', async (_where, markdown) => {
    const { deck, text } = await imported(markdown, { from })
    expect(shownIn(deck)).toContain('Ebb')
    expect(shownIn(deck)).not.toContain('secret')
    expect(text).toContain('secret')
  })

  test('the signs of a comment in code are code, and lines are counted past a long comment', async () => {
    const markdown = 'Type `<!--` first\n\n```html\n<!-- a\n\nshown -->\n```\n\n<!-- a\nb -->\n\nOne\n![](gone.png)'
    const { deck, warnings } = await imported(markdown, { from })
    expect(shownIn(deck)).toContain('<!-- a\\n\\nshown -->')
    expect(warnings).toEqual(['slides.md:13: an image or video is left out: gone.png is not there; check its path'])
  })

  test('a comment that is never closed gets a warning', async () => {
    const { deck, warnings } = await imported('Ebb\n\n<!-- secret\n\nmore', { from })
    expect(shownIn(deck)).not.toContain('secret')
    expect(warnings).toEqual([expect.stringMatching(/^slides.md:3: this comment is never closed/)])
  })

  test.each([
    ['to the end', '```js\nebb()\n\n<!-- secret -->'],
    ['past signs that close nothing', '```js\nebb()```'],
    ['into the next one', '```js\nebb()\n\n<!-- secret -->\n\n```js\nflood()\n```'],
  ])('a code block that runs %s gets a warning', async (_where, code) => {
    const { warnings } = await imported(`Ebb\n\n\`\`\`\n\`\`\`\n\n${code}`, { from })
    expect(warnings).toEqual([expect.stringMatching(/^slides.md:6: this code block .* never closed/)])
  })

  test('any mixture of markup gives a deck that builds', async () => {
    const parts =
      `Ebb|# |## |---|- |* |1. |> |    |**|_|´|´´´|$|$$|[|]|(|)|{|}|<|>|\\|:::|::: notes|::: {.columns}|. . .|::right::|Note:|<!--|-->|[^a]|[^a]: |^[|{.fragment}|{#a}|](#a)|![bg](a.png)|![a](a.png)|<div class="flex">|</div>|<div v-click>|<v-clicks>|<span class="fragment">|<table>|<tr>|<td>|<li>|<ul>|<br>|<a href="https://a.org">|<b>|<h2>|<svg>|<aside class="notes">|<details>|<dl><dt>|<dd>|<!-- .element: class="fragment" -->|a: b|: a|@a`.split(
        '|',
      )
    const pieces = fc.oneof(fc.constantFrom(...parts), fc.constantFrom('\n', '\n\n', ' ', 'tide', '|', '|-|'))
    await fc.assert(
      fc.asyncProperty(fc.array(pieces, { maxLength: 60, size: 'max' }), async (all) => {
        await imported(`Ebb\n\n${all.join('')}`, { from, files: { 'a.png': PNG } })
      }),
      { seed: Number(process.env.FUZZ_SEED ?? 1), numRuns: Number(process.env.FUZZ_RUNS ?? 60) },
    )
  })
})

describe('files', () => {
  test('a local picture is copied once, under a name of its own, and a remote one stays', async () => {
    const files = { 'a/Sea View.PNG': PNG, 'b/sea-view.png': PNG }
    const { beside, text, summary } = await imported(
      '![](a/Sea%20View.PNG?raw=1)\n\n![](<./a/Sea View.PNG>)\n\n![](/b/sea-view.png)\n\n![](//example.org/c.png)',
      { files },
    )
    expect(Object.keys(beside)).toEqual(['images/sea-view.png', 'images/sea-view-2.png'])
    expect(text).toContain('image::https://example.org/c.png[]')
    expect(summary).toContain('images or videos from the web, which need a network: slide 1')
  })

  test("one that is in the new deck's folder already is not copied", async () => {
    const { beside, text } = await imported('![](img/a.png)\n\n![](../b.png)', {
      file: 'old/slides.md',
      folder: 'old',
      files: { 'old/img/a.png': PNG, 'b.png': PNG },
    })
    expect(Object.keys(beside)).toEqual(['images/b.png'])
    expect(text).toContain('image::img/a.png[]')
  })

  test('a picture is found in other letters, and in a format for the screen', async () => {
    const files = { 'sea.png': PNG, 'bay.pdf': '', 'bay.svg': '<svg/>', 'map.png': PNG }
    const { beside, warnings } = await imported('![](Sea.PNG)\n\n![](bay.pdf)\n\n![](./map)', { files })
    expect([Object.keys(beside), warnings]).toEqual([['images/sea.png', 'images/bay.svg', 'images/map.png'], []])
  })

  test('nothing but a picture or a video is copied, and nothing from outside the base folder', async () => {
    const { beside, warnings } = await imported('![](key.pem)\n\n![](../a.png)', {
      baseDir: '/talk',
      files: { 'key.pem': 'x', '../a.png': PNG },
    })
    expect(beside).toEqual({})
    expect(warnings).toEqual([
      expect.stringMatching(/:1: .*cannot show key.pem/),
      expect.stringMatching(/:3: .*outside the base folder/),
    ])
  })
})

test('the summary names the slides that show nothing', async () => {
  expect((await imported('Ebb\n\n---\n\n---\n\nFlood', { from: 'marp' })).summary).toContain('nothing to show: slide 2')
})

test('broken front matter gets a warning with its line, and the rest of it counts', async () => {
  const { warnings, deck } = await imported('---\nmarp: true\npaginate: true\ntitle: "Tides\n---\nEbb')
  expect(warnings).toEqual([expect.stringMatching(/^slides.md:[45]: some of these settings cannot be read/)])
  expect(deck.settings.slideNumbers).toBe(true)
})

test('another encoding and other line ends give the same deck', async () => {
  const text = '---\nmarp: true\n---\n# Marée\n\n---\n\n* Flux\n<!-- a\nb -->\n'
  const sourceOf = async (bytes) => (await importDeck(bytes, { file: 'a.md', files: {} })).files[0].content
  expect(await sourceOf(Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`, 'utf16le'))).toBe(
    await sourceOf(Buffer.from(text)),
  )
})

test.each([
  ['', 'this file is empty'],
  ['---\nformat: revealjs\n---\n', 'this file has no slides'],
])('%j is refused', (text, message) =>
  expect(importDeck(Buffer.from(text), { file: 'a.md', files: {} })).rejects.toMatchObject({
    code: 'not-a-deck',
    message,
  }),
)
