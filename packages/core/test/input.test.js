import { symlinkSync } from 'node:fs'
import path from 'node:path'
import iconv from 'iconv-lite'
import { describe, expect, test } from 'vitest'
import { folderWith, PICTURE } from '../../../test/support/files.js'
import { CrossdeckError, convert, convertFile, parse, parseFile, render } from '../src/index.ts'
import { decodeText } from '../src/input/decode.ts'
import { Report } from '../src/report.ts'

const pageOf = ({ files }) => files[0].content
const codesOf = ({ diagnostics }) => diagnostics.map(({ code }) => code)

describe('files as people save them', () => {
  const texts = {
    'talk.adoc': '= Café – €5\n:customcss: a.css\n\n== Été\n\ninclude::part.adoc[tag=a]\n',
    'part.adoc': '// tag::a[]\nNaïve <<_été>>\n// end::a[]\n',
    'a.css': 'p::after{content:"é"}\n',
  }
  const build = async (save, options) => {
    const folder = folderWith(Object.fromEntries(Object.entries(texts).map(([name, text]) => [name, save(text, name)])))
    return convertFile(path.join(folder, 'talk.adoc'), options)
  }
  const WAYS = {
    'a byte-order mark': (text) => `\ufeff${text}`,
    'UTF-16LE': (text) => iconv.encode(text, 'utf-16le', { addBOM: true }),
    'UTF-16BE': (text) => iconv.encode(text, 'utf-16be', { addBOM: true }),
    'UTF-16 without a mark': (text) => iconv.encode(text, 'utf-16le'),
    CRLF: (text) => text.replaceAll('\n', '\r\n'),
    CR: (text) => text.replaceAll('\n', '\r'),
    'no final newline': (text) => text.trimEnd(),
  }

  test.each(
    Object.entries({
      ...WAYS,
      'blank lines on top': (text, name) => (name === 'talk.adoc' ? `\n \n${text}` : text),
      'decomposed accents': (text, name) => (name === 'part.adoc' ? text.normalize('NFD') : text),
    }),
  )('%s', async (_name, save) => {
    const result = await build(save)
    expect(result.diagnostics).toEqual([])
    expect(pageOf(result)).toBe(pageOf(await build((text) => text)))
  })

  test.each(Object.entries(WAYS))('IR JSON with %s', async (_name, save) => {
    const { deck } = await parse('== Été')
    expect((await parse(Buffer.from(save(`${JSON.stringify(deck, null, 2)}\n`)), { from: 'ir' })).deck).toEqual(deck)
  })

  test.each([
    ['a code fence', (json) => `\`\`\`json\n${json}\n\`\`\``, { line: 1 }],
    ['a bare word', (json) => json.replace('"version": 1', '"version": NaN'), { line: 3 }],
    ['a doubled comma', (json) => json.replace('"version": 1', '"version": 1,'), { line: 3 }],
    ['a comment', (json) => json.replace('"version": 1', '$& // one'), { line: 3 }],
    ['no end', (json) => `${json.split('\n', 4).join('\n')}\n\n`, { line: 4 }],
    ['endless brackets', () => '['.repeat(100_000), {}],
    ['an unknown type', (json) => json.replace('"slide"', '"Slide"'), {}],
  ])('IR JSON with %s is refused at its own place', async (_name, spoil, place) => {
    const json = JSON.stringify((await parse('== A')).deck, null, 2)
    const error = await parseFile(path.join(folderWith({ 'a.json': spoil(json) }), 'a.json')).catch((thrown) => thrown)
    expect(error.position).toEqual({ file: expect.stringMatching(/a\.json$/), ...place })
  })

  const WIDE = ['utf-16le', 'utf-16be', 'utf-32le', 'utf-32be']
  test.each([
    ...['Tür', 'Ça', '5 €', '“Smørrebrød”', 'Ðað'].map((text) => [text, 'windows-1252', false]),
    ...WIDE.flatMap((encoding) => ['A', '東京', 'Привет', '🌊'].map((text) => [text, encoding, true])),
    ...WIDE.flatMap((encoding) => ['A\n', 'é€', '東京,大阪\n', '== Это текст'].map((text) => [text, encoding, false])),
    ['a \ufffd', 'utf-8', false],
  ])('%j in %s (with a mark: %s) is read', (text, encoding, addBOM) => {
    const bytes = iconv.encode(text, encoding, { addBOM })
    expect(decodeText(bytes, 'a', undefined, new Report())).toBe(`${text.trimEnd()}\n`)
  })

  test.each([
    ['a picture', PICTURE, 3],
    ['a short line with a NUL', Buffer.from('Ça\0x y'), 1],
    ['only zeros', Buffer.alloc(64), 1],
    ['a stray NUL', Buffer.from('== A title\n\nSome text\n\0and more text\n'), 4],
  ])('%s is no text', (_name, bytes, line) => {
    expect(() => decodeText(bytes, 'a', undefined, new Report())).toThrow(
      expect.objectContaining({ code: 'not-a-deck', position: { file: 'a', line } }),
    )
  })

  test('Windows-1252 is assumed, with a warning for each file', async () => {
    const result = await build((text) => iconv.encode(text, 'windows-1252'))
    expect(pageOf(result)).toBe(pageOf(await build((text) => text)))
    expect(result.diagnostics.map(({ position }) => position)).toEqual([
      { file: 'talk.adoc', line: 1 },
      { file: 'part.adoc', line: 2 },
      { file: 'a.css', line: 1 },
    ])
    expect(result.diagnostics[0].message).toContain('Windows-1252')
  })

  test(':encoding: names the encoding of the deck and its includes', async () => {
    const folder = folderWith({
      'a.adoc': iconv.encode('= 東京\n:encoding: Shift_JIS\n\ninclude::b.adoc[]', 'shift_jis'),
      'b.adoc': iconv.encode('大阪', 'shift_jis'),
    })
    const result = await convertFile(path.join(folder, 'a.adoc'))
    expect(pageOf(result)).toMatch(/東京.*大阪/s)
    expect(result.diagnostics).toEqual([])
  })

  test('a file is found whether the accents in its name are composed or not', async () => {
    const baseDir = folderWith({ ['é/ü.png'.normalize('NFD')]: PICTURE })
    expect(codesOf(await convert('image::é/ü.png[]', { baseDir }))).toEqual([])
  })

  test.each([
    ['empty.adoc', ' \n', 'empty'],
    ['picture.adoc', PICTURE, 'binary'],
    ['deck.md', '# A\n\n---\n\n# B', 'Markdown'],
    ['page.html', '<!DOCTYPE html>', 'HTML'],
    ['folder', undefined, 'a folder'],
    ['broken.json', '{\n"a": 1,,', 'not valid JSON'],
  ])('%s is refused with its cause', async (name, content, cause) => {
    const folder = folderWith(content === undefined ? { [`${name}/a`]: '' } : { [name]: content })
    const error = await parseFile(path.join(folder, name)).catch((thrown) => thrown)
    expect(error).toBeInstanceOf(CrossdeckError)
    expect(error).toMatchObject({ message: expect.stringContaining(cause), position: { file: name } })
  })

  test('Markdown under another name gets a warning', async () => {
    expect(codesOf(await parse('# A\n\n---\n\n## B'))).toContain('markdown-deck')
  })
})

