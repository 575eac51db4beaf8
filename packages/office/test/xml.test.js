import { expect, test } from 'vitest'
import { toDocument, x } from '../src/xml.ts'

const written = (element) => toDocument(element).split('\n')[1]

test('attributes have whole numbers, and 1 or 0 for yes or no', () => {
  expect(written(x('a', { x: 1.6, b: true, i: false, u: undefined }))).toBe('<a x="2" b="1" i="0"/>')
})

test('text stays text, without what XML cannot hold', () => {
  expect(written(x('a', { name: '"\u0000' }, ['</a>&', false, ['\ud800\u0008🌊']]))).toBe(
    '<a name="&quot;">&lt;/a&gt;&amp;🌊</a>',
  )
})
