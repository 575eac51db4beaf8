import { execFileSync } from 'node:child_process'
import { randomUUID } from 'node:crypto'
import { once } from 'node:events'
import { existsSync, mkdirSync, renameSync, rmSync, writeFileSync } from 'node:fs'
import path from 'node:path'
import { setTimeout } from 'node:timers/promises'
import { describe, expect, test } from 'vitest'
import { TextDocument } from 'vscode-languageserver-textdocument'
import { crossdeck } from './support/cli.js'
import { startEditor } from './support/editor.js'
import { folderWith, PICTURE } from './support/files.js'
import { ON_WINDOWS } from './support/node.js'

/** It has `/proc`, and tells upper from lower case in a file's name. */
const IS_LINUX = process.platform === 'linux' && !ON_WINDOWS
const BIB =
  '% Sources\n@book{roe21, author = {Ana Roe}, title = {On {Tides}}, year = 2021}\n@book{lin99, title = {Waves}}'

describe('diagnostics', () => {
  test('are those of check, on unsaved text, and go when the text is mended', async () => {
    const text = ':slides-theme: drak\n\n== A\n\nimage::a.png[]\n\n[%lightbox]\nimage::b.png[B]\n\n<<none>>'
    const editor = await startEditor({ 'talk.adoc': '== Saved', 'a.png': PICTURE })
    await editor.type('talk.adoc', text)
    await editor.settled('talk.adoc')
    const checked = await crossdeck(
      'check talk.adoc --format json',
      folderWith({ 'talk.adoc': text, 'a.png': PICTURE }),
    )
    const expected = JSON.parse(checked.stdout).map(({ line, message }) => [line, message])
    expect(expected.length).toBeGreaterThan(4)
    expect(editor.latest('talk.adoc').diagnostics.map(({ range, message }) => [range.start.line + 1, message])).toEqual(
      expected,
    )
    await editor.type('talk.adoc', '== A')
    await editor.expectDiagnostics('talk.adoc', [])
  })

  test('of an included file are in that file, and see its unsaved text and the deck around it', async () => {
    const editor = await startEditor({
      'week/main.adoc': '= T\ninclude::../shared/settings.adoc[]\n\n[#goal]\n== A\n\ninclude::parts/one.adoc[]',
      'shared/settings.adoc': ':slides-number:\n:imagesdir: ../shared',
      'shared/a.png': PICTURE,
      'week/parts/one.adoc': '== Saved',
    })
    await editor.type('week/parts/one.adoc', '== B\n\n[%step]\n<<goal>> image:a.png[A]\n\n<<none>>')
    await editor.expectDiagnostics('week/parts/one.adoc', ['6 broken-reference'])
    expect(editor.published.filter(({ diagnostics }) => diagnostics.length !== 1)).toEqual([])
    await editor.close('week/parts/one.adoc')
    await editor.expectDiagnostics('week/parts/one.adoc', [])
  })

  test('follow a file on the disk, a BibTeX file and another deck', async () => {
    const editor = await startEditor({ 'a.bib': BIB, 'other.adoc': '== O' })
    await editor.type(
      'talk.adoc',
      ':bibtex-style: apa\n\n== A\n\nimage::a.png[A]\n\ncite:[roe21] xref:other.adoc#goal[]',
    )
    await editor.expectDiagnostics('talk.adoc', ['5 missing-file', '7 broken-reference'])
    writeFileSync(path.join(editor.folder, 'a.png'), PICTURE)
    await editor.connection.sendNotification('workspace/didChangeWatchedFiles', {
      changes: [{ uri: editor.uriOf('a.png'), type: 1 }],
    })
    await editor.expectDiagnostics('talk.adoc', ['7 broken-reference'])
    await editor.type('other.adoc', '[#goal]\n== O')
    await editor.expectDiagnostics('talk.adoc', [])
    await editor.type('a.bib', `\n@book{roe21, title=`)
    await editor.expectDiagnostics('a.bib', ['2 invalid-bibtex'])
  })

  test('of a stale run are never sent', async () => {
    const editor = await startEditor()
    await editor.type('talk.adoc', '== A')
    await editor.settled('talk.adoc')
    // A diagram that no cache has keeps the run busy until the next text comes.
    await editor.type('talk.adoc', `== A\n\n<<old>>\n\n[mermaid]\n----\ngraph LR\nA --> ${randomUUID()}\n----`)
    await setTimeout(150)
    await editor.type('talk.adoc', '== A\n\nText\n\n<<new>>')
    await editor.expectDiagnostics('talk.adoc', ['5 broken-reference'])
    expect(editor.published.map(({ version }) => version)).toEqual([1, 3])
  })

  test('can be ignored by their code', async () => {
    const editor = await startEditor({}, { ignore: ['missing-alt'] })
    await editor.type('talk.adoc', '== A\n\nimage::a.png[]')
    await editor.expectDiagnostics('talk.adoc', ['3 missing-file'])
  })
})

