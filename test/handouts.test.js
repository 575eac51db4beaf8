import { readFileSync } from 'node:fs'
import path from 'node:path'
import { expect, test } from 'vitest'
import { crossdeck } from './support/cli.js'
import { folderWith } from './support/files.js'
import { readPdf } from './support/pdf.js'

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index + 1)).join('\n')
const LONG_NOTE = times(400, (number) => `Word${number}`)
const TALK = `= Tides "at" sea
Ana Roe

== First

<<last,Onward>> https://example.org/[Out]

[%collapsible]
====
Folded
====

[.notes]
${LONG_NOTE}

${times(5, (number) => `== Slide${number}\n`)}
[#last]
== Last

[.notes]
Whisper
`

async function exported(flags, talk = TALK) {
  const folder = folderWith({ 'talk.adoc': talk })
  const result = await crossdeck(`export talk.adoc ${flags}`, folder)
  expect(result).toMatchObject({ code: 0, stderr: '' })
  return readPdf(readFileSync(path.join(folder, 'talk.pdf')))
}

/** In millimetres. */
const sizeOf = ({ view }) => view.slice(2).map((points) => Math.round((points * 25.4) / 72))
const linksOf = async ({ pdf }, page) =>
  Promise.all(
    (await page.getAnnotations()).map(async ({ url, dest }) => {
      const place = typeof dest === 'string' ? await pdf.getDestination(dest) : dest
      return url ?? (await pdf.getPageIndex(place[0]))
    }),
  )

test.each([
  ['2', 4, [210, 297]],
  ['4 --paper letter -b deckjs', 2, [279, 216]],
  ['6 -b dzslides', 2, [210, 297]],
])('--handout %s has all eight slides as text on %i pages, and no notes', async (flags, count, size) => {
  const { pages, texts } = await exported(`--handout ${flags}`)
  expect(pages.map(sizeOf)).toEqual(Array(count).fill(size))
  expect(texts.join(' ').match(/First|Folded|Slide\d|Last|Whisper|Word1/g)).toEqual([
    'First',
    'Folded',
    ...times(5, (number) => `Slide${number}`).split('\n'),
    'Last',
  ])
  expect(texts.at(-1)).toContain('Tides "at" sea · Ana Roe')
})

test('a handout keeps the links of its slides, and has no others', async () => {
  const handout = await exported('--handout 3')
  expect(await Promise.all(handout.pages.map((page) => linksOf(handout, page)))).toEqual([
    [2, 'https://example.org/'],
    [],
    [],
  ])
})

test('with --notes, a long note moves the slides after it, and none of it is lost', async () => {
  const { texts } = await exported('--handout 3 --notes')
  expect(texts.join(' ').match(/Word\d+/g)).toEqual(LONG_NOTE.split('\n'))
  expect(texts.find((text) => text.includes('Word1 '))).toContain('First')
  expect(texts.find((text) => text.includes('Whisper'))).toContain('Last')
})

test('in a PDF, a collapsible block is open, each step of a drawing has a page, and a link finds a later page', async () => {
  const list = times(60, (number) => `* Item${number}`)
  const pdf = await exported(
    '--steps',
    `== A\n\n<<end,Go>>\n\n[%collapsible]\n====\nFolded\n====\n\n[graphviz]\n----\ndigraph { Ebb -> Flood; Flood [class=step] }\n----\n\n== B\n\n${list}\n* [[end]]Final`,
  )
  expect(pdf.texts.slice(0, 2).map((text) => text.match(/Folded|Ebb|Flood/g).join(' '))).toEqual([
    'Folded Ebb',
    'Folded Ebb Flood',
  ])
  expect(pdf.pages.length).toBeGreaterThan(3)
  expect(await linksOf(pdf, pdf.pages[0])).toEqual([pdf.pages.length - 1])
})

test.each([
  ['--handout 5', /2, 3, 4, 6|did you mean/],
  ['--handout 4 --notes', /only --handout 3/],
  ['--handout 2 -o a.png', /must name a .pdf/],
  ['--paper letter', /is for --handout/],
])('export %s is wrong usage', async (flags, message) => {
  const result = await crossdeck(`export talk.adoc ${flags}`, folderWith({ 'talk.adoc': TALK }))
  expect(result).toMatchObject({ code: 2, stderr: expect.stringMatching(message) })
})