describe('limits', () => {
  const lines = (count, line) => Array.from({ length: count }, (_, index) => line(index)).join('\n')
  const laughs = `:a0: 0123456789\n${lines(9, (n) => `:a${n + 1}: ${`{a${n}}`.repeat(10)}`)}`

  test.each([
    ['attributes that multiply', laughs, 6],
    ['attributes that multiply inside a block', `--\n${laughs}\n\n{a9}\n--`, 7],
    ['a large attribute used often', `:a: ${'x'.repeat(400_000)}\n\n${'{a}'.repeat(1000)}`, 3],
    ['nested blocks', lines(1500, (n) => '='.repeat(n + 4)), 65],
    ['nested lists', lines(1500, (n) => `${'*'.repeat(n + 1)} x`), 65],
    ['nested quotes', `${'> '.repeat(1500)}x`, 1],
    ['a long paragraph', `== A\n\n${'*a _b '.repeat(40_000)}`, 3],
    ['a paragraph of many lines', `== A\n\n${lines(40_000, () => '*a _b')}`, 3],
    ['a long listing with markup', `[subs=+quotes]\n----\n${lines(40_000, () => '*a _b')}\n----`, 3],
    ['repeated cells', '|===\n99999999*|x\n|===', 2],
    ['a wide span', '|===\n|a 99999999+|x\n|===', 2],
    ['a tall span', '|===\n.99999999+|x\n|===', 2],
    ['many columns', '[cols="99999999*"]\n|===\n|x\n|===', 1],
    ['many columns from an attribute', ':n: 99999999\n\n[cols={n}]\n|===\n|x\n|===', 3],
    ['a long first row', `|===\n${'|x'.repeat(300)}\n|===`, 1],
    ['a range of highlighted lines', '[source,js,highlight=1..999999999]\n----\nx\n----', 2],
    ['a range of included lines', 'include::leaf.adoc[lines=1..999999999]', 1],
    ['many includes', lines(5001, () => 'include::leaf.adoc[]\n'), 10_001],
    ['a huge source', 'x\n\n'.repeat(7_000_000), 1],
  ])('%s', async (_name, source, line) => {
    const parsing = parse(source, { file: 'a.adoc', baseDir: folderWith({ 'leaf.adoc': 'x' }) })
    await expect(parsing).rejects.toMatchObject({ code: 'limit-exceeded', position: { file: 'a.adoc', line } })
  })

  test('deep includes', async () => {
    const folder = folderWith(
      Object.fromEntries(Array.from({ length: 40 }, (_, n) => [`${n}.adoc`, `include::${n + 1}.adoc[]`])),
    )
    await expect(parseFile(path.join(folder, '0.adoc'))).rejects.toMatchObject({
      code: 'limit-exceeded',
      position: { file: '32.adoc', line: 1 },
    })
  })

  test('an include cycle is called one', async () => {
    const folder = folderWith({ 'a.adoc': 'include::b.adoc[]\ninclude::b.adoc[]', 'b.adoc': 'x\n\ninclude::a.adoc[]' })
    await expect(parseFile(path.join(folder, 'a.adoc'))).rejects.toMatchObject({
      code: 'include-cycle',
      message: expect.stringContaining('a.adoc → b.adoc → a.adoc'),
    })
  })

  test('long lists, tables and listings are no paragraphs', async () => {
    const filler = 'word '.repeat(20)
    const source = [
      lines(1000, () => `* ${filler}`),
      `|===\n${lines(1000, () => `|${filler}`)}\n|===`,
      `----\n${lines(1000, () => filler)}\n----`,
    ]
    expect((await parse(source.join('\n\n'))).deck.slides[0].blocks).toHaveLength(3)
  })
})

