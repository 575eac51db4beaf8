// What is around the importer: which files it takes, where it writes, and what it says.
import { existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync, truncateSync } from 'node:fs'
import path from 'node:path'
import { CrossdeckError, convert, importDeck } from 'crossdeck'
import { slidesOf } from 'crossdeck/ir'
import { build } from 'esbuild'
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate'
import { describe, expect, test } from 'vitest'
import { BIN, crossdeck, run } from './support/cli.js'
import { folderWith, PICTURE, ROOT } from './support/files.js'
import { asSeen, ON_WINDOWS } from './support/node.js'

const SOURCE = '== Ebb\n\nThe water falls\n\n== Flood\n\nimage::bay.png[A bay]'
const OLD = (await convert(SOURCE, { backend: 'pptx', files: { 'bay.png': PICTURE } })).files[0].content
const PARTS = unzipSync(OLD)
const SLIDE = 'ppt/slides/slide1.xml'
const [, { path: BAY }] = (await importDeck(OLD)).files

const changed = (part, change) => zipSync({ ...PARTS, [part]: strToU8(change(strFromU8(PARTS[part]))) })
const zipOf = (...names) => zipSync(Object.fromEntries(names.map((name) => [name, strToU8('<a/>')])))
const filesIn = (folder) =>
  readdirSync(folder, { recursive: true })
    .map((name) => name.replaceAll(path.sep, '/'))
    .sort()

/** The file with another number at some place of a slide's entry in the directory. */
function listing(offset, number) {
  const bytes = Buffer.from(OLD)
  bytes.writeUInt32LE(number, bytes.lastIndexOf(SLIDE) - 46 + offset)
  return bytes
}

function compoundFile(...streams) {
  const bytes = Buffer.alloc(2048)
  bytes.write('d0cf11e0a1b11ae1', 'hex')
  for (const [index, name] of ['Root Entry', ...streams].entries()) bytes.write(name, 1024 + 128 * index, 'utf16le')
  return bytes
}