describe('the disk', () => {
  const [CREATED, CHANGED, DELETED] = [1, 2, 3]

  /** Each action is followed by only those events that a thrifty editor sends. */
  async function onDisk(files) {
    const editor = await startEditor(files)
    const at = (name) => path.join(editor.folder, name)
    const tell = (...events) =>
      editor.connection.sendNotification('workspace/didChangeWatchedFiles', {
        changes: events.map(([name, type]) => ({ uri: editor.uriOf(name), type })),
      })
    return {
      editor,
      at,
      tell,
      write(name, content) {
        const type = existsSync(at(name)) ? CHANGED : CREATED
        mkdirSync(path.dirname(at(name)), { recursive: true })
        writeFileSync(at(name), content)
        return tell([name, type])
      },
      move(from, to) {
        renameSync(at(from), at(to))
        return tell([from, DELETED], [to, CREATED])
      },
    }
  }

  test.each(['img', '.img'])('is read again when the folder %s moves', async (folder) => {
    const { editor, move } = await onDisk({ [`${folder}/sea/a.png`]: PICTURE })
    await editor.type('talk.adoc', `== A\n\nimage::${folder}/sea/a.png[A]`)
    await editor.expectDiagnostics('talk.adoc', [])
    await move(folder, '.away')
    await editor.expectDiagnostics('talk.adoc', ['3 missing-file'])
    await move('.away', folder)
    await editor.expectDiagnostics('talk.adoc', [])
  })

  test.each([
    ['a BibTeX file', '== A\n\ncite:[roe21]\n\nbibliography::[]', 'new.bib', BIB],
    ['a docinfo file', ':docinfo: shared\n:docinfodir: more\n\n== A', 'more/docinfo-footer.html', '<p>A</p>'],
    ['an accented name, as macOS spells it', '== A\n\nimage::\u00e9.png[A]', 'e\u0301.png', PICTURE],
  ])('is read again when %s appears or goes', async (_what, text, name, content) => {
    const { editor, at, tell, write } = await onDisk()
    const codes = () => editor.latest('talk.adoc')?.diagnostics.map(({ code }) => code)
    await editor.type('talk.adoc', text)
    await expect.poll(codes).toContain('missing-file')
    await write(name, content)
    await editor.expectDiagnostics('talk.adoc', [])
    rmSync(at(name))
    await tell([name, DELETED])
    await expect.poll(codes).toContain('missing-file')
  })

  test('is read again when an editor that watches no files saves a new one', async () => {
    const { editor, at } = await onDisk()
    await editor.type('talk.adoc', '== A\n\ncite:[roe21]\n\nbibliography::[]')
    await editor.type('new.bib', BIB)
    await editor.settled('talk.adoc')
    writeFileSync(at('new.bib'), BIB)
    await editor.connection.sendNotification('textDocument/didSave', { textDocument: { uri: editor.uriOf('new.bib') } })
    await editor.expectDiagnostics('talk.adoc', [])
  })

  test('gives an open part to the deck that now includes it', async () => {
    const { editor, move, write } = await onDisk()
    await editor.type('part.adoc', '== B\n\n<<none>>')
    expect(await editor.settled('part.adoc')).toBeNull()
    await write('one/talk.adoc', '= T\n\n<<other>>\n\ninclude::../part.adoc[]')
    await editor.expectDiagnostics('part.adoc', ['3 broken-reference'])
    await move('one', 'two')
    await editor.expectDiagnostics('one/talk.adoc', [])
    await editor.expectDiagnostics('two/talk.adoc', ['3 broken-reference'])
    await editor.expectDiagnostics('part.adoc', ['3 broken-reference'])
  })

  test('is not read again for files that have nothing to do with the deck', async () => {
    const { editor, write } = await onDisk({ 'other.txt': 'A' })
    await editor.type('talk.adoc', '== A')
    await editor.settled('talk.adoc')
    for (const name of ['.git/index.lock', 'node_modules/a/b.js', 'other.txt']) await write(name, 'B')
    await editor.settled('talk.adoc')
    expect(editor.published).toHaveLength(1)
  })

  test("is read again when the workspace's folders change", async () => {
    const folder = folderWith({ 'a.png': PICTURE, 'week/talk.adoc': '' })
    const editor = await startEditor({}, undefined, { folder: path.join(folder, 'week') })
    await editor.type('talk.adoc', '== A\n\nimage::../a.png[A]')
    await editor.expectDiagnostics('talk.adoc', ['3 unsafe-path'])
    await editor.connection.sendNotification('workspace/didChangeWorkspaceFolders', {
      event: { added: [{ uri: editor.uriOf('..'), name: 'all' }], removed: [] },
    })
    await editor.expectDiagnostics('talk.adoc', [])
  })
})

