import { expect, test } from 'vitest'
import { lowered } from './lowering.js'

const linesOf = async (source) =>
  (await lowered(source)).warnings.map((warning) => Number(/:(\d+) lost-plus-signs .*\{cpp\}/.exec(warning)?.[1]))

test.each([
  ['= C++ and C++17\n\n== A', 1],
  ['= T\n:slides-footer: C++ and C++17\n\n== A', 2],
  ['== A\n\n== C++ and C++17', 3],
  ['== A\n\nOne\nC++ and\nC++17', 4],
  ['== A\n\n.C++ and C++17\n[.x]\n----\na\n----', 3],
  ['== A\n\n* One\n** C++ and C++17', 4],
  ['== A\n\nC++ or C++17:: One', 3],
  ['== A\n\n|===\n|a |b\n|c |C++ and C++17\n|===', 5],
  ['== A\n\n|===\na|One\n\n* C++ and C++17\n|===', 6],
  ['== A\n\n,===\na,b\nc,C++ and C++17\n,===', 5],
  ['== A\n\n[.notes]\n--\nC++ and C++17\n--', 5],
  ['== A\n\nNOTE: C/C++, g++', 3],
  ['== A\n\nOne footnote:[C++11/C++14]', 3],
  ['== A\n\n`i++` and `j++`', 3],
  ['== A\n\n`++i` and `++j`', 3],
  ['== A\n\nC++17 has an A+ grade', 3],
])('%j loses plus signs on line %i', async (source, line) => {
  expect(await linesOf(source)).toEqual([line])
})

test.each([
  'A ++*passthrough*++ and ++one more++.',
  'un++*believ*++able',
  'link:++https://example.org/a b++[A] https://example.org/++a__b++[B]',
  '+++<b>C++ and C++</b>+++ pass:[C++ and C++] $$C++ and C++$$',
  '{cpp} and {cpp}17, and C++ once',
  'C++ and a + b',
  '* C++\n* C++17',
  '|===\n|C++ |C++17\n|===',
  '----\nC++ and C++17\n----',
  '// C++ and C++17',
  '[latexmath]\n++++\nC++ and C++\n++++',
])('%j is as it was meant', async (text) => {
  expect(await linesOf(`== A\n\n${text}`)).toEqual([])
})
