import { expect, test } from 'vitest'
import { agendaColumnsOf, arrangementOf, build, cardsOf, layoutOf, onlyPictureOf } from '../src/index.ts'

const deckOf = (aspect) => ({ ...build.deck([]), settings: { aspect } })
const listOf = (count) => build.list(Array.from({ length: count }, (_, index) => `${index}`))
const slideOf = (blocks, more) => ({ ...build.slide('A', blocks), ...more })
const text = build.paragraph('b')

test('facts and statements are arrangements, and no new layout', () => {
  const slides = [
    slideOf([text], { roles: ['fact'] }),
    slideOf([], { roles: ['statement'] }),
    slideOf([text], { roles: ['fact'], titleHidden: true }),
    slideOf([], { roles: ['fact'], kind: 'title' }),
  ]
  expect(slides.map(arrangementOf)).toEqual(['fact', 'statement', 'statement', 'title'])
  expect(slides.map(layoutOf)).toEqual(['content', 'section', 'untitled', 'title'])
})

test.each([
  [16 / 9, undefined, [1, 2, 3, 2, 3, 3, 4, 4, 3]],
  [4 / 3, undefined, [1, 2, 3, 2, 3, 3, 3, 3, 3]],
  [16 / 9, 'left', [1, 2, 2, 2, 2, 2, 2, 2, 2]],
])('cards stand in even rows at %f, with a picture at %s', (aspect, side, expected) => {
  const columns = expected.map((_, index) => {
    const list = { ...listOf(index + 1), roles: ['cards'] }
    return cardsOf(list, slideOf([list], { background: { side } }), deckOf(aspect)).columns
  })
  expect(columns).toEqual(expected)
})

test('cards in a column have its width', () => {
  const list = { ...listOf(3), roles: ['cards', 'column', 'is-one-third'] }
  expect(cardsOf(list, slideOf([list, { ...text, roles: ['column'] }], { roles: ['columns'] }), deckOf()).columns).toBe(
    1,
  )
})

test('around a lone list, the role makes cards of its items', () => {
  const list = listOf(3)
  const slide = slideOf([list], { roles: ['cards'] })
  expect([cardsOf(slide, slide, deckOf()), cardsOf(list, slide, deckOf())?.count]).toEqual([undefined, 3])
  expect(cardsOf(list, slideOf([list]), deckOf())).toBeUndefined()
})

test('a heading keeps what follows it on its card', () => {
  const heading = { type: 'heading', level: 3, inlines: [] }
  const slide = slideOf([text, heading, text, text, heading], { roles: ['cards'] })
  expect(cardsOf(slide, slide, deckOf()).groups.map((group) => group.length)).toEqual([1, 3, 1])
})

test('an agenda gets a column for every eight lines, while there is room', () => {
  const columns = (count, aspect) => {
    const agenda = { type: 'agenda', blocks: [listOf(count)] }
    return agendaColumnsOf(agenda, slideOf([agenda]), deckOf(aspect))
  }
  expect([columns(8), columns(9), columns(17), columns(99), columns(99, 4 / 3)]).toEqual([1, 2, 3, 3, 2])
})

test('a picture is alone only without a size of its own', () => {
  const image = build.image('a.png')
  const found = [[image], [{ ...image, width: '50' }], [image, text]].map((blocks) => onlyPictureOf(slideOf(blocks)))
  expect(found).toEqual([image, undefined, undefined])
})
