import { expect, test } from 'vitest'
import { lowered } from './lowering.js'

const MANY = 5000

test('slides that are commented out line by line are no long paragraph', async () => {
  const { blocks } = await lowered(`== A\n\n${'// High and low\n'.repeat(MANY)}Tide`)
  expect(blocks).toMatchObject([{ inlines: [{ value: 'Tide' }] }])
})

test('in a verse, where they are text, those lines count', async () => {
  await expect(lowered(`== A\n\n[verse]\nTide\n${'// High and low\n'.repeat(MANY)}`)).rejects.toThrow(
    'a paragraph is longer',
  )
})
