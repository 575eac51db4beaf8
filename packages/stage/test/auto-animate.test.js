import { expect, test } from 'vitest'
import { areJoined, findPairs, findUnmatched } from '../src/auto-animate/pairs.ts'
import { pageWith } from './page.js'

/** Names the elements that have an id: `new<old` for a pair, and `+new` for one that fades in. */
function matchesOf(before, after) {
  const [from, to] = pageWith(`<section>${before}</section><section>${after}</section>`).document.body.children
  const pairs = findPairs(from, to)
  return [
    ...[...pairs].filter(([element]) => element.id).map(([element, old]) => `${element.id}<${old.id}`),
    ...findUnmatched(to, pairs).map((element) => `+${element.id || element.localName}`),
  ].join(' ')
}

const listing = (attributes, lines) =>
  `<pre ${attributes}><code>${Object.entries(lines)
    .map(([id, text]) => `<span class="line" id="${id}">${text}\n</span>`)
    .join('')}</code></pre>`

test.each([
  [
    'text, by its words',
    '<h2 id=a>T</h2><p id=b>x  y</p>',
    '<h2 id=c>T</h2><p id=d>z</p><p id=e>x y</p>',
    'c<a e<b +d',
  ],
  ['no heading with a paragraph', '<h2 id=a>T</h2>', '<p id=b>T</p>', '+b'],
  ['repeats in order', '<p id=a>x</p><p id=b>x</p>', '<p id=c>x</p><p id=d>x</p><p id=e>x</p>', 'c<a d<b +e'],
  ['an id before content', '<p id=a>y</p><p id=b data-id=k>x</p>', '<p id=c data-id=k>y</p>', 'c<b'],
  [
    'within a pair first',
    '<p id=a>x</p><div data-id=k><p id=b>x</p></div>',
    '<div data-id=k><p id=c>x</p></div><p id=d>x</p>',
    'c<b d<a',
  ],
  [
    'an item whose own list grows',
    '<ul><li id=a><p>x</p></li></ul>',
    '<p id=b>x</p><ul><li id=c><p>x</p><ul id=d><li><p>y</p></li></ul></li></ul>',
    'c<a +b +d',
  ],
  ['pictures by source', '<img id=a src=1><img id=b src=2>', '<img id=c src=2><img id=d src=3>', 'c<b +d'],
  [
    'the pictures of blocks with one id',
    '<div class=imageblock data-id=k><img id=a src=1></div>',
    '<div class=imageblock data-id=k><img id=b src=2></div>',
    'b<a',
  ],
  [
    'drawings, whatever ids they have inside',
    '<svg id=a><path id=p data-id=n d=M0 /></svg>',
    '<svg id=b><path id=q data-id=n d=M1 /></svg><svg id=c><path id=p-2 data-id=n d=M0 /></svg>',
    'c<a +b',
  ],
  [
    'the lines of listings with one id',
    listing('data-id=k', { a: 'x', b: '}' }),
    listing('data-id=k', { c: 'y', d: '}', e: 'x', f: '}' }),
    'd<b e<a +c +f',
  ],
  ['no line of a listing that is all new', listing('data-id=k', { a: 'x' }), listing('data-id=k', { b: 'y' }), '+b'],
  ['listings that are the same', listing('id=a', { b: 'x' }), listing('id=c', { d: 'x' }), 'c<a d<b'],
  ['no line of other listings', listing('', { a: 'x' }), listing('id=b', { c: 'x', d: 'y' }), '+b'],
  [
    'only the steps that are shown',
    '<p id=a>x</p><p id=b class=fragment>y</p>',
    '<p id=c class=fragment>x</p><p id=d class="fragment visible">y</p>',
    '+d',
  ],
  [
    'nothing in notes or the footer',
    '<p id=a>x</p><div class=notes><p id=b>y</p></div>',
    '<p id=c>y</p><div class=notes><p id=d>x</p></div><div class=slide-footer>2</div>',
    '+c',
  ],
])('matches %s', (_name, before, after, expected) => expect(matchesOf(before, after)).toBe(expected))

test.each([
  ['data-auto-animate', 'data-auto-animate', true],
  ['data-auto-animate', '', false],
  ['', 'data-auto-animate', false],
  ['data-auto-animate data-auto-animate-id=a', 'data-auto-animate data-auto-animate-id=a', true],
  ['data-auto-animate data-auto-animate-id=a', 'data-auto-animate', false],
  ['data-auto-animate', 'data-auto-animate data-auto-animate-restart', false],
  ['data-auto-animate data-auto-animate-restart', 'data-auto-animate', true],
])('slides with "%s" and "%s" are joined: %s', (earlier, later, expected) => {
  const { document } = pageWith(`<section ${earlier}></section><section ${later}></section>`)
  expect(areJoined(...document.body.children)).toBe(expected)
})
