import { expect, test } from 'vitest'
import { build, cardsOf, plainText } from '../src/index.ts'
import { gridOf } from '../src/internal.ts'

const deck = build.deck([])
const listOf = (role, items, more) => ({ ...build.list(items), roles: [role], ...more })
const numbers = (count) => Array.from({ length: count }, (_, index) => `${index}`)
const gridFor = (list, side) => gridOf(list, { ...build.slide('A', [list]), background: { side } }, deck)
const bold = (value) => ({ type: 'span', format: 'strong', inlines: [build.text(value)] })
const item = (...inlines) => ({ type: 'listItem', inlines, blocks: [] })

/** The number in a row, `turns` above and below one line, or `down`. */
const shapeOf = ({ columns, alternates, isUpright }) => (alternates ? 'turns' : isUpright ? 'down' : columns)

test.each([
  ['process', 'a whole slide', '1 2 3 4 5 6 4 4 5 5 6 6 5'],
  ['process', 'half of one', '1 2 3 4 down 3 4 4 3 4 4 4 4'],
  ['timeline', 'a whole slide', '1 2 3 4 5 turns turns turns turns turns turns turns 5'],
  ['timeline', 'half of one', '1 down down down down down 3 3 3 3 3 3 3'],
  ['facts', 'a whole slide', '1 2 3 4 5 3 4 4 5 5 4 4 5'],
])('.%s with 1 to 13 items on %s', (role, space, expected) => {
  const side = space === 'a whole slide' ? undefined : 'left'
  const shapes = numbers(13).map((_, index) => shapeOf(gridFor(listOf(role, numbers(index + 1)), side)))
  expect(shapes.join(' ')).toBe(expected)
})

test('cols decides the number in a row, on the list or around it', () => {
  expect(shapeOf(gridFor(listOf('cards', numbers(4), { cols: 4 })))).toBe(4)
  expect(shapeOf(gridFor(listOf('timeline', numbers(8), { cols: 4 })))).toBe(4)
  const list = build.list(numbers(3))
  expect(shapeOf(gridOf(list, { ...build.slide('A', [list]), roles: ['process'], cols: 1 }, deck))).toBe('down')
})

test('long figures get wider places, and a sentence in their place wraps', () => {
  const factsOf = (figure) => gridFor(listOf('facts', [], { items: numbers(4).map(() => item(bold(figure))) }))
  const grids = ['42%', '$12,345,678', 'The best of all that were tested'].map(factsOf)
  expect(grids.map(({ columns, headings }) => [columns, headings.isOneLine])).toEqual([
    [4, true],
    [2, true],
    [2, false],
  ])
})

test.each([
  ['a short item is a name', [build.text('Plan')], ['Plan', '']],
  ['a long one is text', [build.text('Plan it well before the start')], ['', 'Plan it well before the start']],
  ['bold words lead', [bold('2024'), build.text(': Founded')], ['2024', 'Founded']],
  ['a minus after them stays', [bold('Loss'), build.text(' -5%')], ['Loss', '-5%']],
  ['a part of a word does not lead', [bold('Re'), build.text('build')], ['Rebuild', '']],
])('in a figure, %s', (_, inlines, expected) => {
  const [{ heading, body }] = gridFor(listOf('process', [], { items: [item(...inlines)] })).parts
  expect([plainText(heading.flat()), plainText(body)]).toEqual(expected)
})

test("a slide's figure is its one list, while its cards are all its blocks", () => {
  const list = build.list(numbers(3))
  const counts = (role) => {
    const slide = { ...build.slide('A', [build.paragraph('First'), list]), roles: [role] }
    return [slide, list].map((node) => gridOf(node, slide, deck)?.parts.length)
  }
  expect([counts('process'), counts('cards')]).toEqual([
    [undefined, 3],
    [2, undefined],
  ])
})

test('a figure is no set of cards to an outside backend', () => {
  const list = listOf('process', numbers(3))
  expect(cardsOf(list, build.slide('A', [list]), deck)).toBeUndefined()
})
