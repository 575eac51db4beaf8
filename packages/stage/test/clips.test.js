import { expect, test } from 'vitest'
import { clipOf, withOwnEnd } from '../src/media/clips.ts'

test.each([
  ['a.webm', 0, Infinity],
  ['a.webm#t=2.5', 2.5, Infinity],
  ['a.webm#t=2,4', 2, 4],
  ['a.webm#t=,4', 0, 4],
  ['a.webm?v=1#t=npt:1:00,0:01:30.5', 60, 90.5],
  ['a.webm#t=4,2', 4, Infinity],
  ['a.webm#t=soon', 0, Infinity],
])('%s plays from %d to %d', (url, start, end) => {
  expect(clipOf(withOwnEnd(url))).toEqual({ start, end })
})

test("a background's sources are still parted by commas", () => {
  expect(withOwnEnd('a.webm#t=2,4,b.mp4#t=2,4.mp4').split(',')).toEqual(['a.webm#t=2&end=4', 'b.mp4#t=2', '4.mp4'])
})
