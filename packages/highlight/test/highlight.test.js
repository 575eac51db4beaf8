import { build, contrastOf } from '@crossdeck/ir'
import { fromHex } from '@crossdeck/ir/internal'
import hljs from 'highlight.js'
import { Parser } from 'htmlparser2'
import { expect, test } from 'vitest'
import { Highlighter, languagesIn } from '../src/internal.ts'
import { OTHER_NAMES } from '../src/other-names.ts'
import { terminalInk } from '../src/terminal.ts'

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

/** The classes around each character of highlight.js's own HTML. */
function classesInHtml(html) {
  const open = []
  const classes = []
  new Parser({
    onopentag: (_name, attributes) => open.push(attributes.class),
    onclosetag: () => open.pop(),
    ontext: (text) => classes.push(...Array(text.length).fill(open.join(' > '))),
  }).end(html)
  return classes
}

test.each([
  ['js', 'class A extends B { f(x) { return html`<p class="x">a</p>` } } // & done', 'class_ inherited__'],
  ['html', '<style>p { color: red }</style>\n<script>let a = "b"</script>', 'language-css > hljs-selector-tag'],
  ['markdown', '# A\n\n**b _c_** <i>d</i>', 'hljs-strong > hljs-emphasis'],
  ['console', '$ echo "a $B"\nout', 'language-bash > hljs-string > hljs-variable'],
  ['python', 'def f(a):\n  return """never closed', 'hljs-string'],
])("the tokens of %s have the classes of highlight.js's own HTML", (language, code, expected) => {
  const tokens = highlighter.tokenize(code, language, expect.unreachable)
  const classes = tokens.flatMap(({ length, scopes }) => Array(length).fill(scopes.join(' > ')))
  expect(classes).toEqual(classesInHtml(hljs.highlight(code, { language, ignoreIllegals: true }).value))
  expect(classes).toContainEqual(expect.stringContaining(expected))
})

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

test('a listing that its grammar cannot read is plain text, with a warning', () => {
  const warnings = []
  const tokens = highlighter.tokenize('/* '.repeat(50_000), 'rust', (warning) => warnings.push(warning))
  expect([tokens, warnings]).toEqual([[{ length: 150_000, scopes: [] }], [expect.stringContaining('cannot read')]])
})

test("only the grammars of a deck's listings are asked for", () => {
  const listing = (language) => ({ type: 'code', kind: 'listing', language, inlines: [] })
  const deck = build.deck([build.slide('A', [listing('js'), listing(undefined), listing('Go'), listing('js')])])
  expect([...languagesIn(deck)]).toEqual(['js', 'Go'])
})

test.each(['#000000', '#ffffff', '#ffff55', '#0000bb', '#00bb00'])("a terminal's %s can be read anywhere", (color) => {
  const on = (paper, style, tone) => contrastOf(fromHex(terminalInk(style, tone)), fromHex(paper))
  expect(on('#f5f5f5', { color }, 'light')).toBeGreaterThan(4.5)
  expect(on('#222222', { color }, 'dark')).toBeGreaterThan(4.5)
  expect(on('#bb0000', { color, backgroundColor: '#bb0000' }, 'light')).toBeGreaterThan(4.4)
  expect(on(color, { backgroundColor: color }, 'dark')).toBeGreaterThan(4.5)
})
