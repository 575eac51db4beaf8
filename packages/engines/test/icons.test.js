import { expect, test } from 'vitest'
import { Icons } from '../src/index.ts'

const loaded = await Icons.load(true)

test.each(['heart', 'home', 'group', 'keyboard-o', 'github', 'exclamation-triangle'])(
  'the icon %s is found',
  (name) => {
    expect(loaded.find(name).paths).toContain('<path')
  },
)

test('an icon name cannot lead out of the icons', () => {
  expect(loaded.find('../solid/heart')).toBeUndefined()
})
