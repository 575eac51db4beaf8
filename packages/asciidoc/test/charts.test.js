import { plainText } from '@crossdeck/ir'
import { describe, expect, test } from 'vitest'
import { findAll, lowered } from './lowering.js'

/** The data starts in line 5. */
const block = (words, data) => `== A\n\n[chart${words}]\n----\n${data}\n----`
const ofFile = (words, data, header = '') =>
  lowered(`${header}== A\n\nchart::a.csv[${words}]`, { files: { 'a.csv': data } })

/** Its labels, and then each series. */
const linesOf = ({ labels, x, series }) => [
  labels.join('|'),
  ...[...(x ? [x] : []), ...series].map(({ name = '', unit = '', values, isLine }) =>
    `${name}${isLine ? ' line' : ''}: ${values.map((value) => value ?? '_').join(' ')} ${unit}`.trim(),
  ),
]

const CATCH = 'Month,Cod,Hake\nJan,1,2\nFeb,3,4'

describe('the data', () => {
  test.each([
    ['', CATCH, ['Jan|Feb', 'Cod: 1 3', 'Hake: 2 4']],
    [',series=rows', CATCH, ['Cod|Hake', 'Jan: 1 2', 'Feb: 3 4']],
    [',y="hake, Cod"', CATCH, ['Jan|Feb', 'Hake: 2 4', 'Cod: 1 3']],
    [',x=Hake,y=Cod', CATCH, ['2|4', 'Cod: 1 3']],
    [',y=Cod,line=Hake', CATCH, ['Jan|Feb', 'Cod: 1 3', 'Hake line: 2 4']],
    [',y="Cod, fresh"', 'Month,"Cod, fresh",Hake\nJan,1,2', ['Jan', 'Cod, fresh: 1']],
    ['', 'Month,Cod\nJan,\nFeb,0', ['Jan|Feb', 'Cod: _ 0']],
    [',pie', 'Cod,60\nHake,40', ['Cod|Hake', ': 60 40']],
    ['', 'Jan,Feb,Mar\n1,2,3\n4,5,6', ['Jan|Feb|Mar', ': 1 2 3', ': 4 5 6']],
    ['', 'Year,Cod,Hake\n2025,2,3\n2026,5,6', ['2025|2026', 'Cod: 2 5', 'Hake: 3 6']],
    ['', 'Week,Cod\n1,5\n2,6', ['1|2', 'Cod: 5 6']],
    ['', 'Fish,2025,2026\nCod,1,2', ['Cod', '2025: 1', '2026: 2']],
    [',scatter', 'Depth,Cod\n10,1\n25,3', ['|', 'Depth: 10 25', 'Cod: 1 3']],
    [',scatter', CATCH, ['Jan|Feb', 'Cod: 1 3', 'Hake: 2 4']],
    ['', 'Month,Cod\n*Jan* {x} <b>,1\n=SUM(A1),2', ['*Jan* {x} <b>|=SUM(A1)', 'Cod: 1 2']],
    ['', 'Month,Cod\nJan,"$1,200"\nFeb,($300)\nMar,40', ['Jan|Feb|Mar', 'Cod: 1200 -300 40 $']],
    [
      ',line=Anteil',
      'Monat;Umsatz;Anteil\nJan;1.234,50 €;12%\nFeb;2.000 €;−3,5%',
      ['Jan|Feb', 'Umsatz: 1234.5 2000 €', 'Anteil line: 12 -3.5 %'],
    ],
    [',decimal=comma', 'Month\tCod\nJan\t1,200', ['Jan', 'Cod: 1.2']],
  ])('[chart%s] of %j', async (words, data, expected) => {
    const { blocks, warnings } = await lowered(block(words, data))
    expect([linesOf(blocks[0]), warnings]).toEqual([expected, []])
  })

  test.each([
    ['semicolons', CATCH.replaceAll(',', ';')],
    ['tabs and Windows line ends', `${CATCH.replaceAll(',', '\t').replaceAll('\n', '\r\n')}\r\n`],
    ['empty rows', `\n${CATCH.replace('\n', '\n,,\n\n')}\n,,\n`],
    ['an empty last column', CATCH.replace(/$/gm, ',')],
    ['quotes and spaces', 'Month, "Cod", Hake\n"Jan", 1, 2\n"Feb", "3", 4'],
    ["Excel's hint", `sep=;\n${CATCH.replaceAll(',', ';')}`],
  ])('a file with %s gives the chart of a clean one', async (_what, data) => {
    const { blocks, warnings } = await ofFile('', data)
    expect([blocks, warnings]).toEqual([(await ofFile('', CATCH)).blocks, []])
  })

  test('a line above the header is the title', async () => {
    const { blocks } = await ofFile('', `Landings,,\n\n${CATCH}`)
    expect([plainText(blocks[0].title), blocks[0].labels]).toEqual(['Landings', ['Jan', 'Feb']])
  })

  test("the deck's language says what 1.200 means", async () => {
    const read = async (language) => {
      const { blocks, warnings } = await ofFile('', 'Month\tCod\nJan\t1.200', `:lang: ${language}\n\n`)
      return [blocks[0].series[0].values, warnings]
    }
    expect([await read('de'), await read('en')]).toEqual([
      [[1200], []],
      [[1.2], []],
    ])
  })

  test('a table gives its plain text, and counts as a figure', async () => {
    const table = (style) => `.Catch\n[${style}]\n|===\n|Month |Cod\n\n|*Jan* |1\n|===\n\n`
    const { blocks, warnings } = await lowered(`== A\n\n${table('chart,pie')}${table('')}.Boat\nimage::a.png[]`)
    expect([blocks[0].kind, linesOf(blocks[0]), warnings]).toEqual(['pie', ['Jan', 'Cod: 1'], []])
    expect(blocks.map(({ caption }) => caption)).toEqual(['Figure 1. ', 'Table 1. ', 'Figure 2. '])
  })

  test("a note in a table's cell stays out of the chart", async () => {
    const { blocks, warnings } = await lowered('== A\n\n[chart]\n|===\n|Month |Cod\n|Jan [.notes]#Secret# |1\n|===')
    expect([blocks[0].labels, warnings]).toEqual([['Jan'], [expect.stringMatching(/left out/)]])
  })
})

