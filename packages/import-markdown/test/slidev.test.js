import { expect, test } from 'vitest'
import { PNG, readerOf } from './imported.js'

const slidev = readerOf('slidev')

test('each slide has its front matter, and may be hidden or come from another file', async () => {
  expect(
    await slidev(
      `
      ---
      colorSchema: dark
      background: /sea.png
      ---

      # Tides

      How the sea moves

      ---
      hide: true
      ---
      # Secret

      ---
      src: ./pages/more.md#2-
      transition: fade-out
      ---

      ---
      src: gone.md
      ---

      ---
      # Forgotten empty line

      ´´´yaml
      ---
      a: 1
      ´´´

      Back to <Link to="2">the second</Link>
      `,
      {
        'public/sea.png': PNG,
        'pages/bay.png': PNG,
        'pages/more.md': '# First\n\n---\n\n# Second\n\n![](./bay.png)\n\n---\nsrc: more.md\n---\n',
      },
    ),
  ).toMatchInlineSnapshot(`
    "
    = Tides: How the sea moves
    :title-slide-background-image: sea.png
    :slides-theme: dark
    :imagesdir: images

    [visibility=hidden]
    == Secret

    [#second,transition=fade]
    == Second

    image::bay.png[]

    == Forgotten empty line

    [source,yaml]
    ----
    ---
    a: 1
    ----

    Back to <<second,the second>>
    pages/more.md:10: some slides are left out: more.md would include itself
    slides.md:21: some slides are left out: gone.md is not there; check its path
    "
  `)
})

test('layouts become roles, backgrounds and columns', async () => {
  expect(
    await slidev(
      `
      ---
      layout: two-cols
      ---
      # Ebb
      Falls
      ::right::
      # Flood
      Rises

      ---
      layout: two-cols-header
      ---
      # Both
      ::left::
      Falls
      ::right::
      Rises
      ::bottom::
      Twice a day

      ---
      layout: two-cols
      ---
      # Title

      Left

      <template v-slot:right>
      - Right
      </template>

      ---
      layout: image-left
      image: /sea.png
      ---
      Beside

      ---
      layout: fact
      ---
      # 12 m
      at Saint-Malo

      ---
      layout: iframe
      url: https://example.org
      ---

      ---
      layout: section
      ---
      # The end
      `,
      { 'public/sea.png': PNG },
    ),
  ).toMatchInlineSnapshot(`
    "
    :imagesdir: images

    == !

    [.columns]
    ~~~~
    [.column]
    --
    [discrete]
    === Ebb

    Falls
    --

    [.column]
    --
    [discrete]
    === Flood

    Rises
    --
    ~~~~

    == Both

    [.columns]
    --
    [.column]
    Falls

    [.column]
    Rises
    --

    Twice a day

    == Title

    [.columns]
    ~~~~
    [.column]
    Left

    [.column]
    --
    * Right
    --
    ~~~~

    == !

    image::sea.png[background,side=left]

    Beside

    [.fact]
    == 12 m

    at Saint-Malo

    [background-iframe=https://example.org]
    == !

    [.center]
    == The end
    "
  `)
})

test("a theme's layout is a role, and what it takes from the front matter is not lost in silence", async () => {
  expect(await slidev('---\nlayout: about-me\njob: Pilot\n---\n\n---\nlayout: wide\n---\nEbb')).toMatchInlineSnapshot(`
    "
    [.about-me]
    == !

    // What the layout "about-me" adds to this slide is left out:
    // layout: about-me
    // job: Pilot

    ----
    layout: about-me
    job: Pilot
    ----

    [.wide]
    == !

    Ebb
    slides.md:2: what the layout "about-me" adds to this slide is left out
    "
  `)
})

