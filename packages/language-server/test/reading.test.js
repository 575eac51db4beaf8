import { describe, expect, test } from 'vitest'
import { symbolsOf } from '../src/features/symbols.ts'
import { likelyIncludersOf } from '../src/includers.ts'
import { analyse } from '../src/reader/analysis.ts'
import { optionsFor } from '../src/reader/options.ts'
import { workspaceWith } from './support.js'

/** Analyses the one open file. */
async function analysed(name, text, saved = {}) {
  const project = workspaceWith(saved, { [name]: text })
  const source = project.workspace.sourceOf(project.at(name))
  return { ...project, ...(await analyse(source, optionsFor(source), false, new AbortController().signal)) }
}

test.each([
  ['README.adoc', '== A', false],
  ['talk.adoc', '== A', true],
  ['week1-slides.adoc', '== A', true],
  ['stalker.adoc', '== A', false],
  ['a.adoc', ':slides-number:\n\n== A', true],
  ['a.adoc', ':backend: deckjs\n\n== A', true],
  ['a.adoc', ':backend: html5\n\n== A', false],
  ['a.adoc', '== A\n\n[.notes]\nB', true],
  ['a.adoc', '== A\n\n[%step]\n* B', true],
  ['a.adoc', '// crossdeck\n== A', true],
  ['talk.adoc', '// crossdeck: off\n== A\n\n[.notes]\nB', false],
])('%s with %j is a deck: %s', async (name, text, isDeck) => {
  expect((await analysed(name, text)).isDeck).toBe(isDeck)
})

test.each([
  ['talk.adoc', '== A\n\n<<none>>', ['talk.adoc:3 broken-reference']],
  ['talk.adoc', '== A\n\ninclude::parts/one.adoc[]', ['parts/one.adoc:2 broken-reference']],
  ['talk.adoc', '== A\n\ninclude::../outside.adoc[]', ['talk.adoc:3 unsafe-path']],
  ['talk.adoc', '== A\n\nifdef::backend-dzslides[<<none>>]', ['talk.adoc:3 broken-reference']],
  ['README.adoc', '== A\n\n<<none>>', []],
])('%s with %j has %j', async (name, text, expected) => {
  const { diagnostics, nameOf } = await analysed(name, text, { 'parts/one.adoc': '\n<<none>>' })
  const found = diagnostics.map(({ position, code }) => `${nameOf(position.file)}:${position.line} ${code}`)
  expect([...new Set(found)]).toEqual(expected)
})

describe('the outline', () => {
  const brief = ({ name, detail, range, children }) =>
    `${name} (${detail}) ${range.start.line}-${range.end.line}${children ? ` [${children.map(brief).join(', ')}]` : ''}`

  test.each([
    ['== A\n\nText\n\n[.big]\n== *B*', ['A (Slide 1) 0-3', 'B (Slide 2) 4-5']],
    ['== A\n\n=== B\n\n== C', ['A (Slide 1) 0-3 [B (Slide 2) 2-3]', 'C (Slide 3) 4-4']],
    ['[visibility=hidden]\n== A\n\n== B', ['A (Hidden) 0-2', 'B (Slide 1) 3-3']],
    ['== !\n\nText', ['(untitled) (Slide 1) 0-2']],
    ['== A\n\ninclude::part.adoc[]\n\n== C', ['A (Slide 1) 0-3', 'C (Slide 3) 4-4']],
  ])('of %j is %j', async (text, expected) => {
    const { outline, at } = await analysed('talk.adoc', text, { 'part.adoc': '== B' })
    expect(symbolsOf(outline.slides, at('talk.adoc'), text.split('\n')).map(brief)).toEqual(expected)
  })
})

test.each([
  [{ 'main.adoc': 'include::parts/one.adoc[]' }, ['main.adoc']],
  [{ 'a.adoc': 'include::{dir}/one.adoc[]', 'far/b.adoc': 'include::../parts/one.adoc[]' }, ['a.adoc', 'far/b.adoc']],
  [{ 'main.adoc': 'include::parts/all.adoc[]', 'parts/all.adoc': 'include::one.adoc[]' }, ['main.adoc']],
  [{ 'main.adoc': 'include::parts/one.adoc[]', 'parts/one.adoc': '= A deck of its own' }, []],
  [{ 'node_modules/main.adoc': 'include::../parts/one.adoc[]' }, []],
  [{ 'main.adoc': '// include::parts/one.adoc[]' }, []],
])('among %j, parts/one.adoc seems to belong to %j', async (files, expected) => {
  const { workspace, at, nameOf } = workspaceWith({ 'parts/one.adoc': '== Part', ...files })
  expect((await likelyIncludersOf(at('parts/one.adoc'), workspace)).map(nameOf)).toEqual(expected)
})
