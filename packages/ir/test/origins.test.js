import { expect, test } from 'vitest'
import { positionIn } from '../src/origins.ts'

const ORIGINS = [
  { from: 2, position: { file: 'talk.adoc', line: 10 } },
  { from: 4, position: { file: 'cast.puml', line: 1 } },
  { from: 6, position: { file: 'made.puml' } },
]

test.each([
  [1, undefined],
  [3, { file: 'talk.adoc', line: 11 }],
  [4, { file: 'cast.puml', line: 1 }],
  [7, undefined],
])('line %i was written at %o', (line, position) => expect(positionIn(ORIGINS, line)).toEqual(position))
