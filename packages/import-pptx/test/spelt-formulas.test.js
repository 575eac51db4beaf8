import { descendantsOf } from '@crossdeck/office/internal'
import { expect, test } from 'vitest'
import { latexOf } from '../src/math/index.ts'
import { powerPointOf, slidesIn } from './parts.js'

const TEXT = String.raw`If stem:[T_1 < T_2] and stem:[x]stem:[x], then stem:[\mathbf{v} \in \mathbb{R}^n] or stem:[\frac{a}{b}].`
const file = powerPointOf(`:stem: latexmath\n\n== Slide\n\n${TEXT}`)

async function textAfter(change) {
  const { shapes } = slidesIn(await file, change).at(-1)
  const { runs } = shapes.find(({ placeholder }) => placeholder !== 'title').text.paragraphs[0]
  return runs.map(({ text, math }) => (math ? `stem:[${latexOf(math)}]` : text)).join('')
}

test('formulas that our backend wrote as text are formulas again', async () => {
  expect(await textAfter()).toBe(TEXT)
})

test('one that was edited stays the text that it is now', async () => {
  const text = await textAfter(({ xml }) => {
    for (const each of descendantsOf(xml)) if (each.name === 'a:t' && each.children[0] === '2') each.children = ['3']
  })
  expect(text).toMatch(/^If T1\s<\sT3 and stem:\[x\]/)
})

test('a formula whose rows come one by one is a formula again, and tells their clicks', async () => {
  const formula = '\\begin{aligned}\na &= b \\\\\n&= c\n\\end{aligned}'
  const source = `== Slide\n\n[latexmath%step-rows]\n++++\n${formula}\n++++`
  const { shapes, state } = slidesIn(await powerPointOf(source)).at(-1)
  const { text, rows } = shapes.find((shape) => shape.rows)
  expect(latexOf(text.paragraphs[0].runs[0].math)).toBe(formula)
  expect(rows.map(state.clicks.ofShape)).toEqual([1, 2])
  expect(shapes.map(({ kind }) => kind)).not.toContain('picture')
})
