import { plainText } from '@crossdeck/ir'
import { describe, expect, test } from 'vitest'
import { findAll, lowered } from './lowering.js'

async function tableIn(source, files) {
  const { deck, warnings } = await lowered(`== A\n\n${source}`, { files })
  const [table] = findAll(deck, 'table')
  const textsOf = (rows) => rows.map(({ cells }) => cells.map((cell) => plainText(cell.blocks).trim()))
  return { table, head: textsOf(table.head), body: textsOf(table.body), warnings }
}
const included = (text, above = '[%header,format=csv]', brackets = '') =>
  tableIn(`${above}\n|===\ninclude::a.csv[${brackets}]\n|===`, { 'a.csv': text })

const CLEAN = {
  head: [['Name', 'Amount']],
  body: [
    ['Ana', '12,5'],
    ['//nas/share', '7'],
  ],
  warnings: [],
}
const SEMICOLONS = 'Name;Amount\nAna;12,5\n//nas/share;7\n'

describe('an included file', () => {
  test('may be longer than a paragraph', async () => {
    expect((await included(`a,b\n${`${'x'.repeat(200)},1\n`.repeat(300)}`)).body).toHaveLength(300)
  })

  test.each([
    'Name,Amount\nAna,"12,5"\n//nas/share,7\n',
    SEMICOLONS,
    SEMICOLONS.replaceAll(';', '\t'),
    `sep=;\n${SEMICOLONS}`,
    'Name;Amount\n   \nAna;12,5\n;\n//nas/share;7\n\n',
    `// Checked in May\n${SEMICOLONS}`,
  ])('%j gives the table of a clean one', async (text) => {
    expect(await included(text)).toMatchObject(CLEAN)
  })

  test.each([
    ',===\ninclude::a.csv[]\n,===',
    '[format=tsv]\n|===\ninclude::a.csv[]\n|===',
    ':kind: csv\n\n[format={kind}]\n|===\ninclude::a.csv[]\n|===',
    '====\n,===\ninclude::a.csv[]\n,===\n====',
    '* One\n* Two\n+\n[format=csv]\n|===\ninclude::a.csv[]\n|===\n* Three',
    'One::\n\nTwo\n+\n,===\n\ninclude::a.csv[]\n,===',
  ])('is read in %j', async (source) => {
    expect(await tableIn(source, { 'a.csv': SEMICOLONS })).toMatchObject({
      body: [...CLEAN.head, ...CLEAN.body],
      warnings: [],
    })
  })

  test('keeps a first row that starts with slashes', async () => {
    expect((await included('//a,1\n//b,2', '[format=csv]')).body.flat()).toEqual(['//a', '1', '//b', '2'])
  })

  test('gives its title to a table without one', async () => {
    const read = await included(`Prices, in euros;\n;\n${SEMICOLONS}`)
    expect(read).toMatchObject(CLEAN)
    expect(read.table.caption + plainText(read.table.title)).toBe('Table 1. Prices, in euros')
  })

  test('has its title named if the table has its own', async () => {
    const read = await included(`Prices\n${SEMICOLONS}`, '.Own\n[%header,format=csv]')
    expect(read).toMatchObject({ ...CLEAN, warnings: [expect.stringMatching(/^a.csv:1 .*"Prices"/)] })
    expect(plainText(read.table.title)).toBe('Own')
  })

  test('is split as separator= says, even against its own word', async () => {
    const read = await included('sep=;\na;b|c\nd;e|f', '[format=csv,separator=|]')
    expect(read).toMatchObject({
      body: [
        ['a;b', 'c'],
        ['d;e', 'f'],
      ],
      warnings: [],
    })
  })

  test('gets a warning with its own line, also after a gap in lines=', async () => {
    const { body, warnings } = await included('a,b\nskip\nskip\n1,2\n3,4,5', undefined, 'lines="1;4..5"')
    expect(body.flat()).toEqual(['1', '2', '', '3', '4', '5'])
    expect(warnings).toEqual([expect.stringMatching(/^a.csv:5 doubtful-table this row has 3 cells/)])
  })

  test('can be cut by tags', async () => {
    expect(await included(`x\n// tag::t[]\n${SEMICOLONS}// end::t[]\ny`, undefined, 'tags=t')).toMatchObject(CLEAN)
  })

  test('takes the widths and styles of cols=, and a footer', async () => {
    const { table } = await included('a;b\n* c;d\ne;f', '[%header%footer,format=csv,cols="3a,>1m"]')
    expect(table.columns).toEqual([{ width: 75 }, { width: 25 }])
    expect(table.body[0].cells).toMatchObject([
      { blocks: [{ type: 'list', position: { file: 'a.csv', line: 2 } }] },
      { align: 'right', blocks: [{ inlines: [{ format: 'code' }] }] },
    ])
    expect(table.foot).toHaveLength(1)
  })

  test('loses no column that cols= lacks', async () => {
    const read = await included('a,b,c\n1,2,3', '[format=csv,cols="1,1"]')
    expect(read.body[1]).toEqual(['1', '2', '3'])
    expect(read.warnings).toEqual([expect.stringMatching(/^a.csv:1 .*3 columns, and cols= names 2/)])
  })

  test('may follow a typed header, and a file with another separator', async () => {
    const source = ',===\nName,Amount\n\ninclude::a.csv[]\n// Ours,1\ninclude::b.csv[]\n,==='
    expect(await tableIn(source, { 'a.csv': 'Ana;12,5', 'b.csv': '//nas/share\t7' })).toMatchObject(CLEAN)
  })

  test('gets a warning if it is empty', async () => {
    expect((await included('')).warnings).toEqual([expect.stringMatching(/^talk.adoc:4 .*no rows/)])
  })

  test('may not have too many columns', async () => {
    await expect(included('a;'.repeat(201))).rejects.toMatchObject({ code: 'limit-exceeded' })
  })
})

test.each([
  [
    ',===\na, "b, c"\n// left,out\n"d ""e""",\n,===',
    [
      ['a', 'b, c'],
      ['d "e"', ''],
    ],
  ],
  [
    '[cols=2]\n,===\na\nb\nc,d,e,f\n,===',
    [
      ['a', 'b'],
      ['c', 'd'],
      ['e', 'f'],
    ],
  ],
  [
    ',===\na,b\nc\nd\n,\n,===',
    [
      ['a', 'b'],
      ['c', 'd'],
      ['', ''],
    ],
  ],
  [
    ',===\nFruit,\nApple,red\nPear,green\n,===',
    [
      ['Fruit', ''],
      ['Apple', 'red'],
      ['Pear', 'green'],
    ],
  ],
  [
    ',===\na,\tb\nc,\td\n,===',
    [
      ['a', 'b'],
      ['c', 'd'],
    ],
  ],
  [
    ',===\na\tb\nc\t1,5\n,===',
    [
      ['a', 'b'],
      ['c', '1,5'],
    ],
  ],
])('typed rows are read as AsciiDoc has them: %j', async (source, body) => {
  expect(await tableIn(source)).toMatchObject({ body, warnings: [] })
})
