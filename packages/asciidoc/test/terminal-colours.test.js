import { plainText } from '@crossdeck/ir'
import { expect, test } from 'vitest'
import { findAll, lowered } from './lowering.js'

/** `§` stands for the escape character. */
const escaped = (text) => text.replaceAll('§', '\x1b')
const codeIn = async (source, files) =>
  findAll((await lowered(escaped(`== A\n\n${source}`), { files })).deck, 'code')[0]
const piecesOf = ({ inlines }) =>
  inlines.map((node) => (node.terminal ? [plainText(node), node.terminal] : plainText(node)))

test.each([
  ['32', { color: '#00bb00' }],
  ['1;91', { color: '#ff5555', isBold: true }],
  ['38;5;208', { color: '#ff8700' }],
  ['38;2;1;2;3;48;2;250;251;252', { color: '#010203', backgroundColor: '#fafbfc' }],
  ['38:2::1:2:3;4:3', { color: '#010203', isUnderlined: true }],
  ['7;31', { color: '#000000', backgroundColor: '#bb0000' }],
  ['2;3;9', { color: '#808080', isItalic: true, isStruck: true }],
])('the style %s is read', async (codes, style) => {
  expect(piecesOf(await codeIn(`----\na §[${codes}mb§[m c\n----`))).toEqual(['a ', ['b', style], ' c'])
})

test.each(['§[2K§[1G', '§[?25l', '§]0;title\x07', '§]8;;https://example.org§\\', '§(B', '§7', 'x\b\x07', '§[>4;2m'])(
  '%j vanishes, and leaves the colour as it is',
  async (sequence) => {
    expect(piecesOf(await codeIn(`....\n§[31ma${sequence}b\nc\n§[0m\n....`))).toEqual([['ab\nc', { color: '#bb0000' }]])
  },
)

test('concealed text stays so', async () => {
  expect(plainText(await codeIn('----\na §[8mkey§[0m b\n----'))).toBe('a     b')
})

test.each([
  '[source,console]\n----\ninclude::run.log[]\n----',
  '[.notes]\n....\ninclude::run.log[]\n....',
  ' §[32mok§[0m',
  '|===\nl|§[32mok§[0m\n|===',
  '[markdown]\n--\n```\n§[32mok§[0m\n```\n--',
])('colours are read in %j', async (source) => {
  expect(piecesOf(await codeIn(source, { 'run.log': escaped('§[32mok§[0m') }))).toEqual([['ok', { color: '#00bb00' }]])
})

test('a colour goes on past callouts and markup, and lines keep their numbers', async () => {
  const code = await codeIn('[highlight=2,subs=+quotes]\n----\n§[32ma <1>\n*b* c§[0m\n----\n<1> One')
  expect(code.inlines.map((node) => node.terminal?.color ?? node.type)).toEqual([
    '#00bb00',
    'callout',
    '#00bb00',
    '#00bb00',
    '#00bb00',
  ])
  expect(code.focus).toEqual([{ lines: [{ from: 2, to: 2 }] }])
})

test('other text only loses the codes', async () => {
  const { blocks } = await lowered(escaped('== A\n\nAll §[32mpassed§[0m'))
  expect(blocks[0].inlines).toEqual([{ type: 'text', value: 'All passed' }])
})
