// What a screen reader gets: Chromium's accessibility tree, and the text of the live region.
import axe from 'axe-core'
import { convert } from 'crossdeck'
import { describe, expect, test } from 'vitest'
import { BACKENDS, openDeck, UPSTREAMS } from './support/browser.js'
import { crossdeck } from './support/cli.js'
import { folderWith } from './support/files.js'
import { png } from './support/pictures.js'
import { attributesOf, openPptx } from './support/pptx.js'

const files = { 'sea.png': png(40, 20, () => [230, 240, 250]) }

const DECK = String.raw`= Tides

== STEPS

Always

[%step]
* Ebb image:sea.png[A grey sea]
* Flood latexmath:[\frac{a+b}{2}]

[step=3]
Slack [.step]#Later#

[step=3]
--
.Question
[%collapsible]
====
[.step]#Answer#
====

[.notes]
Secret
--

[%notitle]
== Catch

image::sea.png[background,alt="A calm bay"]

[chart%step-series,alt="Both rise"]
----
Month,Cod,Hake
March,412,77
April,433,91
----

== !

[latexmath%step-rows]
++++
\begin{aligned} h &= x^2 \\ &= 49 \end{aligned}
++++

[latexmath%step,alt="E is m c squared"]
++++
E = mc^2
++++

[graphviz%step,alt="The Moon pulls"]
----
digraph { Moon -> Tide }
----

[source,js,highlight="1|2"]
----
rise()
fall()
----
`

const ANNOUNCED = [
  'STEPS',
  'Slack Question',
  'Ebb A grey sea',
  'Flood Formula: (a + b)/2',
  'Later',
  '',
  'Catch',
  'Cod March: 412 April: 433',
  'Hake March: 77 April: 91',
  'Slide 4 of 4',
  'h = x^2',
  '= 49',
  'Formula: E is m c squared',
  'Diagram: The Moon pulls',
  'fall()',
]

const RUNTIMES = [
  ...BACKENDS,
  { name: "reveal.js's own look", backend: 'revealjs', attributes: { revealjs_theme: 'white' } },
  ...UPSTREAMS,
  ...UPSTREAMS.filter(({ backend }) => backend === 'deckjs').map((upstream) => ({
    ...upstream,
    name: "deck.js's own look",
    attributes: { ...upstream.attributes, deckjs_theme: 'swiss' },
  })),
]

const announced = async (page) => (await page.locator('.player-announcement').innerText()).replace(/\s+/g, ' ').trim()

/** The nodes that can be browsed, as "role: name". */
async function treeOf(page) {
  const session = await page.context().newCDPSession(page)
  const { nodes } = await session.send('Accessibility.getFullAXTree')
  const byId = new Map(nodes.map((node) => [node.nodeId, node]))
  const isLive = ({ properties = [] }) => properties.some(({ name }) => name === 'live')
  const walk = (node) =>
    isLive(node)
      ? ['live region']
      : [
          ...(node.ignored ? [] : [`${node.role.value}: ${node.name?.value.trim() ?? ''}`]),
          ...node.childIds.flatMap((id) => (byId.has(id) ? walk(byId.get(id)) : [])),
        ]
  return walk(nodes[0])
}

const goTo = (page, slide, step) => page.evaluate((place) => window.crossdeck.go(place), { slide, step })

