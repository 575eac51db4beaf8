import { describe, expect, test, vi } from 'vitest'
import { actionFor, COMMON_KEYS } from '../src/controls/keys.ts'
import { listenToTouches } from '../src/controls/touch.ts'
import { advanceByItself } from '../src/presenter/autoslide.ts'
import { pageWith, stopTheClock } from './page.js'

describe('keys', () => {
  test.each([
    [{ key: 'ArrowRight' }, 'next'],
    [{ key: 'S', shiftKey: true }, 'speakerView'],
    [{ key: ' ', shiftKey: true }, 'previous'],
    [{ key: 'f', ctrlKey: true }, undefined],
    [{ key: 'ArrowLeft', altKey: true }, undefined],
    [{ key: 'x' }, undefined],
  ])('%j means %s', (event, action) => {
    expect(actionFor(event, COMMON_KEYS, false)).toBe(action)
  })

  test('in a talk that is read from the right, only the sideways arrows change places', () => {
    const actions = ['ArrowLeft', 'ArrowRight', 'ArrowDown'].map((key) => actionFor({ key }, COMMON_KEYS, true))
    expect(actions).toEqual(['next', 'previous', 'next'])
  })

  test.each([
    ['<input>', []],
    ['<button></button>', ['ArrowRight']],
    ['<a href="#a"></a>', ['ArrowRight', ' ']],
    ['<p></p>', ['ArrowRight', ' ', 'Enter']],
  ])('in %s, the talk goes on with %j', (markup, keys) => {
    const target = pageWith(markup).document.body.firstChild
    expect(['ArrowRight', ' ', 'Enter'].filter((key) => actionFor({ key, target }, COMMON_KEYS, false))).toEqual(keys)
  })
})

test.each([
  ['a tap on the right', { from: [900, 0] }, ['next']],
  ['a tap on the left', { from: [100, 0] }, ['previous']],
  ['a tap in the middle', { from: [500, 0] }, []],
  ['a tap on a link', { from: [900, 0], on: 'a' }, []],
  ['a long press', { from: [900, 0], time: 800 }, []],
  ['a swipe to the left', { from: [300, 0], to: [100, 20] }, ['next']],
  ['that swipe in a talk that is read from the right', { from: [300, 0], to: [100, 20], dir: 'rtl' }, ['previous']],
  ['a swipe that is mostly down', { from: [300, 0], to: [200, 300] }, []],
  ['a swipe while zoomed in', { from: [300, 0], to: [100, 0], scale: 2 }, []],
])('%s', (_touch, { from, to = from, on = 'p', time = 100, dir, scale = 1 }, actions) => {
  const { document, fire } = pageWith('<p></p><a href="#a"></a>')
  document.dir = dir
  vi.stubGlobal('innerWidth', 1000).stubGlobal('visualViewport', { scale })
  const taken = []
  listenToTouches({ act: (action) => taken.push(action) })
  const at = ([clientX, clientY]) => [{ clientX, clientY }]
  fire('touchstart', { touches: at(from), timeStamp: 0 })
  fire('touchend', { changedTouches: at(to), timeStamp: time, target: document.querySelector(on) })
  expect(taken).toEqual(actions)
})

describe('a talk that advances by itself', () => {
  function start() {
    stopTheClock()
    const { fire } = pageWith('<script id="crossdeck-config">{ "autoslide": 1000 }</script>')
    const slides = [{ dataset: {} }, { dataset: { autoslide: '5000' } }, { dataset: { autoslide: '0' } }]
    let slide = 0
    let changed
    advanceByItself({
      slides: () => slides,
      place: () => ({ slide }),
      isBlank: () => false,
      next: () => changed(++slide),
      onChange(listener) {
        changed = listener
        changed()
      },
    })
    const slideAfter = (milliseconds) => {
      vi.advanceTimersByTime(milliseconds)
      return slide
    }
    return { fire, slideAfter }
  }

  test("waits for the slide's time, or else the deck's, and stays where that is 0", () => {
    expect([999, 1, 4999, 1, 60_000].map(start().slideAfter)).toEqual([0, 1, 1, 2, 2])
  })

  test('stops when the speaker takes over, until it is started again', () => {
    const { fire, slideAfter } = start()
    fire('keydown', { key: 'ArrowLeft' })
    expect(slideAfter(60_000)).toBe(0)
    fire('crossdeck:autoslide')
    expect(slideAfter(1000)).toBe(1)
  })
})
