import { COLOUR_ROLES, contrastOf } from 'crossdeck/ir'
import { describe, expect, test } from 'vitest'
import { lowered } from '../packages/asciidoc/test/lowering.js'
import { colouringOf, contrast, schemeOn, tintsOf } from '../packages/ir/src/internal.ts'
import { BACKENDS, openDeck } from './support/browser.js'
import { all, attributesOf, sdkFaultsOf, toPptx } from './support/pptx.js'

const table = (...cells) => `== A\n\n[cols=${cells.length}]\n|===\n${cells.join('\n')}\n|===`
const cellsOf = async (source) => (await lowered(source)).blocks[0].body[0].cells
const READY = '[.green-background]#Ready#'
const TINTS = tintsOf(COLOUR_ROLES.get('green'))
const RICH = 'Text https://example.org[link] `code` *bold* footnote:[Why]'
const COLOURED = table(
  ...['navy', 'yellow', '#777', '#4338dc', 'rgb(255 0 0 / 20%)'].map((colour) => `|{set:cellbgcolor:${colour}}${RICH}`),
  `h|{set:cellbgcolor:black}${RICH}`,
  `a|* ${RICH}`,
  '|{set:cellbgcolor:#c00} [.red]#Red# https://example.org[link]',
  '|[.red-background]#https://example.org[Late]#',
)

describe('a status', () => {
  test.each([
    `|${READY}`,
    `|*${READY}*`,
    `s|${READY}`,
    `h|${READY}`,
    `a|${READY}`,
    'a|[.green-background]\nReady',
    '|[.green-background]*Ready*',
    `|${READY} footnote:[Since May]`,
    '|https://example.org[Ready,role=green-background]',
  ])('is all of %j', async (cell) => {
    const status = colouringOf((await cellsOf(table(cell)))[0])
    expect(status.role).toBe('green-background')
    expect(JSON.stringify(status.blocks)).toMatch(/^(?!.*green-background).*Ready/)
  })

  test.each([
    `|Still ${READY}`,
    `|${READY} ${READY}`,
    `|${READY}\n\nMore`,
    '|[.green]#Ready#',
    '|[.own-background]#Ready#',
    '|[.green-background.step]#Ready#',
  ])('is not %j', async (cell) => {
    expect(colouringOf((await cellsOf(table(cell)))[0])).toBeUndefined()
  })

  test.each([...COLOUR_ROLES])("in %s keeps the slide's scheme, and is easy to read", (_name, role) => {
    const { light, dark } = tintsOf(role)
    expect([schemeOn(light), schemeOn(dark)]).toEqual(['light', 'dark'])
    expect(Math.min(contrast(light, '#000'), contrast(dark, '#fff'))).toBeGreaterThan(7)
  })
})

test("a colour of text stays where it can be read on the cell's", async () => {
  const [cell] = await cellsOf(table('|{set:cellbgcolor:#c00} [.red.big]#A# [.yellow]#B# [.red.white-background]#C#'))
  const roles = colouringOf(cell).blocks[0].inlines.flatMap((each) => each.roles?.join() ?? [])
  expect(roles).toEqual(['big', 'yellow', 'red,white-background'])
})

describe('{set:}', () => {
  const warningsOf = async (...cells) => (await lowered(table(...cells))).warnings

  test.each([
    ['|{set:cellbgcolor!}Lost', 6],
    ['|Kept\nLost {set:other!}', 7],
    ['a|Lost{set:!other}', 6],
  ])('that drops a line of %j gets a warning', async (cell, line) => {
    expect(await warningsOf('|One', cell)).toEqual([expect.stringMatching(`:${line} left-out .*"Lost".*of its own`)])
  })

  test.each([
    '|{set:cellbgcolor!}\nKept',
    '|{set:cellbgcolor!}',
    '|{set:cellbgcolor:transparent}Kept',
    '|{set:cellbgcolor:none}Kept',
    '|{set:a:Yes!}Kept',
    '|+{set:a!}+ Kept',
    '|\\{set:a!} Kept',
    'l|{set:a!} Kept',
  ])('in %j gets none', async (cell) => {
    expect(await warningsOf(cell)).toEqual([])
  })

  test('drops nothing with :attribute-undefined: drop', async () => {
    expect((await lowered(`:attribute-undefined: drop\n\n${table('|{set:a!}Kept')}`)).warnings).toEqual([])
  })

  test('with a colour that is none gets one warning for its run of cells', async () => {
    expect(await warningsOf('|{set:cellbgcolor:gren}A', '|B')).toEqual([
      expect.stringMatching(/:5 invalid-value .*gren/),
    ])
  })

  test('colours an AsciiDoc cell too', async () => {
    const cells = await cellsOf(table('a|A', '|{set:cellbgcolor:red}B', 'a|C', 'a|{set:cellbgcolor:blue}D'))
    expect(cells.map(({ backgroundColor }) => backgroundColor)).toEqual([undefined, 'red', 'red', 'blue'])
  })
})