describe.each(RUNTIMES)('$name', (runtime) => {
  const testIfThere = test.skipIf(runtime.missing)

  testIfThere('announces the title, and then all that each step brings and no more', async () => {
    const page = await openDeck(DECK, runtime, { files })
    await expect.poll(() => announced(page)).toBe('Tides')
    for (const words of ANNOUNCED) {
      await page.keyboard.press('PageDown')
      await expect.poll(() => announced(page)).toBe(words)
    }
    await page.keyboard.press('PageUp')
    await expect.poll(() => announced(page)).toBe(ANNOUNCED.at(-2))
  })

  testIfThere('the slide can be browsed as far as it has come', async () => {
    const page = await openDeck(DECK, runtime, { files })
    const expectTree = async (present, absent) => {
      await expect.poll(() => treeOf(page)).toEqual(expect.arrayContaining(present))
      await expect.poll(async () => (await treeOf(page)).filter((node) => absent.test(node))).toEqual([])
    }
    await goTo(page, 1, 2)
    await expectTree(
      ['heading: STEPS', 'StaticText: Always', 'image: A grey sea'],
      /^application|Flood|Later|Answer|Secret|heading: Tides|calm bay/i,
    )
    expect((await treeOf(page)).filter((node) => node === 'live region')).toHaveLength(1)
    await goTo(page, 2, 1)
    await expectTree(['image: A calm bay', 'image: Both rise', 'cell: 412'], /Hake|77|400|Always/)
    await goTo(page, 3, 1)
    await expectTree(['StaticText: 2'], /49|squared/)
    await goTo(page, 3, 3)
    await expectTree(['StaticText: 49', 'math: E is m c squared'], /Moon/)
  })

  testIfThere('axe finds no fault in roles and names', async () => {
    const page = await openDeck(DECK, runtime, { files })
    await page.evaluate(axe.source)
    for (const slide of [1, 2, 3]) {
      await goTo(page, slide, 9)
      const { violations } = await page.evaluate(() =>
        window.axe.run({ runOnly: ['cat.aria', 'cat.name-role-value', 'cat.text-alternatives', 'cat.tables'] }),
      )
      const faults = violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id} ${html.slice(0, 200)}`))
      // The real DZSlides marks its slide in this way, and its stylesheets depend on that.
      const isDzslides = (fault) => runtime.attributes?.dzslidesdir && fault.startsWith('aria-allowed-attr <section')
      expect(faults.filter((fault) => !isDzslides(fault))).toEqual([])
    }
  })
})

test('the alt text of a formula with steps waits for its last row', async () => {
  const rows = String.raw`\begin{aligned} h &= x \\ &= 49 \end{aligned}`
  const page = await openDeck(`== A\n\n[latexmath%step-rows,alt="h is 49"]\n++++\n${rows}\n++++`, BACKENDS[1])
  for (const words of ['h = x', '= 49 Formula: h is 49']) {
    await page.keyboard.press('PageDown')
    await expect.poll(() => announced(page)).toBe(words)
  }
})

describe('alt=', () => {
  const built = (source, backend) => convert(source, { backend, files: { ...files, 'a.webm': 'a film' } })
  const FORMULA = '[stem,alt="a < b & more"]\n++++\na < b\n++++'

  test.each([
    ['== A\n\nimage::sea.png[background,alt=Bay]', ['Bay']],
    ['== A\n\nimage::sea.png[Bay,background]', ['Bay']],
    ['== A\n\nimage::sea.png[background]', []],
    ['== A\n\nvideo::a.webm[background,alt=Bay]', ['Bay']],
    ['[background-image=sea.png,background-alt=Bay]\n== A\n\nOne\n\n<<<\n\nTwo', ['Bay', 'Bay']],
    ['= T\n:title-slide-background-image: sea.png\n:title-slide-background-alt: Bay', ['Bay']],
    [
      ':x-background-image: sea.png\n:x-background-alt: Bay\n\n[.x]\n== A\n\n[.x,background-video=a.webm]\n== B',
      ['Bay'],
    ],
  ])('describes the background of %j', async (source, alts) => {
    const { html, diagnostics } = await built(source, 'deckjs')
    expect([html.match(/(?<=<section[^>]* data-background-alt=")[^"]*/g) ?? [], diagnostics]).toEqual([alts, []])
  })

  test("is a formula's alttext", async () => {
    const { html, diagnostics } = await built(`== A\n\n${FORMULA}`, 'deckjs')
    expect([html.match(/<math [^>]*alttext="([^"]*)"/)[1], diagnostics]).toEqual(['a &lt; b &amp; more', []])
  })

  test('is a description in PowerPoint', async () => {
    const { files: output } = await built(`== A\n\nimage::sea.png[background,side=left,alt=Bay]\n\n${FORMULA}`, 'pptx')
    const slide = openPptx(output[0].content).xml('ppt/slides/slide1.xml')
    // The formula is there as Office Math and as a picture.
    expect(attributesOf(slide, 'p:cNvPr').flatMap(({ descr }) => descr ?? [])).toEqual([
      'Bay',
      'a < b & more',
      'a < b & more',
    ])
  })
})

test('check names skipped headings and drawings without alt text, and a build does not', async () => {
  const lines = [
    '== One',
    '[discrete]\n==== Too deep',
    '[discrete]\n===== In order',
    '[graphviz]\n----\ndigraph { a }\n----',
    '[chart]\n----\nA,B\nx,1\n----',
    '[graphviz,alt=Dot]\n----\ndigraph { a }\n----',
    '[.notes]\n--\n[graphviz]\n----\ndigraph { a }\n----\n--',
    '== Two',
    '[discrete]\n=== Fine',
  ]
  const folder = folderWith({ 'a.adoc': lines.join('\n\n') })
  const { code, stdout } = await crossdeck('check a.adoc -b deckjs --format json', folder)
  expect([code, JSON.parse(stdout).map((each) => `${each.line} ${each.code}`)]).toEqual([
    1,
    ['4 skipped-heading', '10 missing-alt', '15 missing-alt'],
  ])
  expect((await crossdeck('a.adoc -b deckjs', folder)).stderr).toBe('')
})
