import { expect, test } from 'vitest'
import {
  build,
  checkCapabilities,
  hasOption,
  hasRole,
  map,
  nearest,
  plainText,
  renumberSteps,
  slidesOf,
  visit,
} from '../src/index.ts'
import { visitBlocks } from '../src/internal.ts'

const { deck, slide, stack, paragraph, list, item, span } = build
const sample = () =>
  deck([
    slide('One', [paragraph(['a ', span('b', { format: 'strong' })], { roles: ['lead'], options: ['x'] })], {
      notes: [paragraph('secret')],
    }),
    stack([
      slide('Two', [list(['c', item('d', { step: { index: 40 } })])]),
      slide('Gone', [], { visibility: 'hidden' }),
    ]),
  ])

test('visitBlocks meets all but the inlines, in notes and hidden slides too', () => {
  const typesBy = (walk) => {
    const types = []
    walk(sample(), ({ type }) => void types.push(type))
    return types
  }
  expect(typesBy(visitBlocks)).toEqual(typesBy(visit).filter((type) => type !== 'text' && type !== 'span'))
})

test('slidesOf flattens stacks and skips hidden slides', () => {
  expect(slidesOf(sample()).map(({ title }) => plainText(title))).toEqual(['One', 'Two'])
  expect(slidesOf(sample(), { hidden: true })).toHaveLength(3)
})

test('visit goes in reading order, and can skip', () => {
  const seen = []
  visit(sample(), (node, ancestors) => {
    if (node.type === 'text') seen.push(`${node.value}<${ancestors.at(-1).type}`)
    return node.type === 'stack' ? 'skip' : undefined
  })
  expect(seen).toEqual(['One<slide', 'a <paragraph', 'b<span', 'secret<paragraph'])
})

test('map replaces, splices and removes, and leaves its input alone', () => {
  const before = sample()
  const after = map(before, (node) => (node.type === 'span' ? node.inlines : node.value === 'a ' ? [] : undefined))
  expect(after.slides[0].blocks[0].inlines).toEqual([{ type: 'text', value: 'b' }])
  expect(before).toEqual(sample())
  expect(after.slides[1]).toBe(before.slides[1])
})

test("a slide's plain text has no notes", () => {
  expect(plainText(sample().slides[0])).toBe('One\na b')
})

test('roles and options can be queried', () => {
  const [block] = sample().slides[0].blocks
  expect([hasRole(block, 'lead'), hasRole(block, 'x'), hasOption(block, 'x')]).toEqual([true, false, true])
})

test('renumberSteps closes gaps and keeps the order', () => {
  const result = renumberSteps(
    slide(
      'S',
      [9, 4, 9].map((index) => paragraph('x', { step: { index } })),
    ),
  )
  expect([result.steps, result.blocks.map(({ step }) => step.index)]).toEqual([2, [2, 1, 2]])
})

test('what a backend lacks is reported with its line', () => {
  const position = { file: 'a.adoc', line: 3 }
  const animated = deck([slide('S', [], { autoAnimate: {}, position })])
  expect(checkCapabilities(animated, { name: 'plain', capabilities: {} })).toMatchObject([
    { code: 'unsupported-feature', position },
  ])
  expect(checkCapabilities(animated, { name: 'rich', capabilities: { autoAnimate: 'emulated' } })).toEqual([])
})

test.each([
  ['setp', 'step'],
  ['Steps', 'step'],
  ['banana', undefined],
])('the nearest word to %s is %s', (word, expected) => expect(nearest(word, ['step', 'notitle'])).toBe(expected))
