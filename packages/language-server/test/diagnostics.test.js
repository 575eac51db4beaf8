import { describe, expect, test } from 'vitest'
import { TextDocument } from 'vscode-languageserver-textdocument'
import { Candidate } from '../src/decks.ts'
import { Diagnostics, quickFixes } from '../src/features/diagnostics.ts'
import { fileOf, uriOf } from '../src/files.ts'
import { workspaceWith } from './support.js'

/** The text after the quick fix for a message about one of its lines, counted from 0. */
function fixed(text, line, message, { source = 'crossdeck', only } = {}) {
  const { workspace, at } = workspaceWith({}, { 'a.adoc': text })
  const uri = uriOf(at('a.adoc'))
  const diagnostics = [{ source, message, range: { start: { line } } }]
  const [fix] = quickFixes({ textDocument: { uri }, context: { diagnostics, only } }, workspace, { takesFixes: true })
  return fix && TextDocument.applyEdits(TextDocument.create(uri, '', 0, text), fix.edit.changes[uri])
}

test.each([
  [':slides-theme: drak', 0, '"drak" is not a value of it; did you mean "dark"?', ':slides-theme: dark'],
  [':slides-them: dark', 0, ':slides-them: is unknown; did you mean :slides-theme:?', ':slides-theme: dark'],
  ['One\nand <<goel>>', 0, 'nothing has the id "goel"; did you mean <<goal>>?', 'One\nand <<goal>>'],
  ['goel-b, <<goel>>', 0, 'nothing has the id "goel"; did you mean <<goal>>?', 'goel-b, <<goal>>'],
  ['[%stpe]\nA %stpe', 1, '"%stpe" does nothing; did you mean "%step"?', '[%step]\nA %stpe'],
  ['[role=note]\n.Title\nA note', 2, '".note" does nothing; did you mean ".notes"?', '[role=notes]\n.Title\nA note'],
  ['[.big%hidden]\nA', 1, '"%hidden" does nothing; did you mean "visibility=hidden"?', '[.big,visibility=hidden]\nA'],
  ['image::Sea.png[]', 0, 'img/Sea.png is not there, but img/sea.png is: only the case differs', 'image::sea.png[]'],
  ['<<goal>>', 0, 'nothing has the id "goel"; did you mean <<goal>>?', undefined],
  ['<<none>>', 0, 'nothing has the id "none"', undefined],
])('%j, at line %i with %j, becomes %j', (text, line, message, expected) => {
  expect(fixed(text, line, message)).toBe(expected)
})

test("another tool's diagnostic gets no fix", () => {
  expect(fixed('drak', 0, '"drak" is unknown; did you mean "dark"?', { source: 'spelling' })).toBeUndefined()
})

test('a fix goes only to an editor that asks for its kind', () => {
  const fixedFor = (kind) => fixed('drak', 0, '"drak" is unknown; did you mean "dark"?', { only: [kind] })
  expect(['quickfix', 'refactor'].map(fixedFor)).toEqual(['dark', undefined])
})

describe('publishing', () => {
  /** `publish` takes what each deck has found, and gives what the editor is told about each file. */
  function editor(ignored = []) {
    const { workspace, at, nameOf } = workspaceWith({ 'part.adoc': 'Saved' }, { 'a.adoc': '== A\n  See <<goel>>  ' })
    let told
    const diagnostics = new Diagnostics(workspace, ({ uri, diagnostics: list }) => {
      told[nameOf(fileOf(uri))] = list.map(
        ({ range: { start, end }, code }) => `${start.line}:${start.character}-${end.character} ${code}`,
      )
    })
    diagnostics.ignored = ignored
    const deckWith = (found) => {
      const files = [at('a.adoc'), at('part.adoc')]
      const list = found.map(([file, line, code, message = code]) => ({
        code,
        message,
        position: { file: at(file), line },
      }))
      return Object.assign(new Candidate(files[0]), {
        analysis: { diagnostics: list, parts: files, dependencies: files },
      })
    }
    return function publish(...findings) {
      const decks = findings.map(deckWith)
      told = {}
      diagnostics.publish(decks, decks[0])
      return told
    }
  }

  test.each([
    [[], { 'a.adoc': [] }],
    [[['a.adoc', 2, 'line']], { 'a.adoc': ['1:2-14 line'] }],
    [[['a.adoc', 2, 'word', 'no id "goel"; did you mean "goal"?']], { 'a.adoc': ['1:8-12 word'] }],
    [[['a.adoc', 99, 'beyond']], { 'a.adoc': ['1:2-14 beyond'] }],
    [[['a.adoc', undefined, 'file']], { 'a.adoc': ['0:0-4 file'] }],
    [[['part.adoc', 1, 'closed']], { 'a.adoc': [], 'part.adoc': ['0:0-5 closed'] }],
    [[['a.adoc', 1, 'ignored']], { 'a.adoc': [] }],
  ])('%j is told as %j', (found, expected) => {
    expect(editor(['ignored'])(found)).toEqual(expected)
  })

  test('what two decks find in one part is told once, and taken back when it is gone', () => {
    const publish = editor()
    const found = [['part.adoc', 1, 'shared']]
    expect(publish(found, found)['part.adoc']).toEqual(['0:0-5 shared'])
    expect(publish([], [])['part.adoc']).toEqual([])
    expect(publish([], [])['part.adoc']).toBeUndefined()
  })
})
