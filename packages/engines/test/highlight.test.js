import { expect, test } from 'vitest'
import { OTHER_NAMES } from '../src/code/other-names.ts'
import { Highlighter } from '../src/index.ts'

const highlighter = await Highlighter.load('all')

test.each(['js', 'C++', 'html', 'sh', 'yml', 'console', 'toml'])(
  '%s is highlighted without losing a character',
  (language) => {
    const code = '$ a = "<b>" # & 1\n<style>p { c: d }</style> 😀'
    const tokens = highlighter.tokenize(code, language, expect.unreachable)
    expect(tokens.reduce((sum, { length }) => sum + length, 0)).toBe(code.length)
    expect(tokens.some(({ scopes }) => scopes.length > 0)).toBe(true)
  },
)

test("each of the other highlighters' names has a grammar", () => {
  for (const name of [...OTHER_NAMES, 'shell_session', 'Jenkinsfile', 'emacs_lisp'])
    expect(highlighter.tokenize('a', name, expect.unreachable), name).toBeDefined()
})

test.each([
  ['pyhton', 'did you mean "python"?'],
  ['hcl', 'write "text"'],
  ['terraform', 'write "text"'],
])('%s is unknown: %s', (name, advice) => {
  const warnings = []
  highlighter.tokenize('a', name, (warning) => warnings.push(warning))
  expect(warnings).toEqual([expect.stringContaining(advice)])
})
