import { execFileSync } from 'node:child_process'
import { once } from 'node:events'
import { readdirSync, readFileSync } from 'node:fs'
import { createServer } from 'node:http'
import path from 'node:path'
import { describe, expect, onTestFinished, test } from 'vitest'
import { BACKENDS, colourIn, newPage, openDeck } from './support/browser.js'
import { crossdeck, start } from './support/cli.js'
import { folderWith } from './support/files.js'
import { readPdf } from './support/pdf.js'
import { png } from './support/pictures.js'
import { numbered } from './support/reading.js'

const TALK = `= Tides: Moon
Ana Roe
:customcss: a.css

== Steps

[.fade-out%step]
Gone

[%step]
Last <<_painted,Link>>

[.notes]
--
Whisper
this.

* And that
--

[.topic]
=== Painted

[visibility=hidden]
== Spare
`
const FILES = { 'talk.adoc': TALK, 'a.css': 'section.topic { background: #cc0000 }' }

const DEFINING_SVG = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 90 30" width="450" height="150">
<style>.tip { marker-end: url(#tip) }</style>
<marker id="tip" overflow="visible"><circle r="5"/></marker>
<pattern id="tip-dots" width="0.2" height="0.2"><circle r="3"/></pattern>
<mask id="tip-mask"><circle cx="45" cy="15" r="9" fill="#fff"/></mask>
<clipPath id="tip-clip"><circle cx="75" cy="15" r="9"/></clipPath>
<path class="tip" d="M0 15H20" stroke="#000"/>
<rect x="30" width="30" height="30" mask="url(#tip-mask)"/>
<rect x="60" width="30" height="30" fill="url(#tip-dots)" clip-path="url(#tip-clip)"/>
</svg>`

async function exported(flags, files = FILES) {
  const folder = folderWith(files)
  const result = await crossdeck(`export talk.adoc ${flags}`, folder)
  expect(result.code, result.stderr).toBe(0)
  return { ...result, folder, read: (name) => readFileSync(path.join(folder, name)) }
}

/** A server on this machine that takes requests and never answers them. */
async function silentServer() {
  const server = createServer(() => {}).listen(0, '127.0.0.1')
  await once(server, 'listening')
  onTestFinished(() => server.close().closeAllConnections())
  return { server, url: `http://127.0.0.1:${server.address().port}/a.png` }
}

describe('what stands around the slides', () => {
  const SLIDES = '\n\n== A\n\n[state=storm]\n=== B\n\n== C'
  const textsOf = async (header, files, flags = '') =>
    readPdf((await exported(flags, { 'talk.adoc': header + SLIDES, ...files })).read('talk.pdf'))

  test.each([
    [':revealjs_slideNumber: true', ['A1.1', 'B1.2', 'C2']],
    [':revealjs_slideNumber: c/t\n:revealjs_showSlideNumber: print', ['A1/3', 'B2/3', 'C3/3']],
    [':revealjs_slideNumber: h/v', ['A1/1', 'B1/2', 'C2']],
    [':revealjs_slideNumber: c\n:revealjs_showSlideNumber: speaker', ['A', 'B', 'C']],
    [':backend: deckjs\n:status:', ['A1/3', 'B2/3', 'C3/3']],
  ])('%j numbers the pages as %j', async (header, expected) =>
    expect((await textsOf(header)).texts.map((text) => text.replaceAll(' ', ''))).toEqual(expected),
  )

  test.each(['revealjs', 'deckjs', 'dzslides'])(
    "on %s, a footer from docinfo is on each page, in that slide's state",
    async (backend) => {
      const footer =
        '<style>#foot { position: fixed; bottom: 0; font-size: 20px } html.storm #foot::after, body.storm #foot::after { content: " Gale" }</style><h6 id="foot">Quay</h6>'
      const header = ':docinfo: shared\n:revealjs_theme: serif\n:revealjs_showNotes: true'
      const { texts, bookmarks } = await textsOf(header, { 'docinfo-footer.html': footer }, `-b ${backend}`)
      expect(texts.map((text) => text.split(' ').sort().join(' '))).toEqual(['A Quay', 'B Gale Quay', 'C Quay'])
      expect(bookmarks).toEqual(['A', 'B', 'C'])
    },
  )

  test("an author's rules for reveal.js's backgrounds count", async () => {
    const files = {
      'a.css':
        '.dim.slide-background.present { opacity: 0 } .reveal .sea > .slide-background-content { background: #00f }',
      'talk.adoc':
        ':revealjs_theme: white\n:customcss: a.css\n\n[background-color=red]\n== A\n\n[.dim,background-color=red]\n== B\n\n[.sea]\n== C',
    }
    const { read } = await exported('-o a.png', files)
    const page = await newPage()
    const colours = await Promise.all([1, 2, 3].map((number) => colourIn(page, read(`a-0${number}.png`), 5, 5)))
    expect(colours).toEqual(['255 0 0', '255 255 255', '0 0 255'])
  })

  test('a parallax background moves from page to page, and a state may paint the page', async () => {
    const files = {
      'a.svg':
        '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 2 2"><path d="M0 0h1v1H0z" fill="#f00"/><path d="M1 0h1v1H1z" fill="#00f"/></svg>',
      'a.css': 'body.storm { background: #0f0 }',
      'talk.adoc': `:revealjs_theme: white\n:customcss: a.css\n:revealjs_parallaxBackgroundImage: a.svg\n:revealjs_parallaxBackgroundSize: 2000px 2000px${SLIDES}`,
    }
    const { read } = await exported('-o a.png', files)
    const page = await newPage()
    const colours = await Promise.all([1, 2, 3].map((number) => colourIn(page, read(`a-0${number}.png`), 5, 5)))
    expect(colours).toEqual(['255 0 0', '0 255 0', '0 0 255'])
  })
})

describe.each(BACKENDS)('$name', (runtime) => {
  test('a page for each slide in its final state, with links, bookmarks, tags and metadata', async () => {
    const { pdf, pages, texts, bookmarks } = await readPdf((await exported(`-b ${runtime.name}`)).read('talk.pdf'))
    expect(texts).toEqual(['Tides Moon Ana Roe', 'Steps Last Link', 'Painted'])
    expect(bookmarks).toEqual(['Tides', 'Steps', 'Painted'])
    expect(pages[0].view).toEqual([0, 0, 960, 540])
    expect((await pdf.getMetadata()).info).toMatchObject({ Title: 'Tides: Moon', Author: 'Ana Roe' })
    expect(JSON.stringify(await pages[1].getStructTree())).toContain('"role":"H2"')
    const [link] = await pages[1].getAnnotations()
    expect(await pdf.getPageIndex((await pdf.getDestination(link.dest))[0])).toBe(2)
  })

  test('--steps and --notes', async () => {
    const { texts, bookmarks } = await readPdf(
      (await exported(`-b ${runtime.name} --steps --notes --slides 2`)).read('talk.pdf'),
    )
    expect(texts).toEqual(['Steps Gone', 'Steps', 'Steps Last Link'].map((text) => `${text} Whisper this. And that`))
    expect(bookmarks).toEqual(['Steps'])
  })

  test('a drawing that comes with a step has its arrowheads, patterns, masks and clips', async () => {
    const drawings = [
      '[mermaid%step]\n----\ngraph LR\nA --> B\n----',
      '[%step]\nimage::a.svg[A,450,opts=inline]',
      `[.late%step]\n--\n++++\n${DEFINING_SVG.replaceAll('tip', 'point')}\n++++\n--`,
    ]
    // Edges that stand between two pixels are smoothed a little differently on each page.
    const css = '.late:not(.visible) { display: none } .slide-content { align-content: start }'
    const files = { 'a.svg': DEFINING_SVG, 'a.css': css }
    files['talk.adoc'] = `:customcss: a.css\n\n${drawings.map((each) => `== A\n\n${each}`).join('\n\n')}`
    const [stepped, atOnce] = await Promise.all(
      ['--steps', ''].map((flag) => exported(`-b ${runtime.name} -o s.png --scale 0.5 ${flag}`.trim(), files)),
    )
    for (const slide of ['s-01', 's-02', 's-03'])
      expect(stepped.read(`${slide}-1.png`).equals(atOnce.read(`${slide}.png`)), slide).toBe(true)
  })

  test('pictures are numbered and scaled, and a background fills them', async () => {
    const { folder, read } = await exported(`-b ${runtime.name} -o s.png --slides 2- --scale 0.5`)
    expect(readdirSync(folder).filter((name) => name.endsWith('.png'))).toEqual(['s-02.png', 's-03.png'])
    const plain = read('s-02.png')
    const painted = read('s-03.png')
    expect([painted.readUInt32BE(16), painted.readUInt32BE(20)]).toEqual([640, 360])
    const page = await newPage()
    expect([
      await colourIn(page, painted, 0, 0),
      await colourIn(page, painted, 639, 359),
      await colourIn(page, plain, 639, 359),
    ]).toEqual(['204 0 0', '204 0 0', '255 255 255'])
  })

  test("the browser's own Print gives a page for each slide, and the talk goes on", async () => {
    const page = await openDeck(TALK, runtime, { files: FILES })
    expect((await readPdf(await page.pdf({ preferCSSPageSize: true }))).texts).toEqual([
      'Tides Moon Ana Roe',
      'Steps Last Link',
      'Painted',
    ])
    await expect.poll(() => page.locator('.print-page').count()).toBe(0)
  })
})

test("a deck in reveal.js's own look has its size", async () => {
  const { pages, texts } = await readPdf((await exported('-a revealjs_theme=serif')).read('talk.pdf'))
  expect([texts.length, ...pages[0].view.map(Math.round)]).toEqual([3, 0, 0, 720, 525])
})

test('the script needs no browser', async () => {
  const { read } = await exported('-o notes.txt --browser /nowhere')
  expect(String(read('notes.txt'))).toBe(
    '1. Tides\n========\n\n2. Steps\n========\n\nWhisper this.\n\n- And that\n\n3. Painted\n==========\n',
  )
})

test('a remote file that never comes gives a warning', async () => {
  const { url } = await silentServer()
  const { stderr } = await exported('', { 'talk.adoc': `== A\n\nimage::${url}[]` })
  expect(stderr).toMatch(/^talk.adoc:3: warning: cannot reach .*\[unreachable\]\n$/)
})

/** A server on this machine with some pages. It records each connection. */
async function serverOf(pages) {
  const connections = []
  const server = createServer(({ url }, response) => {
    const [status, headers, body] = pages[url] ?? [404, {}]
    response.writeHead(status, headers).end(body)
  })
  server.on('connection', (socket) => connections.push(socket))
  await once(server.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => server.close().closeAllConnections())
  return { connections, origin: `http://127.0.0.1:${server.address().port}` }
}

test.each(['server', 'secure'])('-S %s fetches nothing, by any road, and says so', async (mode) => {
  const { connections, origin } = await serverOf({})
  const script = `new WebSocket("${origin.replace('http', 'ws')}"); navigator.sendBeacon("${origin}/b"); open("${origin}/c")`
  const source = `== A\n\nimage::${origin}/a.png[]\n\n++++\n<link rel="preconnect" href="${origin}"><script>${script}</script>\n++++`
  const { stderr, read } = await exported(`-S ${mode}`, { 'talk.adoc': source })
  expect(stderr).toContain(`talk.adoc:3: warning: the safe mode "${mode}" does not fetch ${origin}/a.png`)
  expect([connections.length, (await readPdf(read('talk.pdf'))).texts[0][0]]).toEqual([0, 'A'])
})

test("after a redirect, a stylesheet's references start from where it ends", async () => {
  const css = { 'content-type': 'text/css' }
  const { origin } = await serverOf({
    '/latest.css': [302, { location: '/2/a.css' }],
    '/2/a.css': [200, css, '@import "b.css";'],
    '/2/b.css': [200, css, 'h2::after { content: "rrived" }'],
    '/loop.png': [302, { location: '/loop.png' }],
  })
  const { stderr, read } = await exported('', {
    'talk.adoc': `:customcss: ${origin}/latest.css\n\n== A\n\nimage::${origin}/loop.png[]`,
  })
  expect((await readPdf(read('talk.pdf'))).texts[0]).toMatch(/^A ?rrived/)
  expect(stderr).toMatch(/^talk.adoc:5: warning: cannot reach \S+loop.png[^\n]*\n$/)
})

test('a script that never ends meets the time limit', async () => {
  const folder = folderWith({ 'talk.adoc': '== A\n\n++++\n<script>for (;;);</script>\n++++' })
  expect(await crossdeck('export talk.adoc --time-limit 1', folder)).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/not done after 1 s.*--time-limit/),
  })
  expect(readdirSync(folder)).toEqual(['talk.adoc'])
})

