import { expect, test, vi } from 'vitest'

// Three slides, with 2, 0 and 1 steps.
vi.mock('@crossdeck/stage', () => ({ countSteps: (slide) => slide.steps }))
vi.stubGlobal('document', { querySelector: () => ({ querySelectorAll: () => [2, 0, 1].map((steps) => ({ steps })) }) })
const places = (await import('../src/browser/places.ts')).listPlaces()

test.each([
  [0, { slide: 0, step: 0 }],
  [2, { slide: 0, step: 2 }],
  [3, { slide: 1, step: 0 }],
  [5, { slide: 2, step: 1 }],
])("deck.js's number %i is %j", (index, place) => {
  expect([places.at(index), places.indexOf(place)]).toEqual([place, index])
})

test.each([6, -1, Number.NaN])('the number %d is no place', (index) => {
  expect(places.at(index)).toBeUndefined()
})

test("a turn of a page has the number of its slide's last step", () => {
  expect(places.indexOf({ slide: 0, step: 4 })).toBe(2)
})
