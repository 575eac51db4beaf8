import { expect, test } from 'vitest'
import { imported, PNG, readerOf } from './imported.js'

const marp = readerOf('marp')
const PICTURES = { 'sea.png': PNG, 'bay.png': PNG }

test('front matter and directives hold for the deck, from their slide on, or for one slide', async () => {
  expect(
    await marp(`
      ---
      marp: true
      size: 4:3
      paginate: true
      author: Ana Roe
      footer: Tides: a **short** course
      ---

      # Tides
      ## How the sea moves

      ---
      <!-- _class: lead wide -->
      <!-- _backgroundColor: #036 -->
      # One

      ---
      <!--
      class: topic
      header: Part 2
      _transition: zoom
      -->
      # Two

      ---
      <!-- _footer: "" -->
      # Three
    `),
  ).toMatchInlineSnapshot(`
    "
    = Tides: How the sea moves
    Ana Roe
    :slides-aspect: 4:3
    :slides-number:
    :slides-footer: Tides: a *short* course

    [.lead.wide.center,background-color=#036]
    == One

    :slides-footer: Part 2 · Tides: a *short* course

    [.topic,transition=zoom]
    == Two

    :slides-footer: Part 2

    [.topic]
    == Three
    "
  `)
})

test('headingDivider starts slides, and a rule in a list or under a line of text does not', async () => {
  expect(
    await marp(`
      <!-- headingDivider: 2 -->
      # Tides
      ## Ebb
      ### Slowly
      - Falls

        ---
      ## Flood
      Rises
      ***
      Slack
      ---
    `),
  ).toMatchInlineSnapshot(`
    "
    = Tides

    == Ebb

    [discrete]
    === Slowly

    * Falls
    +
    '''

    == Flood

    Rises

    == Slack
    "
  `)
})

test('pictures have sizes, and become the background or stand beside the content', async () => {
  expect(
    await marp(
      `
      ![bg left:40% 80% opacity:.5 The sea](sea.png)
      Ebb

      ---
      ![w:300 h:200 sepia The left bank](bay.png)

      ![h:32](sea.png) Flood

      ---
      ![bg right vertical](sea.png)
      ![bg](bay.png)

      # Two

      Slack

      ---
      ![bg](https://example.org/sea.jpg)
      `,
      PICTURES,
    ),
  ).toMatchInlineSnapshot(`
    "
    :imagesdir: images

    == !

    image::sea.png[background,side=left,size=contain,opacity=0.5,alt="The sea"]

    Ebb

    == !

    image::bay.png[The left bank,width=300,height=200]

    image:sea.png[height=32] Flood

    == Two

    [.columns]
    ~~~~
    [.column]
    Slack

    [.column]
    --
    image::sea.png[]

    image::bay.png[]
    --
    ~~~~

    == !

    image::https://example.org/sea.jpg[background]
    "
  `)
})

test('lists with * or 1) are steps, and a line ends where it was typed', async () => {
  expect(
    await marp(`
      * Ebb :ocean:
      * Flood

      One
      two

      - Spring

      1) Neap
    `),
  ).toMatchInlineSnapshot(`
    "
    == !

    [%step]
    * Ebb 🌊
    * Flood

    One +
    two

    * Spring

    [%step]
    . Neap
    "
  `)
})

test('any comment but a directive is a note', async () => {
  expect(
    await marp(`
      Ebb <!-- Ask: who has sailed? -->

      <!-- prettier-ignore -->
      <!--
        Mention *Vec<T>*.

        - paginate: true
      -->

      ---
      # <!-- fit --> Flood
    `),
  ).toMatchInlineSnapshot(`
    "
    == !

    Ebb

    [.notes]
    --
    Ask: who has sailed?

    Mention _Vec<T>_.

    * paginate: true
    --

    == Flood
    "
  `)
})

test("the author's CSS goes to a file, with that of their theme", async () => {
  const { beside, summary, text } = await imported(
    `
    ---
    marp: true
    theme: harbour
    style: |
      h1 { color: navy }
    ---
    <style scoped>
    p { margin: 0 }
    </style>

    Ebb
    `,
    { files: { 'themes/harbour.css': 'section { padding: 0 }' } },
  )
  expect(beside['talk.css']).toMatchInlineSnapshot(`
    "/* From harbour.css, line 1 */
    section { padding: 0 }

    /* From slides.md, line 2 */
    h1 { color: navy }

    /* From slides.md, line 7, for that slide only */
    p { margin: 0 }
    "
  `)
  expect(summary).toMatchInlineSnapshot(`
    [
      "read as Marp",
      "talk.css has your CSS, which is not in use: adapt it, and add ":customcss: talk.css" to the header",
      "laid out by CSS of its own: slide 1",
    ]
  `)
  expect(text).not.toContain('css')
})
