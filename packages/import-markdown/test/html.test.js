import { expect, test } from 'vitest'
import { imported, PNG, readerOf } from './imported.js'

const read = readerOf('reveal-md')
const PICTURES = { 'sea.png': PNG, 'bay.png': PNG }

test('wrappers give way to their content, which keeps its colour, size and alignment', async () => {
  expect(
    await read(`
      <div class="box"><div style="text-align: center; font-size: 0.6em">

      Ebb<br>and <span style="color: #c00">flood</span>, in Option<T>

      </div></div>

          <p>Code</p>

      <section>

          <p class="text-blue-500 font-bold">Indented</p>

      </section>

      <div style="display: none">Not yet</div>
    `),
  ).toMatchInlineSnapshot(`
    "
    == !

    [.small.text-center]
    Ebb +
    and [.red]#flood#, in Option<T>

    ----
    <p>Code</p>
    ----

    [.blue]#*Indented*#

    // This was hidden:
    // Not yet
    "
  `)
})

test('lists, tables, links and listings are read from their tags', async () => {
  expect(
    await read(
      `
      <ol type="a" start="2"><li>Ebb<li class="fragment">Flood<ul><li>Slowly</ul></ol>
      <table>
        <caption>Ports</caption>
        <tr><th>Port<th align="right">Range
        <tr><td colspan="2"><a href="https://example.org"><b>Brest</b></a>
        <tr><td><img src="sea.png" width="200"><td><table><tr><td>Inner</table>
      </table>
      <pre><code class="language-js" data-trim data-line-numbers="2">
        if (a &lt; b)
          go()
      </code></pre>
      <a href="javascript:go()">Go</a>

      - [x] Done

      > [!WARNING]
      > Deep
      `,
      PICTURES,
    ),
  ).toMatchInlineSnapshot(`
    "
    :imagesdir: images
    :table-caption!:

    == !

    [loweralpha,start=2]
    . Ebb

    [loweralpha%step,start=3]
    . Flood
    * Slowly

    [%autowidth]
    .Ports
    |===
    |Port >|Range

    2+|https://example.org[*Brest*]

    a|
    image::sea.png[width=200]
    |Inner
    |===

    [source,js,highlight=2]
    ----
    if (a < b)
      go()
    ----

    Go

    * [x] Done

    WARNING: Deep
    slides.md:12: this link leads to no web page, so only its text is kept
    "
  `)
})

test.each([
  ['flex', '<div style="display: flex"><div>Ebb</div><div>Flood</div></div>'],
  ['a grid', '<div style="display: grid; grid-template-columns: repeat(2, minmax(0, 1fr))"><p>Ebb<p>Flood</div>'],
  ['floats', '<div style="float: left; width: 48%">Ebb</div>\n<div style="float: right; width: 48%">Flood</div>'],
  [
    'a stylesheet',
    '<style>.pair { display: flex }</style>\n<div class="pair">\n<div>\n\nEbb\n\n</div>\n<div>\n\nFlood',
  ],
  ['utility classes', '<div class="grid grid-cols-2 gap-4"><div>Ebb</div><div>Flood</div></div>'],
  ['utility attributes', '<div grid="~ cols-2"><div>Ebb</div><div>Flood</div></div>'],
  ['their names', '<div class="left-col">Ebb</div><div class="right-col">Flood</div>'],
])('boxes that stand side by side by %s are columns', async (_how, html) => {
  expect(await read(html)).toBe('\n== !\n\n[.columns]\n--\n[.column]\nEbb\n\n[.column]\nFlood\n--\n')
})

test.each([
  '<ul><li>Ebb</li><aside class="notes"><li>secret</li></aside></ul>',
  '<ul><li>Ebb<li class="notes">secret</ul>',
  '- Ebb\n- secret <!-- .element: class="notes" -->',
  '<table><tr><td>Ebb<tr hidden><td>secret</table>',
  '<style>.later { display: none }</style>\n<dl><dt>Ebb<dd class="later">secret</dl>',
  '<p data-notes="secret">Ebb</p>',
])('a note or a hidden element is not shown, wherever it stands: %s', async (html) => {
  const { deck, text } = await imported(html, { from: 'reveal-md' })
  expect(JSON.stringify(deck.slides[0].blocks)).toMatch(/^(?!.*secret).*Ebb/)
  expect(text).toContain('secret')
})

test("floats are columns whatever the author's own class for columns says", async () => {
  const css = '<style>.columns { grid-template-columns: var(--all) }</style>'
  expect(await read(`${css}\n<p style="float: left">Ebb</p><p style="float: left">Flood</p>`)).toContain('[.columns]')
})

test('framed boxes are cards, a label joins its text, and a column of boxes is no row', async () => {
  expect(
    await read(`
      <div class="grid grid-cols-2"><div class="border">Ebb</div><div class="border">Flood</div></div>
      <div class="flex"><div>1</div><div>Wait</div></div>
      <div class="flex flex-col"><div>Above</div><div>Below</div></div>
      <div class="grid grid-cols-[1fr_2fr]"><div>Narrow</div><div>Wide</div></div>
    `),
  ).toMatchInlineSnapshot(`
    "
    == !

    [.cards,cols=2]
    --
    Ebb

    Flood
    --

    1 Wait

    Above

    Below

    [.columns]
    --
    [.column.is-one-third]
    Narrow

    [.column]
    Wide
    --
    "
  `)
})

test('a picture stands by itself, in a row, or within its line', async () => {
  expect(
    await read(
      `
      Above
      [![The sea](sea.png)](https://example.org)

      ![](sea.png) ![](bay.png)

      <img src="bay.png" height="30"> beside

      <img src="bay.png" style="float: right">

      <figure><img src="sea.png"><figcaption>Calm</figcaption></figure>
      <video autoplay loop><source src="https://example.org/a.mp4"></video>
      <iframe src="https://example.org/map"></iframe>
      `,
      PICTURES,
    ),
  ).toMatchInlineSnapshot(`
    "
    :imagesdir: images
    :figure-caption!:

    == !

    Above

    image::sea.png[The sea,link=https://example.org]

    [.columns]
    --
    [.column]
    image::sea.png[]

    [.column]
    image::bay.png[]
    --

    image:bay.png[height=30] beside

    [.right]
    image::bay.png[]

    .Calm
    image::sea.png[]

    video::https://example.org/a.mp4[opts="autoplay,loop"]

    // A slide cannot hold <iframe>, so a link takes its place:
    // <iframe src="https://example.org/map">

    https://example.org/map
    slides.md:12: a slide cannot hold <iframe>, so a link takes its place
    "
  `)
})

test('a drawing or a picture in the page becomes a file', async () => {
  const { beside, text } = await imported(
    '## Ebb\n\n<div><svg viewBox="0 0 9 9" @click="go">\n\n<text>A&nbsp;B</text>\n\n<circle r=4 /></svg></div>\n\n![](data:image/png;base64,iVBORw==)',
  )
  expect(beside['images/image.png']).toEqual(PNG)
  expect(beside['images/ebb.svg']).toMatchInlineSnapshot(
    `"<svg viewBox="0 0 9 9" xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink"><text>A&#xa0;B</text><circle r="4"/></svg>"`,
  )
  expect(text).toContain('image::ebb.svg[]')
})
