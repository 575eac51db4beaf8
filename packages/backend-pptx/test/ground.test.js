import { fromHex, toHex } from '@crossdeck/ir/internal'
import { brightened, colourOf, x } from '@crossdeck/office/internal'
import { expect, test } from 'vitest'
import { Ground } from '../src/template/ground.ts'
import { solid } from '../src/template/paints.ts'
import { freestRoom, roomsIn } from '../src/template/rooms.ts'

const PALETTE = { slots: { dk1: fromHex('#000000'), accent1: fromHex('#4472c4') }, map: { tx1: 'dk1' } }
const box = (left, y, width, height) => ({ x: left, y, width, height })
const SLIDE = box(0, 0, 1280, 720)
const BODY = box(80, 160, 1120, 480)
const groundWith = (...layers) => new Ground(SLIDE, solid(fromHex('#ffffff')), layers)
const shape = (at, hex) => ({ box: at, paint: solid(fromHex(hex)) })

// As PowerPoint's palette shows them for its usual blue.
test.each([
  [{ lumMod: 75_000 }, '#2f5597'],
  [{ lumMod: 60_000, lumOff: 40_000 }, '#8faadc'],
])('a colour with %j is %s', (transforms, hex) => {
  const element = x(
    'a:schemeClr',
    { val: 'accent1' },
    Object.entries(transforms).map(([name, val]) => x(`a:${name}`, { val })),
  )
  expect(toHex(colourOf(element, PALETTE))).toBe(hex)
  expect(toHex(brightened(PALETTE.slots.accent1, transforms.lumOff ? 0.4 : -0.25))).toBe(hex)
})

// The outline of a new shape, and the bands of a new table.
test.each([
  ['a:shade', 50_000, '#2f528f'],
  ['a:tint', 40_000, '#cfd5ea'],
  ['a:tint', 20_000, '#e9ebf5'],
])('%s of %d is %s', (name, val, hex) => {
  expect(toHex(colourOf(x('a:schemeClr', { val: 'accent1' }, [x(name, { val })]), PALETTE))).toBe(hex)
})

test('a logo in a corner leaves a wide room and a tall one', () => {
  expect(roomsIn(BODY, groundWith(shape(box(1000, 500, 260, 200), '#cc0000')))).toEqual([
    box(80, 160, 1120, 330),
    box(80, 160, 910, 480),
  ])
})

test('a watermark, or a panel behind all of the body, takes no room', () => {
  for (const layer of [shape(box(800, 100, 400, 400), '#eeeeee'), shape(box(40, 140, 1200, 540), '#003366')])
    expect(roomsIn(BODY, groundWith(layer))).toEqual([BODY])
})

test('the ground behind a box is what most of it has', () => {
  const ground = groundWith(shape(box(0, 0, 1280, 500), '#003366'))
  expect([
    toHex(ground.behind(BODY).paper),
    ground.behind(BODY).isCalm,
    ground.behind(box(0, 520, 1280, 100)).covered,
  ]).toEqual(['#003366', false, 0])
})

test('the freest room has one ground, and nothing in it', () => {
  const room = freestRoom(groundWith(shape(box(0, 0, 1280, 200), '#003366')), [box(0, 560, 1280, 100)])
  expect([room.y, room.y + room.height]).toEqual([210, 550])
})
