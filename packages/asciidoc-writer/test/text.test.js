import { build } from '@crossdeck/ir'
import { expect, test } from 'vitest'
import { expectToComeBack } from './meaning.js'

const { link, paragraph, slide, span } = build
const as = (format) => (content) => span(content, { format })
const [strong, emphasis, code, superscript] = ['strong', 'emphasis', 'code', 'superscript'].map(as)
const lineBreak = { type: 'lineBreak' }
const math = (formula) => ({ type: 'inlineMath', notation: 'latex', formula })

async function sourceOf(phrase) {
  const { text } = await expectToComeBack(build.deck([slide('T', [paragraph(phrase)], { id: 'top' })]))
  return text.slice(text.indexOf('== T\n\n') + 6, -1)
}

test.each([
  'C++ is fast',
  '2 * 3 * 4 = 24',
  'snake_case and other_names',
  'C# and F#',
  'Issue #1 and #2',
  'a + b + c',
  'std::vector<int>',
  "It's fine... or isn't it?",
  'Use --flag or -f',
  'R&D < sales',
  'C:\\Users\\ana',
  '{ a: 1 }',
  '[1] Roe, 2020',
  '~5 ms, or ~6',
  'A | B',
  '1.5 million',
])('%s needs no escape', async (text) => {
  expect(await sourceOf(text)).toBe(text)
})

test.each([
  ['C++ and C++17', '{cpp} and {cpp}17'],
  ['*not bold*', '\\*not bold*'],
  ['__init__', '\\\\__init__'],
  ['x^2^', 'x\\^2^'],
  ['+a+', '{plus}a+'],
  ['{x}', '\\{x}'],
  ['a:: b', 'a::{empty} b'],
  ['<<x>>', '\\<<x>>'],
  ['a [[x]] b', 'a \\[[x]] b'],
  ['f((x))', 'f\\((x))'],
  ['a -> b <= c', 'a \\-> b \\<= c'],
  ['git checkout -- file', 'git checkout \\-- file'],
  ['(C) &amp;', '\\(C) \\&amp;'],
  ['https://example.org or ana@example.org', '\\https://example.org or \\ana@example.org'],
  ['See cite:[roe]', 'See \\cite:[roe]'],
  ['.NET', '{empty}.NET'],
  ['1. Mai', '{empty}1. Mai'],
  ['NOTE: this', '{empty}NOTE: this'],
  ['[draft]', '[draft]{empty}'],
  ['include::a.adoc[]', '{empty}include{wj}::a.adoc[]'],
  ['a +', 'a {plus}'],
])('%s is written as %s', async (text, source) => {
  expect(await sourceOf(text)).toBe(source)
})

test.each([
  ['a *b* c', ['a', strong(' b '), 'c']],
  ['un**believ**able', ['un', strong('believ'), 'able']],
  ['潮の**満ち**引き', ['潮の', strong('満ち'), '引き']],
  ['*_both_*', emphasis(strong('both'))],
  ['*one run*', [strong('one r'), strong('un')]],
  ['`a.b()` and `+a->b+`', [code('a.b()'), ' and ', code('a->b')]],
  ['x^n{sp}-{sp}1^', ['x', superscript('n - 1')]],
  ['[.line-through]#gone#', as('deleted')('gone')],
  ['[.red]#a# [.red.small]#b#', span(['a ', span('b', { roles: ['small'] })], { roles: ['red'] })],
  ['[1]{empty}**b**', ['[1]', strong('b')]],
  ['a +\n{empty} +\n{empty}- b', ['a', lineBreak, lineBreak, '- b']],
  ['See https://example.org/a_b.', ['See ', link('https://example.org/a_b'), '.']],
  ['https://example.org[a[1\\], b]', link('https://example.org', 'a[1], b')],
  ['https://example.org[Docs^]', { ...link('https://example.org', 'Docs'), window: '_blank' }],
  ['ana@example.org', link('mailto:ana@example.org', 'ana@example.org')],
  ['link:notes.pdf[The paper]', link('notes.pdf', 'The paper')],
  ['<<top,Back>>', { type: 'xref', target: 'top', inlines: [build.text('Back')] }],
  ['stem:[[0, 1\\]]', math('[0, 1]')],
  ['stem:[Na^+ ,K^+]', math('Na^+,K^+')],
  ['image:up.png[Up,width=20]', { type: 'inlineImage', source: 'up.png', alt: 'Up', width: '20' }],
])('markup is written as %j', async (source, phrase) => {
  expect(await sourceOf(phrase)).toBe(source)
})
