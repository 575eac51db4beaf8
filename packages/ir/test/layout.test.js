import { expect, test } from 'vitest'
import { alignmentOf, build, columnsOf, layoutOf } from '../src/index.ts'

const block = (roles) => build.paragraph('x', { roles: roles.split(' ') })

test.each([
  [build.slide('A', [], { kind: 'title' }), 'title'],
  [build.slide('A'), 'section'],
  [build.slide('A', [block('a')]), 'content'],
  [build.slide('A', [block('a')], { titleHidden: true }), 'untitled'],
])("a slide's layout", (slide, layout) => expect(layoutOf(slide)).toBe(layout))

test('columns fill rows, and any other block has one to itself', () => {
  const blocks = ['lead', 'column is-one-third', 'column', 'lead', 'column is-half', 'column is-half', 'column'].map(
    block,
  )
  const { rows, verticalAlign } = columnsOf(build.slide('A', blocks, { roles: ['columns', 'is-vcentered'] }))
  expect(rows.map((row) => row.map(({ share }) => share))).toEqual([
    [1],
    [1 / 3, undefined],
    [1],
    [0.5, 0.5],
    [undefined],
  ])
  expect([verticalAlign, columnsOf(build.slide('A', blocks))]).toEqual(['middle', undefined])
})

test('the last role gives the alignment', () => {
  expect(['text-left has-text-centered', 'lead'].map(block).map(alignmentOf)).toEqual(['center', undefined])
})
