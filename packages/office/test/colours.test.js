import { toHex } from '@crossdeck/ir/internal'
import { expect, test } from 'vitest'
import { colourOf, x } from '../src/internal.js'

test.each([
  ['a:hueOff', 120 * 60_000, '#00ff00'],
  ['a:hueOff', -120 * 60_000, '#0000ff'],
  ['a:satOff', -50_000, '#bf4040'],
])('%s of %d changes red to %s', (name, val, hex) => {
  expect(toHex(colourOf(x('a:srgbClr', { val: 'FF0000' }, x(name, { val })), { slots: {}, map: {} }))).toBe(hex)
})
