import { expect, test } from 'vitest'
import { makeInert } from '../src/svg/inert.ts'
import { numberParts, pileOf } from '../src/svg/marked-parts.ts'
import { elementsOf, parseXml, writeXml } from '../src/svg/tree.ts'

function numbered(content) {
  const root = parseXml(`<svg>${content}</svg>`, 'svg')
  return { root, ...numberParts(root) }
}
const part = (id, step, inner = '') =>
  `<g id="${id}" class="big step"${step ? ` data-step="${step}"` : ''}>${inner}</g>`

test.each([
  ['in the order of the file', part('a') + part('b'), 'a1 b2'],
  ['by their numbers, without gaps', part('a', 10) + part('b', 9) + part('c', 10), 'a2 b1 c2'],
  ['with the numbered ones first', part('a') + part('b', 7) + part('c', 'x'), 'a2 b1 c3'],
  ['never before the part around them', part('a', 2, part('b', 1) + part('c', 3)), 'a1 b1 c2'],
  ["whatever the file's own data-part says", `<g id="a" data-part="1" class="steps"/>${part('b')}`, 'b1'],
])('parts come %s', (_how, content, expected) => {
  const parts = elementsOf(numbered(content).root).filter(({ attributes }) => attributes['data-part'])
  expect(parts.map(({ attributes }) => attributes.id + attributes['data-part']).join(' ')).toBe(expected)
})

test('a definition and a piece of a text are no parts', () => {
  const { count, strays } = numbered(`<defs>${part('a')}</defs><text><tspan class="step">b</tspan></text>`)
  expect([count, strays.map(({ name }) => name)]).toEqual([0, ['g', 'tspan']])
})

const layersOf = (content) =>
  pileOf(numbered(content).root).map(({ part, layer }) =>
    [part, ...elementsOf(layer).flatMap(({ attributes }) => attributes.id ?? [])].join(' '),
  )

test('a pile keeps what lies above what', () => {
  const content = `<g id="a"/>${part('b', 2)}<g id="c"><g id="d"/>${part('e', 1)}</g>${part('f', 1)}`
  expect(layersOf(content)).toEqual(['0 a', '2 b', '0 c d', '1 c e f'])
})

test('each layer has the styles, and what it uses of the others', () => {
  expect(layersOf('<style id="s"/><path id="a"/><use class="step" href="#a"/>')).toEqual(['0 s a', '1 s a'])
})

test('a pile that would be too high has one layer for each part', () => {
  expect(layersOf(`<g/>${part('a', 1)}`.repeat(50))).toHaveLength(2)
})

test('a picture can keep its look, and lose all that runs', () => {
  const label = '<foreignObject><p onclick="a()">A<iframe src="a.html"/></p></foreignObject>'
  const { root } = numbered(`<style>a{}</style><script>a()</script>${label}<set attributeName="href" to="b"/>`)
  makeInert(root, { keepsLook: true })
  expect(writeXml(root)).toBe('<svg><style>a{}</style><foreignObject><p>A</p></foreignObject><set to="b"/></svg>')
})