test.each([
  ['its name', 'week-slides.adoc', '== A', true],
  ['a setting', 'a.adoc', ':revealjs_theme: sky\n\n== A', true],
  ['its backend', 'a.adoc', ':backend: deckjs\n\n== A', true],
  ['a note', 'a.adoc', '== A\n\n[.notes]\nB', true],
  ['a comment', 'a.adoc', '// crossdeck\n\n== A', true],
  ['nothing', 'README.adoc', '== A\n\n----\n:slides-theme: dark\n[.notes]\n----', false],
  ['a word that only holds "talk"', 'stalker.adoc', '== A', false],
  ['a comment against it', 'talk.adoc', '// crossdeck: off\n\n== A', false],
])('a file with %s (%s) counts as a deck or not', async (_sign, name, text, isDeck) => {
  const editor = await startEditor()
  const completions = await editor.ask('completion', name, `${text}\n\n<<none>> <<‸`)
  expect([editor.published.length > 0, completions !== null, (await editor.settled(name)) !== null]).toEqual([
    isDeck,
    isDeck,
    isDeck,
  ])
})

describe('the server', () => {
  test('outlives any input', async () => {
    const editor = await startEditor({ 'loop.adoc': 'include::loop.adoc[]' })
    for (const [text, expected] of [
      ['', ['1 not-a-deck']],
      ['== A\n\n|===\n99999999*|x\n|===', ['4 limit-exceeded']],
      ['\0\u0006\ud800{[<<', ['1 not-a-deck']],
    ]) {
      await editor.type('talk.adoc', text)
      await editor.expectDiagnostics('talk.adoc', expected)
    }
    await editor.type('talk.adoc', '== A\n\ninclude::loop.adoc[]')
    await editor.expectDiagnostics('loop.adoc', ['1 include-cycle'])
    const far = { position: { line: 999, character: 999 } }
    expect(await editor.request('textDocument/hover', 'talk.adoc', far)).toBeNull()
    expect(
      await editor.connection.sendRequest('textDocument/hover', { textDocument: { uri: 'untitled:1' }, ...far }),
    ).toBeNull()
    expect(
      await editor.connection.sendRequest('textDocument/documentSymbol', { textDocument: { uri: 'file://host/%2F' } }),
    ).toBeNull()
  })

  test.runIf(IS_LINUX)('outlives the process that reads', async () => {
    const editor = await startEditor()
    await editor.type('talk.adoc', '== A')
    await editor.settled('talk.adoc')
    const reader = Number(execFileSync('ps', ['-o', 'pid=', '--ppid', String(editor.server.pid)]))
    process.kill(reader, 'SIGKILL')
    await expect.poll(() => existsSync(`/proc/${reader}`)).toBe(false)
    await editor.type('talk.adoc', '== A\n\n<<none>>')
    await editor.expectDiagnostics('talk.adoc', ['3 broken-reference'])
  })

  test('reads nothing outside the workspace', async () => {
    const outside = folderWith({ 'secret.adoc': '[#secret]\n== Secret' })
    const editor = await startEditor()
    const text = `== A\n\ninclude::${outside}/secret.adoc[]\n\n`
    expect(await editor.ask('completion', 'talk.adoc', `${text}include::${outside}/‸`)).toEqual([])
    expect(await editor.ask('completion', 'talk.adoc', `${text}xref:${outside}/secret.adoc#‸`)).toEqual([])
    await editor.expectDiagnostics('talk.adoc', ['3 unsafe-path'])
  })

  test('refuses all work after a shutdown, and ends when it is told to', async () => {
    const editor = await startEditor()
    await editor.type('talk.adoc', '== A')
    await editor.settled('talk.adoc')
    await editor.type('talk.adoc', '== A\n\n<<none>>')
    const underWay = editor.settled('talk.adoc')
    await editor.connection.sendRequest('shutdown')
    const published = [...editor.published]
    await underWay
    for (const method of ['textDocument/documentSymbol', 'textDocument/hover', 'crossdeck/files', 'shutdown'])
      await expect(editor.request(method, 'talk.adoc'), method).rejects.toMatchObject({ code: -32600 })
    expect(editor.published).toEqual(published)
    editor.connection.sendNotification('exit')
    expect(await once(editor.server, 'exit')).toEqual([0, null])
  })
})

