import { existsSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs'
import path from 'node:path'
import { describe, expect, test } from 'vitest'
import { BIN, crossdeck, run, start } from './support/cli.js'
import { EXAMPLE_TALK, folderWith, PICTURE, ROOT } from './support/files.js'
import { asSeen, ON_WINDOWS } from './support/node.js'

const TALK = '= Talk\n\n== One\n\nifdef::backend-deckjs[Only here]\n'
const read = (...parts) => readFileSync(path.join(...parts), 'utf8')

describe('build', () => {
  test.each([
    ['talk.adoc', ['talk.html']],
    ['build talk.adoc -b all', ['talk.deckjs.html', 'talk.dzslides.html', 'talk.revealjs.html']],
    ['-b deckjs,reveal.js -o x.htm talk.adoc', ['x.deckjs.htm', 'x.revealjs.htm']],
    ['talk.adoc -b revealjs,pptx', ['talk.pptx', 'talk.revealjs.html']],
    ['talk.adoc -b deckjs,pptx -o x.htm', ['x.deckjs.htm', 'x.pptx']],
    ['talk.adoc -b deckjs,pptx -o x.pptx', ['x.deckjs.html', 'x.pptx']],
    ['talk.adoc -D a/b -o c.html', ['a', 'a/b', 'a/b/c.html']],
  ])('%s', async (command, written) => {
    const folder = folderWith({ 'talk.adoc': TALK })
    expect(await crossdeck(command, folder)).toMatchObject({
      code: 0,
      stderr: '',
      stdout: expect.stringContaining('2 slides'),
    })
    expect(
      readdirSync(folder, { recursive: true })
        .filter((name) => name !== 'talk.adoc')
        .sort(),
    ).toEqual(written.map(path.normalize))
  })

  test("Asciidoctor's flags, from standard input to standard output", async () => {
    const folder = folderWith({ 'base/part.adoc': 'Included' })
    const { stdout, stderr } = await crossdeck('- -s -n -t -d book -B base -a who=Ana -a gone! -b deckjs', folder, {
      input: `:gone: x\n${TALK}{who} {gone} {doctype}\n\ninclude::part.adoc[]`,
    })
    expect(stdout).toMatch(/^<section.*1\. One.*Only here\nAna \{gone\} book.*Included/s)
    expect(stderr).toMatch(/^- \(deckjs\): \d+ ms\n$/)
  })

  test('a diagnostic names the included file and its line, once', async () => {
    const folder = folderWith({
      'talks/a.adoc': '== A\n\ninclude::parts/b.adoc[]',
      'talks/parts/b.adoc': '\nimage::no.png[]',
    })
    const warning = `${asSeen('talks/parts/b.adoc')}:2: warning: no.png is not there; check its path [missing-file]\n`
    expect(await crossdeck('talks/a.adoc -b all', folder)).toMatchObject({ code: 0, stderr: warning })
    expect(await crossdeck('talks/a.adoc --failure-level WARN', folder)).toMatchObject({ code: 1, stderr: warning })
    expect(await crossdeck('talks/a.adoc -q', folder)).toEqual({ code: 0, stdout: '', stderr: '' })
  })

  test.each([
    ['talk.adoc -b revealj', 'did you mean "revealjs"'],
    ['talk.adoc -b html5', 'revealjs, deckjs, dzslides'],
    ['talk.adoc --strip-note', 'did you mean --strip-notes'],
    ['talk.adoc --steps', 'a flag of "crossdeck export"'],
    ['talk.adoc --assets cpy', 'did you mean "copy"'],
    ['talk.adoc -o', 'needs a value'],
    ['talk.adoc -T dir', 'docs/plugins.md'],
    ['talk.adoc -b all -o -', 'one backend'],
    ['chek talk.adoc', 'did you mean "check"'],
    ['build', 'name a deck'],
    ['export talk.adoc -o a.doc', '.pdf, .png, .txt or .pptx'],
    ['export talk.adoc -o a.txt --slides 9', 'from 1 to 2'],
  ])('%s is wrong usage', async (command, message) => {
    expect(await crossdeck(command, folderWith({ 'talk.adoc': TALK }))).toMatchObject({
      code: 2,
      stderr: expect.stringContaining(message),
    })
  })

  test('a stack trace needs --trace', async () => {
    expect((await crossdeck('no.adoc', folderWith())).stderr).toBe(
      'no.adoc: error: there is no such file; check the path [unreadable-input]\n',
    )
    const { stderr } = await crossdeck('no.adoc --trace', folderWith())
    const [, file, line] = /\n\s+at .*?\(?([^\s(]+):(\d+):\d+/.exec(stderr)
    expect(file).toMatch(/packages.\w+.src.+\.ts$/)
    expect(read(ROOT, path.win32.relative(asSeen(ROOT), file).replaceAll('\\', '/')).split('\n')[line - 1]).toMatch(
      /new \w*Error/,
    )
  })

  test('--version, --help and backends', async () => {
    expect((await crossdeck('-V', ROOT)).stdout).toBe(`crossdeck ${JSON.parse(read(ROOT, 'package.json')).version}\n`)
    expect((await crossdeck('export --help', ROOT)).stdout).toContain('--slides RANGES')
    expect((await crossdeck('backends', ROOT)).stdout).toMatch(
      /^ +revealjs +deckjs +dzslides +pptx$.*^auto-animate +native +emulated +emulated +native$/ms,
    )
  })

  test.each([
    ['serve', '-b pptx', /--backend .*pptx/],
    ['export', '-b all', /--backend .*\ball\b/],
    ['export', '-o -', /--out-file .*standard output/],
    ['ir', '-b all', /--backend .*\ball\b/],
  ])('the help of %s does not offer %s, which it refuses', async (command, flag, offer) => {
    const folder = folderWith({ 'talk.adoc': TALK })
    expect(await crossdeck(`${command} talk.adoc ${flag}`, folder)).toMatchObject({ code: 2 })
    expect((await crossdeck('build --help', folder)).stdout).toMatch(offer)
    expect((await crossdeck(`${command} --help`, folder)).stdout).not.toMatch(offer)
  })

  test('films are copied when the output goes elsewhere, and named', async () => {
    const folder = folderWith({ 'talk.adoc': 'video::m/a.webm[]', 'm/a.webm': 'film' })
    expect((await crossdeck('talk.adoc -D out', folder)).stdout).toContain('m/a.webm')
    expect(read(folder, 'out/m/a.webm')).toBe('film')
  })

  test('--watch builds again, also after a mistake', async () => {
    const folder = folderWith({ 'talk.adoc': 'include::part.adoc[]', 'part.adoc': 'First' })
    const { output } = start('talk.adoc --watch', folder)
    await expect.poll(output).toContain('Watching')
    writeFileSync(path.join(folder, 'part.adoc'), 'include::part.adoc[]')
    await expect.poll(output).toContain('include-cycle')
    writeFileSync(path.join(folder, 'part.adoc'), 'Second')
    await expect.poll(() => read(folder, 'talk.html').includes('<p>Second')).toBe(true)
  })
})

describe('nothing is lost', () => {
  test('a bad file leaves its earlier output, and does not stop the others', async () => {
    const folder = folderWith({ 'a.adoc': '', 'a.html': 'earlier', 'b.adoc': TALK })
    expect((await crossdeck('a.adoc b.adoc', folder)).code).toBe(1)
    expect([read(folder, 'a.html'), readdirSync(folder).sort()]).toEqual([
      'earlier',
      ['a.adoc', 'a.html', 'b.adoc', 'b.html'],
    ])
  })

  test.each(['talk.adoc', 'part.adoc', 'a.png', 'link.html'])('the input %s is never overwritten', async (target) => {
    const folder = folderWith({ 'talk.adoc': 'include::part.adoc[]', 'part.adoc': 'image::a.png[]', 'a.png': PICTURE })
    symlinkSync('talk.adoc', path.join(folder, 'link.html'))
    const before = read(folder, target)
    expect(await crossdeck(`talk.adoc -o ${target}`, folder)).toMatchObject({
      code: 1,
      stderr: expect.stringContaining('one of the inputs'),
    })
    expect(read(folder, target)).toBe(before)
  })

  test.each([
    ['a/Talk.adoc b/talk.adoc -D out', /out.Talk.html and out.talk.html/],
    ['a/film.adoc b/clip.adoc -D out', /out.Sea.webm and out.sea.webm/],
    ['a/Index.adoc -D out --index', /out.Index.html and out.index.html/],
  ])('%s warns of outputs whose names differ only in case', async (command, names) => {
    const folder = folderWith({
      'a/Talk.adoc': TALK,
      'a/Index.adoc': TALK,
      'a/film.adoc': 'video::Sea.webm[]',
      'a/Sea.webm': 'one',
      'b/talk.adoc': TALK,
      'b/clip.adoc': 'video::sea.webm[]',
      'b/sea.webm': 'another',
    })
    const { code, stderr } = await crossdeck(command, folder)
    expect([code, stderr]).toEqual([0, expect.stringMatching(/^crossdeck: warning: .* differ only in case.*\n$/)])
    expect(stderr).toMatch(names)
  })

  test('two inputs with one output are refused', async () => {
    const folder = folderWith({ 'a/talk.adoc': TALK, 'b/talk.adoc': TALK })
    expect(await crossdeck('a/talk.adoc b/talk.adoc -D out', folder)).toMatchObject({
      code: 1,
      stderr: expect.stringContaining('both be written'),
    })
    expect(existsSync(path.join(folder, 'out'))).toBe(false)
  })

  test.skipIf(ON_WINDOWS)('a write that fails midway leaves the earlier output, and nothing else', async () => {
    const folder = folderWith({ 'talk.adoc': TALK, 'talk.html': 'earlier' })
    const { code, stderr } = await run(
      'sh',
      ['-c', `trap '' XFSZ; ulimit -f 20; "${process.execPath}" "${BIN}" talk.adoc`],
      { cwd: folder },
    )
    expect([code, stderr]).toEqual([1, expect.stringMatching(/^crossdeck: error: cannot write talk.html.*\n$/)])
    expect([read(folder, 'talk.html'), readdirSync(folder).sort()]).toEqual(['earlier', ['talk.adoc', 'talk.html']])
  })

  test.runIf(existsSync('/dev/full') && !ON_WINDOWS).each([
    ['-o - | head -c 1', '<', /^$/],
    ['-o - > /dev/full', '', /^crossdeck: error: cannot write to standard output.*\n$/],
    ['-o /dev/full', '', /^crossdeck: error: .*the disk is full.*\n$/],
  ])('%s gives no stack trace', async (ending, output, expected) => {
    const { stdout, stderr } = await run('sh', ['-c', `"${process.execPath}" "${BIN}" talk.adoc ${ending}`], {
      cwd: folderWith({ 'talk.adoc': TALK }),
    })
    expect([stdout, stderr]).toEqual([output, expect.stringMatching(expected)])
  })
})

describe('ir', () => {
  test.each(['revealjs', 'deckjs', 'dzslides'])('JSON gives the same bytes as its source on %s', async (backend) => {
    const folder = folderWith({
      'talk.adoc': read(EXAMPLE_TALK).replace(':experimental:', '$&\n:docinfo: shared'),
      'tide.svg': read(EXAMPLE_TALK, '../tide.svg'),
      [`docinfo-${backend}.html`]: '<!--a-->',
    })
    await crossdeck('ir talk.adoc -o talk.json', folder)
    const direct = await crossdeck(`talk.adoc -b ${backend} -o -`, folder)
    expect(direct.stdout).toContain('<!--a-->')
    expect((await crossdeck(`talk.json -b ${backend} -o -`, folder)).stdout === direct.stdout).toBe(true)
  })

  test('a pipe works, with -b and -a', async () => {
    const folder = folderWith({ 'talk.adoc': `${TALK}{who}` })
    const { stdout } = await crossdeck('ir talk.adoc -b deckjs -a who=Ana', folder)
    expect((await crossdeck('--from ir - -s', folder, { input: stdout })).stdout).toContain('Only here\nAna')
  })

  test('--schema', async () =>
    expect(JSON.parse((await crossdeck('ir --schema', ROOT)).stdout).$schema).toContain('json-schema.org'))
})

describe('check', () => {
  const files = { 'a.adoc': '[transition=convex]\n== A\n\nimage::a.png[]\n\n<<far>>', 'a.png': PICTURE, 'b.adoc': TALK }

  test('reports for all backends, as JSON too, and writes nothing', async () => {
    const folder = folderWith(files)
    const { code, stdout } = await crossdeck('check a.adoc b.adoc no.adoc --format json', folder)
    expect(
      JSON.parse(stdout)
        .map((each) => `${each.file}:${each.line} ${each.code} ${each.backends.length}`)
        .sort(),
    ).toEqual([
      'a.adoc:2 unsupported-feature 1',
      'a.adoc:2 unsupported-feature 1',
      'a.adoc:4 missing-alt 3',
      'a.adoc:6 broken-reference 3',
      'no.adoc:null unreadable-input 3',
    ])
    expect([code, readdirSync(folder).length]).toEqual([1, 3])
  })

  test('finds a picture that only a stylesheet names', async () => {
    const folder = folderWith({ 'a.adoc': ':customcss: a.css\n\n== A', 'a.css': '\np{background:url(no.png)}' })
    expect((await crossdeck('check a.adoc', folder)).stderr).toMatch(/^a.css:2: .*no.png/)
  })

  test('--layout names the slides that overflow or shrink a lot', { tags: 'browser' }, async () => {
    const items = (count) => '* Item\n'.repeat(count)
    const { code, stderr } = await crossdeck(
      'check --layout a.adoc',
      folderWith({ 'a.adoc': `== A\n\n== B\n\n${items(16)}\n== C\n\n${items(60)}` }),
    )
    expect([code, stderr]).toEqual([1, expect.stringMatching(/^a.adoc:3: .*\[shrunk\]\na.adoc:22: .*\[overflow\]\n$/)])
  })

  test('the example talk is clean', { tags: 'browser' }, async () => {
    expect(await crossdeck('check --layout talk.adoc', path.dirname(EXAMPLE_TALK))).toMatchObject({
      code: 0,
      stderr: '',
    })
  })
})

test('init writes a clean deck, and never overwrites', async () => {
  const folder = folderWith({ 'mine.adoc': 'Mine' })
  expect((await crossdeck('init', folder)).code).toBe(0)
  for (const command of ['check talk.adoc', 'check talk.adoc -b pptx'])
    expect(await crossdeck(command, folder)).toMatchObject({ code: 0, stderr: '' })
  expect([(await crossdeck('init mine.adoc', folder)).code, read(folder, 'mine.adoc')]).toEqual([1, 'Mine'])
})

test.each([
  ['in the deck', 'ifdef::backend-deckjs[Zebra]', ''],
  ['in an included file', 'include::part.adoc[]', 'ifdef::backend-deckjs[Zebra]'],
])('-b all honours a condition on the backend %s', async (_, body, part) => {
  const folder = folderWith({ 'a.adoc': `== A\n\n${body}`, 'part.adoc': part })
  await crossdeck('a.adoc -b all', folder)
  const has = (name) => readFileSync(path.join(folder, `a.${name}.html`), 'utf8').includes('Zebra')
  expect(['revealjs', 'deckjs', 'dzslides'].map(has)).toEqual([false, true, false])
})

test('-b all gives the pages that each backend gives alone', async () => {
  const folder = folderWith({ 'a.adoc': '= T\n\n== A\n\n[%step]\n* b\n\n[.notes]\nC' })
  await crossdeck('a.adoc -b all', folder)
  for (const name of ['revealjs', 'deckjs', 'dzslides']) {
    const { stdout } = await crossdeck(`a.adoc -b ${name} -o -`, folder)
    expect(readFileSync(path.join(folder, `a.${name}.html`), 'utf8') === stdout, name).toBe(true)
  }
})

test('--layout finds no fault with a title that stands at the very top of the window', {
  tags: 'browser',
}, async () => {
  const folder = folderWith({
    'a.adoc': `:revealjs_theme: white\n:revealjs_margin: 0\n\n== Title\n\n${'* One\n'.repeat(7)}`,
  })
  expect(await crossdeck('check a.adoc --layout -b revealjs', folder)).toMatchObject({ code: 0 })
})
