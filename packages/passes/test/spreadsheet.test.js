import { expect, test } from 'vitest'
import { readSpreadsheet } from '../src/internal.ts'

/** Each row as `a¦b`, and each problem as its kind and line. */
async function read(text, options) {
  const { rows, title, problems } = await readSpreadsheet(text, options)
  return {
    rows: rows.map(({ cells }) => cells.join('¦')),
    title: title?.text,
    problems: problems.map(({ kind, line }) => `${kind} ${line}`),
  }
}

test.each([
  ['a,b\r\n1,2\r\n', ['a¦b', '1¦2']],
  ['\ufeff"sep=|"\na|b\n1,5|2;3', ['a¦b', '1,5¦2;3']],
  ['Ana;12,5\nBo;7,25', ['Ana¦12,5', 'Bo¦7,25']],
  ['Name;Price, net\nAna;12,5', ['Name¦Price, net', 'Ana¦12,5']],
  ['Name\tTown\nRoe, Ana\tRome, Italy', ['Name¦Town', 'Roe, Ana¦Rome, Italy']],
  ['Name,Tags\nAna,a;b;c\nBo,d;e;f', ['Name¦Tags', 'Ana¦a;b;c', 'Bo¦d;e;f']],
  ['"a,b";"c"\n"d,e";"f"', ['a,b¦c', 'd,e¦f']],
  ['Step\nx = 1;\ny = 2;', ['Step', 'x = 1;', 'y = 2;']],
  ['Remark\nOne; two\nThree\nFour', ['Remark', 'One; two', 'Three', 'Four']],
  [',,,\n,a,b,\n,1,2,\n \n', ['a¦b', '1¦2']],
  [',2024,2025\nAna,1,2', ['¦2024¦2025', 'Ana¦1¦2']],
  ['Ana,\nBo,3\nCy,4', ['Ana¦', 'Bo¦3', 'Cy¦4']],
  ['a, "b, ""c""" \n"{""d"":""""}",5" pipe', ['a¦b, "c"', '{"d":""}¦5" pipe']],
  ['a\tb\n1\n2\t3', ['a¦b', '1¦', '2¦3']],
  ['', []],
])('%j is read without a word', async (text, rows) => {
  expect(await read(text)).toEqual({ rows, title: undefined, problems: [] })
})

test.each([
  ['Sales\nRegion,2024\nNorth,1', 'Sales'],
  ['Sales,\n,\nRegion,2024\nNorth,1', 'Sales'],
  ['Sales, net\n\nRegion;2024\nNorth;1', 'Sales, net'],
  ['sep=;\nSales;\nMay;\nRegion;2024\nNorth;1', 'Sales – May'],
  ['Sales\nMay\nNet\nRegion\t2024\nNorth\t1', 'Sales – May – Net'],
])('%j has a title', async (text, title) => {
  expect(await read(text)).toEqual({ rows: ['Region¦2024', 'North¦1'], title, problems: [] })
})

test.each([
  ['a;b,c\nd;e,f', ['a;b¦c', 'd;e¦f'], 'separator 1'],
  ['x,y;z\n1,2;3', ['x¦y;z', '1¦2;3'], 'separator 1'],
  ['Amount\n12,5\n7,25', ['Amount', '12,5', '7,25'], 'separator 1'],
  ['Amount\n12,5\n7\n3,5', ['Amount', '12,5', '7', '3,5'], 'separator 1'],
  ['a,b\n1,2\n3,4,5', ['a¦b¦', '1¦2¦', '3¦4¦5'], 'width 3'],
  ['a,b\n1,2,3\n4,5,6', ['a¦b¦', '1¦2¦3', '4¦5¦6'], 'width 2'],
  ['a,b\nc,d,e\nf,g,h', ['a¦b¦', 'c¦d¦e', 'f¦g¦h'], 'width 2'],
  ['a,b\n1\n2,3', ['a¦b', '1¦', '2¦3'], 'width 2'],
  ['a,b\n"1,2\n3,"4"', ['a¦b', '"1¦2', '3¦4'], 'quote 2'],
])('%j is doubtful, and loses nothing', async (text, rows, problem) => {
  expect(await read(text)).toEqual({ rows, title: undefined, problems: [problem] })
})

test('a row knows its line, after one that spans several', async () => {
  const { rows } = await readSpreadsheet('sep=,\na,b\n"1\n\n2",3\n\n4,5')
  expect(rows.map(({ line }) => line)).toEqual([2, 3, 7])
})

test('the number of columns settles a doubt', async () => {
  expect(await read('a;b;c,d\ne;f;g,h', { columns: 3 })).toMatchObject({ rows: ['a¦b¦c,d', 'e¦f¦g,h'], problems: [] })
})

test('a file full of stray quotation marks keeps all its rows', async () => {
  expect(await read('"a" b,c\n'.repeat(100))).toMatchObject({ rows: Array(100).fill('"a" b¦c'), problems: ['quote 1'] })
})