const FILES = {
  'a.bib': BIB,
  'faculty.csl': '',
  'group.json': '[{ "id": "ho80", "type": "book", "title": "Seas" }]',
  'img/sea.png': PICTURE,
  'img/more/x.png': PICTURE,
  'parts/one.adoc': 'Text\n\n[#inner]\n== Inner',
  'other.adoc': '== First\n\n[#far]\n== Far away',
}
const deck = (body, header = '') =>
  `= T\n:imagesdir: img\n:place: Oslo\n${header}\n\n[#goal]\n== The *goal*\n\n${body}\n\ninclude::parts/one.adoc[]`

test('completion offers what can stand at the cursor', async () => {
  const editor = await startEditor(FILES)
  for (const [text, some, none] of [
    [deck('', ':sli‸'), ['slides-theme', 'revealjs_slideNumber', 'pptx-template', 'eqnums', 'deckjsdir']],
    [deck('', ':slides-theme: ‸'), ['paper', 'meadow'], 'fade'],
    [deck('', ':revealjs_slidenumber: c‸'), ['c/t']],
    [deck('', ':slides-logo: ‸'), ['sea.png', 'more/']],
    [deck('[.no‸]\nA'), ['notes', 'is-half', 'fade-up', 'red-background', 'cards']],
    [deck('[role="big ‸"]\nA'), ['small']],
    [deck('Some [.‸'), ['step']],
    [deck('[source%‸'), ['linenums', 'step-rows'], 'notes'],
    [deck('video::a.mp4[opts="loop,‸'), ['muted']],
    [deck('[%step,trans‸]'), ['transition', 'background-color']],
    [deck('[transition=‸]'), ['zoom']],
    [deck('[background-image="more/‸'), ['more/x.png']],
    [deck('[‸]'), ['theorem', 'solution', 'chart', 'source', 'transition'], 'pie'],
    [deck('chart::a.csv[‸]'), ['pie', 'axis-x-label'], 'theorem'],
    [deck('qr‸'), ['qrcode']],
    [deck('|===\n|[.‸]#Ready#\n|==='), ['green-background']],
    [deck('', ':lang: ‸'), ['de', 'zh-Hans']],
    [deck('', ':bibtex-style: ‸'), ['apa', 'faculty.csl']],
    [deck('cite:[‸]\n\nbibliography::group.json[]'), ['ho80']],
    [deck('See <<‸'), ['goal', 'inner']],
    [deck('xref:other.adoc#‸'), ['far'], 'goal'],
    [deck('cite:[roe21(3), ‸]'), ['roe21', 'lin99']],
    [deck('icon:gi‸'), ['github', 'water']],
    [deck('image::‸[]'), ['sea.png']],
    [deck('----\ninclude::parts/‸\n----'), ['parts/one.adoc']],
    [deck('In {‸'), ['place']],
  ]) {
    const labels = (await editor.ask('completion', 'talk.adoc', text))?.map(({ label }) => label)
    expect(labels, text).toEqual(expect.arrayContaining(some))
    expect(labels, text).not.toContain(none)
  }
  for (const body of ['A sentence.‸', 'Note: ‸', '----\n[.‸\n----', '// [.‸'])
    expect(await editor.ask('completion', 'talk.adoc', deck(body)), body).toBeNull()
})