/** In the page: each text in a cell, as its colour and the colours behind it painted over one another. */
function textsInCells() {
  const canvas = document.createElement('canvas').getContext('2d', { willReadFrequently: true })
  const painted = (colours) => {
    for (const colour of colours) {
      canvas.fillStyle = colour
      canvas.fillRect(0, 0, 1, 1)
    }
    return [...canvas.getImageData(0, 0, 1, 1).data].map((byte) => byte / 255)
  }
  const behind = (element) =>
    element ? [...behind(element.parentElement), getComputedStyle(element).backgroundColor] : []
  return [...document.querySelectorAll('td, th, :is(td, th) *')]
    .filter((each) => [...each.childNodes].some((node) => node.data?.trim()))
    .map((each) => [painted([...behind(each), getComputedStyle(each).color]), painted(behind(each))])
}

async function leastContrastIn(page) {
  const contrasts = (await page.evaluate(textsInCells)).map(([text, ground]) => contrastOf(text, ground))
  expect(contrasts.length).toBeGreaterThan(24)
  return Math.min(...contrasts)
}

const backgroundsIn = (page) =>
  page.evaluate(() =>
    [...document.querySelectorAll('td, td span')].map((each) => getComputedStyle(each).backgroundColor),
  )
const CLEAR = 'rgba(0, 0, 0, 0)'
const asCss = (hex) => `rgb(${Buffer.from(hex.slice(1), 'hex').join(', ')})`

describe.each(BACKENDS)('on $name', (runtime) => {
  test.each(['light', 'dark'])(
    'a status tints its cell under %s, and part of a cell is only marked',
    async (scheme) => {
      const page = await openDeck(`:slides-theme: ${scheme}\n\n${table(`|${READY}`, `|Not ${READY}`)}`, runtime)
      const marked = asCss(COLOUR_ROLES.get('green').background)
      expect(await backgroundsIn(page)).toEqual([asCss(TINTS[scheme]), CLEAR, CLEAR, marked])
    },
  )

  test.each(['light', 'night'])('all text in a coloured cell can be read under %s', async (theme) => {
    const page = await openDeck(`:slides-theme: ${theme}\n\n${COLOURED}`, runtime)
    expect(await leastContrastIn(page)).toBeGreaterThanOrEqual(4.5)
  })
})

test("an author's own rule for the role wins", async () => {
  const files = { 'own.css': '.green-background { background: rgb(1, 2, 3) }' }
  const page = await openDeck(`:customcss: own.css\n\n${table(`|${READY}`)}`, BACKENDS[0], { files })
  expect(await backgroundsIn(page)).toEqual(['rgb(1, 2, 3)', CLEAR])
})

describe.each([
  ['white', 'light'],
  ['dracula', 'dark'],
])("under reveal.js's theme %s", (theme, scheme) => {
  const open = (source) => openDeck(`:revealjs_theme: ${theme}\n\n${source}`, BACKENDS[0])

  test('a status tints its cell, and a role around part of one is left to the stylesheet', async () => {
    const page = await open(table(`|${READY}`, `|Not ${READY}`))
    expect(await backgroundsIn(page)).toEqual([asCss(TINTS[scheme]), CLEAR, CLEAR, CLEAR])
  })

  test('all text in a coloured cell can be read', async () => {
    expect(await leastContrastIn(await open(COLOURED))).toBeGreaterThanOrEqual(4.5)
  })
})

describe('in PowerPoint', () => {
  const colourOf = (holder) => {
    const fill = holder.children.find(({ name }) => name === 'a:solidFill')
    return fill && `#${fill.children[0].attributes.val.toLowerCase()}`
  }
  const fillOf = (cell) => colourOf(all(cell, 'a:tcPr')[0])

  test.each(['light', 'dark'])('a status is the fill of its cell under %s', async (scheme) => {
    const source = table(`|${READY}`, `|Not ${READY}`, '|{set:cellbgcolor:transparent}Clear')
    const cells = all((await toPptx(`:slides-theme: ${scheme}\n\n${source}`)).slides[0], 'a:tc')
    expect(cells.map(fillOf)).toEqual([TINTS[scheme], undefined, undefined])
    expect(cells.map((cell) => all(cell, 'a:highlight').length)).toEqual([0, 1, 0])
  })

  test("bullets have the text's colour also where a listing makes them a shape of their own", async () => {
    const { slides } = await toPptx(table('|{set:cellbgcolor:navy}A', 'a|* B\n\n----\nc\n----'))
    expect(all(slides[0], 'a:buClr').map(({ children }) => children[0].attributes.val)).toEqual(['FFFFFF'])
  })

  test.each(['light', 'night'])('all text in a coloured cell can be read under %s, links too', async (theme) => {
    const file = await toPptx(`:slides-theme: ${theme}\n\n${COLOURED}`)
    const cells = all(file.slides[0], 'a:tc')
    const contrasts = cells.flatMap((cell) =>
      [
        ...all(cell, 'a:rPr'),
        ...all(cell, 'a:buClr').map((own) => ({ children: [{ ...own, name: 'a:solidFill' }] })),
      ].map((run) => contrast(colourOf(run), fillOf(cell))),
    )
    expect(Math.min(...contrasts)).toBeGreaterThanOrEqual(4.5)
    expect(cells.map((cell) => attributesOf(cell, 'ahyp:hlinkClr')[0].val)).toEqual(Array(9).fill('tx'))
    expect(await sdkFaultsOf(file)).toEqual([])
  })
})
