import { convert, createEngines, parse } from 'crossdeck'
import { slidesOf } from 'crossdeck/ir'
import { afterAll, describe, expect, test } from 'vitest'
import { elementsOf, parseXml, textIn } from '../packages/engines/src/svg/tree.ts'
import { BACKENDS, expectScreens, expectToSee, openDeck, UPSTREAMS } from './support/browser.js'
import { all, faultsOf, sdkFaultsOf, toPptx } from './support/pptx.js'

const engines = createEngines()
afterAll(() => engines.dispose())

const block = (style, text) =>
  `[${style}]\n${style.includes('math') ? `++++\n${text}\n++++` : `----\n${text}\n----`}\n\n`
const ROWS = String.raw`\begin{align} a &= \begin{pmatrix} 1 \\ 2 \end{pmatrix} \\ &= b \\ &= c \\ \end{align}`

/** The labels that each step brings, by the page's own markup. */
async function labelsByStep(style, text) {
  const { html, diagnostics } = await convert(`== A\n\n${block(style, text)}`, { engines, standalone: false })
  const steps = []
  for (const group of elementsOf(parseXml(html, 'svg')).filter(({ attributes }) => attributes.class === 'fragment')) {
    const index = group.attributes['data-fragment-index']
    steps[index] = [
      ...(steps[index] ?? []),
      ...elementsOf(group).flatMap((each) => (each.name === 'text' ? textIn(each) : [])),
    ]
  }
  return [...steps.map((labels) => labels.sort().join(' ')), ...diagnostics.map(({ message }) => message)]
}

test.each([
  [
    'an edge comes with the later of its ends',
    'graph LR\nA -->|x| B:::step-->|y| C:::step\nC -->|z| A',
    ['B x', 'C y z'],
  ],
  ['steps come as they are marked', 'graph LR\nA --> B --> C\nclass C step\nclass B step', ['C', 'B']],
  [
    'a subgraph comes before its steps',
    'graph LR\nsubgraph g [G]\nA --> B:::step\nend\nZ -->|x| g\nclass g step',
    ['A G x', 'B'],
  ],
  ['a loop comes with its node', 'graph LR\nZ\nA:::step -->|x| A', ['A x']],
  [
    'other classes and labels are no steps',
    'graph LR\nA["x:::step"]:::step-one --> B:::steps\nclassDef steps fill:red',
    [],
  ],
  ['a slip warns', 'graph LR\nA:::steps --> B', [expect.stringMatching(/"steps" makes no step; did you mean "step"/)]],
  ['other kinds warn', 'stateDiagram-v2\nA:::step --> B', [expect.stringMatching(/only the nodes of a flowchart/)]],
])('in Mermaid, %s', async (_what, text, steps) => expect(await labelsByStep('mermaid', text)).toEqual(steps))

test.each([
  [
    'an edge comes with the later of its ends',
    'digraph { a -> b [label=x]; b -> c:w [label=y]; b [class=step]; c [class="big step"] }',
    ['b x', 'c y'],
  ],
  ['twin edges are told apart', 'graph { a -- b [label=x]; a -- b [class=step, label=y]; c [class=step] }', ['y', 'c']],
  ['a marked edge waits for its end', 'digraph { a -> b [class=step, label=x]; b [class=step] }', ['b x']],
  [
    'a cluster brings all that is in it',
    'digraph { z -> a; subgraph cluster_a { class=step; a; subgraph cluster_b { "ü b" } } }',
    ['a ü b'],
  ],
  ['a slip warns', 'digraph { a [class=Step] }', [expect.stringMatching(/"Step" makes no step; did you mean "step"/)]],
  ['so do swapped letters', 'digraph { a [class=stpe] }', [expect.stringMatching(/"stpe" makes no step/)]],
  ['a default makes a step of each node', 'digraph { a; node [class=step]; b -> c }', ['b', 'c']],
  [
    'an invisible node is no step',
    'digraph { a [class=step, style=invis]; b [class=step]; c [label="class=step"] }',
    ['b'],
  ],
])('in Graphviz, %s', async (_what, text, steps) => expect(await labelsByStep('graphviz', text)).toEqual(steps))