test('of a large library, completion sends only some keys that are like what is typed', async () => {
  const keys = ['baroe', 'r-o-e', ...Array.from({ length: 500 }, (_, index) => `lin${index}`), 'Roe21']
  const editor = await startEditor({ 'a.bib': keys.map((key) => `@book{${key}, title={A}}`).join('\n') })
  const ask = async (body) => {
    const { isIncomplete, items } = await editor.ask('completion', 'talk.adoc', deck(body))
    return [isIncomplete, items.map(({ label }) => label)]
  }
  expect(await ask('cite:[‸]')).toEqual([true, keys.slice(0, 100)])
  expect(await ask('cite: see[roe‸99]')).toEqual([true, ['Roe21', 'baroe', 'r-o-e']])
})

test('a completion replaces the whole word, and closes the name of an attribute', async () => {
  const editor = await startEditor()
  const editOf = async (text, label) =>
    (await editor.ask('completion', 'talk.adoc', text)).find((item) => item.label === label).textEdit
  const range = (from, to) => ({ start: { line: 0, character: from }, end: { line: 0, character: to } })
  expect(await editOf(':slides-t‸', 'slides-theme')).toEqual({ range: range(1, 9), newText: 'slides-theme: ' })
  expect(await editOf('[.fa‸de%step]', 'fade-up')).toEqual({ range: range(2, 6), newText: 'fade-up' })
})