describe('importDeck', () => {
  test.each([
    ['empty', new Uint8Array(), /is empty/],
    ['cut short', OLD.subarray(0, OLD.length - 100), /damaged: its end is missing/],
    ['wrong in a checksum', listing(16, 1), /damaged: ppt\/slides\/slide1.xml in it/],
    ['larger than it says', listing(24, 100), /damaged: ppt\/slides\/slide1.xml in it/],
    ['far larger unpacked', listing(24, 3e9), /too large: unpacked/],
    ['nested without end', changed(SLIDE, (xml) => xml.replace('<p:sp>', '<p:grpSp>'.repeat(1e5))), /nested more than/],
    ['without one of its slides', changed(SLIDE, () => ''), /1 of its 2 slides cannot be read/],
    ['without its main part', changed('ppt/presentation.xml', () => ''), /damaged: its list of slides/],
    ['without slides', changed('ppt/presentation.xml', (xml) => xml.replace(/<p:sldId [^>]*>/g, '')), /no slides/],
    ['a zip file with a password', listing(8, 0x80001), /encrypted/],
    ['encrypted', compoundFile('EncryptionInfo', 'EncryptedPackage'), /encrypted; in PowerPoint/],
    ['an old presentation', compoundFile('Workbook', 'PowerPoint Document'), /old format \(.ppt\).*save it as .pptx/],
    ['an old document', compoundFile('WordDocument'), /Word document/],
    ['from Impress', zipOf('mimetype', 'content.xml'), /OpenDocument.*LibreOffice/],
    ['from Keynote', zipOf('Index/Document.iwa'), /Keynote.*Export To/],
    ['from Word', zipOf('word/document.xml'), /Word document/],
    ['from Excel', zipOf('xl/workbook.xml'), /Excel workbook/],
    ['an archive', zipOf('talk.pptx'), /unpack it/],
    ['a PDF', strToU8('%PDF-1.7'), /is a PDF/],
    ['a pointer', strToU8('version https://git-lfs.github.com/spec/v1'), /git lfs pull/],
    ['text', strToU8('Ebb'), /not a PowerPoint file/],
  ])('refuses a file that is %s', async (_what, bytes, message) => {
    const error = await importDeck(bytes, { file: 'old.pptx' }).catch((thrown) => thrown)
    expect(error).toBeInstanceOf(CrossdeckError)
    expect(error).toMatchObject({ message: expect.stringMatching(message), position: { file: 'old.pptx' } })
  })

  test.each([
    [['old.pptx'], 'not-a-deck'],
    [[OLD, null], 'invalid-option'],
    [[OLD, { name: '../talk' }], 'invalid-option'],
    [[OLD, { isTaken: true }], 'invalid-option'],
    [[OLD, { template: 'a\n:b: c' }], 'invalid-option'],
  ])('refuses wrong arguments (%#)', (args, code) => expect(importDeck(...args)).rejects.toMatchObject({ code }))

  test('names the deck and its template, and warns of an unknown option', async () => {
    const { files, deck, diagnostics } = await importDeck(OLD, { name: 'tides', template: '../old.pptx', fille: 'a' })
    expect([files[0].path, deck.attributes['pptx-template']]).toEqual(['tides.adoc', '../old.pptx'])
    expect(diagnostics[0].message).toContain('did you mean "file"?')
  })

  test.each([
    'vnd.ms-powerpoint.presentation.macroEnabled',
    'vnd.openxmlformats-officedocument.presentationml.slideshow',
    'vnd.openxmlformats-officedocument.presentationml.template',
  ])('takes a file of the type %s', async (type) => {
    const bytes = changed('[Content_Types].xml', (xml) => xml.replace(/vnd[\w.-]*(?=\.main\+xml)/, type))
    expect((await importDeck(bytes)).files).toEqual((await importDeck(OLD)).files)
  })

  test('takes Strict Open XML, and names no template for it', async () => {
    const strict = (xml) =>
      xml
        .replace(/schemas.openxmlformats.org\/(\w+ml|officeDocument)\/2006/g, 'purl.oclc.org/ooxml/$1')
        .replace(/(<a:(?:lumMod|lumOff|spcPct) val=")(\d+)/g, (_, start, number) => `${start}${number / 1000}%`)
    const parts = Object.entries(PARTS).map(([name, bytes]) => [
      name,
      /\.(?:xml|rels)$/.test(name) ? strToU8(strict(strFromU8(bytes))) : bytes,
    ])
    const { deck, summary } = await importDeck(zipSync(Object.fromEntries(parts)), { template: 'old.pptx' })
    expect(deck).toEqual((await importDeck(OLD)).deck)
    expect(summary.at(-1)).toContain('Strict Open XML')
  })

  test('takes a file that is large for its films', async () => {
    const bytes = zipSync({ ...PARTS, 'ppt/media/long.mp4': [new Uint8Array(210e6), { level: 0 }] })
    expect(slidesOf((await importDeck(bytes)).deck)).toHaveLength(2)
  })

  test('is not loaded with the library', async () => {
    const { metafile } = await build({
      entryPoints: [path.join(ROOT, 'dist/index.js')],
      bundle: true,
      format: 'esm',
      platform: 'node',
      packages: 'external',
      write: false,
      metafile: true,
      plugins: [
        {
          name: 'only-static',
          setup: ({ onResolve }) =>
            onResolve({ filter: /./ }, ({ kind }) => (kind === 'dynamic-import' ? { external: true } : undefined)),
        },
      ],
    })
    const loaded = Object.keys(metafile.inputs).map((file) => readFileSync(file, 'utf8'))
    const packages = new Set(loaded.join().match(/(?<=^\/\/ packages\/)(?:core|import-pptx|asciidoc-writer)\b/gm))
    expect([...packages]).toEqual(['core'])
  })
})

describe('crossdeck import', () => {
  test('writes the deck and its picture, and says how to look at it', async () => {
    const cwd = folderWith({ 'old.pptx': OLD })
    const { code, stdout } = await crossdeck('import old.pptx -o talk/talk.adoc', cwd)
    expect([code, filesIn(path.join(cwd, 'talk'))]).toEqual([0, ['images', BAY, 'talk.adoc']])
    expect(stdout).toMatch(/^talk.talk.adoc \(2 slides, 1 file\)\n.* crossdeck serve talk.talk.adoc --open\n$/s)
    expect(readFileSync(path.join(cwd, 'talk/talk.adoc'), 'utf8')).toMatch(/pptx-template\W+\.\.\/old\.pptx/)
  })

  test.each([
    ['import in/old.pptx', 'in/old.adoc'],
    ['import in/old.pptx -D new', 'new/old.adoc'],
    ['import in/old.pptx -o new/', 'new/old.adoc'],
    ['import in/old.pptx -o in', 'in/old.adoc'],
    ['import in/old.pptx -o talk', 'talk.adoc'],
    ['-D new -o talk.asciidoc import in/old.pptx', 'new/talk.asciidoc'],
  ])('%s writes %s', async (command, deck) => {
    const cwd = folderWith({ 'in/old.pptx': OLD })
    expect(await crossdeck(`${command} -q`, cwd)).toEqual({ code: 0, stdout: '', stderr: '' })
    expect(filesIn(cwd)).toContain(deck)
  })

  test.each([
    ['import', 2, 'name a PowerPoint or Markdown file'],
    ['-q import -', 2, 'name a PowerPoint or Markdown file'],
    ['import old.pptx new.adoc', 2, 'takes one file, and -o names'],
    ['import old.pptx -o -', 2, 'cannot go to standard output'],
    ['import old.pptx -o new.pptx', 2, 'ends in .adoc'],
    ['import ./gone.pptx', 1, './gone.pptx: error: there is no such file'],
    ['import in', 1, 'in: error: this is a folder'],
    ['import slides.md --from marpit', 2, '"marpit" is not a value of --from; did you mean "marp"?'],
    ['import slides.md --from pptx', 1, 'slides.md: error: this is not a PowerPoint file'],
    ['talk.adoc --from marp', 2, '"marp" is not a value of --from'],
    ['import talk.adoc', 1, 'this is AsciiDoc already'],
    ['import old.pptx -o talk.adoc', 1, 'talk.adoc: it is there already'],
    ['import old.pptx -o talk.adoc/new.adoc', 1, 'a part of its path is a file'],
    ['import old.pptx -o in/new.adoc', 1, 'a part of its path is a file'],
    [
      'old.pptx',
      1,
      'old.pptx: error: this is a PowerPoint file, and crossdeck builds from AsciiDoc; "crossdeck import"',
    ],
    ['check old.pptx', 1, '"crossdeck import"'],
    ['ir renamed.bin', 1, '"crossdeck import"'],
    ['slides.md', 1, '"crossdeck import"'],
  ])('%s is refused, and changes nothing', async (command, code, message) => {
    const given = { 'old.pptx': OLD, 'renamed.bin': OLD, 'slides.md': '# A', 'talk.adoc': '== A', 'in/images': '' }
    const cwd = folderWith(given)
    const result = await crossdeck(command, cwd)
    expect([result.code, result.stdout + result.stderr]).toEqual([code, expect.stringContaining(message)])
    expect(filesIn(cwd)).toEqual(['in', ...Object.keys(given)].sort())
    expect(readFileSync(path.join(cwd, 'talk.adoc'), 'utf8')).toBe('== A')
  })

  test('brings a Markdown deck with its picture and CSS, and names the line of what it leaves out', async () => {
    const markdown = '---\nlayout: cover\n---\n# Tides\n\n---\n\n![A bay](/bay.png)\n\n<Chart />\n\n<!-- Breathe -->'
    const cwd = folderWith({ 'old/slides.md': markdown, 'old/public/bay.png': PICTURE, 'old/style.css': 'p {}' })
    const { code, stdout, stderr } = await crossdeck('import old/slides.md -o new/tides.adoc', cwd)
    expect([code, stdout + stderr]).toEqual([0, expect.stringMatching(/old.slides.md:10: warning: <Chart>/)])
    expect(stdout + stderr).toContain('read as Slidev')
    expect(filesIn(path.join(cwd, 'new'))).toEqual(['images', 'images/bay.png', 'tides.adoc', 'tides.css'])

    expect(await crossdeck('new/tides.adoc --strip-notes --failure-level warn', cwd)).toMatchObject({ code: 0 })
    expect(readFileSync(path.join(cwd, 'new/tides.html'), 'utf8')).not.toContain('Breathe')
  })

  test.each([
    ['', ['images', 'images/bay.png', 'slides.adoc']],
    [' --safe-mode safe', ['slides.adoc']],
  ])("copies a picture from outside a Markdown deck's folder only if it is trusted:%s", async (flag, files) => {
    const cwd = folderWith({ 'old/slides.md': '![A bay](../bay.png)', 'bay.png': PICTURE })
    await crossdeck(`import old/slides.md -D new${flag}`, cwd)
    expect(filesIn(path.join(cwd, 'new'))).toEqual(files)
  })

  test('takes back its pictures and folders if the deck cannot be written', async () => {
    const cwd = folderWith({ 'old.pptx': OLD })
    const { code } = await crossdeck(`import old.pptx -o new/${'a'.repeat(300)}.adoc`, cwd)
    expect([code, filesIn(cwd)]).toEqual([1, ['old.pptx']])
  })

  test('gives a picture another name than one in other letters', async () => {
    const taken = BAY.replace(/[^/]*$/, (name) => name.toUpperCase())
    const cwd = folderWith({ 'old.pptx': OLD, [taken]: 'mine' })
    await crossdeck('import old.pptx', cwd)
    expect(filesIn(cwd)).toEqual(['images', taken, BAY.replace('.', '-2.'), 'old.adoc', 'old.pptx'].sort())
  })

  test('names no folder in the stylesheet that it writes', async () => {
    const cwd = folderWith({ 'old/slides.md': '<style>p { margin: 0 }</style>\n\nEbb' })
    await crossdeck(`import ${asSeen('old/slides.md')} -o talk.adoc`, cwd)
    expect(readFileSync(path.join(cwd, 'talk.css'), 'utf8')).toContain('From slides.md, line 1')
  })

  describe.skipIf(ON_WINDOWS)('on a system with links and sparse files', () => {
    test.each([
      ['old.adoc', '../out/a', /it is there already/],
      ['images', '../out', /images leads out of the deck's folder/],
      ['images', '../gone', /images leads out of the deck's folder, or nowhere/],
      [BAY, '../../out/a', /2 slides, 1 file/],
    ])('does not write through %s to %s', async (link, target, message) => {
      const cwd = folderWith({ 'old.pptx': OLD })
      for (const folder of ['out', path.dirname(`new/${link}`)]) mkdirSync(path.join(cwd, folder), { recursive: true })
      symlinkSync(target, path.join(cwd, 'new', link))
      const { stdout, stderr } = await crossdeck('import old.pptx -D new', cwd)
      expect([stdout + stderr, filesIn(path.join(cwd, 'out'))]).toEqual([expect.stringMatching(message), []])
    })

    test('refuses a huge file without reading it', async () => {
      const cwd = folderWith({ 'old.pptx': OLD })
      truncateSync(path.join(cwd, 'old.pptx'), 3e9)
      expect((await crossdeck('import old.pptx', cwd)).stderr).toContain('larger than 2 GB')
    })
  })

  test.each([
    [['talk.adoc'], ['asciidoc', 'html']],
    [
      ['import', 'old.pptx'],
      ['asciidoc-writer', 'import-pptx'],
    ],
  ])('%j loads only %j', async (args, packages) => {
    const report = "process.on('exit', () => console.log(JSON.stringify(Object.keys(require.cache))))"
    const cwd = folderWith({ 'old.pptx': OLD, 'talk.adoc': '== A', 'report.cjs': report })
    const options = { cwd, env: { CROSSDECK_NO_CACHE: '1' } }
    const { stdout } = await run(process.execPath, ['-r', './report.cjs', BIN, ...args, '-q'], options)
    const sources = JSON.parse(stdout)
      .filter((file) => existsSync(`${file}.map`))
      .flatMap((file) => JSON.parse(readFileSync(`${file}.map`, 'utf8')).sources)
    const found = sources.join().match(/(?<=packages\/)(?:asciidoc|html|import-pptx|asciidoc-writer)(?=\/)/g)
    expect([...new Set(found)].sort()).toEqual(packages)
  })
})
