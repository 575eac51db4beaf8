import { expect, test } from 'vitest'
import { imported, PNG, readerOf } from './imported.js'

const revealMd = readerOf('reveal-md')

test('both separators part slides, and Note: starts the notes', async () => {
  expect(
    await revealMd(`
      # Tides
      ---
      ## Ebb
      Falls

      Note: Ask who has sailed.

      - Then wait
      ----
      ## Slowly
      notes:
      Hurry
      ---
      Flood
    `),
  ).toMatchInlineSnapshot(`
    "
    = Tides

    == Ebb

    Falls

    [.notes]
    --
    Ask who has sailed.

    * Then wait
    --

    === Slowly

    [.notes]
    Hurry

    == !

    Flood
    "
  `)
})

test('code may hold what looks like a separator', async () => {
  expect(
    await revealMd(`
      ## Pods
      ´´´yaml
      kind: Pod
      ---
      note: spare
      ´´´
      Note: Ask who has sailed.
    `),
  ).toMatchInlineSnapshot(`
    "
    == Pods

    [source,yaml]
    ----
    kind: Pod
    ---
    note: spare
    ----

    [.notes]
    Ask who has sailed.
    "
  `)
})

test.each([
  ['no other fence', 'Flood'],
  ['a fence with a language', '´´´js\nflood()\n´´´'],
  ['a bare fence', '´´´\nflood()\n´´´'],
])('a fence that was left open swallows no note and no slide, before %s', async (_name, next) => {
  const { deck } = await imported(`## Ebb\n´´´js\nebb()\n\nNote: Breathe\n---\n${next}`, { from: 'reveal-md' })
  expect(deck.slides).toHaveLength(2)
  expect(JSON.stringify(deck.slides[0].notes)).toContain('Breathe')
})

test('the separators and the theme may be set, in the front matter or beside the deck', async () => {
  expect(
    await revealMd(
      `
      ---
      separator: <!--s-->
      revealOptions:
        transition: zoom
      ---
      Ebb

      ---

      Falls
      <!--s-->
      Flood
      +++
      Rises
      `,
      { 'reveal-md.json': '{\n\t"verticalSeparator": "\\n\\\\+\\\\+\\\\+\\n",\n\t"theme": "night"\n}' },
    ),
  ).toMatchInlineSnapshot(`
    "
    :slides-theme: dark
    :slides-transition: zoom

    == !

    Ebb

    '''

    Falls

    == !

    Flood

    === !

    Rises
    "
  `)
})

test('comments set the attributes of a slide or an element', async () => {
  expect(
    await revealMd(
      `
      <!-- .slide: data-background="sea.png" data-background-opacity="0.5" class="topic" data-auto-animate -->
      - Ebb <!-- .element: class="fragment" data-fragment-index="2" -->
      - **Flood** too <!-- .element: class="fragment grow" data-fragment-index="1" -->

      ![The sea](_assets/sea.png) <!-- .element width="50%" -->

      <!-- Only a comment -->
      ---
      <!-- .slide: data-visibility="hidden" data-background="#036" -->
      ´´´js [10: 1|2]
      let a
      let b
      ´´´
      <!-- .element: data-id="sum" -->
      `,
      { 'sea.png': PNG },
    ),
  ).toMatchInlineSnapshot(`
    "
    :imagesdir: images

    [.topic%auto-animate]
    == !

    image::sea.png[background,opacity=0.5]

    [step=2]
    * Ebb

    [.grow,step=1]
    * *Flood* too

    image::sea.png[The sea,width=50%]

    // Only a comment

    [visibility=hidden,background-color=#036]
    == !

    [source%linenums,js,start=10,highlight=10|11,data-id=sum]
    ----
    let a
    let b
    ----
    "
  `)
})

test('formulas are found as MathJax finds them, and lose the escapes that Markdown needed', async () => {
  expect(
    await revealMd(String.raw`
      $$\\{ a\_1 \\\\ b \\}$$

      ´$x_1$´ and $ y^2 $, for $5 or $6

      <div>Within $a_1$</div>
    `),
  ).toMatchInlineSnapshot(`
    "
    :stem: latexmath

    == !

    [stem]
    ++++
    \\{ a_1 \\\\ b \\}
    ++++

    stem:[x_1] and stem:[y^2], for $5 or $6

    Within stem:[a_1]
    "
  `)
})