test('clicks become steps', async () => {
  expect(
    await slidev(`
      <v-clicks depth="2">

      - Ebb
        - Slowly
      - Flood

      </v-clicks>
      <div v-click>Spring</div>

      Not <span v-click.hide>this</span> but <span v-mark.green>that</span>

      ---

      <v-click at="2">

      Second

      </v-click>

      <p v-click="1">First</p>

      ---

      <v-clicks>

      | Port |
      |------|
      | Cork |
      | Brest |

      </v-clicks>

      <v-switch>
        <template #1>Ebb</template>
        <template #2>Flood</template>
      </v-switch>
    `),
  ).toMatchInlineSnapshot(`
    "
    == !

    [%step]
    * Ebb
    [%step]
    ** Slowly
    * Flood

    [%step]
    Spring

    Not [.step.fade-out]#this# but [.step.highlight-green]#that#

    == !

    [%step]
    Second

    [step=1]
    First

    == !

    [%autowidth%step-rows]
    |===
    |Port

    |Cork
    |Brest
    |===

    [.r-stack]
    --
    [.current-visible%step]
    Ebb

    [%step]
    Flood
    --
    "
  `)
})

test('listings keep their highlights, numbers and names, and may come from a file', async () => {
  expect(
    await slidev(
      `
      ´´´ts [tide.ts] {all|6|5-6}{lines:true,startLine:5}
      let a
      let b
      let c
      ´´´

      <<< @/snippets/tide.py#sum {1}

      ´´´mermaid {scale: 0.5}
      graph LR; Ebb --> Flood
      ´´´
      `,
      { 'snippets/tide.py': 'import a\n# #region sum\na + b\nb + a\n# #endregion sum\n' },
    ),
  ).toMatchInlineSnapshot(`
    "
    == !

    [source%linenums,ts,start=5,highlight=all|6|5..6]
    .tide.ts
    ----
    let a
    let b
    let c
    ----

    [source,py,highlight=1]
    ----
    a + b
    b + a
    ----

    [mermaid]
    ----
    graph LR; Ebb --> Flood
    ----
    "
  `)
})

test('magic-move takes a slide for each version, with the clicks that fall on it', async () => {
  expect(
    await slidev(`
      # Sum

      <p v-click>Before</p>

      ´´´´md magic-move
      ´´´js
      let a
      ´´´
      ´´´js {1|2}
      let a
      let b
      ´´´
      ´´´´

      <p v-click>After</p>

      <!-- Slowly -->
    `),
  ).toMatchInlineSnapshot(`
    "
    [%auto-animate%auto-animate-restart]
    == Sum

    [%step]
    Before

    [source,js,data-id=code-5]
    ----
    let a
    ----

    [.notes]
    Slowly

    [%auto-animate]
    == Sum

    Before

    [source,js,highlight=1|2,data-id=code-5]
    ----
    let a
    let b
    ----

    [%step]
    After
    "
  `)
})

test('only the last comment is a note, and what is for the presenter is one too', async () => {
  expect(
    await slidev(`
      Ebb
      <!-- An old line -->

      <RenderWhen context="presenter">Breathe</RenderWhen>

      <!--
      Ask **who** has sailed.

      ---

      Then wait.
      -->
    `),
  ).toMatchInlineSnapshot(`
    "
    == !

    Ebb

    // An old line

    [.notes]
    --
    Breathe

    Ask *who* has sailed.

    '''

    Then wait.
    --
    "
  `)
})

test('a component leaves its source and a warning, and no slide is blank', async () => {
  expect(
    await slidev(`
      <TideChart :port="ports[0]"
        @click="next" />

      ---

      <Boxed>

      Kept, for {{ name }} <carbon:logo-github />

      </Boxed>

      <Youtube id="a_B-1" />

      <script setup>
      const name = 'Ana' // --flag
      </script>
    `),
  ).toMatchInlineSnapshot(`
    "
    == !

    // <TideChart> is a component, which an import does not run, so it is left out:
    // <TideChart :port="ports[0]"
    //   @click="next" />

    ----
    <TideChart :port="ports[0]"
      @click="next" />
    ----

    == !

    // <Boxed> is a component, which an import does not run, so only its content is kept:
    // <Boxed>

    Kept, for {{ name }} icon:github[set=fab]

    video::a_B-1[youtube]

    // An import runs nothing, so this script is left out:
    // <script setup>
    // const name = 'Ana' // --flag
    // </script>
    slides.md:1: <TideChart> is a component, which an import does not run, so it is left out
    slides.md:6: <Boxed> is a component, which an import does not run, so only its content is kept
    slides.md:8: an import runs nothing, so "{{ … }}" stays as it was typed
    slides.md:14: an import runs nothing, so this script is left out
    "
  `)
})
