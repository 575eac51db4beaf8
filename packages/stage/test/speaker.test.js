import { describe, expect, test, vi } from 'vitest'
import { listen, send } from '../src/speaker/messages.ts'
import { dueAt } from '../src/speaker/pacing.ts'
import { asTime, Stopwatch } from '../src/speaker/stopwatch.ts'
import { pageWith, stopTheClock } from './page.js'

test.each([
  ['no plan', ['', ''], {}, [undefined, undefined]],
  ['a time for each slide', ['', '10', ''], { defaultTiming: 60 }, [60, 70, 130]],
  ['the time of one slide', ['30', ''], {}, [30, 150]],
  ['a total', ['', '400', ''], { totalTime: 600 }, [100, 500, 600]],
  ['a total that is too short', ['', '590'], { totalTime: 600, minimumTimePerSlide: 30 }, [30, 620]],
  ['a total and all times', ['20', '30'], { totalTime: 600 }, [20, 50]],
])('the slides are due in turn, with %s', (_plan, timings, pacing, due) => {
  const slides = timings.map((timing) => ({ dataset: { timing } }))
  expect(slides.map((_, index) => dueAt(index, slides, pacing))).toEqual(due)
})

describe('the stopwatch', () => {
  test('does not count a pause', () => {
    stopTheClock()
    const watch = new Stopwatch()
    for (const seconds of [5, 60, 2]) {
      vi.advanceTimersByTime(seconds * 1000)
      watch.toggle()
    }
    expect(watch).toMatchObject({ seconds: 7, isPaused: true })
  })

  test('stays paused when it is reset', () => {
    stopTheClock()
    const watch = new Stopwatch()
    vi.advanceTimersByTime(5000)
    watch.toggle()
    watch.reset()
    vi.advanceTimersByTime(5000)
    expect(watch).toMatchObject({ seconds: 0, isPaused: true })
  })

  test.each([
    [0, '00:00'],
    [245.9, '04:05'],
    [3845, '1:04:05'],
    [36_000, '10:00:00'],
    [-20, '\u221200:20'],
  ])('shows %d seconds as %s', (seconds, shown) => {
    expect(asTime(seconds)).toBe(shown)
  })
})

test('a window hears only the messages that have its secret', () => {
  const { fire } = pageWith()
  const other = { postMessage: (data) => fire('message', { data, source: 'sender' }) }
  const heard = vi.fn()
  let secret
  listen(() => secret, heard)
  send(other, 'undefined', { kind: 'hello' })
  secret = 'ours'
  send(other, 'theirs', { kind: 'hello' })
  other.postMessage({ kind: 'hello' })
  send(other, 'ours', { kind: 'here' })
  expect(heard.mock.calls).toEqual([[{ kind: 'here' }, 'sender']])
})
