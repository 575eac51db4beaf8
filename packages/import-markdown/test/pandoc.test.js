import { expect, test } from 'vitest'
import { PNG, readerOf } from './imported.js'

const [quarto, pandoc] = [readerOf('quarto'), readerOf('pandoc')]
const PICTURES = { 'sea.png': PNG, 'my bay.png': PNG }

test('the header makes the title slide, and headings down to the slide level make the others', async () => {
  expect(
    await quarto(
      `
      ---
      title: "*Tides*"
      subtitle: How the sea moves
      author:
        - name: Ana Roe
          email: ana@example.org
          affiliations: Harbour School
      date: 2026-05-04
      format:
        revealjs:
          logo: sea.png
      ---

      # Causes {background-color="navy"}

      ## The Moon {#moon .smaller .topic transition=zoom}

      ### Its pull

      ---

      No title

      ---

      ## The Sun {visibility="hidden" background-image="sea.png"}

      # Effects

      As [the Moon](#moon) shows

      ::: footer
      Its own
      :::
      `,
      { ...PICTURES, '_quarto.yml': 'format:\n  revealjs:\n    slide-number: true\n    footer: Tides\n' },
    ),
  ).toMatchInlineSnapshot(`
    "
    = _Tides_: How the sea moves
    Ana Roe <ana@example.org>
    :revdate: 2026-05-04
    :slides-logo: sea.png
    :slides-number:
    :slides-footer: Tides
    :imagesdir: images

    [.small]
    Harbour School

    [background-color=navy]
    == Causes

    [#moon.topic,transition=zoom]
    === The Moon

    [discrete]
    === Its pull

    === !

    No title

    [visibility=hidden]
    === The Sun

    image::sea.png[background]

    :slides-footer: Its own

    == Effects

    As <<moon,the Moon>> shows
    "
  `)
})

test("pandoc's slide level is the highest that has content", async () => {
  expect(
    await pandoc(`
      % Tides
      % Ana Roe; Bo Lin

      # Ebb

      ## Slowly

      > - Falls

      # Flood

      Rises -- twice\\ a day
    `),
  ).toMatchInlineSnapshot(`
    "
    = Tides
    Ana Roe; Bo Lin

    == Ebb

    [discrete]
    === Slowly

    [%step]
    * Falls

    == Flood

    Rises – twice a day
    "
  `)
  expect(await pandoc('# Ebb\n\nFalls\n\n## Slowly\n\nBy the hour\n\n# Flood')).toMatchInlineSnapshot(`
    "
    == Ebb

    Falls

    [discrete]
    === Slowly

    By the hour

    == Flood
    "
  `)
})

test('divs are columns, callouts, theorems, asides and notes', async () => {
  expect(
    await quarto(`
      ## Ebb

      ::: aside
      Measured at Brest
      :::

      :::: columns
      ::: {.column width="30%"}
      Falls
      :::
      ::: {.column width="70%"}
      ::: {.callout-tip}
      ## No slide
      Wait
      :::
      :::
      ::::

      ::: {#thm-mean name="Bolzano"}
      There is a root.
      :::

      ::: {.content-visible when-format="pdf"}
      On paper
      :::

      ::: notes
      Ask </div> them.
      :::

      ## Flood

      By @thm-mean

      ::: {.notes}
      Never closed

      ## Slack
    `),
  ).toMatchInlineSnapshot(`
    "
    == Ebb

    [.columns]
    ~~~~
    [.column.is-one-third]
    Falls

    [.column]
    --
    .No slide
    TIP: Wait
    --
    ~~~~

    [theorem#thm-mean]
    .Bolzano
    ====
    There is a root.
    ====

    // This was not for the slides:
    // On paper

    [.small]
    Measured at Brest

    [.notes]
    Ask them.

    == Flood

    By <<thm-mean>>

    [.notes]
    Never closed

    == Slack
    slides.md:35: this div is never closed, so it ends with its slide; add ":::"
    "
  `)
})

test('incremental lists, pauses and fragments are steps', async () => {
  expect(
    await quarto(`
      ---
      incremental: true
      ---
      ## Ebb

      - Falls

      ::: nonincremental
      1. At once
      :::

      . . .

      Then [this]{.fragment .highlight-red}

      and that

      ## Flood

      ::: {.fragment fragment-index=2}
      Second
      :::

      ::: {.fragment .fade-up fragment-index=1}
      First
      :::
    `),
  ).toMatchInlineSnapshot(`
    "
    == Ebb

    [%step]
    * Falls

    //

    . At once

    [%step]
    --
    Then [.step.highlight-red]#this#

    and that
    --

    == Flood

    [%step]
    Second

    [.fade-up,step=1]
    First
    "
  `)
})

test('pictures take attributes and captions, and can be referred to', async () => {
  expect(
    await quarto(
      `
      ## Ebb

      ![The *sea*](sea.png){#fig-sea width=40% fig-alt="Waves" .framed}

      ::: {layout-ncol=2}
      ![](my bay.png){height=2in}

      ![](my%20bay.png){.fragment}
      :::

      $$
      h = a
      - b
      $$ {#eq-height}

      See @fig-sea and @eq-height, for $5 or $6, with $h_0$.
      `,
      PICTURES,
    ),
  ).toMatchInlineSnapshot(`
    "
    :eqnums:
    :imagesdir: images
    :stem: latexmath
    :figure-caption!:

    == Ebb

    [#fig-sea.framed]
    .The _sea_
    image::sea.png[Waves,width=40%]

    [.columns]
    --
    [.column]
    image::my-bay.png[height=192]

    [.column%step]
    image::my-bay.png[]
    --

    [stem#eq-height]
    ++++
    \\begin{equation}
    h = a
    - b
    \\end{equation}
    ++++

    See <<fig-sea>> and <<eq-height>>, for $5 or $6, with stem:[h_0].
    "
  `)
})

