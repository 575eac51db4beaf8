import { describe, expect, test } from 'vitest'
import { fit } from '../src/layout/fit.ts'
import { split } from '../src/layout/split.ts'
import { placeTable } from '../src/layout/table.ts'
import { setText } from '../src/layout/text.ts'
import { plainLevels } from '../src/template/levels.ts'

const levels = [30, 20].map((size) => ({ ...plainLevels(size)[0], fontWidth: 1 }))
const TYPE = { levels, scale: 1, smallest: 16 }
const FLOW = { ...TYPE, room: 200, unit: 1 }
const LINE = 36
const area = (width) => ({ x: 0, y: 0, width })

const paragraph = (text, more) => ({ runs: [{ text }], lists: [], gap: 0, cues: [], ...more })
const text = (...paragraphs) => ({ kind: 'text', paragraphs, cues: [] })
const numbered = (count) => Array.from({ length: count }, (_, index) => paragraph(`line${index}`))
const spelled = ({ runs }) => runs.map((run) => run.text).join('')
const linesIn = (items) => items.flatMap(({ paragraphs }) => paragraphs.map(spelled))

describe('text', () => {
  // A letter of the monospaced font is 18 pixels wide here, so a line holds ten.
  const linesOf = (...texts) => {
    const runs = texts.map((each) => ({ text: each, isMonospace: true }))
    return setText([paragraph('', { runs })], area(190), TYPE).height / LINE
  }

  test.each([
    [[''], 1],
    [['aaaa bbbbb'], 1],
    [['aaaa bbbbbb'], 2],
    [['aaaa bbbbb     '], 1],
    [['a\nb\n\nc'], 4],
    [['aaaaaaaa ', 'b', 'bb cccccccc'], 3],
    [['a'.repeat(25)], 3],
  ])('%j takes %d lines', (texts, count) => {
    expect(linesOf(...texts)).toBeCloseTo(count)
  })

  test('in Chinese breaks between any two signs', () => {
    expect(setText([paragraph('潮'.repeat(20))], area(190), TYPE).widestWord).toBeLessThan(40)
  })

  test('has sizes in half points, and none below the smallest', () => {
    const { paragraphs } = setText([paragraph('a'), paragraph('b', { lists: [0, 0] })], area(500), {
      ...TYPE,
      scale: 0.71,
    })
    expect(paragraphs.map(({ fontSize }) => fontSize * 0.75)).toEqual([15.5, 12])
  })

  test('has a gap above each paragraph but the first', () => {
    const { spans } = setText([paragraph('a', { gap: 1 }), paragraph('b', { gap: 1 })], area(500), TYPE)
    expect(spans).toEqual([
      { top: 0, bottom: LINE },
      { top: LINE + 30, bottom: 2 * LINE + 30 },
    ])
  })
})

describe('fitting', () => {
  const pagesFor = (count) => fit([text(...numbered(count))], { ...area(800), height: 10 * LINE }, TYPE).pages
  const sizeOn = ({ shapes }) => shapes[0].paragraphs[0].fontSize

  test('leaves what fits, and shrinks what is a little too long', () => {
    expect(pagesFor(10).map(sizeOn)).toEqual([30])
    expect(pagesFor(12).map(sizeOn)).toEqual([24])
  })

  test('takes more pages only then, with the largest text that they hold', () => {
    const pages = pagesFor(20)
    expect(pages.map(sizeOn)).toEqual([30, 30])
    expect(pages.flatMap(({ shapes }) => linesIn(shapes))).toEqual(numbered(20).map(spelled))
  })
})

test.each([
  ['list', (paragraphs) => [text(...paragraphs)]],
  ['run of blocks', (paragraphs) => paragraphs.map((each) => text(each))],
  ['framed list', (paragraphs) => [{ kind: 'group', items: [text(...paragraphs)], frame: {}, cues: [] }]],
])('a %s four times as long takes about four times as much measuring', (_what, itemsOf) => {
  const measuringsOf = (count) => {
    let measurings = 0
    const get = () => {
      measurings++
      return []
    }
    const counted = (each) => Object.defineProperty(each, 'lists', { enumerable: true, get })
    fit(itemsOf(numbered(count).map(counted)), { ...area(800), height: 10 * LINE }, TYPE)
    return measurings
  }
  expect(measuringsOf(800) / measuringsOf(200)).toBeLessThan(5)
})

describe('a page', () => {
  test('does not end with a heading', () => {
    const items = [text(paragraph('a'), paragraph('Heading', { leads: true }), paragraph('b'))]
    expect(split(items, area(800), 2 * LINE, FLOW).map(linesIn)).toEqual([['a'], ['Heading', 'b']])
  })

  test('cuts a paragraph that is longer than itself, and the rest has no second bullet', () => {
    const words = 'ebb and flow '.repeat(40)
    const [first, rest] = split([text(paragraph(words, { bullet: 'usual' }))], area(400), 3 * LINE, FLOW)
    expect(linesIn([...first, ...rest]).join('')).toBe(words)
    expect([first, rest].map(([item]) => item.paragraphs[0].bullet)).toEqual(['usual', undefined])
  })
})

describe('a table', () => {
  const cell = (content, rowSpan = 1) => ({ items: [text(paragraph(content))], columnSpan: 1, rowSpan, anchor: 'top' })
  const table = (rows, more) => ({ kind: 'table', columns: 2, rows, headRows: 0, lines: {}, cues: [], ...more })
  const widthsOf = (item) => placeTable(item, area(800), FLOW).shapes[0].widths

  test("has the author's widths", () => {
    expect(widthsOf(table([[cell('a'), cell('b')]], { shares: [1, 3], width: { amount: 50, unit: '%' } }))).toEqual([
      100, 300,
    ])
  })

  test('without them breaks sentences, and no word', () => {
    const [narrow, wide] = widthsOf(table([[cell('Semidiurnal'), cell('ebb and flow '.repeat(20))]]))
    expect(narrow).toBeCloseTo(widthsOf(table([[cell('Semidiurnal'), cell('a')]]))[0])
    expect(narrow + wide).toBeCloseTo(800)
  })

  test('repeats its head, and keeps the rows that a cell spans together', () => {
    const rows = [
      [cell('Head'), cell('')],
      [cell('a'), cell('')],
      [cell('b', 2), cell('')],
      [undefined, cell('')],
    ]
    const halves = split([table(rows, { headRows: 1 })], area(800), 3.5 * (LINE + 15), FLOW)
    expect(halves.map(([half]) => half.rows.map(([first]) => first && linesIn(first.items)[0]))).toEqual([
      ['Head', 'a'],
      ['Head', 'b', undefined],
    ])
  })
})
