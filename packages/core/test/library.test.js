import { readFileSync } from 'node:fs'
import { h } from '@crossdeck/html'
import { build, NODE_TYPES, parseDeck, plainText, visit } from '@crossdeck/ir'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { folderWith, PICTURE } from '../../../test/support/files.js'
import { BACKENDS, convert, convertFile, parse, render } from '../src/index.ts'

const slidesOf = async (source, options) => (await convert(source, { standalone: false, ...options })).files[0].content

test('fifty conversions at once equal fifty in turn, and none prints', async () => {
  const printers = [
    vi.spyOn(process.stderr, 'write'),
    vi.spyOn(process.stdout, 'write'),
    vi.spyOn(console, 'error'),
    vi.spyOn(console, 'warn'),
  ]
  onTestFinished(() => vi.restoreAllMocks())
  const job = async (n) => {
    const source = `:attribute-missing: warn\n\n== S${n}\n\n==== Deep\n\n*a${n}*footnote:[f${n}]\n\n[source,js]\nlet a${n}\n\n|===\na|{missing${n}}\n|===`
    const { files, diagnostics } = await convert(source, { backend: BACKENDS[n % 3] })
    return { files, diagnostics }
  }
  const numbers = [...Array(50).keys()]
  const together = await Promise.all(numbers.map(job))
  for (const n of numbers) expect(together[n]).toEqual(await job(n))
  expect(together[7].diagnostics.map(({ message }) => message)).toEqual([
    expect.stringContaining('out of sequence'),
    expect.stringContaining('missing7'),
  ])
  for (const printer of printers) expect(printer).not.toHaveBeenCalled()
})

describe('the version 1 fixture', () => {
  const json = JSON.parse(readFileSync(new URL('fixtures/version-1.json', import.meta.url), 'utf8'))

  test('opens whole, and has a node of every type that the first release had', () => {
    expect(parseDeck(json)).toEqual(json)
    const types = new Set()
    visit(json, (node) => types.add(node.type))
    expect([...types].sort()).toEqual(NODE_TYPES.filter((type) => type !== 'chart').toSorted())
  })

  test.each(BACKENDS.map(({ name }) => name))('renders on %s', async (backend) => {
    expect((await render(json, { backend })).files[0].content).toContain('Every kind of node')
  })
})

test('render validates its deck', async () => {
  await expect(render({ ...build.deck([]), slides: [{}] })).rejects.toMatchObject({ code: 'invalid-ir' })
})

describe('backends', () => {
  const source = '= T\nifdef::backend-deckjs[:who: deck]\n:backend: deck.js\n\n{who}'

  test("the document's own counts, also above its line, unless one is given", async () => {
    expect(await slidesOf(source)).toMatch(/class="slide title".*<p>deck</s)
    expect((await parse(source, { backend: 'dzslides' })).backend.name).toBe('dzslides')
  })

  test('a document cannot load one', async () => {
    await expect(parse(':backend: ./evil.js\n\nx')).rejects.toMatchObject({
      code: 'unknown-backend',
      position: { line: 1 },
    })
  })

  test.each([
    [() => 'text', 'must return a list of files'],
    [() => [{ path: '../a', content: '' }], 'leaves the output folder'],
    [() => Promise.reject(new Error('boom')), 'failed: boom'],
  ])('one that misbehaves is named', async (run, message) => {
    await expect(convert('x', { backend: { name: 'mine', capabilities: {}, render: run } })).rejects.toThrow(
      new RegExp(`"mine".*${message}`),
    )
  })
})