test('citations come with their library, and footnotes with their text', async () => {
  expect(
    await quarto(
      `
      ---
      bibliography: refs.bib
      csl: styles/apa.csl
      ---
      ## Ebb

      As @roe says [see @roe, pp. 3-4; @lin], ask @ana.[^a] Or^[*Not* so.] not

      [^a]: At <https://example.org>, [1].

      [^b]: Unused

      ## Sources
      `,
      {
        'refs.bib':
          '@book{roe, author={Roe, Ana}, title={Tides}, year=2020}\n@book{lin, author={Lin, Bo}, title={Seas}, year=2021}',
      },
    ),
  ).toMatchInlineSnapshot(`
    "
    :bibtex-file: refs.bib
    :bibtex-style: apa

    == Ebb

    As citenp:[roe] says cite:see[roe(3-4),lin], ask @ana.footnote:[At https://example.org, [1\\].] Orfootnote:[_Not_ so.] not

    == Sources

    bibliography::[]
    slides.md:11: nothing cites the footnote "b", so it is left out
    "
  `)
})

test('a cell is not run, and shows its code only if it did before', async () => {
  expect(
    await quarto(`
      ´´´{r setup, include=FALSE}
      token <- "--secret"
      ´´´

      ## Ebb

      ´´´{python}
      #| echo: true
      #| code-line-numbers: "1|2"
      a = 1
      plot(a)
      ´´´

      ´´´{r}
      plot(tide)
      ´´´

      ´´´{.python filename="tide.py"}
      a = 1 # <1>
      ´´´

      1. The start

      ´´´{mermaid}
      %%| fig-cap: The cycle
      graph LR; Ebb --> Flood
      ´´´

      It is ´r height´ m.
    `),
  ).toMatchInlineSnapshot(`
    "
    :figure-caption!:

    == Ebb

    [source,python,highlight=1|2]
    ----
    a = 1
    plot(a)
    ----

    // A cell in r, whose code was not shown:
    // plot(tide)

    [source,python]
    .tide.py
    ----
    a = 1 # <1>
    ----

    <1> The start

    [mermaid]
    .The cycle
    ----
    graph LR; Ebb --> Flood
    ----

    It is ´r height´ m.

    // A cell in r, whose code was not shown:
    // token <- "--secret"
    slides.md:1: this r cell is not run
    slides.md:7: this python cell is not run; put its result on the slide, as an image or a table
    slides.md:14: this r cell is not run; put its result on the slide, as an image or a table
    slides.md:29: an import runs nothing, so this code stays in the place of its result
    "
  `)
})

test('includes and shortcodes are resolved, and a warning names the included file', async () => {
  expect(
    await quarto(
      `
      ---
      port: Brest
      ---
      {{< include parts/_ebb.qmd >}}

      {{< include slides.md >}}

      ## At {{< meta port >}} {{< fa brands github >}}

      {{< video https://youtu.be/a_B-1 >}}
      `,
      { 'parts/_ebb.qmd': '## Ebb\n\n{{< countdown 5 >}}\n', 'slides.md': '' },
    ),
  ).toMatchInlineSnapshot(`
    "
    == Ebb

    // The shortcode "countdown" is left out:
    // {{< countdown 5 >}}

    == At Brest icon:github[set=fab]

    video::a_B-1[youtube]
    slides.md:6: a file is left out: slides.md would include itself
    parts/_ebb.qmd:3: the shortcode "countdown" is left out
    "
  `)
})

test("pandoc's own tables and lists are read", async () => {
  expect(
    await quarto(`
      ## Tables

      +-------+--------+
      | Port  | Kinds  |
      +=======+========+
      | Brest | - Ebb  |
      |       | - Neap |
      +-------+--------+

      : Ports {#tbl-ports}

      Port    Range
      ------  -----
      Cork    4 m

      --------------
      Port    Range
      ------  ------
      Cork    4 m at
              most

      Brest   7 m
      --------------

      ## Lists

      b. Ebb
      c. Flood

      Tide
      :   H~2~O

      | One
      | two

      <div class="x">
      - **Markdown**
      </div>
    `),
  ).toMatchInlineSnapshot(`
    "
    :table-caption!:

    == Tables

    [#tbl-ports%autowidth]
    .Ports
    |===
    |Port |Kinds

    |Brest
    a|
    * Ebb
    * Neap
    |===

    [%autowidth]
    |===
    |Port |Range

    |Cork |4 m
    |===

    [%autowidth]
    |===
    |Port |Range

    |Cork |4 m at most
    |Brest |7 m
    |===

    == Lists

    [loweralpha,start=2]
    . Ebb
    . Flood

    //

    Tide:: H~2~O

    One +
    two

    * *Markdown*
    "
  `)
})
