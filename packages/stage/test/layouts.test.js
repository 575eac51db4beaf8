import { expect, test } from 'vitest'
import { nameOfKey } from '../src/controls/layouts.ts'

test.each([
  ['English', 'B', 'KeyB', 66, 'b'],
  ['English', 'PageDown', 'PageDown', 34, 'PageDown'],
  ['Russian', 'и', 'KeyB', 66, 'b'],
  ['Russian', 'Ы', 'KeyS', 0, 's'],
  ['Russian', 'ю', 'Period', 190, '.'],
  ['Russian', '.', 'Slash', 191, '.'],
  ['Arabic', 'لا', 'KeyB', 66, 'b'],
  ['Hindi', 'ु', 'KeyG', 71, 'g'],
  ['Greek', ';', 'KeyQ', 81, 'q'],
  ['Hebrew', '/', 'KeyQ', 81, 'q'],
  ['AZERTY', 'a', 'KeyQ', 65, 'a'],
  ['AZERTY', ',', 'KeyM', 188, ','],
  ['Dvorak', "'", 'KeyQ', 222, "'"],
  ['Dvorak', '.', 'KeyE', 190, '.'],
  ['Bépo', 'è', 'KeyT', 84, 'è'],
])('on %s, %s at %s with the code %i is %s', (_layout, key, code, keyCode, expected) => {
  expect(nameOfKey({ key, code, keyCode, shiftKey: false })).toBe(expected)
})