test('hover says what a word means', async () => {
  const editor = await startEditor(FILES)
  for (const [text, about] of [
    [deck('', ':slides-th‸eme: dark'), /The theme.*`paper`/s],
    [deck('', ':slides-theme: da‸rk'), /A value of `slides-theme`/],
    [deck('[.no‸tes]\nA'), /speaker note/],
    [deck('[%st‸ep]\nA'), /key press/],
    [deck('[pro‸of]\nA'), /ends with ∎/],
    [deck('', ':lemma-cap‸tion: Hilfssatz'), /Your word for "Lemma"/],
    [deck('chart::a.csv[li‸ne]'), /straight lines/],
    [deck('chart::a.csv[li‸ne=Plan]'), /line over a chart's bars/],
    [deck('<<go‸al>>'), /The goal/],
    [deck('cite:[ro‸e21]', ':bibtex-style: apa'), /Roe\\, A\\. \\\(2021\\\)\\. On Tides/],
    [deck('icon:wa‸ter[]'), /data:image\/svg/],
    [deck('image::se‸a.png[]'), /img\\\/sea\\.png, 1 kB/],
    [deck('{pla‸ce}'), /^Oslo$/],
  ])
    expect((await editor.ask('hover', 'talk.adoc', text))?.contents.value, text).toMatch(about)
  expect(await editor.ask('hover', 'talk.adoc', deck('[.mi‸ne]\nA'))).toBeNull()
})

test('the definition of a cross-reference, an include and a citation is in its file', async () => {
  const editor = await startEditor(FILES)
  for (const [body, file, line] of [
    ['<<go‸al,there>>', 'talk.adoc', 6],
    ['xref:in‸ner[]', 'parts/one.adoc', 3],
    ['<<other#f‸ar>>', 'other.adoc', 3],
    ['xref:oth‸er.adoc#far[]', 'other.adoc', 0],
    ['include::parts/o‸ne.adoc[lines=1]', 'parts/one.adoc', 0],
    ['cite:[roe21,li‸n99]', 'a.bib', 2],
  ])
    expect(await editor.ask('definition', 'talk.adoc', deck(body)), body).toMatchObject({
      uri: editor.uriOf(file),
      range: { start: { line } },
    })
})

test('the slides of a file are its symbols', async () => {
  const editor = await startEditor(FILES)
  await editor.type(
    'talk.adoc',
    '= T\n\n== A\n\n[.big]\n=== !\n\ninclude::parts/one.adoc[]\n\n[visibility=hidden]\n== C\n',
  )
  const brief = ({ name, detail, range, children = [] }) => [
    `${name}, ${detail}, ${range.start.line}-${range.end.line}`,
    ...children.map(brief),
  ]
  expect((await editor.settled('talk.adoc')).map(brief)).toEqual([
    ['T, Slide 1, 0-1'],
    ['A, Slide 2, 2-8', ['(untitled), Slide 3, 4-8']],
    ['C, Hidden, 9-11'],
  ])
})

test('each kind of suggestion has a quick fix that mends it', async () => {
  const editor = await startEditor(FILES)
  for (const [wrong, right, isHeader] of [
    [':slides-theme: drak', ':slides-theme: dark', true],
    [':slides-them: dark', ':slides-theme: dark', true],
    [':revealjs_slideNumbr: true', ':revealjs_slideNumber: true', true],
    [':revealjs_theme: blck', ':revealjs_theme: black', true],
    [':slides-accent-color: 0b4f6c', ':slides-accent-color: #0b4f6c', true],
    ['[%stpe]\nA stpe', '[%step]\nA stpe'],
    ['[.note]\nA note', '[.notes]\nA note'],
    ['[role=note]\n.Title\nA', '[role=notes]\n.Title\nA'],
    ['[.big%hidden]\nA', '[.big,visibility=hidden]\nA'],
    ['[transition=zom]\n== zom', '[transition=zoom]\n== zom'],
    ['[trasition=zoom]\n== B', '[transition=zoom]\n== B'],
    ['One\nand <<goel>>', 'One\nand <<goal>>'],
    ['xref:other.adoc#fr[]', 'xref:other.adoc#far[]'],
    ['cite:[roe12]\n\nbibliography::[]', 'cite:[roe21]\n\nbibliography::[]'],
    ['icon:watr[]', 'icon:water[]'],
    ['[source,pyhton]\n----\na\n----', '[source,python]\n----\na\n----'],
    ['imgae::sea.png[Sea]', 'image::sea.png[Sea]'],
    ...(IS_LINUX ? [['image::Sea.png[Sea]', 'image::sea.png[Sea]']] : []),
  ]) {
    const [before, after] = [wrong, right].map((text) => (isHeader ? deck('', text) : deck(text)))
    await editor.type('talk.adoc', before)
    await editor.settled('talk.adoc')
    const { diagnostics } = editor.latest('talk.adoc')
    const [fix] = await editor.request('textDocument/codeAction', 'talk.adoc', {
      range: diagnostics[0]?.range,
      context: { diagnostics },
    })
    const edits = fix?.edit.changes[editor.uriOf('talk.adoc')] ?? []
    expect(TextDocument.applyEdits(TextDocument.create('', '', 0, before), edits), JSON.stringify(diagnostics)).toBe(
      after,
    )
  }
})

describe('an editor that offers nothing', () => {
  const startPlainEditor = () => startEditor(FILES, undefined, { capabilities: {} })

  test('gets plain text, and the first kinds of completion', async () => {
    const editor = await startPlainEditor()
    for (const [text, value] of [
      [deck('', ':slides-th‸eme: dark'), expect.stringMatching(/^The theme. The default is light.\n\nValues: light, /)],
      [deck('<<go‸al>>'), 'The goal'],
      [deck('image::se‸a.png[]'), 'img/sea.png, 1 kB'],
      [deck('icon:wa‸ter[]'), 'The icon water of Font Awesome Free.'],
      [deck('{co‸de}', ':code: `*a*`'), '`*a*`'],
    ])
      expect((await editor.ask('hover', 'talk.adoc', text)).contents).toEqual({ kind: 'plaintext', value })
    for (const text of [deck('', ':slides-theme: ‸'), deck('image::‸'), deck('icon:‸')])
      for (const { kind, documentation = '' } of await editor.ask('completion', 'talk.adoc', text)) {
        expect(kind).toBeLessThanOrEqual(18)
        expect(documentation).toMatch(/^[^`]*$/)
      }
  })

  test('gets a flat list of slides, no quick fixes, and no messages of our own', async () => {
    const editor = await startPlainEditor()
    const unknown = []
    editor.connection.onUnhandledNotification(({ method }) => unknown.push(method))
    await editor.type('talk.adoc', '== A\n\n=== B\n\n[%stpe]\nText')
    const location = { uri: editor.uriOf('talk.adoc'), range: expect.any(Object) }
    expect(await editor.settled('talk.adoc')).toEqual([
      { name: 'A', kind: 15, location },
      { name: 'B', kind: 15, location, containerName: 'A' },
    ])
    const { diagnostics } = editor.latest('talk.adoc')
    const asked = { range: diagnostics[0].range, context: { diagnostics } }
    expect(await editor.request('textDocument/codeAction', 'talk.adoc', asked)).toEqual([])
    expect(editor.offered).toMatchObject({ codeActionProvider: false, documentSymbolProvider: true })
    expect(unknown).toEqual([])
  })
})

describe('a preview', () => {
  const previewOf = (editor, name, more) =>
    editor.connection.sendRequest('crossdeck/preview', { uri: editor.uriOf(name), isTrusted: true, ...more })

  test('has unsaved text, says where each slide starts, and is an edit when only content has changed', async () => {
    const editor = await startEditor({ ...FILES, 'img/a.mp4': 'film' })
    await editor.type('a.adoc', deck('First\n\nvideo::a.mp4[]'))
    const first = await previewOf(editor, 'a.adoc', { backend: 'deckjs' })
    expect(first.content.html).toMatch(/deck-container.*First.*src="crossdeck-folder-0\/a.mp4"/s)
    expect(first.folders).toEqual({ 'crossdeck-folder-0/': editor.uriOf('img') })
    expect(first.starts.map(({ id, uri, line }) => `${id} ${path.basename(uri)} ${line}`)).toEqual([
      '_title a.adoc 0',
      'goal a.adoc 5',
      'goal one.adoc 0',
      'inner one.adoc 3',
    ])

    await editor.type('parts/one.adoc', `${FILES['parts/one.adoc']} more`)
    const second = await previewOf(editor, 'parts/one.adoc', { backend: 'deckjs', shown: first.version })
    expect([second.deck, second.content.edit.slides]).toEqual([editor.uriOf('a.adoc'), [[2, '<h2>Inner more</h2>']]])
  })

  test('is followed by word of each new reading', async () => {
    const editor = await startEditor()
    await editor.type('talk.adoc', '== A')
    await previewOf(editor, 'talk.adoc')
    const checked = new Promise((resolve) => editor.connection.onNotification('crossdeck/checked', resolve))
    await editor.type('talk.adoc', '== B')
    expect(await checked).toEqual({ uri: editor.uriOf('talk.adoc') })
  })

  test('without trust has the pictures, and nothing of the workspace that runs', async () => {
    const evil = 'window.hacked=1'
    const editor = await startEditor({
      'a.js': evil,
      'docinfo-footer.html': `<script>${evil}</script>`,
      'a.svg': `<svg xmlns="http://www.w3.org/2000/svg" onload="${evil}"/>`,
      'dzslides/core/dzslides.js': evil,
      'dzslides/core/dzslides.css': '',
    })
    await editor.type(
      'talk.adoc',
      `:customjs: a.js\n:docinfo: shared\n\n== A\n\nimage::a.svg[opts=inline]\n\nlink:javascript:${evil}[B]\n\n++++\n<img src=x onerror="${evil}">\n++++`,
    )
    const htmlOf = async (isTrusted) =>
      (await previewOf(editor, 'talk.adoc', { backend: 'dzslides', isTrusted })).content.html
    expect((await htmlOf(true)).split(evil)).toHaveLength(7)
    const html = await htmlOf(false)
    expect(html.match(/.{14}window.hacked/g)).toEqual(['onerror=&quot;window.hacked'])
    expect(html).toContain('<img src="data:image/svg+xml')
  })

  test('of a deck that cannot be read is its problem', async () => {
    const editor = await startEditor()
    await editor.type('talk.adoc', '|===\n99999999*|x\n|===')
    expect(await previewOf(editor, 'talk.adoc')).toEqual({ problem: expect.stringMatching(/^talk.adoc:2: error/) })
  })
})