describe('in the IR', () => {
  const slideOf = async (body) => {
    const { deck, diagnostics } = await parse(`== A\n\n${body}`, { engines })
    return { ...slidesOf(deck)[0], diagnostics }
  }
  const stepsIn = ({ blocks, steps }) => [
    blocks.map(({ step, partSteps }) => [step?.index, partSteps].flat().filter(Boolean).join()),
    steps,
  ]
  const GRAPH = 'digraph { node [class=step]; a -> b }'

  test("they count among the slide's other steps", async () => {
    const body = `[%step]\nOne\n\n${block('latexmath%step-rows', ROWS)}${block('graphviz,step=1', GRAPH)}[%step]\nLast`
    expect(stepsIn(await slideOf(body))).toEqual([['4', '5,6,7', '1,2,3', '8'], 8])
  })

  test('rows may use the macros of another formula, and AsciiMath has rows too', async () => {
    const body = String.raw`latexmath:[\newcommand{\two}{\begin{aligned}a\\b\end{aligned}}]`
    const slide = await slideOf(
      `${body}\n\n${block('latexmath%step-rows', '\\two')}${block('asciimath%step-rows', 'a\n\nb')}`,
    )
    expect(stepsIn(slide)).toEqual([['', '1,2', '3,4'], 4])
  })

  test('a formula without rows is one step, with a warning', async () => {
    const slide = await slideOf(block('latexmath%step-rows', 'x'))
    expect([stepsIn(slide), slide.diagnostics]).toMatchObject([[['1'], 1], [{ position: { line: 4 } }]])
  })

  test('a broken diagram has none, and neither has one in a note', async () => {
    expect(
      (await slideOf(block('graphviz', 'digraph { a [class=step] -> }') + block('graphviz.notes', GRAPH))).steps,
    ).toBe(0)
  })
})

const DECK = `== Ebb\n\n${block('mermaid', 'graph LR\nLow -->|Rises| High:::step')}${block('latexmath%step-rows', ROWS)}== Next`

describe.each([...BACKENDS, ...UPSTREAMS.filter(({ missing }) => !missing)])('on $name', (runtime) => {
  test('the parts come one by one, and nothing moves', async () => {
    const page = await openDeck(DECK, runtime, { engines })
    const boxes = () =>
      page.evaluate(() =>
        [...document.querySelectorAll('section svg .fragment')].map((each) =>
          JSON.stringify(each.getBoundingClientRect()),
        ),
      )
    const rows = () =>
      page.evaluate(
        () =>
          new Set(
            [...document.querySelectorAll('.formula .fragment')]
              .filter((each) => getComputedStyle(each).visibility === 'visible')
              .map(({ dataset }) => dataset.fragmentIndex),
          ).size,
      )
    await expectToSee(page, 'Ebb Low')
    await page.evaluate(() => window.crossdeck.measure())
    const before = await boxes()
    await expectScreens(page, 'PageDown', ['Ebb Rises Low High'])
    for (const count of [1, 2, 3]) {
      await page.keyboard.press('PageDown')
      await expect.poll(rows).toBe(count)
    }
    expect(await boxes()).toEqual(before)
    await expectScreens(page, 'PageDown', ['Next'])
  })
})

test('PowerPoint has a picture and a click for each part, and the first has none of them', async () => {
  const file = await toPptx(DECK, { engines })
  const [slide] = file.slides
  const drawings = Object.keys(file.parts)
    .filter((name) => name.endsWith('.svg'))
    .map(file.text)
  expect(drawings.slice(0, 2).map((svg) => svg.match(/(?<=>)(?:Low|High|Rises)/g).sort())).toEqual([
    ['Low'],
    ['High', 'Rises'],
  ])
  expect(all(slide, 'p:pic')).toHaveLength(6)
  expect(all(slide, 'p:cTn').filter(({ attributes }) => attributes.nodeType === 'clickEffect')).toHaveLength(4)
  expect([file.diagnostics, faultsOf(file), await sdkFaultsOf(file)]).toEqual([[], [], []])
})