describe('plug-ins', () => {
  test('handlers wrap one another and the default, for all backends or one', async () => {
    const wrap = (tag) => ({ text: (node, _renderer, next) => h(tag, {}, next({ ...node, value: `${node.value}!` })) })
    const plugins = [{ handlers: wrap('u'), backendHandlers: { deckjs: wrap('s') } }, { handlers: wrap('q') }]
    expect(await slidesOf('a', { plugins })).toContain('<p><u><q>a!!</q></u></p>')
    expect(await slidesOf('a', { plugins, backend: 'deckjs' })).toContain('<p><s><u><q>a!!!</q></u></s></p>')
  })

  test("a transform may change its copy, and not the caller's deck", async () => {
    const deck = build.deck([build.slide('A')])
    const result = await render(deck, { plugins: [{ transform: (copy) => void copy.slides.pop() }] })
    expect([deck.slides.length, result.deck.slides.length]).toEqual([1, 0])
  })

  test.each([
    [{ transform: (deck) => ({ ...deck, slides: [...deck.slides, ...deck.slides] }) }, 'invalid deck.*used twice'],
    [{ transform: () => Promise.reject(new Error('boom')) }, 'transform: boom'],
    [{ handlers: { paragraph: () => JSON.parse('{') } }, 'paragraph handler'],
    [{ handlers: { paragraph: () => ({}) } }, 'paragraph handler'],
    [{ handlers: { paragraf: () => '' } }, 'did you mean "paragraph"'],
  ])('a failure names the plug-in', async (plugin, message) => {
    const error = await convert('a', { plugins: [{ name: 'mine', ...plugin }] }).catch((thrown) => thrown)
    expect([error.code, error.message]).toEqual([
      'plugin-failed',
      expect.stringMatching(new RegExp(`"mine".*${message}`)),
    ])
  })
})

test('stripNotes leaves no trace, and links into notes still lead somewhere', async () => {
  const source =
    '[data-notes=Whisper]\n== A\n\n<<n,see>>\n\n[#n.notes]\nWhisper\n\n++++\n<aside class="notes">Whisper</aside>\n++++\n\n+++<aside class="notes">Whisper</aside>+++'
  expect((await slidesOf(source)).match(/Whisper/g)).toHaveLength(4)
  expect(await slidesOf(source, { stripNotes: true })).toMatch(/^(?!.*Whisper).*href="#_a"/s)
})

describe('a backend that writes no HTML', () => {
  const plugins = [
    { handlers: { text: () => 'html' }, backendHandlers: { plain: { text: (node) => ({ own: node.value }) } } },
  ]
  const plain = (render) => ({
    name: 'plain',
    capabilities: {},
    render: (...given) => [{ path: 'a', content: JSON.stringify(render(...given)) }],
  })

  test('gets its own handlers only, with their results as they are', async () => {
    const backend = plain((_deck, { handlers }) => handlers.map(({ text }) => text(build.text('a'))))
    expect(await slidesOf('x', { backend, plugins })).toBe('[{"own":"a"}]')
  })

  test('is not taken for one that does', async () => {
    const source = 'ifdef::basebackend-html[Html]\nifdef::basebackend-plain[Plain]'
    expect(await slidesOf(source, { backend: plain((deck) => plainText(deck)) })).toBe('"Plain"')
    expect(await slidesOf(source)).toContain('<p>Html</p>')
  })
})

describe('the files option', () => {
  const files = {
    'talk/a.adoc': '== A\n\ninclude::parts/b.adoc[]',
    'talk/parts/b.adoc': 'image::c.png[]',
    'talk/c.png': PICTURE,
  }

  test.each([files, new Map(Object.entries(files))])('stands in for the disk', async (given) => {
    const result = await convertFile('talk/a.adoc', { files: given })
    expect([result.diagnostics, result.files[0].content.includes(PICTURE.toString('base64'))]).toEqual([[], true])
  })

  test('leaves the disk alone, and keeps to the safe mode', async () => {
    const baseDir = folderWith({ 'a.adoc': 'x' })
    const { diagnostics } = await parse('include::a.adoc[]\n\ninclude::../b.adoc[]', {
      baseDir,
      files: { '../b.adoc': 'x' },
    })
    expect(diagnostics.map(({ code }) => code)).toEqual(['missing-file', 'unsafe-path'])
  })

  test('takes only text and bytes', async () => {
    await expect(parse('x', { files: { a: 1 } })).rejects.toMatchObject({ code: 'invalid-option' })
  })
})

test('decks that are read at once keep their own messages when the global logger is borrowed', async () => {
  const sources = ['== A\n\n* a\n+\n----\nx', '== B\n\nfine', '== C\n\n\n\n==== Deep']
  const read = (options) => Promise.all(sources.map(async (source) => (await parse(source, options)).diagnostics))
  const expected = await read({})
  expect(expected.map((diagnostics) => diagnostics.length > 0)).toEqual([true, false, true])
  expect(await read({ ownsAsciidoctor: true })).toEqual(expected)
})
