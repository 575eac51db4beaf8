import { describe, expect, test } from 'vitest'
import { build, CrossdeckError, deckJsonSchema, parseDeck } from '../src/index.ts'

const position = { file: 'talk.adoc', line: 7 }
const deckWith = (blocks, extra = {}) => {
  const deck = build.deck([build.slide('One')])
  Object.assign(deck.slides[0], { blocks }, extra)
  return deck
}
const faultOf = (value) => {
  try {
    parseDeck(value)
  } catch (error) {
    return error
  }
}

describe('parseDeck refuses', () => {
  const stepped = (index) => build.paragraph('x', { step: { index } })
  const nested = (depth) =>
    Array.from({ length: depth }).reduce(
      (inner) => ({ type: 'container', kind: 'open', blocks: [inner] }),
      build.paragraph('x'),
    )
  const cell = (extra) => ({
    ...build.table(['a'], []),
    body: [{ type: 'tableRow', cells: [{ type: 'tableCell', blocks: [], ...extra }] }],
  })

  test.each([
    [
      'an unknown node',
      deckWith([{ type: 'blink' }]),
      'deck.slides[0].blocks[0].type: a node of type "blink" cannot stand here',
    ],
    ['a missing field', deckWith([{ type: 'paragraph' }]), 'deck.slides[0].blocks[0].inlines: missing; expected array'],
    ['an unknown field', deckWith([{ ...build.paragraph('x'), colour: 1 }]), 'Unrecognized key: "colour"'],
    [
      'an id used twice',
      deckWith([build.paragraph('x', { id: '_slide_1' })]),
      'deck.slides[0].blocks[0]: the id "_slide_1" is used twice',
    ],
    [
      'a link to nothing',
      deckWith([build.paragraph({ type: 'xref', target: 'far', inlines: [] })]),
      'inlines[0]: no node has the id "far"',
    ],
    ['a step out of range', deckWith([stepped(2)], { steps: 1 }), 'step 2 is out of range'],
    ['a gap in the steps', deckWith([stepped(2)], { steps: 2 }), '"steps" is 2, but its nodes use 1'],
    ['a step in a note', deckWith([], { steps: 1, notes: [stepped(1)] }), 'a note cannot hold a step'],
    ['a footnote without text', deckWith([build.paragraph({ type: 'footnoteRef', number: 1 })]), 'has no footnote 1'],
    [
      'a stack in a stack',
      { ...deckWith([]), slides: [{ type: 'stack', slides: [{ type: 'stack', slides: [] }] }] },
      'deck.slides[0].slides[0].type',
    ],
    ['something that is no deck', null, 'deck: Invalid input: expected object'],
  ])('%s', (_name, deck, message) => {
    const fault = faultOf(deck)
    expect(fault).toBeInstanceOf(CrossdeckError)
    expect(fault.code).toBe('invalid-ir')
    expect(fault.message).toContain(message)
    expect(fault.message.length).toBeLessThan(200)
  })

  test.each([
    ['blocks nested too deep', () => [nested(65)]],
    ['blocks nested deep enough to overflow the stack', () => [nested(20_000)]],
    ['a huge span', () => [cell({ columnSpan: 99_999_999 })]],
    ['a huge range', () => [build.code('x', { focus: [{ lines: [{ from: 1, to: 999_999_999 }] }] })]],
    ['a huge paragraph', () => [build.paragraph('x'.repeat(50_001))]],
  ])('%s', (_name, blocks) => expect(faultOf(deckWith(blocks())).code).toBe('limit-exceeded'))

  test('a cycle', () => {
    const container = { type: 'container', kind: 'open', blocks: [] }
    container.blocks.push(container)
    expect(faultOf(deckWith([container])).message).toContain('cycle')
  })

  test('a newer version, naming both', () => {
    expect(faultOf({ version: 3 })).toMatchObject({
      code: 'unsupported-version',
      message: expect.stringMatching(/version 3.*version 1/),
    })
  })
})

test('a fault has the nearest source position', () => {
  expect(faultOf(deckWith([{ type: 'paragraph', position, inlines: [{ type: 'text' }] }])).position).toEqual(position)
})

test('the JSON Schema names the recursive nodes', () => {
  const schema = deckJsonSchema()
  expect(schema.properties.version).toMatchObject({ const: 1 })
  expect(Object.keys(schema.$defs)).toEqual(expect.arrayContaining(['Slide', 'Block', 'Inline']))
})