describe('safe modes', () => {
  const outside = () => {
    const root = folderWith({
      'secret.css': 'CONFIDENTIAL{}',
      'docinfo-footer.html': 'CONFIDENTIAL',
      'deck/import.css': '@import "../secret.css";',
      'deck/url.css': 'a{b:url(../secret.css)}',
    })
    symlinkSync(path.join(root, 'secret.css'), path.join(root, 'deck/link.css'))
    symlinkSync(root, path.join(root, 'deck/up'))
    return path.join(root, 'deck')
  }
  const leaks = (result) =>
    result.kept.length > 0 || [/CONFIDENTIAL/, /Q09ORklERU5USUFM/].some((secret) => secret.test(pageOf(result)))

  test.each([
    'include::../secret.css[]',
    'include::link.css[]',
    'include::up/secret.css[]',
    'image::../secret.css[]',
    'video::../secret.css[]',
    'graphviz::../secret.css[]',
    ':customcss: import.css\n\nx',
    ':customcss: url.css\n\nx',
    ':customjs: link.css\n\nx',
    ':favicon: ../secret.css\n\nx',
    ':highlightjs-theme: ../secret.css\n\n[source,js]\nx',
    ':revealjs_customtheme: ../secret.css\n\nx',
    ':docinfo: shared\n:docinfodir: ..\n\nx',
    '+++<img src="../secret.css">+++',
  ])('%j leaves the base folder only when unsafe', async (source) => {
    const baseDir = outside()
    const refused = await convert(source, { baseDir })
    expect(leaks(await convert(source, { baseDir, safe: 'unsafe' }))).toBe(true)
    expect(leaks(refused)).toBe(false)
    expect(refused.diagnostics.map(({ message }) => message).join()).toMatch(/safe mode/)
  })

  test('a runtime outside the base folder is refused', async () => {
    await expect(convert(':deckjsdir: ..\n\nx', { baseDir: outside(), backend: 'deckjs' })).rejects.toThrow(
      'outside the base folder',
    )
  })

  test('a misspelt mode is an error', async () => {
    await expect(parse('x', { safe: 'secur' })).rejects.toMatchObject({ code: 'invalid-option' })
  })

  const HOSTILE = [
    ':customjs: https://evil.example/a.js\n:customcss: https://evil.example/a.css\n:deckjsdir: https://evil.example\n:dzslidesdir: https://evil.example\n:revealjs_customtheme: //evil.example\n:highlightjs-theme: https://evil.example/a.css\n:slides-footer: link:javascript:evil()[x]',
    '[background-iframe="javascript:evil()",data-background-iframe="https://evil.example"]\n== A',
    '+++<img src=x onerror=evil()>+++ link:javascript:evil()[a] link:++ JaVa\tscript:evil()++[b] link:&#106;avascript:evil()[c]',
    '++++\n<script>evil()</script>\n++++',
    'image::a.png[link="javascript:evil()",data-preview-link="javascript:evil()"]',
    'image::data:text/html,evil[format=svg,opts=interactive]',
    '[markdown]\n----\n<b onclick="evil()">a</b> [b](javascript:evil())\n----',
    '[graphviz]\n----\ndigraph { a [URL="javascript:evil()"] }\n----',
    'latexmath:[\\href{javascript:evil()}{a}]',
    'include::a.adoc[]',
  ].join('\n\n')
  const RUNS = /<[^>]*\s(?:on\w+=(?!&quot;)|[\w:-]+="[^"]*(?:javascript:|evil\.example|data:text))|<script>evil/i

  test.each(['revealjs', 'deckjs', 'dzslides'])(
    'secure lets nothing that runs into a %s page, and reads no file',
    async (backend) => {
      const options = { backend, baseDir: folderWith({ 'a.adoc': 'CONFIDENTIAL', 'a.png': PICTURE }) }
      const withoutOurScripts = (result) => pageOf(result).replace(/<script>(?!evil)[\s\S]*?<\/script>/g, '')
      const result = await convert(HOSTILE, { ...options, safe: 'secure' })
      expect(withoutOurScripts(result).match(RUNS)?.[0]).toBeUndefined()
      expect(pageOf(result)).toContain('&lt;script&gt;evil()')
      expect(result.dependencies).toEqual([])

      const { deck } = await parse(HOSTILE.replace('include::a.adoc[]', ''), options)
      expect(withoutOurScripts(await render(deck, options))).toMatch(RUNS)
      expect(withoutOurScripts(await render(deck, { ...options, safe: 'secure' }))).not.toMatch(RUNS)
    },
  )
})