describe('the words in its brackets', () => {
  test.each([
    ['', { kind: 'bar' }],
    ['doughnut', { kind: 'doughnut' }],
    ['type=area,opts=stacked', { kind: 'area', isStacked: true }],
    ['bar%horizontal%values', { isHorizontal: true, showsValues: true }],
    ['%values', { kind: 'bar', showsValues: true }],
    ['line,800,300', { kind: 'line', width: '800', height: '300' }],
    ['line,axis-x-label=Month,axis-y-label=Tonnes', { xTitle: 'Month', yTitle: 'Tonnes' }],
    ['highlight=feb,alt="Up"', { highlight: 'Feb', alt: 'Up' }],
    ['bar%step-series', { partSteps: [1] }],
    ['bar%step', { step: { index: 1 } }],
  ])('chart::a.csv[%s]', async (words, expected) => {
    const { blocks, warnings } = await ofFile(words, 'Month,Cod\nJan,1\nFeb,3')
    expect([blocks, warnings]).toMatchObject([[{ type: 'chart', ...expected }], []])
  })
})

describe('a message names the file and line of', () => {
  test.each([
    ['a cell that is no number', '', 'Month,Cod\nJan,1\nFeb,4l2', /^a.csv:3 .*"4l2" in "Cod" is no number/],
    ['a row that is too long', '', 'Month,Cod\nJan,1\nFeb,1,200\nMar,3', /^a.csv:3 doubtful-chart/],
    ['a row that is too short', '', 'Month,Cod,Hake\nJan,1,2\nFeb,3\nMar,4,5', /^a.csv:3 doubtful-chart/],
    ['a column with two readings', '', 'Month\tCod\nJan\t7\nFeb\t1,200', /^a.csv:3 .*could be 1200 or 1.2.*decimal=/],
    ['two decimal signs', '', 'Month;Cod\nJan;1,5\nFeb;2,5\nMar;3.5', /^a.csv:4 .*write them all alike/],
    ['another unit', '', 'Month,Cod\nJan,$1\nFeb,$2\nMar,3 €', /^a.csv:4 .*which are in \$/],
    ['a column of text', '', 'Month,Cod,Remark\nJan,1,calm', /^a.csv:2 .*"Remark" has no numbers/],
    ['a slice below zero', 'pie', 'Fish,Share\nCod,3\nHake,-1', /^a.csv:3 .*below zero/],
    ['a second series in a pie', 'pie', CATCH, /^talk.adoc:3 .*only the first/],
    ['units that share an axis', '', 'Month,Cod,Share\nJan,$1,2%', /^talk.adoc:3 .*line=/],
    ['an unknown column', 'y=Cot', CATCH, /^talk.adoc:3 .*did you mean "Cod"/],
    ['an unknown highlight', 'highlight=December', CATCH, /^talk.adoc:3 .*there are "Cod", "Hake", "Jan", "Feb"/],
    ['columns without quotes', 'bar,y=Cod,Hake', CATCH, /^talk.adoc:3 .*use quotes/],
    ['an unknown kind', 'lines', CATCH, /^talk.adoc:3 .*did you mean "line"/],
    ["another tool's kind", 'donut', CATCH, /^talk.adoc:3 .*write "doughnut"/],
    ['a misspelt option', 'bar%stakced', CATCH, /^talk.adoc:3 .*%stacked/],
    ['an option of another kind', 'line%horizontal', CATCH, /^talk.adoc:3 .*is for bar charts/],
    ['a line without bars', 'y=Cod,line=Cod', CATCH, /^talk.adoc:3 .*no bars/],
    ['a renamed workbook', '', 'PK\x03\x04', /^talk.adoc:3 .*save its sheet as CSV/],
  ])('%s', async (_what, words, data, message) =>
    expect((await ofFile(words, data)).warnings).toEqual([expect.stringMatching(message)]),
  )

  test("a cell in a block, by the deck's own lines", async () => {
    const { blocks, warnings } = await lowered(block('', 'Month,Cod\nJan,1\n\nFeb,n/a'))
    expect([linesOf(blocks[0]), warnings]).toEqual([['Jan|Feb', 'Cod: 1 _'], [expect.stringMatching(/^talk.adoc:8 /)]])
  })

  test('a file that is not there', async () =>
    expect((await lowered('== A\n\nchart::a.csv[]')).warnings).toEqual([
      'talk.adoc:3 missing-file this chart has no data: a.csv is not there',
    ]))

  test('a workbook', async () =>
    expect((await lowered('== A\n\nchart::a.xlsx[]')).warnings).toEqual([
      expect.stringMatching(/:3 .*save its sheet as CSV/),
    ]))

  test('data without numbers, which is then shown as it is written', async () => {
    const { deck, warnings } = await lowered(block('', 'Month,Sea\nJan,calm'))
    expect(findAll(deck, 'code').map(plainText)).toEqual(['Month,Sea\nJan,calm'])
    expect(warnings.at(-1)).toMatch(/^talk.adoc:4 .*no numbers to draw/)
  })

  test.each([
    [5_001, /more than 5000 points/],
    [400_000, /larger than 2 MB/],
  ])('%i points, which are refused', (count, message) =>
    expect(ofFile('', `Day,Cod\n${'Mon,12\n'.repeat(count)}`)).rejects.toMatchObject({
      code: 'limit-exceeded',
      message: expect.stringMatching(message),
      position: { file: 'talk.adoc', line: 3 },
    }),
  )
})
