import { expect, test } from 'vitest'
import { Highlighter } from '../src/index.ts'

test.each(['js', 'C++', 'html', 'sh', 'yml', 'console', 'toml'])(
  '%s is highlighted without losing a character',
  (language) => {
    const code = '$ a = "<b>" # & 1\n<style>p { c: d }</style> 😀'
    const tokens = new Highlighter().tokenize(code, language, expect.unreachable)
    expect(tokens.reduce((sum, { length }) => sum + length, 0)).toBe(code.length)
    expect(tokens.some(({ scopes }) => scopes.length > 0)).toBe(true)
  },
)