test('hidden slides that reveal.js is asked to show are all in the PDF, also with --strip-notes', async () => {
  const { read } = await exported('-a revealjs_showHiddenSlides -a slides-theme=light --strip-notes')
  expect((await readPdf(read('talk.pdf'))).bookmarks).toEqual(['Tides', 'Steps', 'Painted', 'Spare'])
})

test('Ctrl-C leaves no process and no file', async () => {
  const { server, url } = await silentServer()
  const folder = folderWith({ 'talk.adoc': `image::${url}[]` })
  const temporary = folderWith()
  const { child } = start('export talk.adoc', folder, { TMPDIR: temporary })
  const hasBrowser = () => String(execFileSync('ps', ['-eo', 'args'])).includes(temporary)
  await once(server, 'request')
  expect(hasBrowser()).toBe(true)
  child.kill('SIGINT')
  expect((await once(child, 'exit'))[0]).toBe(130)
  await expect.poll(hasBrowser).toBe(false)
  expect([readdirSync(folder), readdirSync(temporary)]).toEqual([['talk.adoc'], []])
})

describe('the PDF loses nothing', () => {
  const pdfOf = async (source, flags = '', files = {}) => {
    const bytes = (await exported(flags, { 'talk.adoc': source, ...files })).read('talk.pdf')
    return { ...(await readPdf(bytes)), bytes }
  }
  const wordsIn = (texts) => texts.join(' ').match(/W\d+/g)

  test.each(['white', 'black', 'league'])(
    'a slide that fits under the theme %s is one page, at full size',
    async (theme) => {
      const deck = `== Title\n\n----\n${numbered(12).join('\n')}\n----\n\n== !\n\n----\nW99\n----`
      const { pages } = await pdfOf(deck, `-a revealjs_theme=${theme}`)
      expect(pages).toHaveLength(2)
      const sizeOn = async (page) => (await page.getTextContent()).items.find(({ str }) => /^W\d/.test(str)).height
      expect(await sizeOn(pages[0])).toBeCloseTo(await sizeOn(pages[1]))
    },
  )

  test.each(['', '-a revealjs_theme=white'])(
    'a long slide gives more pages, and a lit listing all its lines %s',
    async (flags) => {
      const lit = `[source,text,highlight="1|40"]\n----\n${numbered(40).join('\n')}\n----`
      const { texts, bookmarks } = await pdfOf(
        `== Long\n\n${numbered(70, (word) => `* ${word}`).join('\n')}\n\n== Lit\n\n${lit}`,
        flags,
      )
      expect(wordsIn(texts)).toEqual([...numbered(70), ...numbered(40)])
      expect(bookmarks).toHaveLength(2)
    },
  )

  test('passing steps share a page, unless they lie on top of one another', async () => {
    const steps = '[.fade-in-then-out%step]\nEbb\n\n[.current-visible%step]\nFlood\n\n[%step]\nSlack'
    const { texts } = await pdfOf(`== Row\n\n${steps}\n\n== Pile\n\n[.r-stack]\n--\n${steps}\n--`)
    expect(texts).toEqual(['Row Ebb Flood Slack', 'Pile Ebb', 'Pile Flood', 'Pile Slack'])
  })

  test('with --notes, pages keep one size, and a long note continues', async () => {
    const { texts, pages } = await pdfOf(
      `== Long\n\n[.notes]\n--\n${numbered(40).join('\n\n')}\n--\n\n== Short`,
      '--notes',
    )
    expect(wordsIn(texts)).toEqual(numbered(40))
    expect([texts.at(-1), pages.length > 2, new Set(pages.map(({ view }) => view.join())).size]).toEqual([
      'Short',
      true,
      1,
    ])
    expect(pages[0].view[3]).toBeLessThan(800)
  })

  test('a relative link stays relative', async () => {
    const { pages } = await pdfOf('link:../more/a.pdf#top[A] https://example.org/b[B]')
    expect((await pages[0].getAnnotations()).map(({ unsafeUrl }) => unsafeUrl)).toEqual([
      '../more/a.pdf#top',
      'https://example.org/b',
    ])
  })

  test('photos are JPEGs of at most twice the size that they are shown at', async () => {
    const photo = (seed) => png(3000, 1500, (x, y) => [((x * 7) ^ (y * seed)) % 23, (x + y) % 40, (x * y) % 50])
    const files = { 'a.png': photo(3), 'b.png': photo(5) }
    const { bytes } = await pdfOf('== A\n\nimage::a.png[width=300]\n\n== B\n\nimage::b.png[background]', '', files)
    const pictures = bytes.toString('latin1').match(/\/Subtype \/Image.*?stream/gs)
    expect(pictures.map((each) => [/Width (\d+)/.exec(each)[1], each.includes('DCTDecode')])).toEqual([
      ['600', true],
      ['2880', true],
    ])
  })
})
