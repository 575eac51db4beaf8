import { expect, test } from 'vitest'
import { Icons } from '../src/index.ts'

test.each(['heart', 'home', 'group', 'keyboard-o', 'github', 'exclamation-triangle'])(
  'the icon %s is found',
  (name) => {
    expect(new Icons().find(name).paths).toContain('<path')
  },
)

test('an icon name cannot lead out of the icons', () => {
  expect(new Icons().find('../solid/heart')).toBeUndefined()
})
