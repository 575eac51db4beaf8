import { expect, test } from 'vitest'
import { syllableStartsIn } from '../src/fit/syllables.ts'

test.each([
  'Do-nau-dampf-schiff-fahrt',
  'Ge-schwin-dig-keit',
  'Ver-grö-ße-rung',
  'in-ter-na-tio-nal',
  'elec-tro-pho-ne',
  'за-ме-ча-тель-ный',
  'Strumpf',
])('%s', (parted) => {
  const word = parted.replaceAll('-', '')
  const starts = [0, ...syllableStartsIn(word)]
  expect(starts.map((start, index) => word.slice(start, starts[index + 1])).join('-')).toBe(parted)
})
